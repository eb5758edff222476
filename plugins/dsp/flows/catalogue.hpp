#pragma once

#include "dsp/flows/step_size.hpp"
#include "dsp/flows/taylor.hpp"

namespace orbita {

constexpr int kMaxFlowParameters = 6;
using FlowParameters = std::array<double, kMaxFlowParameters>;

// One continuous system. Its twin in sclang's OrbitaFlows has the names and the default start.
struct Flow {
    const char* name;
    int numParameters;
    // The first is the one that an oscillator plays.
    FlowParameters defaults;
    // The index of the output: the coordinate that is heard. A cycle ends at each of its peaks.
    int outputAxis;
    // Sets the accuracy of a step: about how far its coordinates swing, and less if it is stiff.
    double size;
    // About an eighth of a cycle.
    double longestStep;
    // Fills in the series from its constant terms.
    void (*expand)(Taylor&, const FlowParameters&);
    // Shortens a step to where the equations change. Null if they never do.
    double (*limit)(const Taylor&, const FlowParameters&, double step);
    // Moves a state onto the orbit that the parameters pick. Null if an attractor sees to that.
    FlowState (*settle)(FlowState, const FlowParameters&);
};

// The flows that other code names.
enum FlowNumber { kVanDerPol, kChua, kLorenz, kRossler, kLotkaVolterra, kChuaClassic };

// The number is stored in SynthDefs, so new flows join at the end. Null if there is no such flow.
const Flow* findFlow(int number);

} // namespace orbita

#pragma once

#include "dsp/maps/orbit.hpp"
#include "ugens/events.hpp"

namespace orbita {

// The orbit that a built-in map describes in a unit's inputs: the map's number, whether the
// server is to survey the range, and then as doubles the range, the start and each parameter.
class SystemInputs {
public:
    SystemInputs(Unit* unit, int first, const char* /*ugenName*/)
        : unit_(unit), first_(first), map_(readMap()), parameters_(map_.defaults),
          start_(map_, constant(kX), constant(kY)),
          orbit_(start_), range_{constant(kLowest), constant(kHighest)} {
        if (IN0(first + kSurvey) > 0) {
            readParameters(0);
            range_ = start_.survey(parameters_, kSurveySteps, range_);
        }
    }

    static bool isSilent() { return false; }

    // The input after the last of these.
    int end() const { return parameterInput(map_.numParameters); }

    double value() const { return orbit_.value(); }
    double normalised() const { return range_.normalise(value()); }

    void step(int sample) {
        readParameters(sample);
        readRange();
        orbit_.step(parameters_);
    }

    // After a seek, a unit has further inputs that say where its orbit is: x, y, the invariant, the
    // phase of its revivals and its range, each as a double.
    static int numResumeInputs() { return 18; }

    // Returns the input after those.
    int resume(int first) {
        const auto read = [&](int index) { return doubleInput(unit_, first + 3 * index); };
        orbit_.resume({read(0), read(1), read(2)}, read(3));
        if (read(5) > read(4))
            range_ = {read(4), read(5)};
        return first + numResumeInputs();
    }

    void restart() {
        orbit_ = start_;
        for (int i = 0; i < map_.numParameters; ++i)
            ResetInput(unit_, parameterInput(i));
    }

private:
    enum { kMap, kSurvey, kLowest, kHighest = 5, kX = 8, kY = 11, kParameters = 14 };
    // Few enough for many notes to start in one block.
    static constexpr int kSurveySteps = 1024;

    int parameterInput(int index) const { return first_ + kParameters + 3 * index; }

    const Map& readMap() const {
        // A SynthDef from a later version may name a map that this binary lacks.
        static constexpr Map kUnknown{"",
                                      0,
                                      {},
                                      {0, 0, 0},
                                      [](MapState state, const MapParameters&) { return state; },
                                      [](MapState, const MapParameters&) { return false; },
                                      nullptr};
        const Map* map = findMap(wholeInput(unit_, first_ + kMap, 0, 1 << 16, -1));
        if (map != nullptr && parameterInput(map->numParameters) <= int(unit_->mNumInputs))
            return *map;
        Print("Orbita: this plugin does not know the SynthDef's map. Update the plugin.\n");
        return kUnknown;
    }

    double constant(int offset) const {
        return pull(unit_, first_ + offset, 0) + fineDigits(unit_, first_ + offset);
    }

    // A lane's range moves with its parameters.
    void readRange() {
        const OrbitRange range{constant(kLowest), constant(kHighest)};
        if (unit_->mInBuf[first_ + kSurvey][0] <= 0 && range.highest > range.lowest)
            range_ = range;
    }

    void readParameters(int sample) {
        for (int i = 0; i < map_.numParameters; ++i) {
            const float value = pull(unit_, parameterInput(i), sample);
            if (isSane(value))
                parameters_[i] = value + fineDigits(unit_, parameterInput(i));
        }
    }

    Unit* unit_;
    int first_;
    const Map& map_;
    MapParameters parameters_;
    Orbit start_;
    Orbit orbit_;
    OrbitRange range_;
};

} // namespace orbita

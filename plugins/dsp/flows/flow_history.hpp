#pragma once

#include "dsp/flows/flow_player.hpp"

namespace orbita {

// The past of a FlowPlayer, as sclang's OrbitaFlowHistory lays it out in a buffer. It has the
// format version, the number of rows, the flow's number, x, y, z and the sample rate. Each row has
// a number of samples, whether they begin with a restart, the frequency and six parameters. The
// sample rate and the numbers of samples are each the sum of three floats. A typed flow has -1, its
// program and its start in place of the number, x, y and z, and a row has just its parameters.
//
// The player that has been through all that takes the history's place, so the buffer has at least
// this many floats.
constexpr int kFlowStateFloats = 1024;
constexpr int kTypedFlowStateFloats = 2048;

// Not for the audio thread. Returns false, and changes nothing, if the floats are no such history,
// or if it takes too many steps.
bool playFlowHistory(float* data, int size);

// Makes the player the one that playFlowHistory has left. Returns false if it left none.
bool loadFlowPlayer(const float* data, int size, double sampleRate, FlowPlayer& player);
bool loadFlowPlayer(const float* data, int size, double sampleRate, const Program& program,
                    TypedFlowPlayer& player);

} // namespace orbita

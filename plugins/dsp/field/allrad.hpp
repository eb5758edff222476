#pragma once

#include "dsp/parameter.hpp"
#include "dsp/room/hall.hpp"

namespace orbita {

// The matrix that decodes AmbiX to the speakers of a hall, by All-Round Ambisonic Decoding with
// max-rE weights (Zotter and Frank, 2012). The field is decoded to virtual speakers all over the
// sphere, and each of those is panned by the hall's own VBAP.
//
// That alone is louder where speakers are sparse, so each node of the hall's triangles then gets a
// gain that brings a sound from its direction to a power of 1, which is the panners' power.
class AllRad {
public:
    AllRad(Arena& arena, const Hall& hall, int order);

    // A gain for each AmbiX channel.
    const float* row(int speaker) const { return matrix_.begin() + speaker * stride_; }

private:
    float* rowOf(Slice<float> rows, int index) const { return rows.begin() + index * stride_; }

    void integrate(const Hall::Triangle& triangle);
    void weightDegrees();
    void shareOut();
    void levelNodes();
    Chunk powersFrom(Span nodes);

    const Hall& hall_;
    int order_;
    // A row is padded with zeros to whole vectors.
    std::ptrdiff_t stride_;
    Slice<float> matrix_;
    Slice<float> nodeRows_;
    // The power of each node's shares.
    Slice<double> nodePowers_;
    Slice<Chunk> probes_;
};

} // namespace orbita

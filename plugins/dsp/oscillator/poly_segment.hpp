#pragma once

#include "dsp/flows/taylor.hpp"
#include "dsp/simd.hpp"

namespace orbita {

// A stretch of sound for each voice, as a function of a part from 0 to 1.
template <typename Real>
struct PolySegmentOf {
    PolynomialOf<Real> terms;
    // The speed changes evenly along the segment, by twice this.
    Real bend;
    // Its length, in periods of the note.
    Real cycles;

    // The part of its step's time that has passed.
    template <typename Part>
    Part along(Part part) const {
        return part * ((1.F - bend) + bend * part);
    }

    template <typename Part>
    Part at(Part part) const {
        return evaluate(terms, along(part));
    }

    PolySegmentOf<float> ofVoice(int index) const {
        PolySegmentOf<float> segment;
#pragma GCC unroll 9
        for (int k = 0; k <= kTaylorOrder; ++k)
            segment.terms[k] = static_cast<float>(simdAt(terms[k], index));
        segment.bend = static_cast<float>(simdAt(bend, index));
        segment.cycles = static_cast<float>(simdAt(cycles, index));
        return segment;
    }
};

using PolySegment = PolySegmentOf<float>;

// How many cycles into a segment it falls through zero.
inline float zeroOf(const PolySegment& segment) {
    float early = 0;
    float width = 0.5F;
    for (int halvings = 0; halvings < 19; ++halvings, width /= 2)
        early += segment.at(early + width) > 0 ? width : 0;
    return early * segment.cycles;
}

} // namespace orbita

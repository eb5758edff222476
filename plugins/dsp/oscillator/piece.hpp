#pragma once

#include "dsp/flows/taylor.hpp"
#include "dsp/lanes.hpp"

namespace orbita {

// A stretch of sound in each lane, as a function of a part from 0 to 1.
template <typename Real>
struct PieceOf {
    PolynomialOf<Real> terms;
    // The speed changes evenly along the piece, by twice this.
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

    PieceOf<float> inLane(int index) const {
        PieceOf<float> piece;
#pragma GCC unroll 9
        for (int k = 0; k <= kTaylorOrder; ++k)
            piece.terms[k] = static_cast<float>(lane(terms[k], index));
        piece.bend = static_cast<float>(lane(bend, index));
        piece.cycles = static_cast<float>(lane(cycles, index));
        return piece;
    }
};

using Piece = PieceOf<float>;

} // namespace orbita

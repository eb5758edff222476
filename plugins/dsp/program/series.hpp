#pragma once

#include "dsp/program/series_plan.hpp"

namespace orbita {

// The Taylor series of a flow's coordinates, and of all that its equations work out on the way.
// It is large, and is only needed while a step is made, so it belongs on the stack.
//
// Where the equations switch, as abs does, the series is that of the side on which it starts. At a
// pole, or outside a function's domain, terms are infinite or no numbers.
class ProgramSeries {
public:
    ProgramSeries(const SeriesPlan& plan, const double* parameters);

    void place(int index, double value) {
        terms_[std::size_t{SeriesPlan::kRowSize} * index] = value;
    }

    // From where each coordinate has been placed.
    void expand(double time);

    void expand(const double* state, double time) {
        for (int i = 0; i < plan_.numCoordinates; ++i)
            place(i, state[i]);
        expand(time);
    }

    // The coordinates have all their terms. The other rows get their last one from this.
    void completeStages();

    // Does both again from the same start, with a stage of sign or floor held at a value, or none.
    void expandAgain(const SeriesPlan::Stage* held, double value);

    const double* row(SeriesPlan::Row first) const { return terms_.data() + first; }
    const double* coordinate(int index) const {
        return &terms_[std::size_t{SeriesPlan::kRowSize} * index];
    }

    Polynomial polynomial(SeriesPlan::Row first) const {
        Polynomial terms;
        std::memcpy(terms.data(), row(first), sizeof terms);
        return terms;
    }

    double scalar(SeriesPlan::Scalar index) const { return scalars_[index]; }

private:
    template <int K>
    double sumOf(const SeriesPlan::Sum& sum) const;
    template <int K>
    void fillStages();
    template <int K, bool HasStages>
    void fillFrom();
    void fillRows();
    void startFunction(const SeriesPlan::Stage& stage);
    double termOf(const SeriesPlan::Stage& stage, int k);

    const SeriesPlan& plan_;
    const SeriesPlan::Stage* held_ = nullptr;
    double heldValue_ = 0;
    std::array<double, SeriesPlan::kMaxScalars> scalars_;
    std::array<double, std::size_t{SeriesPlan::kMaxRows} * SeriesPlan::kRowSize> terms_;
};

} // namespace orbita

#pragma once

#include "dsp/maps/range_follower.hpp"
#include "dsp/maps/typed_orbit.hpp"
#include "ugens/built.hpp"
#include "ugens/events.hpp"
#include "ugens/program_inputs.hpp"

namespace orbita {

// What SystemInputs is for a built-in map. The inputs are -1, the program, how the range is found,
// and then as doubles the range, the start and each parameter.
class TypedSystemInputs {
public:
    TypedSystemInputs(Unit* unit, int first, const char* ugenName)
        : unit_(unit), end_(static_cast<int>(unit->mNumInputs)) {
        Program program;
        if (!readProgram(unit, first + 1, Program::kMap, ugenName, program))
            return;
        first_ = first + 1 + program.numFloats();
        const int end = first_ + kStart + 3 * (program.numCoordinates + program.numParameters);
        if (end > end_) {
            reportRefusal(ugenName, "their start or their parameters are missing");
            return;
        }
        end_ = end;
        MapPoint start{};
        for (int i = 0; i < program.numCoordinates; ++i)
            start[i] = pullDouble(first_ + kStart + 3 * i, 0);
        if (orbit_.build(unit, ugenName, program, start))
            findRange(*orbit_.get());
    }

    // Its program was refused, or it got no memory.
    bool isSilent() { return orbit_.get() == nullptr; }

    // The input after the last of these.
    int end() const { return end_; }

    double value() { return isSilent() ? 0 : orbit_.get()->value(); }
    double normalised() { return range().normalise(value()); }

    void step(int sample) {
        TypedOrbit* orbit = orbit_.get();
        if (orbit == nullptr)
            return;
        readParameters(*orbit, sample);
        if (rangeKind_ == kGiven)
            readRange(first_ + kRange);
        const bool hasJustRunAway = orbit->step();
        if (rangeKind_ == kFollowed)
            follower_.follow(orbit->value(), hasJustRunAway, orbit->firstValue());
    }

    // After a seek, a unit has further inputs, each a double: its point, the three numbers of the
    // orbit's memory, its parameters, and the nine numbers of its range's follower.
    int numResumeInputs() const { return end_ - (first_ + kStart) + 3 * (3 + 9); }

    // Returns the input after those.
    int resume(int first) {
        TypedOrbit* orbit = orbit_.get();
        int index = first - 3;
        const auto next = [&] { return doubleInput(unit_, index += 3); };
        if (orbit != nullptr) {
            MapPoint point{};
            std::generate_n(point.begin(), orbit->numCoordinates(), next);
            const TypedOrbit::Memory memory{next(), static_cast<int>(next()), next() > 0};
            for (int i = 0; i < orbit->numParameters(); ++i)
                orbit->setParameter(i, next());
            orbit->resume(point, memory);
            readRange(index + 3);
            index += 6;
            follower_.window = {{next(), next()}, {next(), next()}, next()};
            follower_.count = static_cast<int>(next());
            follower_.windowsToNarrow = static_cast<int>(next());
        }
        return first + numResumeInputs();
    }

    void restart() {
        TypedOrbit* orbit = orbit_.get();
        if (orbit == nullptr)
            return;
        orbit->restart();
        hasReadAhead_ = false;
        for (int i = 0; i < orbit->numParameters(); ++i)
            ResetInput(unit_, parameterInput(*orbit, i));
        // It may have been on its way to infinity.
        follower_.window.add(orbit->value(), true);
    }

private:
    enum { kRangeKind, kRange, kStart = 7 };
    enum { kGiven, kSurveyed, kFollowed };
    // Few enough for many notes to start in one block.
    static constexpr int kSurveySteps = 1024;

    int parameterInput(const TypedOrbit& orbit, int index) const {
        return end_ - 3 * (orbit.numParameters() - index);
    }

    double pullDouble(int index, int sample) const {
        return pull(unit_, index, sample) + fineDigits(unit_, index);
    }

    OrbitRange range() const {
        return rangeKind_ == kFollowed ? follower_.range() : follower_.kept;
    }

    void findRange(TypedOrbit& orbit) {
        rangeKind_ = wholeInput(unit_, first_ + kRangeKind, kGiven, kFollowed, kGiven);
        readRange(first_ + kRange);
        if (rangeKind_ == kGiven)
            return;
        readParameters(orbit, 0);
        hasReadAhead_ = true;
        follower_ = {orbit.survey(kSurveySteps, follower_.kept), Extremes::of(orbit.value())};
    }

    // A lane's range moves with its parameters.
    void readRange(int index) {
        const OrbitRange given{doubleInput(unit_, index), doubleInput(unit_, index + 3)};
        if (given.highest > given.lowest)
            follower_.kept = given;
    }

    // What the survey has drawn from a demand-rate input serves for the first step too.
    void readParameters(TypedOrbit& orbit, int sample) {
        Unit* unit = unit_;
        for (int i = 0; i < orbit.numParameters(); ++i) {
            const int index = parameterInput(orbit, i);
            if (hasReadAhead_ && ISDEMANDINPUT(index))
                continue;
            const double value = pullDouble(index, sample);
            if (std::abs(value) <= kSaneLimit && orbit.setParameter(i, value))
                follower_.noteChange();
        }
        hasReadAhead_ = false;
    }

    Unit* unit_;
    int first_ = 0;
    int end_;
    int rangeKind_ = kGiven;
    bool hasReadAhead_ = false;
    Built<TypedOrbit> orbit_;
    RangeFollower follower_{{-1, 1}, Extremes::of(0)};
};

} // namespace orbita

#include "dsp/oscillator/any_flow/mark_choice.hpp"

#include "dsp/oscillator/any_flow/level_keeper.hpp"

namespace orbita {
namespace {

constexpr std::size_t kFewestCycles = 6;
constexpr int kMostMarksInCycle = 4;
// A mark has to be this much better than one that was tried before it. Notes with slightly
// different values then mostly get the same one.
constexpr double kBetter = 1.06;
// A line counts for less unless it is so many times as strong as all else.
constexpr double kClearLead = 3;
constexpr double kScoreOfASine = 1.41421356 * LevelKeeper::kRms;
constexpr double kGoodScore = 0.75 * kScoreOfASine;
constexpr double kPoorScore = 0.4 * kScoreOfASine;

} // namespace

// The clocks come first, as the line of a force is the steadiest.
MarkChoice::MarkChoice(const Passage& passage, const std::array<bool, kMaxCoordinates>& swings,
                       int numHeard)
    : passage_(passage), swings_(swings), numHeard_(numHeard) {
    for (int axis = 0; axis < kMaxCoordinates; ++axis) {
        if (swings[axis])
            levels_[axis] = passage.level(axis);
    }
    for (int count = 1; count <= kMostMarksInCycle && score_ < kGoodScore; ++count) {
        for (int axis = numHeard; axis < kMaxCoordinates; ++axis) {
            if (swings[axis])
                tryClock(axis, count);
        }
        for (int axis = 0; axis < numHeard; ++axis) {
            if (swings[axis])
                tryCoordinate(axis, count);
        }
    }
}

bool MarkChoice::isDoubtful() const { return score_ < kPoorScore; }

void MarkChoice::tryClock(int axis, int count) {
    const CycleMark mark{axis, CycleMark::kPeak, 1, 0.01, count};
    Rehearsal rehearsal(passage_, mark, levels_[axis]);
    for (int heard = 0; heard < numHeard_; ++heard) {
        if (swings_[heard])
            consider(mark, heard, rehearsal);
    }
}

void MarkChoice::tryCoordinate(int axis, int count) {
    for (const double swing : {0.15, 1.0}) {
        for (const CycleMark::Kind kind : {CycleMark::kPeak, CycleMark::kCrossing}) {
            for (const double sign : {1.0, -1.0}) {
                if (score_ * kBetter > kScoreOfASine)
                    return;
                const CycleMark mark{axis, kind, sign, swing, count};
                Rehearsal rehearsal(passage_, mark, levels_[axis]);
                consider(mark, axis, rehearsal);
            }
        }
    }
}

void MarkChoice::consider(const CycleMark& mark, int heard, Rehearsal& rehearsal) {
    if (rehearsal.numEnds() <= kFewestCycles)
        return;
    const Rehearsal::Hearing hearing = rehearsal.hear(heard);
    double score = std::abs(hearing.line);
    if (score > score_ * kBetter)
        score *= std::min(score / (kClearLead * rehearsal.strongestRival(hearing)), 1.0);
    if (!(score > score_ * kBetter))
        return;
    score_ = score;
    tuning_.verdict = FlowTuning::kCycles;
    tuning_.axis = hearing.axis;
    tuning_.line = std::abs(hearing.line);
    tuning_.level = hearing.level;
    tuning_.peak = hearing.peak;
    tuning_.mark = mark;
    tuning_.markLevel = levels_[mark.axis];
    tuning_.period = rehearsal.period();
    tuning_.numCycles = static_cast<double>(rehearsal.numEnds());
}

} // namespace orbita

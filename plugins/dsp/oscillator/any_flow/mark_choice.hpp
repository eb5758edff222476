#pragma once

#include "dsp/oscillator/any_flow/rehearsal.hpp"

namespace orbita {

// Rehearses a passage with many marks, and keeps the one that gives the clearest line at the note.
class MarkChoice {
public:
    // `swings` tells which coordinates are worth trying. Those from `numHeard` on are clocks.
    MarkChoice(const Passage& passage, const std::array<bool, kMaxCoordinates>& swings,
               int numHeard);

    // It has no starts yet.
    const FlowTuning& tuning() const { return tuning_; }

    // The line is so weak that chance may have chosen it.
    bool isDoubtful() const;

private:
    void tryClock(int axis, int count);
    void tryCoordinate(int axis, int count);
    void consider(const CycleMark& mark, int heard, Rehearsal& rehearsal);

    const Passage& passage_;
    std::array<bool, kMaxCoordinates> swings_;
    int numHeard_;
    std::array<CycleMarker::Level, kMaxCoordinates> levels_{};
    FlowTuning tuning_;
    // The amplitude of its line, less for a strong rival.
    double score_ = 0;
};

} // namespace orbita

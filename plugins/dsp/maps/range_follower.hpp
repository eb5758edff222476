#pragma once

#include "dsp/maps/range.hpp"

#include <cmath>

namespace orbita {

// The lowest and highest values of an orbit. Those that it takes on its way to infinity are
// forgotten, so a value is settled only when a smaller one has followed it.
struct Extremes {
    static Extremes of(double x) { return {{x, x}, {x, x}, std::abs(x)}; }

    // Returns whether all values are now settled.
    bool add(double x, bool hasJustRunAway) {
        const bool settles = std::abs(x) <= lastSize;
        all = (hasJustRunAway ? settled : all).with(x);
        if (settles)
            settled = all;
        lastSize = std::abs(x);
        return settles;
    }

    OrbitRange all;
    OrbitRange settled;
    double lastSize;
};

// The range of a typed map whose parameters move. It widens at once, so nothing is clipped. It
// narrows when a window of steps has used only a part of it, but only soon after a change, so that
// the quiet between a map's bursts is not magnified. An orbit at rest keeps its range, and so its
// level. sclang's OrbitaRangeFollower is its twin.
struct RangeFollower {
    static constexpr int kWindowSteps = 128;
    static constexpr double kLeastFill = 0.75;

    OrbitRange range() const { return kept.with(window.all); }

    // This window may still have values from before the change, so the next one counts too.
    void noteChange() { windowsToNarrow = 2; }

    // `home` is the x that the orbit starts from. The range always holds it, as that of a constant
    // system does, so that a cycle which dies down is not magnified.
    void follow(double x, bool hasJustRunAway, double home) {
        if (hasJustRunAway)
            return beginWindow(x);
        const bool isSettled = window.add(x, false);
        count = std::min(count + 1, kWindowSteps);
        if (count < kWindowSteps || !isSettled)
            return;
        const OrbitRange seen = window.all.with(home);
        const bool narrows =
            windowsToNarrow > 0 && window.all.isWide() && seen.width() < kLeastFill * kept.width();
        kept = narrows ? seen : range();
        windowsToNarrow = std::max(windowsToNarrow - 1, 0);
        beginWindow(x);
    }

    void beginWindow(double x) {
        window = Extremes::of(x);
        count = 0;
    }

    OrbitRange kept;
    Extremes window;
    int count = 0;
    int windowsToNarrow = 0;
};

} // namespace orbita

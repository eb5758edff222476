#pragma once

#include "dsp/pan/law.hpp"
#include "dsp/pan/path.hpp"

namespace orbita {

// How a control-rate position and spread travel over one block.
struct Move {
    // How the gains get from the start of the block to its end.
    enum class Manner {
        Glide,    // a parabola through three exact points, within 5e-5 of the law
        Follow,   // the law itself, at each sample
        CrossFade // straight from the old gains to the new, as following would click
    };

    double fromPlace;
    double toPlace;
    float fromSpread;
    float toSpread;
    // Under the sine law a place is a position times a spread, so two ramps make a parabola.
    double bow = 0;

    // From an origin near the start, at one time from 0 to 1 or at several.
    template <typename Time>
    Time placeAt(Time time, int origin) const {
        return static_cast<float>(fromPlace - origin) +
               time * (static_cast<float>(toPlace - fromPlace) +
                       static_cast<float>(bow) * (time - 1.F));
    }

    Float4 spreadAt(Float4 times) const { return fromSpread + times * (toSpread - fromSpread); }

    Manner manner(const Path& path, PanLaw law, int blockSize) const {
        constexpr double kSteepestSample = 0.025;
        constexpr double kSteepestGlide = 0.1;
        const double change = largestGainChange(law);
        if (change > kSteepestSample * blockSize)
            return Manner::CrossFade;
        return change <= kSteepestGlide && !turnsCorner(path) ? Manner::Glide : Manner::Follow;
    }

private:
    // An estimate from above. Towards spread 1, the power law hands over ever more suddenly.
    double largestGainChange(PanLaw law) const {
        constexpr double kPi = 3.141592653589793;
        const double travel = std::abs(toPlace - fromPlace) + std::abs(toSpread - fromSpread);
        const double spread = std::min(fromSpread, toSpread);
        const double width = law == PanLaw::Power ? std::min(spread, 2 * (spread - 1)) : spread;
        return kPi * travel / width;
    }

    // A gain has a corner where its entry comes within reach, or passes the far side of a ring.
    bool turnsCorner(const Path& path) const {
        const auto ring = static_cast<float>(path.size());
        if (path.isClosed() && (fromSpread > ring) != (toSpread > ring))
            return true;
        const bool allRound = path.isClosed() && fromSpread > ring;
        const double from = 0.5 * (allRound ? ring : fromSpread);
        const double to = 0.5 * (allRound ? ring : toSpread);
        return floorToInt(fromPlace - from) != floorToInt(toPlace - to) ||
               floorToInt(fromPlace + from) != floorToInt(toPlace + to);
    }
};

} // namespace orbita

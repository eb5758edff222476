#pragma once

#include "dsp/arena.hpp"
#include "dsp/room/vector3.hpp"

namespace orbita {

// Where a source has been, at knots a fixed number of samples apart, and so how long the sound that
// reaches a place now has been on its way.
//
// The source is held to half the speed of sound. Then just one moment of emission answers each
// moment of hearing, and a jump is a fast glide.
class PropagationDelay {
public:
    // In samples. The delay line reads this far ahead, and it rounds off a pass through a speaker.
    static constexpr double kShortestDelay = 4;

    // A receiver's delays in samples at the last three knots, the newest first.
    struct Route {
        double newest = 0;
        double middle = 0;
        double oldest = 0;
        // The knot that they were found at; 0 for never.
        long long knot = 0;
    };

    // `reach` is the longest way from the source to a receiver, in metres.
    PropagationDelay(Arena& arena, double sampleRate, int period, double reach);

    double longestDelay() const { return longestDelay_; }

    // Adds a knot. Before the first, the source has always stood there.
    void moveTo(Vector3 position);

    // Brings a route up to the last knot. `guess` is a delay to start from if it has lapsed.
    void follow(Route& route, Vector3 receiver, double guess) const;

    // Where the source was so many samples ago.
    Vector3 positionAt(double age) const { return stateAt(age / period_).position; }

private:
    struct State {
        Vector3 position;
        // For each knot of age.
        Vector3 slope;
    };

    State stateAt(double knots) const;
    double delayTo(Vector3 receiver, int knotsAgo, double delay) const;

    double samplesPerMetre_;
    double period_;
    double longestDelay_;
    Slice<Vector3> knots_;
    int newest_ = 0;
    long long count_ = 0;
};

} // namespace orbita

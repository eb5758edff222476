#include "dsp/room/pan_gains.hpp"

#include "dsp/room/harmonics.hpp"

#include <algorithm>
#include <numeric>

namespace orbita {
namespace {

// At full spread. On a ring it gives the power that a point has.
constexpr double kOpenWindowGain = 0.5;
// How far a source is taken to stay from any speaker under DBAP, as a part of their extent.
constexpr double kDbapBlur = 0.1;
// How much the reverberation of a distant source leans towards it. At 1 none comes from behind.
constexpr double kReverbLean = 0.7;
// A corner's gain below this is the rounding of the position.
constexpr double kLeastGain = 1e-6;

double smoothStep(double x) { return x >= 1 ? 1 : x * x * (3 - 2 * x); }

void scaleToPower(Slice<float> gains, double amplitude) {
    Float4 squares{};
    int first = 0;
    for (; first + 4 <= gains.size(); first += 4)
        squares += load4(&gains[first]) * load4(&gains[first]);
    const double power =
        std::inner_product(gains.begin() + first, gains.end(), gains.begin() + first, sum(squares));
    const auto factor = static_cast<float>(power > 0 ? amplitude / std::sqrt(power) : 0);
    for (float& gain : gains)
        gain *= factor;
}

double leastGain(const Hall::Triangle& triangle, Vector3 direction) {
    return std::min({dot(triangle[0].weights, direction), dot(triangle[1].weights, direction),
                     dot(triangle[2].weights, direction)});
}

} // namespace

void PanGains::place(Vector3 position, double spread, Slice<float> gains) {
    distance_ = length(position);
    direction_ = distance_ > 1e-9 ? position * (1 / distance_) : Vector3{1, 0, 0};
    fall_ = hall_.radius / std::max(distance_, hall_.radius);
    focus_ = 1 - spread;
    if (law_ == RoomLaw::Dbap && hall_.order == 0)
        return dbap(position, gains);
    focus_ *= smoothStep(distance_ / openingRadius());
    if (hall_.order > 0)
        encodeAmbiX(direction_, hall_.order, fall_, focus_, gains.begin());
    else if (law_ == RoomLaw::Vbap && hall_.triangles.size() > 0)
        vbap(gains);
    else
        window(gains);
}

// It falls as the root of the direct sound (Chowning), and to a half at the listener.
Float4 PanGains::send() const {
    const Vector3 lean =
        direction_ * (kReverbLean * focus_ * distance_ / (distance_ + hall_.radius));
    const Vector3 scattered{dot(hall_.scatter[0], lean), dot(hall_.scatter[1], lean),
                            dot(hall_.scatter[2], lean)};
    const double meanPower = 1 + 2 * dot(hall_.meanDirection, lean) + dot(scattered, lean);
    const double level =
        std::sqrt(fall_ / meanPower) * (0.5 + 0.5 * std::min(distance_ / hall_.radius, 1.0));
    return static_cast<float>(level) * Float4{1, static_cast<float>(lean.x),
                                              static_cast<float>(lean.y),
                                              static_cast<float>(lean.z)};
}

// Moore's law opens from the speakers inwards. The others keep a point for as long as they can.
double PanGains::openingRadius() const {
    const double inner = std::max(hall_.nearest, hall_.radius / 2);
    return law_ == RoomLaw::Window && hall_.order == 0 ? inner : std::min(inner, 1.0);
}

void PanGains::window(Slice<float> gains) const {
    const double open = (1 - focus_) * kOpenWindowGain;
    const double perMetre = 1 / std::max(distance_, 1e-9);
    for (int i = 0; i < gains.size(); ++i) {
        const Hall::Speaker& speaker = hall_.speakers[i];
        const double facing = focus_ * dot(speaker.direction, direction_) + open;
        gains[i] =
            static_cast<float>(std::min(speaker.distance * perMetre, 1.0) * std::max(facing, 0.0));
    }
}

void PanGains::vbap(Slice<float> gains) {
    std::fill(gains.begin(), gains.end(), 0.F);
    for (const Hall::Corner& corner : findTriangle()) {
        const double gain = dot(corner.weights, direction_);
        if (gain < kLeastGain)
            continue;
        for (const Hall::Share& share : hall_.nodes[corner.node].shares)
            gains[share.speaker] += static_cast<float>(gain) * share.weight;
    }
    if (focus_ < 1)
        widen(gains);
    scaleToPower(gains, fall_);
}

// Fades to a lobe about the source, which itself grows until it is flat.
void PanGains::widen(Slice<float> gains) const {
    const double sharpness = 1.5 * focus_ / (1.25 - focus_);
    const auto lobe = [&](const Hall::Speaker& speaker) {
        const double away = 1 + sharpness * (1 - dot(speaker.direction, direction_));
        return 1 / (away * away * away * away);
    };
    double power = 0;
    for (const Hall::Speaker& speaker : hall_.speakers)
        power += lobe(speaker) * lobe(speaker);
    const double part = (1 - focus_ * focus_) / std::sqrt(power);
    scaleToPower(gains, focus_ * focus_);
    for (int i = 0; i < gains.size(); ++i)
        gains[i] += static_cast<float>(part * lobe(hall_.speakers[i]));
}

// The last one, if the source is still in it.
const Hall::Triangle& PanGains::findTriangle() {
    double best = leastGain(hall_.triangles[triangle_], direction_);
    for (int i = 0; i < hall_.triangles.size() && best < 0; ++i) {
        const double least = leastGain(hall_.triangles[i], direction_);
        if (least > best) {
            best = least;
            triangle_ = i;
        }
    }
    return hall_.triangles[triangle_];
}

// Each gain falls by 6 dB with a doubling of the distance to its speaker.
void PanGains::dbap(Vector3 position, Slice<float> gains) {
    const double blur = std::max(hall_.extent, 0.5) * (kDbapBlur + (1 - focus_));
    for (int i = 0; i < gains.size(); ++i) {
        const Vector3 way = (position - hall_.speakers[i].position) * focus_;
        gains[i] = static_cast<float>(1 / std::sqrt(dot(way, way) + blur * blur));
    }
    // It is whole among the speakers too, wherever they stand.
    fall_ = std::max(fall_, hall_.extent /
                                std::max({length(position - hall_.middle), hall_.extent, 1e-9}));
    scaleToPower(gains, fall_);
}

} // namespace orbita

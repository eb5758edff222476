#include "dsp/field/speaker_bed.hpp"

#include <utility>

namespace orbita {
namespace {

// In radians: the turn by which a channel has left its own speaker to the panner.
constexpr double kHomeAngle = 0.17;

bool haveSameSpeakers(const Hall& a, const Hall& b) {
    return std::equal(a.speakers.begin(), a.speakers.end(), b.speakers.begin(), b.speakers.end(),
                      [](const Hall::Speaker& one, const Hall::Speaker& other) {
                          return one.channel == other.channel &&
                                 length(one.direction - other.direction) < 1e-5;
                      });
}

} // namespace

SpeakerBed::SpeakerBed(Arena& arena, const Hall& hall, const Hall& origin)
    : hall_(hall), origin_(origin), places_(arena.take<Place>(origin.speakers.size())),
      from_(arena.take<float>(origin.speakers.size() * hall.numOutputs())),
      to_(arena.take<float>(origin.speakers.size() * hall.numOutputs())) {
    if (haveSameSpeakers(hall, origin))
        unturned_ = arena.take<float>(origin.speakers.size() * hall.numOutputs());
    for (int i = 0; i < places_.size(); ++i) {
        places_[i].law.emplace(hall, RoomLaw::Vbap);
        if (unturned_.size() > 0)
            place(i, 1, 0, gainsOf(unturned_, i));
    }
}

void SpeakerBed::turnTo(double radians) {
    const bool moves = radians_ != radians;
    if (std::exchange(isMoving_, moves) || moves) {
        std::copy(to_.begin(), to_.end(), from_.begin());
        for (Place& each : places_)
            each.sendFrom = each.sendTo;
    }
    if (!moves)
        return;
    radians_ = radians;
    const double cosine = std::cos(radians);
    const double sine = std::sin(radians);
    const double away = std::abs(radians) / kHomeAngle;
    for (int i = 0; i < places_.size(); ++i) {
        place(i, cosine, sine, gainsOf(to_, i));
        if (unturned_.size() > 0 && away < 1)
            drawHome(i, 1 - away * away * (3 - 2 * away), gainsOf(to_, i));
    }
}

void SpeakerBed::place(int speaker, double cosine, double sine, Slice<float> gains) {
    const auto [x, y, z] = origin_.speakers[speaker].direction * hall_.radius;
    if (std::optional<PanGains>& law = places_[speaker].law) {
        law->place({x * cosine - y * sine, x * sine + y * cosine, z}, 0, gains);
        places_[speaker].sendTo = law->send();
    }
}

// The panner shares a direction among all speakers that lie in it, and a channel belongs to one.
void SpeakerBed::drawHome(int speaker, double pull, Slice<float> gains) const {
    const Slice<float> unturned = gainsOf(unturned_, speaker);
    double power = 0;
    for (int i = 0; i < gains.size(); ++i) {
        const double own = i == speaker ? 1 : 0;
        gains[i] = static_cast<float>(std::max(gains[i] - pull * unturned[i] + pull * own, 0.0));
        power += gains[i] * gains[i];
    }
    const double size = std::sqrt(std::max(power, 1e-12));
    for (float& gain : gains)
        gain = static_cast<float>(gain / size);
}

} // namespace orbita

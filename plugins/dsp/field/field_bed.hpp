#pragma once

#include "dsp/field/field_decoder.hpp"
#include "dsp/room/pan_gains.hpp"

#include <complex>

namespace orbita {

// Turns AmbiX about the vertical, and decodes it for a hall. Its methods are those that Bed asks
// for.
class FieldBed {
public:
    FieldBed(Arena& arena, const Hall& hall, const Hall& origin)
        : order_(origin.order), decoder_(arena, hall, order_) {
        const Slice<float> gains = arena.take<float>(hall.numOutputs());
        if (gains.size() == 0)
            return;
        // It reverberates as a source does that stands among the speakers.
        PanGains law(hall, RoomLaw::Window);
        law.place({hall.radius, 0, 0}, 0, gains);
        const Float4 send = law.send();
        send_ = Float4{send[0], send[1], send[1], send[1]};
    }

    void turnTo(double radians) {
        from_ = to_;
        const std::complex<double> step = std::polar(1.0, radians);
        std::complex<double> turn = 1;
        for (int m = 1; m <= order_; ++m) {
            turn *= step;
            to_[m] = turn;
        }
    }

    // It leaves the channels turned.
    template <typename Use>
    void render(Slice<Chunk> channels, const Chunk& ramp, int count, Use&& use) const {
        for (int m = 1; m <= order_; ++m) {
            if (from_[m] != 1.F || to_[m] != 1.F)
                turn(m, channels, ramp, count);
        }
        decoder_.decode(channels, count, use);
    }

    void send(Slice<Chunk> channels, const Chunk& /*ramp*/, int count, Float4* frames) const {
        for (int i = 0; i < count; ++i)
            frames[i] =
                send_ * Float4{channels[0][i], channels[3][i], channels[1][i], channels[2][i]};
    }

private:
    // For each m, the cosine and the sine of m times the angle.
    using Turns = std::array<std::complex<float>, HallTable::kHighestOrder + 1>;

    void turn(int m, Slice<Chunk> channels, const Chunk& ramp, int count) const {
        const std::complex<float> from = from_[m];
        const std::complex<float> change = to_[m] - from;
        for (int l = m; l <= order_; ++l) {
            Chunk& even = channels[l * (l + 1) + m];
            Chunk& odd = channels[l * (l + 1) - m];
            for (int i = 0; i < count; ++i) {
                const float cosine = from.real() + change.real() * ramp[i];
                const float sine = from.imag() + change.imag() * ramp[i];
                const float before = even[i];
                even[i] = before * cosine - odd[i] * sine;
                odd[i] = before * sine + odd[i] * cosine;
            }
        }
    }

    int order_;
    FieldDecoder decoder_;
    Turns from_{};
    Turns to_{};
    Float4 send_{};
};

} // namespace orbita

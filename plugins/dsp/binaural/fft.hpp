#pragma once

#include <array>
#include <cmath>

namespace orbita {

// A complex Fourier transform in place, of floats or of vectors whose lanes are separate signals.
// The spectrum is left in bit-reversed order, which a convolution does not mind.
template <int Size>
class Fft {
public:
    Fft() {
        for (int i = 0; i < Size / 2; ++i) {
            const double angle = -2 * std::acos(-1.0) * i / Size;
            cosines_[i] = static_cast<float>(std::cos(angle));
            sines_[i] = static_cast<float>(std::sin(angle));
        }
    }

    // Where a bin lies in the spectrum.
    static int placeOf(int bin) {
        int place = 0;
        for (int bit = 1; bit < Size; bit *= 2)
            place = place * 2 + static_cast<int>((bin & bit) != 0);
        return place;
    }

    template <typename Real>
    void forward(std::array<Real, Size>& re, std::array<Real, Size>& im) const {
        forEachButterfly<true>([&](int a, int b, float cosine, float sine) {
            const Real x = re[a] - re[b];
            const Real y = im[a] - im[b];
            re[a] += re[b];
            im[a] += im[b];
            re[b] = x * cosine - y * sine;
            im[b] = y * cosine + x * sine;
        });
    }

    // Gives Size times the signal.
    template <typename Real>
    void inverse(std::array<Real, Size>& re, std::array<Real, Size>& im) const {
        forEachButterfly<false>([&](int a, int b, float cosine, float sine) {
            const Real x = re[b] * cosine + im[b] * sine;
            const Real y = im[b] * cosine - re[b] * sine;
            re[b] = re[a] - x;
            im[b] = im[a] - y;
            re[a] += x;
            im[a] += y;
        });
    }

private:
    template <bool WidestFirst, typename Function>
    void forEachButterfly(Function&& function) const {
#pragma GCC unroll 16
        for (int stage = 1; stage < Size; stage *= 2) {
            const int half = WidestFirst ? Size / 2 / stage : stage;
            const int step = Size / 2 / half;
            for (int i = 0, turn = 0; i < half; ++i, turn += step) {
                const float cosine = cosines_[turn];
                const float sine = sines_[turn];
                for (int a = i; a < Size; a += 2 * half)
                    function(a, a + half, cosine, sine);
            }
        }
    }

    std::array<float, Size / 2> cosines_{};
    std::array<float, Size / 2> sines_{};
};

} // namespace orbita

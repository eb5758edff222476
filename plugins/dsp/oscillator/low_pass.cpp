#include "dsp/oscillator/low_pass.hpp"

#include "dsp/kaiser.hpp"

#include <numeric>

namespace orbita {
namespace {

// The time is in samples, and is not 0.
double impulseResponse(double time) {
    constexpr double kCutoff = 0.46;
    constexpr double kBeta = 8.6;
    return kaiserSinc(time, kCutoff, LowPass::kReach, kBeta);
}

using Powers = std::array<double, LowPass::kMoments>;

// The first of Legendre's polynomials, by powers of x.
constexpr std::array<Powers, LowPass::kMoments> kLegendre{{{1},
                                                           {0, 1},
                                                           {-0.5, 0, 1.5},
                                                           {0, -1.5, 0, 2.5},
                                                           {0.375, 0, -3.75, 0, 4.375},
                                                           {0, 1.875, 0, -8.75, 0, 7.875}}};

double valueAt(const Powers& powers, double x) {
    return std::accumulate(powers.rbegin(), powers.rend(), 0.0,
                           [x](double total, double each) { return total * x + each; });
}

} // namespace

// Each interval of the response, as the polynomial that fits it best.
LowPass::Kernel LowPass::design() {
    constexpr std::array kNodes{0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                0.9602898564975363};
    constexpr std::array kWeights{0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                  0.1012285362903763};
    Kernel kernel{};
    for (int interval = 0; interval < 2 * kReach; ++interval) {
        Powers fit{};
        for (int node = 0; node < 8; ++node) {
            const double x = node < 4 ? -kNodes[node] : kNodes[node - 4];
            const double value =
                kWeights[node % 4] * impulseResponse(interval - kReach + (x + 1) / 2);
            for (int j = 0; j < kMoments; ++j) {
                for (int k = 0; k <= j; ++k)
                    fit[k] += (j + 0.5) * value * valueAt(kLegendre[j], x) * kLegendre[j][k];
            }
        }
        for (int k = 0; k < kMoments; ++k)
            kernel[interval * kMoments + k] = static_cast<float>(fit[k]);
    }
    return kernel;
}

alignas(32) const LowPass::Kernel LowPass::kKernel = design();

} // namespace orbita

#include "dsp/binaural/rotator.hpp"

#include "dsp/binaural/ear_filters.hpp"
#include "dsp/room/harmonics.hpp"
#include "dsp/simd.hpp"

#include <algorithm>

namespace orbita {
namespace {

constexpr int kMostChannels = numHarmonics(kHighestBinauralOrder);

using Matrix = std::vector<std::array<double, kMostChannels>>;

// The means over the sphere of each harmonic after the quarter turn, which takes up to left, times
// each before it. Fejér's rule on this many rings and azimuths is exact for them.
Matrix quarterTurnProducts(int order) {
    constexpr int kSteps = 2 * kHighestBinauralOrder + 2;
    const double pi = std::acos(-1.0);
    Matrix products(numHarmonics(order));
    for (int ring = 0; ring < kSteps; ++ring) {
        const double down = pi * (ring + 0.5) / kSteps;
        double weight = 1;
        for (int j = 1; j <= kSteps / 2; ++j)
            weight -= 2 * std::cos(2 * j * down) / (4 * j * j - 1);
        for (int step = 0; step < kSteps; ++step) {
            const double azimuth = 2 * pi * step / kSteps;
            const Vector3 d{std::sin(down) * std::cos(azimuth), std::sin(down) * std::sin(azimuth),
                            std::cos(down)};
            std::array<float, kMostChannels> before{};
            std::array<float, kMostChannels> after{};
            encodeAmbiX(d, order, 1, 1, before.data());
            encodeAmbiX({d.x, d.z, -d.y}, order, 1, 1, after.data());
            for (std::size_t row = 0; row < products.size(); ++row) {
                for (std::size_t column = 0; column < products.size(); ++column)
                    products[row][column] += weight * after[row] * before[column] / kSteps / kSteps;
            }
        }
    }
    return products;
}

// An angle for each lane.
template <typename Vector>
struct Turn {
    Vector cosine;
    Vector sine;

    Turn operator+(const Turn& other) const {
        return {cosine * other.cosine - sine * other.sine,
                sine * other.cosine + cosine * other.sine};
    }

    Turn operator-() const { return {cosine, -sine}; }

    // Scales it to length 1, and returns the length that it had. With none, any angle will do.
    Vector normalize() {
        Vector size = cosine * cosine + sine * sine;
        for (std::size_t i = 0; i < sizeof size / sizeof(float); ++i)
            size[i] = squareRoot(size[i]);
        const auto isDefined = size > 1e-12F;
        const Vector divisor = isDefined ? size : splat<Vector>(1);
        cosine = isDefined ? cosine / divisor : splat<Vector>(1);
        sine = isDefined ? sine / divisor : Vector{};
        return size;
    }
};

template <typename Vector>
void turnAboutVertical(Turn<Vector> turn, int order, Vector* field) {
    Turn<Vector> multiple = turn;
    for (int m = 1; m <= order; ++m, multiple = multiple + turn) {
        for (int l = m; l <= order; ++l) {
            Vector& cosine = field[l * (l + 1) + m];
            Vector& sine = field[l * (l + 1) - m];
            const Turn<Vector> turned = Turn<Vector>{cosine, sine} + multiple;
            cosine = turned.cosine;
            sine = turned.sine;
        }
    }
}

} // namespace

Rotator::Rotator(int order) : order_(order) {
    const Matrix products = quarterTurnProducts(order);
    for (int l = 0; l <= order; ++l) {
        for (int row = l * l; row < numHarmonics(l); ++row) {
            for (auto* matrix : {&quarterTurn_, &quarterTurnBack_}) {
                for (int column = l * l; column < numHarmonics(l); ++column) {
                    const double product =
                        matrix == &quarterTurn_ ? products[row][column] : products[column][row];
                    if (std::abs(product) > 1e-6)
                        matrix->push_back(
                            {column, static_cast<float>(product * (2 * l + 1)), false});
                }
                matrix->back().endsRow = true;
            }
        }
    }
}

void Rotator::process(const Orientation* heads, int count, float* samples,
                      std::ptrdiff_t stride) const {
    if (hasWideVectors())
        withWideVectors([&] { run<Simd<kMaxSimdWidth>::Real>(heads, count, samples, stride); });
    else
        withPlainVectors([&] { run<Float4>(heads, count, samples, stride); });
}

template <typename Vector>
void Rotator::multiply(const std::vector<Entry>& matrix, const Vector* in, Vector* out) {
    Vector total{};
    for (const Entry& entry : matrix) {
        total += in[entry.column] * entry.gain;
        if (entry.endsRow) {
            *out++ = total;
            total = Vector{};
        }
    }
}

// Each lane is a sample.
template <typename Vector>
void Rotator::run(const Orientation* heads, int count, float* samples,
                  std::ptrdiff_t stride) const {
    constexpr int kWidth = sizeof(Vector) / sizeof(float);
    const int numChannels = numHarmonics(order_);
    for (int first = 0; first < count; first += kWidth) {
        // The field turns against the head. The halves of that quaternion have the mean of the
        // first and the last turn, and half of their difference; their sizes give the second.
        Turn<Vector> mean{};
        Turn<Vector> difference{};
        for (int i = 0; i < kWidth; ++i) {
            const Orientation& head = heads[std::min(first + i, count - 1)];
            mean.cosine[i] = static_cast<float>(head.w);
            mean.sine[i] = static_cast<float>(-head.z);
            difference.cosine[i] = static_cast<float>(-head.y);
            difference.sine[i] = static_cast<float>(head.x);
        }
        const Turn<Vector> halfTilt{mean.normalize(), difference.normalize()};
        std::array<Vector, kMostChannels> field;
        std::array<Vector, kMostChannels> tilted;
        for (int channel = 0; channel < numChannels; ++channel)
            std::memcpy(&field[channel], samples + channel * stride + first, sizeof(Vector));
        turnAboutVertical(mean + -difference, order_, field.data());
        multiply(quarterTurnBack_, field.data(), tilted.data());
        turnAboutVertical(halfTilt + halfTilt, order_, tilted.data());
        multiply(quarterTurn_, tilted.data(), field.data());
        turnAboutVertical(mean + difference, order_, field.data());
        for (int channel = 0; channel < numChannels; ++channel)
            std::memcpy(samples + channel * stride + first, &field[channel], sizeof(Vector));
    }
}

} // namespace orbita

#include "dsp/binaural/harmonic_fit.hpp"

#include "dsp/binaural/ear_filters.hpp"
#include "dsp/room/harmonics.hpp"

namespace orbita {
namespace {

using Row = std::vector<double>;

// Replaces the lower half of a positive definite matrix with its Cholesky factor.
void factorize(std::vector<Row>& matrix) {
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            double rest = matrix[i][j];
            for (std::size_t k = 0; k < j; ++k)
                rest -= matrix[i][k] * matrix[j][k];
            matrix[i][j] = i == j ? std::sqrt(rest) : rest / matrix[j][j];
        }
    }
}

void solve(const std::vector<Row>& factor, Row& values) {
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k)
            values[i] -= factor[i][k] * values[k];
        values[i] /= factor[i][i];
    }
    for (std::size_t i = values.size(); i-- > 0;) {
        values[i] /= factor[i][i];
        for (std::size_t k = 0; k < i; ++k)
            values[k] -= factor[i][k] * values[i];
    }
}

} // namespace

// The points cover the sphere, so the normal equations are well conditioned.
HarmonicFit::HarmonicFit(const std::vector<FitPoint>& points, int order)
    : numChannels_(numHarmonics(order)), harmonics_(points.size() * numChannels_) {
    std::vector<Row> products(numChannels_, Row(numChannels_));
    for (std::size_t point = 0; point < points.size(); ++point) {
        float* row = &harmonics_[point * numChannels_];
        encodeAmbiX(points[point].direction, order, 1, 1, row);
        for (std::size_t i = 0; i < numChannels_; ++i) {
            for (std::size_t j = 0; j <= i; ++j)
                products[i][j] += points[point].weight * row[i] * row[j];
        }
    }
    factorize(products);
    for (std::size_t point = 0; point < points.size(); ++point) {
        const float* first = &harmonics_[point * numChannels_];
        Row row(first, first + numChannels_);
        solve(products, row);
        for (const double value : row)
            inverse_.push_back(static_cast<float>(value * points[point].weight));
    }
}

HarmonicFit::Values HarmonicFit::gainsFor(const Values& atPoints) const {
    Values gains(numChannels_);
    const float* factor = inverse_.data();
    for (const Float4 value : atPoints) {
        for (Float4& gain : gains)
            gain += value * *factor++;
    }
    return gains;
}

HarmonicFit::Values HarmonicFit::atPoints(const Values& gains) const {
    Values values(harmonics_.size() / numChannels_);
    const float* harmonic = harmonics_.data();
    for (Float4& value : values) {
        Float4 total{};
        for (const Float4 gain : gains)
            total += gain * *harmonic++;
        value = total;
    }
    return values;
}

} // namespace orbita

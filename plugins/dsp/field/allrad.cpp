#include "dsp/field/allrad.hpp"

#include "dsp/field/mix.hpp"
#include "dsp/field/triangle_points.hpp"
#include "dsp/room/harmonics.hpp"

#include <utility>

namespace orbita {
namespace {

constexpr int kMostChannels = (HallTable::kHighestOrder + 1) * (HallTable::kHighestOrder + 1);
using Harmonics = std::array<float, kMostChannels>;

// A third would gain no more than half a decibel in real halls.
constexpr int kLevellings = 2;
constexpr double kMaxReAngle = 137.9 * 3.141592653589793 / 180;

void addTo(float* row, const float* other, float factor, std::ptrdiff_t size) {
    for (std::ptrdiff_t i = 0; i < size; i += 4) {
        const Float4 total = load4(row + i) + load4(other + i) * factor;
        std::memcpy(row + i, &total, sizeof total);
    }
}

// The dot product of two nodes' gains for the speakers.
double overlap(Slice<Hall::Share> few, Slice<Hall::Share> many) {
    if (few.size() > many.size())
        std::swap(few, many);
    double total = 0;
    for (const Hall::Share& share : few) {
        const Hall::Share* other =
            std::partition_point(many.begin(), many.end(),
                                 [&](Hall::Share each) { return each.speaker < share.speaker; });
        if (other != many.end() && other->speaker == share.speaker)
            total += share.weight * other->weight;
    }
    return total;
}

} // namespace

AllRad::AllRad(Arena& arena, const Hall& hall, int order)
    : hall_(hall), order_(order), stride_(((order + 1) * (order + 1) + 3) / 4 * 4L),
      matrix_(arena.take<float>(hall.speakers.size() * static_cast<int>(stride_))),
      nodeRows_(arena.take<float>(hall.nodes.size() * static_cast<int>(stride_))),
      nodePowers_(arena.take<double>(hall.nodes.size())),
      probes_(arena.take<Chunk>((order + 1) * (order + 1))) {
    if (matrix_.size() == 0)
        return;
    for (int i = 0; i < hall.nodes.size(); ++i)
        nodePowers_[i] = overlap(hall.nodes[i].shares, hall.nodes[i].shares);
    for (const Hall::Triangle& triangle : hall.triangles)
        integrate(triangle);
    weightDegrees();
    shareOut();
    for (int pass = 0; pass < kLevellings; ++pass) {
        levelNodes();
        shareOut();
    }
}

void AllRad::integrate(const Hall::Triangle& triangle) {
    std::array<Vector3, 3> corners;
    std::array<double, 3> overlaps{};
    for (int i = 0; i < 3; ++i) {
        const Hall::Node& node = hall_.nodes[triangle[i].node];
        corners[i] = directionOf(node.direction);
        overlaps[i] = overlap(node.shares, hall_.nodes[triangle[(i + 1) % 3].node].shares);
    }
    Harmonics harmonics{};
    forEachPointOf(corners, 3.0 / std::max(order_ + 2, 7), [&](Vector3 direction, double area) {
        const std::array gains{dot(triangle[0].weights, direction),
                               dot(triangle[1].weights, direction),
                               dot(triangle[2].weights, direction)};
        double power = 0;
        for (int i = 0; i < 3; ++i) {
            power += gains[i] * (gains[i] * nodePowers_[triangle[i].node] +
                                 2 * gains[(i + 1) % 3] * overlaps[i]);
        }
        if (!(power > 1e-12))
            return;
        encodeAmbiX(direction, order_, area / std::sqrt(power), 1, harmonics.data());
        for (int i = 0; i < 3; ++i) {
            addTo(rowOf(nodeRows_, triangle[i].node), harmonics.data(),
                  static_cast<float>(gains[i]), stride_);
        }
    });
}

// The weights of max-rE are Legendre's polynomials at the length of the best energy vector.
void AllRad::weightDegrees() {
    const double length = std::cos(kMaxReAngle / (order_ + 1.51));
    double weight = 1;
    double before = 0;
    for (int l = 0; l <= order_; ++l) {
        const auto factor = static_cast<float>((2 * l + 1) * weight / (4 * 3.141592653589793));
        for (int node = 0; node < hall_.nodes.size(); ++node) {
            for (int acn = l * l; acn < (l + 1) * (l + 1); ++acn)
                rowOf(nodeRows_, node)[acn] *= factor;
        }
        before = std::exchange(weight, ((2 * l + 1) * length * weight - l * before) / (l + 1));
    }
}

void AllRad::shareOut() {
    std::fill(matrix_.begin(), matrix_.end(), 0.F);
    for (int node = 0; node < hall_.nodes.size(); ++node) {
        for (const Hall::Share& share : hall_.nodes[node].shares)
            addTo(rowOf(matrix_, share.speaker), rowOf(nodeRows_, node), share.weight, stride_);
    }
}

void AllRad::levelNodes() {
    forEachChunk(hall_.nodes.size(), [&](Span nodes) {
        const Chunk powers = powersFrom(nodes);
        for (int i = 0; i < nodes.count; ++i) {
            const float gain = 1 / std::sqrt(std::max(powers[i], 1e-4F));
            for (float& each : Slice(rowOf(nodeRows_, nodes.offset + i), probes_.size()))
                each *= gain;
        }
    });
}

// It decodes a field in which each sample is a sound from one of the nodes.
Chunk AllRad::powersFrom(Span nodes) {
    Harmonics harmonics{};
    for (int i = 0; i < nodes.count; ++i) {
        const Vector3 direction = directionOf(hall_.nodes[nodes.offset + i].direction);
        encodeAmbiX(direction, order_, 1, 1, harmonics.data());
        for (int acn = 0; acn < probes_.size(); ++acn)
            probes_[acn][i] = harmonics[acn];
    }
    Chunk powers{};
    const auto decode = [&] {
        Chunk gains;
        for (int speaker = 0; speaker < hall_.speakers.size(); ++speaker) {
            mix(probes_, row(speaker), kChunk, gains);
            for (int i = 0; i < kChunk; ++i)
                powers[i] += gains[i] * gains[i];
        }
    };
    if (hasWideVectors())
        withWideVectors(decode);
    else
        withPlainVectors(decode);
    return powers;
}

} // namespace orbita

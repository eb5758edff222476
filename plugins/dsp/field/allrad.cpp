#include "dsp/field/allrad.hpp"

#include "dsp/field/mix.hpp"
#include "dsp/field/triangle_points.hpp"
#include "dsp/room/harmonics.hpp"

#include <utility>

namespace orbita {
namespace {

constexpr int kMostChannels = numHarmonics(HallTable::kHighestOrder);

// Directions that are encoded together.
struct FourPoints {
    std::array<Float4, 3> directions{};
    std::array<Float4, kMostChannels> harmonics;

    void put(int lane, Vector3 direction) {
        directions[0][lane] = static_cast<float>(direction.x);
        directions[1][lane] = static_cast<float>(direction.y);
        directions[2][lane] = static_cast<float>(direction.z);
    }

    void encode(int order) { encodeAmbiX(directions, order, harmonics.data()); }
};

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
    : hall_(hall), order_(order), stride_((numHarmonics(order) + 3) / 4 * 4L),
      matrix_(arena.take<float>(hall.speakers.size() * static_cast<int>(stride_))),
      nodeRows_(arena.take<float>(hall.nodes.size() * static_cast<int>(stride_))),
      nodePowers_(arena.take<double>(hall.nodes.size())),
      probes_(arena.take<Chunk>(numHarmonics(order))) {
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
    FourPoints points;
    std::array<Float4, 3> weights{};
    std::array<std::array<Float4, kMostChannels>, 3> totals{};
    int lane = 0;
    forEachPointOf(corners, 3.0 / std::max(order_ + 2, 7), [&](Vector3 direction, double area) {
        const std::array gains{dot(triangle[0].weights, direction),
                               dot(triangle[1].weights, direction),
                               dot(triangle[2].weights, direction)};
        double power = 0;
        for (int i = 0; i < 3; ++i) {
            power += gains[i] * (gains[i] * nodePowers_[triangle[i].node] +
                                 2 * gains[(i + 1) % 3] * overlaps[i]);
        }
        const double scale = power > 1e-12 ? area / std::sqrt(power) : 0;
        for (int i = 0; i < 3; ++i)
            weights[i][lane] = static_cast<float>(gains[i] * scale);
        points.put(lane, direction);
        lane = (lane + 1) % 4;
        if (lane != 0)
            return;
        points.encode(order_);
        for (int acn = 0; acn < probes_.size(); ++acn) {
            for (int i = 0; i < 3; ++i)
                totals[i][acn] += points.harmonics[acn] * weights[i];
        }
    });
    for (int i = 0; i < 3; ++i) {
        float* nodeRow = rowOf(nodeRows_, triangle[i].node);
        for (int acn = 0; acn < probes_.size(); ++acn)
            nodeRow[acn] += sum(totals[i][acn]);
    }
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
    FourPoints points;
    for (int first = 0; first < nodes.count; first += 4) {
        for (int i = first; i < std::min(first + 4, nodes.count); ++i)
            points.put(i - first, directionOf(hall_.nodes[nodes.offset + i].direction));
        points.encode(order_);
        for (int acn = 0; acn < probes_.size(); ++acn)
            std::memcpy(&probes_[acn][first], &points.harmonics[acn], sizeof(Float4));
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

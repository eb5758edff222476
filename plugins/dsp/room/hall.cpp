#include "dsp/room/hall.hpp"

#include <algorithm>

namespace orbita {
namespace {

constexpr int kVersion = 1;
constexpr int kHeadSize = 7;
constexpr std::array kRowSizes{4, 2, 5, 3};
constexpr std::array kParts{HallTable::kSpeakers, HallTable::kShares, HallTable::kNodes,
                            HallTable::kTriangles};
constexpr int kMostRows = 1 << 16;

bool isBelow(float value, int limit) { return value >= 0 && value < static_cast<float>(limit); }

Vector3 vectorAt(const float* floats) { return {floats[0], floats[1], floats[2]}; }

bool isPosition(const float* floats) { return length(vectorAt(floats)) <= HallTable::kFarthest; }

Hall::Triangle triangleOf(const float* row, Slice<Hall::Node> nodes) {
    const auto node = [&](int corner) { return static_cast<int>(row[corner % 3]); };
    Hall::Triangle triangle;
    for (int i = 0; i < 3; ++i) {
        const Vector3 normal = cross(nodes[node(i + 1)].direction, nodes[node(i + 2)].direction);
        const double volume = dot(normal, nodes[node(i)].direction);
        triangle[i] = {normal * (std::abs(volume) > 1e-12 ? 1 / volume : 0), node(i)};
    }
    return triangle;
}

} // namespace

bool HallTable::isValid() const {
    if (floats_ == nullptr || size_ < kHeadSize || floats_[0] != kVersion ||
        !isBelow(floats_[1], kHighestOrder + 1) || !(radius() > 0 && radius() <= kFarthest))
        return false;
    int size = kHeadSize;
    for (const Part part : kParts) {
        if (!isBelow(floats_[3 + part], kMostRows))
            return false;
        size += count(part) * kRowSizes[part];
    }
    if (size != size_ || (order() > 0) == (count(kSpeakers) > 0))
        return false;
    for (const Part part : kParts) {
        for (int i = 0; i < count(part); ++i) {
            if (!isValidRow(part, row(part, i)))
                return false;
        }
    }
    return true;
}

const float* HallTable::row(Part part, int index) const {
    int offset = kHeadSize + index * kRowSizes[part];
    for (int earlier = 0; earlier < part; ++earlier)
        offset += count(kParts[earlier]) * kRowSizes[earlier];
    return floats_ + offset;
}

bool HallTable::isValidRow(Part part, const float* row) const {
    switch (part) {
    case kSpeakers:
        return isBelow(row[0], kMostRows) && isPosition(row + 1);
    case kShares:
        return isBelow(row[0], count(kSpeakers)) && isBelow(row[1], kMostRows);
    case kNodes:
        return isPosition(row) && row[3] >= 0 && row[4] >= 0 &&
               isBelow(row[3] + row[4], count(kShares) + 1);
    default:
        return std::all_of(row, row + 3, [&](float node) { return isBelow(node, count(kNodes)); });
    }
}

Hall::Hall(Arena& arena, const HallTable& table)
    : order(table.order()), speakers(arena.take<Speaker>(table.count(HallTable::kSpeakers))),
      nodes(arena.take<Node>(table.count(HallTable::kNodes))),
      triangles(arena.take<Triangle>(table.count(HallTable::kTriangles))), radius(table.radius()),
      nearest(radius), farthest(radius) {
    const Slice<Share> shares = arena.take<Share>(table.count(HallTable::kShares));
    for (int i = 0; i < shares.size(); ++i) {
        const float* row = table.row(HallTable::kShares, i);
        shares[i] = {static_cast<int>(row[0]), row[1]};
    }
    for (int i = 0; i < nodes.size(); ++i) {
        const float* row = table.row(HallTable::kNodes, i);
        nodes[i] = {vectorAt(row),
                    {shares.begin() + static_cast<int>(row[3]), static_cast<int>(row[4])}};
    }
    for (int i = 0; i < triangles.size(); ++i)
        triangles[i] = triangleOf(table.row(HallTable::kTriangles, i), nodes);

    if (order > 0)
        scatter = {{{1.0 / 3, 0, 0}, {0, 1.0 / 3, 0}, {0, 0, 1.0 / 3}}};
    for (int i = 0; i < speakers.size(); ++i) {
        const float* row = table.row(HallTable::kSpeakers, i);
        const Vector3 position = vectorAt(row + 1);
        const Vector3 u = directionOf(position);
        const double part = 1.0 / speakers.size();
        speakers[i] = {static_cast<int>(row[0]), length(position), position, u};
        nearest = std::min(nearest, speakers[i].distance);
        farthest = std::max(farthest, speakers[i].distance);
        middle = middle + position * part;
        meanDirection = meanDirection + u * part;
        scatter = {scatter[0] + u * (u.x * part), scatter[1] + u * (u.y * part),
                   scatter[2] + u * (u.z * part)};
    }
    for (const Speaker& speaker : speakers)
        extent = std::max(extent, length(speaker.position - middle));
}

} // namespace orbita

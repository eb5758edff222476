#pragma once

#include "dsp/arena.hpp"
#include "dsp/room/harmonics.hpp"
#include "dsp/room/vector3.hpp"

#include <array>

namespace orbita {

// A SpeakerLayout as the floats of a buffer, in format version 1:
//
//   version, ambisonic order (or 0), radius, and the numbers of speakers, shares, nodes, triangles
//   for each speaker:   channel, x, y, z
//   for each share:     speaker, weight
//   for each node:      x, y, z, its first share, its number of shares
//   for each triangle:  three nodes
//
// The triangles cover the sphere of directions. A node is a corner of them, real or imaginary, and
// its shares say which speakers play its gain.
class HallTable {
public:
    static constexpr int kHighestOrder = 7;
    static constexpr double kFarthest = 10000;
    enum Part { kSpeakers, kShares, kNodes, kTriangles };

    HallTable(const float* floats, int size) : floats_(floats), size_(size) {}

    // Nothing else may be called unless this holds.
    bool isValid() const;

    int order() const { return static_cast<int>(floats_[1]); }
    double radius() const { return floats_[2]; }
    int count(Part part) const { return static_cast<int>(floats_[3 + part]); }
    const float* row(Part part, int index) const;

private:
    bool isValidRow(Part part, const float* row) const;

    const float* floats_;
    int size_;
};

// What the panners and the reverberator need to know of a layout.
struct Hall {
    struct Speaker {
        int channel;
        double distance;
        Vector3 position;
        Vector3 direction;
    };

    struct Share {
        int speaker;
        float weight;
    };

    struct Node {
        Vector3 direction;
        // In the order of the speakers.
        Slice<Share> shares;
    };

    struct Corner {
        // Its dot product with a direction is the corner's gain.
        Vector3 weights;
        int node;
    };
    using Triangle = std::array<Corner, 3>;

    Hall(Arena& arena, const HallTable& table);

    // Speakers, or AmbiX channels.
    int numOutputs() const { return order > 0 ? numHarmonics(order) : speakers.size(); }
    int channel(int output) const { return order > 0 ? output : speakers[output].channel; }

    int order;
    Slice<Speaker> speakers;
    Slice<Node> nodes;
    Slice<Triangle> triangles;
    // Distances of the speakers from the listener: the usual one, the least and the greatest.
    double radius;
    double nearest;
    double farthest;
    // The speakers' mean position, and the greatest distance of one from there.
    Vector3 middle;
    double extent = 0;
    // The mean of the speakers' directions u, and the rows of the mean of u times u transposed.
    Vector3 meanDirection;
    std::array<Vector3, 3> scatter{};
};

} // namespace orbita

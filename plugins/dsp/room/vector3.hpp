#pragma once

#include <cmath>

namespace orbita {

// In metres a second.
constexpr double kSpeedOfSound = 344;

// x is front, y is left and z is up.
struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;
};

inline Vector3 operator+(Vector3 a, Vector3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vector3 operator-(Vector3 a, Vector3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vector3 operator*(Vector3 a, double k) { return {a.x * k, a.y * k, a.z * k}; }
inline bool operator==(Vector3 a, Vector3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

inline double dot(Vector3 a, Vector3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline double length(Vector3 a) { return std::sqrt(dot(a, a)); }

inline Vector3 cross(Vector3 a, Vector3 b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

// Of length 1, or 0 for a vector too short to have a direction.
inline Vector3 directionOf(Vector3 a) {
    const double size = length(a);
    return size > 1e-9 ? a * (1 / size) : Vector3{};
}

// The same vector, shortened to at most this length.
inline Vector3 limited(Vector3 a, double longest) {
    const double squared = dot(a, a);
    return squared > longest * longest ? a * (longest / std::sqrt(squared)) : a;
}

} // namespace orbita

#pragma once

#include <cmath>

namespace orbita {

// A rotation, as a quaternion of length 1.
struct Orientation {
    double w = 1;
    double x = 0;
    double y = 0;
    double z = 0;

    // Of a head that turns left, then looks up, then raises its left ear, each by so many degrees.
    static Orientation ofHead(double yaw, double pitch, double roll) {
        const double half = std::acos(-1.0) / 360;
        const double cy = std::cos(yaw * half);
        const double sy = std::sin(yaw * half);
        const double cp = std::cos(pitch * half);
        const double sp = -std::sin(pitch * half);
        const double cr = std::cos(roll * half);
        const double sr = std::sin(roll * half);
        return {cy * cp * cr + sy * sp * sr, cy * cp * sr - sy * sp * cr,
                cy * sp * cr + sy * cp * sr, sy * cp * cr - cy * sp * sr};
    }

    bool isStraight() const { return x == 0 && y == 0 && z == 0; }

    // The cosine of half the angle between the two, or its negative.
    double dot(const Orientation& other) const {
        return w * other.w + x * other.x + y * other.y + z * other.z;
    }

    // Goes a part of the shorter way.
    void approach(const Orientation& goal, double part) {
        const double pull = dot(goal) < 0 ? -part : part;
        const double keep = 1 - part;
        *this = {w * keep + goal.w * pull, x * keep + goal.x * pull, y * keep + goal.y * pull,
                 z * keep + goal.z * pull};
        const double scale = 1 / std::sqrt(dot(*this));
        *this = {w * scale, x * scale, y * scale, z * scale};
    }
};

// Follows an orientation through two lags, so that neither it nor its speed can jump. Angles that
// wrap, or that flip as the head passes the zenith, are no movement to it.
class Neck {
public:
    static constexpr double kLagSeconds = 0.004;

    explicit Neck(double sampleRate) : part_(1 - std::exp(-1 / (kLagSeconds * sampleRate))) {}

    // The first aim is taken at once.
    void aim(float yaw, float pitch, float roll) {
        if (hasAim_ && yaw == yaw_ && pitch == pitch_ && roll == roll_)
            return;
        yaw_ = yaw;
        pitch_ = pitch;
        roll_ = roll;
        goal_ = Orientation::ofHead(yaw, pitch, roll);
        isMoving_ = hasAim_;
        if (!hasAim_)
            between_ = now_ = goal_;
        hasAim_ = true;
    }

    void forget() { hasAim_ = false; }

    // The orientation at the next sample.
    const Orientation& next() {
        if (isMoving_) {
            between_.approach(goal_, part_);
            now_.approach(between_, part_);
            isMoving_ = std::abs(now_.dot(goal_)) < kArrived;
            isMoving_ = isMoving_ || std::abs(between_.dot(goal_)) < kArrived;
            if (!isMoving_)
                between_ = now_ = goal_;
        }
        return now_;
    }

private:
    // Within a millionth of a radian.
    static constexpr double kArrived = 1 - 1e-13;

    double part_;
    float yaw_ = 0;
    float pitch_ = 0;
    float roll_ = 0;
    Orientation goal_;
    Orientation between_;
    Orientation now_;
    bool hasAim_ = false;
    bool isMoving_ = false;
};

} // namespace orbita

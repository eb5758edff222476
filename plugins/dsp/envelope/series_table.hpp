#pragma once

#include "dsp/envelope/envelope.hpp"

namespace orbita {

// A view of a series as sclang's OrbitaSeriesTable lays it out in a buffer: the format version
// and the first level, then for each segment its end level, its seconds as the sum of two floats,
// its shape and its curvature.
class SeriesTable {
public:
    static constexpr float kVersion = 1;
    static constexpr int kHeader = 2;
    static constexpr int kStride = 5;

    SeriesTable(const float* data, int size) : data_(data), size_(data != nullptr ? size : 0) {}

    bool isValid() const {
        return size_ >= kHeader && (size_ - kHeader) % kStride == 0 && data_[0] == kVersion;
    }

    int numSegments() const { return isValid() ? (size_ - kHeader) / kStride : 0; }

    // The level at a break point, from 0 to numSegments().
    double level(int point) const { return read(point == 0 ? 1 : row(point - 1)); }

    Segment segment(int index) const {
        const int at = row(index);
        return {{level(index), level(index + 1), toShape(data_[at + 3]), read(at + 4)},
                std::max(read(at + 1) + read(at + 2), 0.0)};
    }

private:
    static int row(int index) { return kHeader + index * kStride; }
    double read(int at) const { return isSane(data_[at]) ? data_[at] : 0; }

    const float* data_;
    int size_;
};

} // namespace orbita

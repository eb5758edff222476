#pragma once

#include "dsp/pan/law.hpp"
#include "dsp/pan/path.hpp"

#include <array>
#include <limits>

namespace orbita {

// Where a sound is on its path at up to `Capacity` moments, and each channel's gain at each.
template <int Capacity>
class Track {
public:
    using Row = std::array<float, Capacity>;

    // Places count in entries. On a closed path they are not wrapped, and lie within one turn.
    Track(const Path& path, const double* places, const float* spreads, int count)
        : path_(path), count_(count),
          ring_(path.isClosed() ? static_cast<float>(path.size()) : kNoRing) {
        // Single precision is enough for a place that is measured from an entry near it.
        const int origin = floorToInt(places[0]);
        int first = std::numeric_limits<int>::max();
        int last = std::numeric_limits<int>::min();
        const int moments = this->count();
#pragma GCC unroll 1
        for (int i = 0; i < moments; ++i) {
            const auto offset = static_cast<float>(places[i] - origin);
            const float reach = 0.5F * spreads[i];
            offsets_[i] = offset;
            sharpness_[i] = 1.F / reach;
            first = std::min(first, floorToInt(offset - reach) + 1);
            last = std::max(last, floorToInt(offset + reach));
        }
        fitWindow(origin, origin + first, origin + last);
    }

    // Calls emit(channel, gains) for each channel that sounds at any of the moments.
    template <typename Emit>
    void solve(PanLaw law, Emit&& emit) const {
        // The last row is scratch for the channels that the others have no room to keep.
        std::array<Row, kKeptRows + 1> rows;
        Row scale;
        scale.fill(1e-30F);
        const bool normalise = law == PanLaw::Power;
        if (normalise)
            measurePower(rows, scale);

        int kept = 0;
        path_.forEachChannel(window_, [&](int index) {
            const int slot = std::min(kept++, kKeptRows);
            Row& row = rows[slot];
            if (!normalise || slot == kKeptRows)
                sumLobes(index, row);
            int sounds = 0;
            for (int i = 0; i < count(); ++i)
                sounds |= static_cast<int>(row[i] > 0.F);
            if (sounds == 0)
                return;
            if (normalise) {
                for (int i = 0; i < count(); ++i)
                    row[i] *= scale[i];
            }
            emit(path_[index].channel, row);
        });
    }

private:
    static constexpr int kKeptRows = 16;
    static constexpr float kNoRing = 1e9F;

    // A short track is always full, which lets its loops become single vector instructions.
    int count() const { return Capacity <= 4 ? Capacity : count_; }

    // Cuts the window to an open path, or turns it to start within a closed one.
    void fitWindow(int origin, int first, int last) {
        const int size = path_.size();
        if (!path_.isClosed()) {
            window_ = {std::max(first, 0), std::min(last, size - 1)};
            origin_ = origin;
            return;
        }
        if (last - first >= size) {
            first = origin - size / 2;
            last = first + size - 1;
        }
        const int shift = (first % size + size) % size - first;
        window_ = {first + shift, last + shift};
        origin_ = origin + shift;
    }

    void measurePower(std::array<Row, kKeptRows + 1>& rows, Row& scale) const {
        int kept = 0;
        path_.forEachChannel(window_, [&](int index) {
            Row& row = rows[std::min(kept++, kKeptRows)];
            sumLobes(index, row);
            for (int i = 0; i < count(); ++i)
                scale[i] += row[i] * row[i];
        });
        for (int i = 0; i < count(); ++i)
            scale[i] = 1.F / std::sqrt(scale[i]);
    }

    // The gains of the entry at `index` and of the later ones on the same channel.
    void sumLobes(int index, Row& row) const {
        forEachGain(index, [&](int i, float gain) { row[i] = gain; });
        while ((index += path_[index].ahead) <= window_.last)
            forEachGain(index, [&](int i, float gain) { row[i] += gain; });
    }

    template <typename Function>
    void forEachGain(int index, Function&& function) const {
        const float ring = ring_;
        const auto entry = static_cast<float>(index - origin_);
        const int moments = count();
#pragma GCC unroll 1
        for (int i = 0; i < moments; ++i) {
            const float distance = std::abs(offsets_[i] - entry);
            function(i, cosineLobe(std::min(distance, ring - distance) * sharpness_[i]));
        }
    }

    const Path& path_;
    int count_;
    float ring_;
    Window window_{};
    int origin_ = 0;
    Row offsets_;
    Row sharpness_;
};

} // namespace orbita

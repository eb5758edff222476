#pragma once

#include "dsp/pan/law.hpp"
#include "dsp/pan/path.hpp"
#include "dsp/parameter.hpp"

#include <limits>

namespace orbita {

// Where a sound is on its path at some moments, and each channel's gain at each. The moments are up
// to a chunk of floats, or three in the elements of one Float4, with the last of them twice.
template <typename Value>
class Track {
    static constexpr bool kIsShort = std::is_same_v<Value, Float4>;

public:
    using Row = std::array<Value, kIsShort ? 1 : kChunk>;

    // Places count in entries from `origin`, which is near them, so single precision is enough. On
    // a closed path they are not wrapped, and lie within one lap.
    // `isStraight` says that places and spreads lie on lines.
    Track(const Path& path, int origin, const Row& places, const Row& spreads, int count = 1,
          bool isStraight = false)
        : path_(path), places_(places), count_(count),
          ring_(path.isClosed() ? static_cast<float>(path.size()) : kNoRing) {
        for (int i = 0; i < this->count(); ++i)
            sharpness_[i] = 2.F / spreads[i];
        const Window reached = reach(spreads, isStraight);
        fitWindow(origin, origin + reached.first, origin + reached.last);
    }

    // Calls emit(channel, lobes, scale) for each channel that sounds at any of the moments. Its
    // gains are the products of the two.
    template <typename Emit>
    void solve(PanLaw law, Emit&& emit) const {
        // The last row is scratch for the channels that the others lack the capacity to keep.
        std::array<Row, kKeptRows + 1> rows;
        Row scale;
        const bool normalise = law == PanLaw::Power;
        scale.fill(splat<Value>(normalise ? 1e-30F : 1));
        if (normalise)
            measurePower(rows, scale);

        int kept = 0;
        path_.forEachChannel(window_, [&](int index) {
            const int slot = std::min(kept++, kKeptRows);
            Row& row = rows[slot];
            if (!normalise || slot == kKeptRows)
                sumLobes(index, row);
            if (sounds(row))
                emit(path_[index].channel, row, scale);
        });
    }

private:
    static constexpr int kKeptRows = 16;
    static constexpr float kNoRing = 1e9F;

    int count() const { return kIsShort ? 1 : count_; }

    Window reach(const Row& spreads, [[maybe_unused]] bool isStraight) const {
        Window window{std::numeric_limits<int>::max(), std::numeric_limits<int>::min()};
        const auto include = [&](float place, float spread) {
            window.first = std::min(window.first, floorToInt(place - 0.5F * spread) + 1);
            window.last = std::max(window.last, floorToInt(place + 0.5F * spread));
        };
        if constexpr (kIsShort) {
            for (int i = 0; i < 3; ++i)
                include(places_[0][i], spreads[0][i]);
        } else if (isStraight) {
            include(places_[0], spreads[0]);
            include(places_[count_ - 1], spreads[count_ - 1]);
        } else {
            for (int i = 0; i < count_; ++i)
                include(places_[i], spreads[i]);
        }
        return window;
    }

    bool sounds(const Row& row) const {
        if (any(row[0] + row[count() - 1] > 0.F))
            return true;
        int found = 0;
        for (int i = 1; i < count(); ++i)
            found |= static_cast<int>(any(row[i] > 0.F));
        return found != 0;
    }

    // Cuts the window to an open path, or rotates it to start within a closed one.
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
        int shift = 0;
        while (first + shift < 0)
            shift += size;
        while (first + shift >= size)
            shift -= size;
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
            scale[i] = 1.F / squareRoot(scale[i]);
    }

    // The gains of the entry at `index` and of the later ones on the same channel.
    void sumLobes(int index, Row& row) const {
        forEachGain(index, [&](int i, Value gain) { row[i] = gain; });
        while ((index += path_[index].ahead) <= window_.last)
            forEachGain(index, [&](int i, Value gain) { row[i] += gain; });
    }

    template <typename Function>
    void forEachGain(int index, Function&& function) const {
        const float ring = ring_;
        const auto entry = static_cast<float>(index - origin_);
        for (int i = 0, moments = count(); i < moments; ++i) {
            const Value distance = magnitude(places_[i] - entry);
            function(i, cosineLobe(atMost(distance, ring - distance) * sharpness_[i]));
        }
    }

    const Path& path_;
    const Row& places_;
    int count_;
    float ring_;
    Window window_{};
    int origin_ = 0;
    Row sharpness_;
};

} // namespace orbita

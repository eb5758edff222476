#pragma once

#include <cstdint>

namespace orbita {

// The entries of a path from `first` to `last`. On a closed path `last` may run past the end.
struct Window {
    int first;
    int last;
};

// The channels that a sound travels along. A view: the host owns the entries.
class Path {
public:
    static constexpr int kMaxSize = 1024;
    static constexpr int kNoChannel = -1;

    struct Entry {
        std::int32_t channel;
        // How far back and ahead, round the end, the same channel stands again.
        std::int16_t back;
        std::int16_t ahead;
    };

    Path() = default;

    // Takes 1 to kMaxSize entries whose channels are set, and fills in the rest of them.
    Path(Entry* entries, int size, bool closed);

    int size() const { return size_; }
    bool isClosed() const { return closed_; }

    // Takes any index of a Window.
    const Entry& operator[](int index) const {
        return entries_[index < size_ ? index : index - size_];
    }

    // Calls function(index) with the first entry of each distinct channel in the window.
    template <typename Function>
    void forEachChannel(Window window, Function&& function) const {
        for (int index = window.first; index <= window.last; ++index) {
            if (index - (*this)[index].back < window.first)
                function(index);
        }
    }

private:
    const Entry* entries_ = nullptr;
    int size_ = 0;
    bool closed_ = false;
};

} // namespace orbita

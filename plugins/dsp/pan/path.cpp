#include "dsp/pan/path.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace orbita {

Path::Path(Entry* entries, int size, bool closed)
    : entries_(entries), size_(size), closed_(closed) {
    std::array<int, kMaxSize> order;
    std::iota(order.begin(), order.begin() + size, 0);
    std::sort(order.begin(), order.begin() + size, [entries](int a, int b) {
        return std::pair(entries[a].channel, a) < std::pair(entries[b].channel, b);
    });

    int groupStart = 0;
    for (int i = 0; i < size; ++i) {
        const int here = order[i];
        const bool endsGroup =
            i + 1 == size || entries[order[i + 1]].channel != entries[here].channel;
        const int next = order[endsGroup ? groupStart : i + 1];
        const auto gap = static_cast<std::int16_t>(next - here + (endsGroup ? size : 0));
        entries[here].ahead = gap;
        entries[next].back = gap;
        if (endsGroup)
            groupStart = i + 1;
    }
}

} // namespace orbita

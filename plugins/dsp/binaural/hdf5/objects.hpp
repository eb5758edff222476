#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace orbita::hdf5 {

// One entry in an object's header. The addresses are in the file.
struct Message {
    int type = 0;
    std::size_t header = 0;
    std::size_t body = 0;
    std::size_t size = 0;
    // Of the messages that lie together with this one.
    std::size_t endOfBlock = 0;
};

using Object = std::vector<Message>;

struct Contents {
    // Where the file notes its own size.
    std::size_t addressOfSize = 0;
    std::vector<Object> objects;
};

// Finds the variables by the way that libmysofa takes, and tests every checksum on that way, which
// libmysofa does not. Throws a SofaRefusal.
Contents contentsOf(std::string_view bytes);

} // namespace orbita::hdf5

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace orbita::hdf5 {

// One entry in an object's header.
struct Message {
    enum Type {
        dataspace = 1,
        linkInfo = 2,
        datatype = 3,
        layout = 8,
        filters = 11,
        attribute = 12,
        continuation = 16,
        attributeInfo = 21,
    };

    int type = 0;
    std::string body;
};

// A group, a dimension or a variable.
struct Object {
    // Empty for the root.
    std::string name;
    // Where the file notes the object's address, which is just after its name.
    std::size_t link = 0;
    std::vector<Message> messages;
};

struct Contents {
    // Where the file notes its own size.
    std::size_t addressOfSize = 0;
    std::vector<Object> objects;
};

// Finds the variables by the way that libmysofa takes, and tests every checksum on that way, which
// libmysofa does not. Throws a SofaRefusal.
Contents contentsOf(std::string_view bytes);

} // namespace orbita::hdf5

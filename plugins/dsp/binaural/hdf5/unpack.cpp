#include "dsp/binaural/hdf5/unpack.hpp"

#ifdef ORBITA_HAS_MYSOFA

#include "dsp/binaural/hdf5/chunks.hpp"
#include "dsp/binaural/hdf5/cursor.hpp"

#include <algorithm>
#include <array>

namespace orbita::hdf5 {
namespace {

// The root, the dimensions and the variables.
bool isNeeded(const Object& object) {
    constexpr std::array<std::string_view, 15> kNames{"",
                                                      "I",
                                                      "C",
                                                      "R",
                                                      "E",
                                                      "N",
                                                      "M",
                                                      "ListenerPosition",
                                                      "ListenerView",
                                                      "ListenerUp",
                                                      "ReceiverPosition",
                                                      "SourcePosition",
                                                      "Data.IR",
                                                      "Data.SamplingRate",
                                                      "Data.Delay"};
    return std::find(kNames.begin(), kNames.end(), object.name) != kNames.end();
}

std::string encoded(std::uint64_t value, std::size_t size) {
    std::string digits;
    for (; digits.size() < size; value >>= 8U)
        digits += static_cast<char>(value & 0xffU);
    return digits;
}

// libmysofa fails on a text of more than 64 bytes, and other kinds are not needed.
bool isShortText(std::string_view attribute) {
    Cursor cursor(attribute, 0);
    const std::uint64_t version = cursor.number(1);
    cursor.take(1);
    const std::uint64_t nameSize = cursor.number(2);
    cursor.take(version == 3 ? 5 : 4);
    cursor.take(version == 1 ? (nameSize + 7) / 8 * 8 : nameSize);
    return (cursor.number(4) & 0xfU) == 3 && cursor.number(4) <= 64;
}

bool isNeeded(const Message& message) {
    switch (message.type) {
    case Message::attribute:
        return isShortText(message.body);
    case Message::dataspace:
    case Message::linkInfo:
    case Message::datatype:
    case Message::layout:
    case Message::attributeInfo:
        return true;
    default:
        return false;
    }
}

// It is in one block, as libmysofa follows only 20 continuations in a file. Its checksum is 0.
std::string headerOf(const std::vector<Message>& messages) {
    std::string block;
    for (const Message& message : messages) {
        if (isNeeded(message))
            block += encoded(message.type, 1) + encoded(message.body.size(), 3) + message.body;
    }
    return "OHDR\2\2" + encoded(block.size(), 4) + block + encoded(0, 4);
}

// Version 3, in one piece.
void pointTo(Object& object, std::size_t address, std::size_t size) {
    for (Message& message : object.messages) {
        if (message.type == Message::layout)
            message.body = "\3\1" + encoded(size > 0 ? address : kNoAddress, 8) + encoded(size, 8);
    }
}

} // namespace

void unpack(std::string& bytes) {
    Contents contents = contentsOf(bytes);
    // The new headers follow the file, and the numbers follow those.
    const std::size_t storedSize = bytes.size();
    std::size_t address = storedSize;
    for (Object& object : contents.objects) {
        if (!isNeeded(object))
            object.messages.clear();
        address += headerOf(object.messages).size();
    }
    std::vector<std::pair<Chunks, std::size_t>> variables;
    for (Object& object : contents.objects) {
        if (const std::optional<Chunks> chunks = chunksOf(object)) {
            variables.emplace_back(*chunks, address);
            pointTo(object, address, chunks->size);
            address += chunks->size;
            checkUnpackedSize(static_cast<double>(address - storedSize));
        }
        bytes.replace(object.link, 8, encoded(bytes.size(), 8));
        // Of the dimensions that it does not know, libmysofa lets only S pass.
        if (!isNeeded(object) && object.name.size() == 1)
            bytes[object.link - 1] = 'S';
        bytes += headerOf(object.messages);
    }
    bytes.resize(address);
    for (const auto& [chunks, start] : variables)
        gather({bytes.data(), storedSize}, chunks, &bytes[start]);
    bytes.replace(contents.addressOfSize, 8, encoded(bytes.size(), 8));
}

} // namespace orbita::hdf5

#endif

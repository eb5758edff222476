// The fields are those of the HDF5 File Format Specification, version 3.0.

#include "dsp/binaural/hdf5/objects.hpp"

#include "dsp/binaural/hdf5/cursor.hpp"

#include <array>
#include <set>
#include <string>

namespace orbita::hdf5 {
namespace {

constexpr std::string_view kSignature = "\x89HDF\r\n\x1a\n";

std::uint32_t rotated(std::uint32_t word, unsigned bits) {
    return word << bits | word >> (32 - bits);
}

// Bob Jenkins's lookup3.
std::uint32_t checksumOf(std::string_view bytes) {
    std::array<std::uint32_t, 3> state{};
    state.fill(0xdeadbeef + static_cast<std::uint32_t>(bytes.size()));
    for (;; bytes.remove_prefix(12)) {
        for (std::size_t i = 0; i < 12 && i < bytes.size(); ++i)
            state[i / 4] += std::uint32_t{static_cast<unsigned char>(bytes[i])} << (i % 4 * 8);
        if (bytes.size() <= 12)
            break;
        int step = 0;
        for (const unsigned bits : {4, 6, 8, 16, 19, 4}) {
            std::uint32_t& last = state[(step + 2) % 3];
            state[step % 3] = (state[step % 3] - last) ^ rotated(last, bits);
            last += state[++step % 3];
        }
    }
    int step = 1;
    for (const unsigned bits : {14, 11, 25, 16, 4, 14, 24}) {
        const std::uint32_t last = state[step++ % 3];
        state[step % 3] = (state[step % 3] ^ last) - rotated(last, bits);
    }
    return state[2];
}

class Walk {
public:
    explicit Walk(std::string_view bytes) : bytes_(bytes) {}

    std::vector<Object> objectsFrom(std::size_t link) {
        std::vector<Object> objects;
        waiting_ = {{"", link, {}}};
        while (!waiting_.empty()) {
            objects.push_back(waiting_.back());
            waiting_.pop_back();
            objects.back().messages = readHeader(Cursor(bytes_, objects.back().link).number(8));
        }
        return objects;
    }

private:
    // Nothing is reached twice, so the walk ends.
    Cursor enter(std::uint64_t address, std::string_view signature) {
        Cursor cursor(bytes_, address);
        expect(cursor.take(4) == signature && entered_.insert(address).second);
        return cursor;
    }

    // The checksum follows what it is of.
    void checkBlock(std::uint64_t start, std::uint64_t size) const {
        Cursor cursor(bytes_, start);
        const std::uint32_t checksum = checksumOf(cursor.take(size));
        expect(cursor.number(4) == checksum);
    }

    std::vector<Message> readHeader(std::uint64_t address) {
        Cursor cursor = enter(address, "OHDR");
        cursor.take(1);
        const std::uint64_t flags = cursor.number(1);
        cursor.take(((flags & 0x20U) != 0 ? 16 : 0) + ((flags & 0x10U) != 0 ? 4 : 0));
        const std::uint64_t size = cursor.number(std::size_t{1} << (flags & 3U));
        const std::size_t headerSize = (flags & 4U) != 0 ? 6 : 4;
        std::vector<Message> messages;
        readMessages(address, cursor, size, headerSize, messages);
        for (std::size_t i = 0; i < messages.size(); ++i) {
            const Message message = messages[i];
            const bool hasLinks = message.type == Message::linkInfo;
            Cursor body(message.body, 0);
            if (message.type == Message::continuation) {
                const std::uint64_t start = body.number(8);
                readMessages(start, enter(start, "OCHK"), body.number(8) - 8, headerSize, messages);
            } else if (hasLinks || message.type == Message::attributeInfo) {
                body.take(1);
                if ((body.number(1) & 1U) != 0)
                    body.take(hasLinks ? 8 : 2);
                readHeap(body.number(8), hasLinks);
            }
        }
        return messages;
    }

    void readMessages(std::uint64_t start, Cursor cursor, std::uint64_t size,
                      std::size_t headerSize, std::vector<Message>& messages) const {
        Cursor block(cursor.take(size), 0);
        checkBlock(start, cursor.address() - start);
        while (block.address() + headerSize <= size) {
            const auto type = static_cast<int>(block.number(1));
            const std::uint64_t bodySize = block.number(2);
            block.take(headerSize - 3);
            messages.push_back({type, std::string(block.take(bodySize))});
        }
    }

    // A fractal heap holds a group's links, or an object's attributes.
    struct Heap {
        bool hasLinks = false;
        bool hasChecksums = false;
        std::size_t offsetSize = 0;
    };

    void readHeap(std::uint64_t address, bool hasLinks) {
        if (address == kNoAddress)
            return;
        Cursor cursor = enter(address, "FRHP");
        cursor.take(5);
        Heap heap{hasLinks, (cursor.number(1) & 2U) != 0};
        cursor.take(100);
        const std::uint64_t width = cursor.number(2);
        std::uint64_t blockSize = cursor.number(8);
        const std::uint64_t largestBlock = cursor.number(8);
        heap.offsetSize = (cursor.number(2) + 7) / 8;
        cursor.take(2);
        const std::uint64_t root = cursor.number(8);
        const std::uint64_t numRows = cursor.number(2);
        checkBlock(address, cursor.address() - address);
        if (numRows == 0) {
            readHeapBlock(root, blockSize, heap);
            return;
        }
        Cursor table = enter(root, "FHIB");
        table.take(9 + heap.offsetSize);
        checkBlock(root, table.address() - root + numRows * width * 8);
        for (std::uint64_t row = 0; row < numRows && blockSize <= largestBlock; ++row) {
            for (std::uint64_t column = 0; column < width; ++column)
                readHeapBlock(table.number(8), blockSize, heap);
            blockSize *= row == 0 ? 1 : 2;
        }
    }

    void readHeapBlock(std::uint64_t address, std::uint64_t size, const Heap& heap) {
        if (address == kNoAddress)
            return;
        enter(address, "FHDB");
        std::string block(Cursor(bytes_, address).take(size));
        Cursor cursor(block, 13 + heap.offsetSize);
        if (heap.hasChecksums) {
            const std::uint64_t checksum = cursor.number(4);
            std::fill_n(&block[cursor.address() - 4], 4, 0);
            expect(checksum == checksumOf(block));
        }
        // netCDF writes every link in version 1, with the order of its making and a short name.
        while (heap.hasLinks && cursor.address() + 19 < size && cursor.number(2) == 0x0401) {
            cursor.take(8);
            const std::string name(cursor.take(cursor.number(1)));
            waiting_.push_back({name, static_cast<std::size_t>(address) + cursor.address(), {}});
            cursor.take(8);
        }
    }

    std::string_view bytes_;
    std::vector<Object> waiting_;
    std::set<std::uint64_t> entered_;
};

void checkSignature(std::string_view bytes) {
    if (bytes.empty())
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file: it is empty.");
    if (bytes.substr(0, 3) == "CDF")
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file: it is netCDF 3, and not 4.");
    if (bytes.substr(0, 8) != kSignature.substr(0, bytes.size()))
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file.");
    if (bytes.size() < 100)
        throw SofaRefusal::broken("it is cut short");
}

} // namespace

Contents contentsOf(std::string_view bytes) {
    checkSignature(bytes);
    const std::uint64_t version = Cursor(bytes, 8).number(1);
    const bool isOld = version < 2;
    // Addresses and sizes have eight bytes each.
    expect(version < 4 && Cursor(bytes, isOld ? 13 : 9).number(2) == 0x0808);
    const std::size_t addressOfSize = isOld ? 40 + 4 * version : 28;
    Cursor cursor(bytes, addressOfSize);
    const std::uint64_t size = cursor.number(8);
    if (size > bytes.size()) {
        throw SofaRefusal::broken("it is cut short, after " + std::to_string(bytes.size()) +
                                  " of its " + std::to_string(size) + " bytes");
    }
    cursor.take(isOld ? 16 : 0);
    const std::size_t link = cursor.address();
    // netCDF never writes the first kind of header, which begins with its version.
    if (Cursor(bytes, cursor.number(8)).number(2) == 1)
        throw SofaRefusal(SofaError::notSofa, "is not a SOFA file: it is HDF5, but not netCDF 4.");
    return {addressOfSize, Walk(bytes).objectsFrom(link)};
}

} // namespace orbita::hdf5

#include "dsp/binaural/hdf5/chunks.hpp"

#ifdef ORBITA_HAS_MYSOFA

#include "dsp/binaural/hdf5/cursor.hpp"

#include <zlib.h>

#include <algorithm>

namespace orbita::hdf5 {
namespace {

std::size_t bytesIn(const Sizes& shape, std::uint64_t numberSize) {
    auto size = static_cast<double>(numberSize);
    for (const std::uint64_t each : shape)
        size = std::min(size * static_cast<double>(each), 1e18);
    checkUnpackedSize(size);
    return static_cast<std::size_t>(size);
}

Sizes shapeAt(Cursor cursor) {
    const std::uint64_t version = cursor.number(1);
    Sizes shape(cursor.number(1));
    cursor.take(version == 1 ? 6 : 2);
    for (std::uint64_t& size : shape)
        size = cursor.number(8);
    return shape;
}

void readFilters(Cursor cursor, Chunks& chunks) {
    const bool isPadded = cursor.number(1) == 1;
    const std::uint64_t count = cursor.number(1);
    cursor.take(isPadded ? 6 : 0);
    for (std::uint64_t i = 0; i < count; ++i) {
        const std::uint64_t filter = cursor.number(2);
        if (filter != 1 && filter != 2)
            throw SofaRefusal(SofaError::unsupported, "is packed with another filter than zlib.");
        (filter == 1 ? chunks.isCompressed : chunks.isShuffled) = true;
        const std::uint64_t nameSize = cursor.number(isPadded ? 2 : 0);
        cursor.take(2);
        const std::uint64_t numValues = cursor.number(2);
        cursor.take(nameSize + 4 * (numValues + (isPadded ? numValues % 2 : 0)));
    }
}

// Counts through a shape, the last index fastest. It is false at the end.
bool advance(Sizes& index, const Sizes& steps, const Sizes& shape) {
    for (std::size_t axis = index.size(); axis-- > 0;) {
        index[axis] += steps[axis];
        if (index[axis] < shape[axis])
            return true;
        index[axis] = 0;
    }
    return false;
}

// Writes the numbers of one variable in order.
class Gatherer {
public:
    Gatherer(std::string_view bytes, const Chunks& chunks, char* output)
        : bytes_(bytes), chunks_(chunks), output_(output), corner_(chunks.shape.size()),
          chunk_(bytesIn(chunks.chunkShape, chunks.numberSize)) {}

    // The index of chunks has no checksum, but has to name each one, in order.
    void gather() {
        std::uint64_t address = chunks_.tree;
        for (std::uint64_t level = Cursor(bytes_, address + 5).number(1); level > 0; --level)
            address = Cursor(bytes_, address + 40 + 8 * corner_.size()).number(8);
        while (!isComplete_)
            address = readLeaf({bytes_, address});
    }

private:
    // Returns the address of the next.
    std::uint64_t readLeaf(Cursor cursor) {
        expect(cursor.take(4) == "TREE" && cursor.number(2) == 1);
        const std::uint64_t count = cursor.number(2);
        expect(count > 0);
        cursor.take(8);
        const std::uint64_t next = cursor.number(8);
        for (std::uint64_t i = 0; i < count && !isComplete_; ++i) {
            const std::uint64_t size = cursor.number(4);
            cursor.take(4);
            for (const std::uint64_t index : corner_)
                expect(cursor.number(8) == index);
            cursor.take(8);
            inflateChunk(Cursor(bytes_, cursor.number(8)).take(size));
            placeChunk();
            isComplete_ = !advance(corner_, chunks_.chunkShape, chunks_.shape);
        }
        return next;
    }

    void inflateChunk(std::string_view stored) {
        if (!chunks_.isCompressed) {
            expect(stored.size() == chunk_.size());
            std::copy(stored.begin(), stored.end(), chunk_.begin());
            return;
        }
        auto size = static_cast<uLongf>(chunk_.size());
        const int status = uncompress(reinterpret_cast<Bytef*>(chunk_.data()), &size,
                                      reinterpret_cast<const Bytef*>(stored.data()),
                                      static_cast<uLong>(stored.size()));
        expect(status == Z_OK && size == chunk_.size());
    }

    // A shuffled chunk has the first bytes of all its numbers, then the second ones, and so on.
    void placeChunk() {
        const Sizes& shape = chunks_.shape;
        const std::size_t size = chunks_.numberSize;
        const std::size_t numberStep = chunks_.isShuffled ? 1 : size;
        const std::size_t byteStep = chunks_.isShuffled ? chunk_.size() / size : 1;
        Sizes usedShape(shape.size());
        for (std::size_t axis = 0; axis < shape.size(); ++axis)
            usedShape[axis] = std::min(chunks_.chunkShape[axis], shape[axis] - corner_[axis]);
        const std::size_t rowSize = usedShape.back();
        Sizes steps(shape.size(), 1);
        steps.back() = rowSize;
        Sizes row(shape.size());
        do {
            std::size_t from = 0;
            std::size_t to = 0;
            for (std::size_t axis = 0; axis < shape.size(); ++axis) {
                from = from * chunks_.chunkShape[axis] + row[axis];
                to = to * shape[axis] + corner_[axis] + row[axis];
            }
            const char* source = &chunk_[from * numberStep];
            char* target = output_ + to * size;
            for (std::size_t byte = 0; byte < size; ++byte) {
                for (std::size_t i = 0; i < rowSize; ++i)
                    target[i * size + byte] = source[i * numberStep + byte * byteStep];
            }
        } while (advance(row, steps, usedShape));
    }

    std::string_view bytes_;
    const Chunks& chunks_;
    char* output_;
    Sizes corner_;
    std::vector<char> chunk_;
    bool isComplete_ = false;
};

} // namespace

void checkUnpackedSize(double size) {
    if (size > static_cast<double>(kMaxUnpackedSofaMegabytes << 20U)) {
        throw SofaRefusal(SofaError::tooLarge, "is too large: a SOFA file may unpack to " +
                                                   std::to_string(kMaxUnpackedSofaMegabytes) +
                                                   " MB at most.");
    }
}

std::optional<Chunks> chunksOf(const Object& object) {
    Chunks chunks;
    std::string_view layout;
    for (const Message& message : object.messages) {
        if (message.type == Message::dataspace)
            chunks.shape = shapeAt({message.body, 0});
        else if (message.type == Message::filters)
            readFilters({message.body, 0}, chunks);
        else if (message.type == Message::layout)
            layout = message.body;
    }
    // Version 3, in chunks.
    if (layout.substr(0, 2) != "\3\2")
        return {};
    Cursor cursor(layout, 2);
    expect(!chunks.shape.empty() && cursor.number(1) == chunks.shape.size() + 1);
    chunks.tree = cursor.number(8);
    chunks.chunkShape.resize(chunks.shape.size());
    for (std::uint64_t& size : chunks.chunkShape)
        size = cursor.number(4);
    chunks.numberSize = cursor.number(4);
    expect(bytesIn(chunks.chunkShape, chunks.numberSize) > 0);
    const std::size_t size = bytesIn(chunks.shape, chunks.numberSize);
    chunks.size = chunks.tree == kNoAddress ? 0 : size;
    return chunks;
}

void gather(std::string_view bytes, const Chunks& chunks, char* output) {
    if (chunks.size > 0)
        Gatherer(bytes, chunks, output).gather();
}

} // namespace orbita::hdf5

#endif

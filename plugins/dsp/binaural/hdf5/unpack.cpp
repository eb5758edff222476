#include "dsp/binaural/hdf5/unpack.hpp"

#ifdef ORBITA_HAS_MYSOFA

#include "dsp/binaural/hdf5/cursor.hpp"
#include "dsp/binaural/hdf5/objects.hpp"

#include <zlib.h>

#include <algorithm>
#include <optional>

namespace orbita::hdf5 {
namespace {

constexpr int kDataspace = 1;
constexpr int kLayout = 8;
constexpr int kFilters = 11;
constexpr std::uint64_t kMostBytes = kMaxUnpackedSofaMegabytes << 20U;

using Sizes = std::vector<std::uint64_t>;

// A variable that is stored in chunks.
struct Variable {
    Message layout;
    std::uint64_t tree = 0;
    std::uint64_t numberSize = 0;
    Sizes shape;
    Sizes chunkShape;
    bool isShuffled = false;
    bool isCompressed = false;
};

void checkSize(double size) {
    if (size > kMostBytes) {
        throw SofaRefusal(SofaError::tooLarge, "is too large: a SOFA file may unpack to " +
                                                   std::to_string(kMaxUnpackedSofaMegabytes) +
                                                   " MB at most.");
    }
}

std::size_t bytesIn(const Sizes& shape, std::uint64_t numberSize) {
    auto size = static_cast<double>(numberSize);
    for (const std::uint64_t each : shape)
        size = std::min(size * static_cast<double>(each), 1e18);
    checkSize(size);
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

void readFilters(Cursor cursor, Variable& variable) {
    const bool isPadded = cursor.number(1) == 1;
    const std::uint64_t count = cursor.number(1);
    cursor.take(isPadded ? 6 : 0);
    for (std::uint64_t i = 0; i < count; ++i) {
        const std::uint64_t filter = cursor.number(2);
        if (filter != 1 && filter != 2)
            throw SofaRefusal(SofaError::unsupported, "is packed with another filter than zlib.");
        (filter == 1 ? variable.isCompressed : variable.isShuffled) = true;
        const std::uint64_t nameSize = cursor.number(isPadded ? 2 : 0);
        cursor.take(2);
        const std::uint64_t numValues = cursor.number(2);
        cursor.take(nameSize + 4 * (numValues + (isPadded ? numValues % 2 : 0)));
    }
}

std::optional<Variable> variableOf(std::string_view bytes, const Object& object) {
    Variable variable;
    for (const Message& message : object) {
        if (message.type == kDataspace)
            variable.shape = shapeAt({bytes, message.body});
        else if (message.type == kFilters)
            readFilters({bytes, message.body}, variable);
        else if (message.type == kLayout)
            variable.layout = message;
    }
    Cursor cursor(bytes, variable.layout.body);
    // Version 3, in chunks.
    if (variable.layout.type != kLayout || cursor.number(2) != 0x0203)
        return {};
    expect(!variable.shape.empty() && cursor.number(1) == variable.shape.size() + 1);
    variable.tree = cursor.number(8);
    variable.chunkShape.resize(variable.shape.size());
    for (std::uint64_t& size : variable.chunkShape)
        size = cursor.number(4);
    variable.numberSize = cursor.number(4);
    expect(cursor.address() <= variable.layout.body + variable.layout.size);
    expect(bytesIn(variable.chunkShape, variable.numberSize) > 0);
    if (variable.tree == kNoAddress || bytesIn(variable.shape, variable.numberSize) == 0)
        return {};
    return variable;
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
    Gatherer(std::string_view bytes, const Variable& variable, char* output)
        : bytes_(bytes), variable_(variable), output_(output), corner_(variable.shape.size()),
          chunk_(bytesIn(variable.chunkShape, variable.numberSize)) {}

    // The index of chunks has no checksum, but has to name each one, in order.
    void gather() {
        std::uint64_t address = variable_.tree;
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
            isComplete_ = !advance(corner_, variable_.chunkShape, variable_.shape);
        }
        return next;
    }

    void inflateChunk(std::string_view stored) {
        if (!variable_.isCompressed) {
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
        const Sizes& shape = variable_.shape;
        const std::size_t size = variable_.numberSize;
        const std::size_t numberStep = variable_.isShuffled ? 1 : size;
        const std::size_t byteStep = variable_.isShuffled ? chunk_.size() / size : 1;
        Sizes inside(shape.size());
        for (std::size_t axis = 0; axis < shape.size(); ++axis)
            inside[axis] = std::min(variable_.chunkShape[axis], shape[axis] - corner_[axis]);
        const std::size_t rowSize = inside.back();
        Sizes steps(shape.size(), 1);
        steps.back() = rowSize;
        Sizes row(shape.size());
        do {
            std::size_t from = 0;
            std::size_t to = 0;
            for (std::size_t axis = 0; axis < shape.size(); ++axis) {
                from = from * variable_.chunkShape[axis] + row[axis];
                to = to * shape[axis] + corner_[axis] + row[axis];
            }
            const char* source = &chunk_[from * numberStep];
            char* target = output_ + to * size;
            for (std::size_t byte = 0; byte < size; ++byte) {
                for (std::size_t i = 0; i < rowSize; ++i)
                    target[i * size + byte] = source[i * numberStep + byte * byteStep];
            }
        } while (advance(row, steps, inside));
    }

    std::string_view bytes_;
    const Variable& variable_;
    char* output_;
    Sizes corner_;
    std::vector<char> chunk_;
    bool isComplete_ = false;
};

void write(std::string& bytes, std::size_t address, std::size_t size, std::uint64_t value) {
    for (std::size_t i = 0; i < size; ++i, value >>= 8U)
        bytes[address + i] = static_cast<char>(value & 0xffU);
}

// The new message is shorter. The later ones move up, and leave zeros, which are empty messages.
void pointTo(std::string& bytes, const Message& layout, std::size_t address, std::size_t size) {
    constexpr std::size_t kSize = 18;
    write(bytes, layout.header + 1, 2, kSize);
    // Version 3, in one piece.
    write(bytes, layout.body, 2, 0x0103);
    write(bytes, layout.body + 2, 8, address);
    write(bytes, layout.body + 10, 8, size);
    char* body = &bytes[layout.body];
    char* end = &bytes[layout.endOfBlock];
    std::fill(std::copy(body + layout.size, end, body + kSize), end, 0);
}

} // namespace

void unpack(std::string& bytes) {
    // libmysofa's reading of a damaged list of references stops at these.
    constexpr std::size_t kNumZeros = 64;
    const Contents contents = contentsOf(bytes);
    std::vector<Variable> variables;
    std::size_t total = 0;
    for (const Object& object : contents.objects) {
        if (const std::optional<Variable> variable = variableOf(bytes, object)) {
            variables.push_back(*variable);
            total += bytesIn(variable->shape, variable->numberSize);
            checkSize(static_cast<double>(total));
        }
    }
    const std::size_t storedSize = bytes.size();
    std::size_t address = storedSize + kNumZeros;
    bytes.resize(address + total);
    for (const Variable& variable : variables) {
        const std::size_t size = bytesIn(variable.shape, variable.numberSize);
        Gatherer({bytes.data(), storedSize}, variable, &bytes[address]).gather();
        pointTo(bytes, variable.layout, address, size);
        address += size;
    }
    write(bytes, contents.addressOfSize, 8, bytes.size());
}

} // namespace orbita::hdf5

#endif

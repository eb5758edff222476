#pragma once

#include "dsp/binaural/hdf5/objects.hpp"

#include <optional>

namespace orbita::hdf5 {

using Sizes = std::vector<std::uint64_t>;

// How a variable is stored, if that is in chunks.
struct Chunks {
    // The address of their index.
    std::uint64_t tree = 0;
    std::uint64_t numberSize = 0;
    Sizes shape;
    Sizes chunkShape;
    bool isShuffled = false;
    bool isCompressed = false;
    // In bytes, when unpacked. It is 0 if nothing was written.
    std::size_t size = 0;
};

// These throw a SofaRefusal.
void checkUnpackedSize(double size);
std::optional<Chunks> chunksOf(const Object& object);
void gather(std::string_view bytes, const Chunks& chunks, char* output);

} // namespace orbita::hdf5

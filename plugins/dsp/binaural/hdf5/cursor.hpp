#pragma once

#include "dsp/binaural/sofa_refusal.hpp"

#include <cstdint>
#include <string_view>

namespace orbita::hdf5 {

constexpr std::uint64_t kNoAddress = ~std::uint64_t{0};

inline void expect(bool isSound) {
    if (!isSound)
        throw SofaRefusal::broken("some of its bytes are damaged");
}

// Reads a file's bytes in order, and never past their end.
class Cursor {
public:
    Cursor(std::string_view bytes, std::uint64_t address) : bytes_(bytes) { take(address); }

    std::size_t address() const { return address_; }

    std::string_view take(std::uint64_t count) {
        expect(count <= bytes_.size() - address_);
        const std::string_view taken = bytes_.substr(address_, count);
        address_ += taken.size();
        return taken;
    }

    // The lowest byte comes first.
    std::uint64_t number(std::size_t size) {
        const std::string_view digits = take(size);
        std::uint64_t value = 0;
        for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit)
            value = value << 8U | static_cast<unsigned char>(*digit);
        return value;
    }

private:
    std::string_view bytes_;
    std::size_t address_ = 0;
};

} // namespace orbita::hdf5

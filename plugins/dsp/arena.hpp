#pragma once

#include <cstddef>
#include <memory>

namespace orbita {

// A view of elements that someone else owns.
template <typename Element>
class Slice {
public:
    Slice() = default;
    Slice(Element* data, int size) : data_(data), size_(size) {}

    int size() const { return size_; }
    Element* begin() const { return data_; }
    Element* end() const { return data_ + size_; }
    Element& operator[](int index) const { return data_[index]; }

private:
    Element* data_ = nullptr;
    int size_ = 0;
};

// Hands out zeroed arrays from one piece of the host's memory. An arena with no memory hands out
// empty ones, so the host builds an object twice: once to learn its size, and once to keep it.
class Arena {
public:
    static constexpr std::size_t kAlignment = 16;

    explicit Arena(std::byte* memory = nullptr) : memory_(memory) {}

    template <typename Element>
    Slice<Element> take(int count) {
        static_assert(alignof(Element) <= kAlignment);
        const std::size_t start = size_;
        size_ += (sizeof(Element) * count + kAlignment - 1) / kAlignment * kAlignment;
        if (memory_ == nullptr)
            return {};
        auto* first = reinterpret_cast<Element*>(memory_ + start);
        std::uninitialized_value_construct_n(first, count);
        return {first, count};
    }

    std::size_t size() const { return size_; }

private:
    std::byte* memory_;
    std::size_t size_ = 0;
};

} // namespace orbita

#pragma once

#include "dsp/arena.hpp"
#include "ugens/host.hpp"

#include <optional>

namespace orbita {

// An object of dsp/ whose arrays lie in the server's real-time memory. It is empty until it is
// built, and stays so if that memory is used up.
template <typename Object>
class Built {
public:
    // Takes the arguments of the object's constructor, after its arena.
    template <typename... Arguments>
    bool build(Unit* unit, const char* ugenName, const Arguments&... arguments) {
        Arena measure;
        object_.emplace(measure, arguments...);
        object_.reset();
        std::size_t size = measure.size() + Arena::kAlignment;
        void* memory = memory_.emplace(unit, static_cast<int>(size), ugenName).data();
        if (memory == nullptr)
            return false;
        Arena arena(
            static_cast<std::byte*>(std::align(Arena::kAlignment, measure.size(), memory, size)));
        object_.emplace(arena, arguments...);
        return true;
    }

    Object* get() { return object_ ? &*object_ : nullptr; }

private:
    std::optional<RealTimeArray<std::byte>> memory_;
    std::optional<Object> object_;
};

} // namespace orbita

#pragma once

#include "dsp/room/hall.hpp"
#include "ugens/built.hpp"

namespace orbita {

// Copies the layout from the buffer that an input names, so that the buffer may go afterwards.
inline bool buildHall(Built<Hall>& hall, Unit* unit, const char* ugenName, int input = 0) {
    if (const SndBuf* buffer = bufferOf(unit, input)) {
        LOCK_SNDBUF_SHARED(buffer)
        const HallTable table(buffer->data, buffer->samples);
        if (table.isValid())
            return hall.build(unit, ugenName, table);
    }
    // A LocalBuf that found no memory is number -1, and has said so itself.
    if (IN0(input) != -1)
        Print("%s: buffer %g holds no layout, so it is silent.\n", ugenName, IN0(input));
    return false;
}

// Whether an input that sends to a reverberator can ever be above 0.
inline bool sends(const Unit* unit, int input) {
    return INRATE(input) != calc_ScalarRate || IN0(input) > 0;
}

// A function that mixes the frames for a reverberator onto the four channels of a sink.
template <typename Sink>
auto sendTo(Sink sink) {
    return [sink](Span span, const Float4* frames) {
        for (int component = 0; component < 4; ++component) {
            sink(component, [&](float* out) {
                for (int i = 0; i < span.count; ++i)
                    out[span.offset + i] += frames[i][component];
            });
        }
    };
}

} // namespace orbita

#pragma once

#include "dsp/reverb/room_reverb.hpp"
#include "dsp/room/room_panner.hpp"
#include "spectrum.hpp"

#include <functional>

namespace orbita::test {

constexpr double kTwoPi = 6.283185307179586;

// The floats of a HallTable, with no triangles.
inline std::vector<float> tableOf(const std::vector<Vector3>& speakers, int order = 0) {
    double radius = speakers.empty() ? 2 : 0;
    for (const Vector3 speaker : speakers)
        radius += length(speaker) / static_cast<double>(speakers.size());
    std::vector<double> numbers{1, 1.0 * order, radius, static_cast<double>(speakers.size()),
                                0, 0,           0};
    double channel = 0;
    for (const Vector3 speaker : speakers)
        numbers.insert(numbers.end(), {channel++, speaker.x, speaker.y, speaker.z});
    return {numbers.begin(), numbers.end()};
}

inline std::vector<Vector3> ringOf(int size, double radius = 2) {
    std::vector<Vector3> speakers(size);
    for (int i = 0; i < size; ++i)
        speakers[i] = Vector3{std::cos(kTwoPi * i / size), std::sin(kTwoPi * i / size), 0} * radius;
    return speakers;
}

// Plays the host for a RoomPanner and its reverberator.
struct RoomRig {
    using Path = std::function<Vector3(double)>;
    using Signal = std::function<double(double)>;

    std::vector<float> table = tableOf(ringOf(8));
    RoomPanner::Settings settings{48000, RoomLaw::Window, Doppler::None, 100, false, false};
    int blockSize = 64;
    float spread = 0;
    float size = 20;
    float decay = 1;
    float damping = 0;
    // The bytes that the panner took in the last run.
    std::size_t pannerSize = 0;

    // Returns each output. The path and the sound are functions of the seconds.
    std::vector<Samples> run(double seconds, const Path& path, const Signal& sound) {
        const Hall& hall = makeHall();
        auto& reverb = make<RoomReverb>(hall, settings.sampleRate, 1.0 * size);
        auto& panner = make<RoomPanner>(hall, settings);
        pannerSize = memories_.back().size();
        const int numFrames =
            static_cast<int>(seconds * settings.sampleRate) / blockSize * blockSize;
        std::vector<Samples> outputs(hall.numOutputs(), Samples(numFrames));
        std::array<Samples, 4> inputs;
        inputs.fill(Samples(blockSize));
        for (int start = 0; start < numFrames; start += blockSize) {
            for (int i = 0; i < blockSize; ++i) {
                const double time = (start + i) / settings.sampleRate;
                const auto [x, y, z] = i == 0 || settings.isFast ? path(time) : Vector3{};
                const std::array values{sound(time), x, y, z};
                for (int j = 0; j < 4; ++j)
                    inputs[j][i] = static_cast<float>(values[j]);
            }
            const float one = 1;
            const auto axis = [&](int j) { return Input{inputs[j].data(), settings.isFast}; };
            const auto sink = [&](int channel, auto&& write) { write(&outputs[channel][start]); };
            reverb.beginBlock({&decay, false}, {&damping, false}, blockSize);
            panner.process({{inputs[0].data(), true},
                            axis(1),
                            axis(2),
                            axis(3),
                            {&one, false},
                            {&spread, false},
                            {&one, false}},
                           blockSize, sink, [&](Span span, const Float4* frames) {
                               reverb.process(span, frames, sink);
                           });
        }
        return outputs;
    }

    // For a source that stands still.
    std::vector<double> gainsAt(Vector3 position) {
        const Hall& hall = makeHall();
        std::vector<float> gains(hall.numOutputs());
        PanGains(hall, settings.law).place(position, spread, {gains.data(), hall.numOutputs()});
        return {gains.begin(), gains.end()};
    }

    const Hall& makeHall() {
        return make<Hall>(HallTable(table.data(), static_cast<int>(table.size())));
    }

    template <typename Object, typename... Arguments>
    Object& make(const Arguments&... arguments) {
        Arena measure;
        const Object trial(measure, arguments...);
        Arena arena(memories_.emplace_back(measure.size()).data());
        const auto object = std::make_shared<Object>(arena, arguments...);
        objects_.push_back(object);
        return *object;
    }

private:
    std::vector<std::vector<std::byte>> memories_;
    std::vector<std::shared_ptr<void>> objects_;
};

inline Samples slice(const Samples& samples, double fromSeconds, double toSeconds,
                     double rate = 48000) {
    return {samples.begin() + static_cast<int>(fromSeconds * rate),
            samples.begin() + static_cast<int>(toSeconds * rate)};
}

inline RoomRig::Signal sine(double hertz) {
    return [=](double time) { return std::sin(kTwoPi * hertz * time); };
}

inline RoomRig::Path standing(Vector3 position) {
    return [=](double) { return position; };
}

inline double powerOf(const std::vector<double>& gains) {
    return std::inner_product(gains.begin(), gains.end(), gains.begin(), 0.0);
}

} // namespace orbita::test

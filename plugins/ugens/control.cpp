#include "dsp/control/glide.hpp"
#include "dsp/control/limiter.hpp"
#include "ugens/built.hpp"
#include "ugens/bus.hpp"

namespace orbita {
namespace {

// Control rate only.
class GlideUGen {
public:
    explicit GlideUGen(Unit* unit) : unit_(unit), glide_(SAMPLERATE, IN0(kStart)) {
        glide_.resume(boundedInput(unit, kFrom, -kSaneLimit, kSaneLimit, 0),
                      boundedInput(unit, kPhase, 0, 1, 1));
        Glide rehearsal = glide_;
        write(rehearsal);
    }

    void next(int /*count*/) { write(glide_); }

private:
    enum { kTarget, kSeconds, kWrapPeriod, kStart, kFrom, kPhase };

    void write(Glide& glide) {
        Unit* unit = unit_;
        OUT0(0) = glide.next(IN0(kTarget), IN0(kSeconds), IN0(kWrapPeriod));
    }

    Unit* unit_;
    Glide glide_;
};

// Control rate only.
class BlendUGen {
public:
    explicit BlendUGen(Unit* unit) : unit_(unit) { next(1); }

    void next(int /*count*/) {
        Unit* unit = unit_;
        OUT0(0) = blend_.next(IN0(kFrom), IN0(kTo), IN0(kAmount), IN0(kWrapPeriod));
    }

private:
    enum { kFrom, kTo, kAmount, kWrapPeriod };

    Unit* unit_;
    Blend blend_;
};

// Works on the buses themselves, and so needs no wire buffers. Without memory it silences them.
class LimiterUGen {
public:
    explicit LimiterUGen(Unit* unit)
        : unit_(unit), numChannels_(wholeInput(unit, kNumChannels, 1, kMostChannels, 1)) {
        limiter_.build(unit, "ChaosMaster", numChannels_, SAMPLERATE);
    }

    void next(int count) {
        Unit* unit = unit_;
        const auto sink = outlet_.sink(unit, kBus, count);
        if (Limiter* limiter = limiter_.get())
            return limiter->process(inputOf(unit, kLevel), IN0(kCeiling), count, sink);
        for (int channel = 0; channel < numChannels_; ++channel)
            sink(channel, [count](float* block) { std::fill_n(block, count, 0.F); });
    }

private:
    enum { kBus, kNumChannels, kLevel, kCeiling };
    static constexpr int kMostChannels = 1024;

    Unit* unit_;
    int numChannels_;
    Built<Limiter> limiter_;
    BusOutlet outlet_{"ChaosMaster"};
};

} // namespace

void defineControlUGens() {
    defineUGen<GlideUGen>("OrbitaGlide");
    defineUGen<BlendUGen>("OrbitaBlend");
    defineUGen<LimiterUGen>("OrbitaLimiter");
}

} // namespace orbita

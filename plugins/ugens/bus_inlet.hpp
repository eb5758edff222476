#pragma once

#include "ugens/bus.hpp"

namespace orbita {

// Reads the audio buses from one that an input names, under the same rules as In: only what was
// written in this block is heard, and on supernova the bus is locked meanwhile.
class BusInlet {
public:
    explicit BusInlet(const char* ugenName) : ugenName_(ugenName) {}

    void beginBlock(const Unit* unit, int busInput) {
        world_ = unit->mWorld;
        firstBus_ = wholeInput(unit, busInput, 0, BusOutlet::kHighestChannel, firstBus_);
        // From SuperCollider 3.15 on, a synth's blocks may differ from those of the buses.
        if (BUFLENGTH != world_->mBufLength || SAMPLERATE != world_->mSampleRate) {
            complain("it reads buses, so it is silent in a synth with Reblock or Resample.");
            firstBus_ = -1;
        }
    }

    // Insane samples are silenced.
    void read(int channel, Span span, float* samples) {
        const int bus = firstBus_ + channel;
        const bool exists = bus < static_cast<int>(world_->mNumAudioBusChannels);
        if (!exists)
            complain("it reads past the last audio bus. Raise the server option "
                     "numAudioBusChannels.");
        if (firstBus_ < 0 || !exists || !copy(bus, span, samples))
            clear(samples, span.count);
    }

private:
    bool copy(int bus, Span span, float* samples) const {
#ifdef SUPERNOVA
        const rw_spinlock::shared_lock guard(lockOf(world_, bus));
#endif
        if (world_->mAudioBusTouched[bus] != world_->mBufCounter)
            return false;
        Sound sound;
        const std::ptrdiff_t blockSize = world_->mBufLength;
        sound.beginBlock({world_->mAudioBus + bus * blockSize, true}, world_->mBufLength);
        sound.fill(span, samples);
        return true;
    }

    void complain(const char* sentence) {
        if (!complained_)
            Print("%s: %s\n", ugenName_, sentence);
        complained_ = true;
    }

    const char* ugenName_;
    World* world_ = nullptr;
    int firstBus_ = -1;
    bool complained_ = false;
};

} // namespace orbita

#pragma once

#include "ugens/host.hpp"

#include <mutex>

namespace orbita {

#ifdef SUPERNOVA
// The bus lock's type, nova::padded_rw_spinlock, is defined in nova-tt, which installed headers
// lack. We assume what nova-tt's rw_spinlock.hpp has: one 32-bit word that works as in the
// rw_spinlock of SC_SndBuf.h, padded to 64 bytes. The ParGroup test holds this to the server.
inline rw_spinlock& lockOf(World* world, int bus) {
    struct PaddedLock {
        rw_spinlock lock;
        std::array<char, 64 - sizeof(rw_spinlock)> padding;
    };
    static_assert(sizeof(rw_spinlock) == 4 && sizeof(PaddedLock) == 64);
    return reinterpret_cast<PaddedLock*>(world->mAudioBusLocks)[bus].lock;
}
#endif

// Write access to an audio bus for one block, under the same rules as Out: the first writer of a
// block starts from silence, and on supernova the bus is locked meanwhile.
class BusWriter {
public:
    BusWriter(World* world, int bus, int blockSize)
        : samples_(world->mAudioBus + static_cast<std::ptrdiff_t>(bus) * blockSize)
#ifdef SUPERNOVA
          ,
          guard_(lockOf(world, bus))
#endif
    {
        if (world->mAudioBusTouched[bus] != world->mBufCounter) {
            clear(samples_, blockSize);
            world->mAudioBusTouched[bus] = world->mBufCounter;
        }
    }

    float* samples() const { return samples_; }

private:
    float* samples_;

#ifdef SUPERNOVA
    std::lock_guard<rw_spinlock> guard_;
#endif
};

// Mixes a unit's channels onto the buses from one that an input names.
class BusOutlet {
public:
    static constexpr int kHighestChannel = 1 << 24;

    explicit BusOutlet(const char* ugenName) : ugenName_(ugenName) {}

    // A function of a channel and of a function that adds to its samples.
    auto sink(const Unit* unit, int busInput, int blockSize) {
        firstBus_ = wholeInput(unit, busInput, 0, kHighestChannel, firstBus_);
        if (blockSize != unit->mWorld->mBufLength || SAMPLERATE != unit->mWorld->mSampleRate)
            refuseOwnRate();
        return [this, world = unit->mWorld, blockSize](int channel, auto&& write) {
            if (firstBus_ < 0 || channel < 0)
                return;
            const int bus = firstBus_ + channel;
            const auto numBuses = static_cast<int>(world->mNumAudioBusChannels);
            if (bus < numBuses)
                write(BusWriter(world, bus, blockSize).samples());
            else
                complain(bus, numBuses);
        };
    }

private:
    // From SuperCollider 3.15 on, a synth's blocks may differ from those of the buses.
    void refuseOwnRate() {
        if (!complained_)
            Print("%s: it writes to buses, so it is silent in a synth with Reblock or Resample.\n",
                  ugenName_);
        complained_ = true;
        firstBus_ = -1;
    }

    void complain(int bus, int numBuses) {
        if (!complained_)
            Print("%s: bus %d is beyond the server's %d audio buses. Raise the server option "
                  "numAudioBusChannels.\n",
                  ugenName_, bus, numBuses);
        complained_ = true;
    }

    const char* ugenName_;
    int firstBus_ = -1;
    bool complained_ = false;
};

// The same for a unit's own outputs.
inline auto outputSink(Unit* unit) {
    return [unit](int channel, auto&& write) {
        if (channel >= 0 && channel < static_cast<int>(unit->mNumOutputs))
            write(OUT(channel));
    };
}

} // namespace orbita

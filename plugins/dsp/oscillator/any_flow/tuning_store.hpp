#pragma once

#include "dsp/oscillator/any_flow/flow_tuning.hpp"
#include "dsp/shared_entries.hpp"

#include <mutex>

namespace orbita {

// Shares flows' tunings between audio threads, which ask for them and never wait, and a thread that
// calls `serve` to find them.
class TuningStore {
public:
    using Clock = SharedEntry::Clock;

    static constexpr int kNumEntries = 256;
    // So many tunings are kept for later notes.
    static constexpr int kMostIdle = 128;
    // A complaint is not made again until it has not come up for this long.
    static constexpr std::chrono::seconds kQuietTime{2};

    class Lease;

    // Answers what has been asked. Any thread may call it.
    void serve(Clock::time_point now = Clock::now());

    // False if the same has just been said of the same program, as by each note of a pattern.
    bool isNews(const Program& program, int complaint);

private:
    struct Entry : SharedEntry {
        // Whether a note has come for it since the store last looked.
        std::atomic<bool> isWanted{false};
        Program program;
        FlowValues values;
        FlowTuning result;
    };

    struct Complaint {
        std::atomic<std::uint64_t> key{0};
        std::atomic<bool> hasComeUp{false};
        Clock::time_point time;
    };

    using Entries = SharedEntries<Entry, kNumEntries>;

    Entries entries_;
    std::array<Complaint, 32> complaints_;
    std::mutex serving_;
};

// A hold on a tuning that is there or will come. Nothing here allocates, frees or locks.
class TuningStore::Lease {
public:
    Lease(TuningStore& store, const Program& program, const FlowValues& values);
    ~Lease();
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    // The store had no room, so nothing will come.
    bool isRefused() const { return entry_ == nullptr; }

    // Null until the answer is there.
    const FlowTuning* result() const;

private:
    Entry* entry_;
};

} // namespace orbita

#pragma once

#include <array>
#include <atomic>
#include <chrono>

namespace orbita {

// The base of a request and its answer. The request is fixed from `asked` on, and the answer from
// `answered` on.
struct SharedEntry {
    using Clock = std::chrono::steady_clock;
    enum class State { free, claimed, asked, answered, outdated };

    std::atomic<State> state{State::free};
    // The store counts as one, so that nothing takes an entry while it is made or freed.
    std::atomic<int> numUsers{0};
    Clock::time_point lastUse;
};

// The entries of a store. Audio threads share and claim them and never wait, and one thread at a
// time answers and frees them. A user gives an entry back by lowering its `numUsers`.
template <typename Entry, int N>
class SharedEntries {
public:
    using State = SharedEntry::State;

    Entry* begin() { return entries_.data(); }
    Entry* end() { return entries_.data() + N; }

    // The first entry that suits, or null.
    template <typename Suits>
    Entry* share(Suits&& suits) {
        for (Entry& entry : entries_) {
            int users = entry.numUsers;
            while (users > 0 && !entry.numUsers.compare_exchange_weak(users, users + 1)) {
            }
            if (users == 0)
                continue;
            if (suits(entry))
                return &entry;
            --entry.numUsers;
        }
        return nullptr;
    }

    // A new entry, whose request `fill` writes. Null if there is no room.
    template <typename Fill>
    Entry* claim(Fill&& fill) {
        for (Entry& entry : entries_) {
            State expected = State::free;
            if (!entry.state.compare_exchange_strong(expected, State::claimed))
                continue;
            fill(entry);
            entry.numUsers = 2;
            entry.state = State::asked;
            return &entry;
        }
        return nullptr;
    }

    // Does nothing to an entry that is in use.
    static void release(Entry& entry) {
        int onlyTheStore = 1;
        if (!entry.numUsers.compare_exchange_strong(onlyTheStore, 0))
            return;
        entry.result = {};
        entry.state = State::free;
    }

    // Of the answers that nothing uses, frees those that are spent, and the oldest of too many.
    template <typename IsSpent>
    void freeIdle(int mostIdle, IsSpent&& isSpent) {
        for (int round = 0; round < N; ++round) {
            int numIdle = 0;
            Entry* oldest = nullptr;
            for (Entry& entry : entries_) {
                const State state = entry.state;
                if ((state != State::answered && state != State::outdated) || entry.numUsers != 1)
                    continue;
                if (state == State::outdated || isSpent(entry)) {
                    release(entry);
                    continue;
                }
                ++numIdle;
                if (oldest == nullptr || entry.lastUse < oldest->lastUse)
                    oldest = &entry;
            }
            if (oldest == nullptr || numIdle <= mostIdle)
                return;
            release(*oldest);
        }
    }

private:
    std::array<Entry, N> entries_;
};

} // namespace orbita

#include "dsp/oscillator/any_flow/tuning_store.hpp"

#include "dsp/oscillator/any_flow/tuner.hpp"

#include <utility>

namespace orbita {
namespace {

using State = SharedEntry::State;

// Fowler, Noll and Vo's hash, by words.
std::uint64_t hashOf(const Program& program) {
    std::uint64_t hash = 0xcbf29ce484222325;
    const auto add = [&hash](std::uint64_t word) {
        hash = (hash ^ word ^ word >> 32) * 0x100000001b3;
    };
    for (int i = 0; i < program.numConstants; ++i)
        add(bitsAs<std::uint64_t>(program.constants[i]));
    for (int i = 0; i < program.numOperations; ++i) {
        const Operation each = program.operations[i];
        add(static_cast<int>(each.code) << 20 | each.a << 10 | each.b);
    }
    for (int i = 0; i < program.numCoordinates; ++i)
        add(program.results[i]);
    return hash;
}

bool isSame(const Program& first, const Program& second) {
    const auto isSameOperation = [](Operation a, Operation b) {
        return a.code == b.code && a.a == b.a && a.b == b.b;
    };
    return first.numCoordinates == second.numCoordinates &&
           first.numParameters == second.numParameters &&
           first.numConstants == second.numConstants &&
           first.numOperations == second.numOperations && first.results == second.results &&
           first.constants == second.constants &&
           std::equal(first.operations.begin(), first.operations.end(), second.operations.begin(),
                      isSameOperation);
}

} // namespace

// Of the notes that have ended before their turn only one is tuned, so they cannot hold up the
// others. A pattern that repeats such a note still gets to sound.
void TuningStore::serve(Clock::time_point now) {
    const std::lock_guard<std::mutex> guard(serving_);
    const auto answer = [now](Entry& entry) {
        entry.result = tuneFlow(entry.program, entry.values);
        entry.lastUse = now;
        entry.state = State::answered;
    };
    for (Entry& entry : entries_) {
        if (entry.state == State::asked && entry.numUsers > 1)
            answer(entry);
    }
    bool hasTime = true;
    for (Entry& entry : entries_) {
        if (entry.state != State::asked || entry.numUsers > 1)
            continue;
        if (std::exchange(hasTime, false))
            answer(entry);
        else
            Entries::release(entry);
    }
    for (Entry& entry : entries_) {
        if (entry.isWanted.exchange(false))
            entry.lastUse = now;
    }
    entries_.freeIdle(kMostIdle, [](const Entry&) { return false; });
    for (Complaint& complaint : complaints_) {
        if (complaint.hasComeUp.exchange(false))
            complaint.time = now;
        else if (now - complaint.time > kQuietTime)
            complaint.key = 0;
    }
}

bool TuningStore::isNews(const Program& program, int complaint) {
    const std::uint64_t key = hashOf(program) + complaint;
    Complaint& place = complaints_[key % complaints_.size()];
    place.hasComeUp = true;
    return place.key.exchange(key) != key;
}

TuningStore::Lease::Lease(TuningStore& store, const Program& program, const FlowValues& values)
    : entry_(store.entries_.share([&](const Entry& entry) {
          const State state = entry.state;
          return (state == State::asked || state == State::answered) && entry.values == values &&
                 isSame(entry.program, program);
      })) {
    if (entry_ != nullptr) {
        entry_->isWanted = true;
        return;
    }
    entry_ = store.entries_.claim([&](Entry& entry) {
        entry.program = program;
        entry.values = values;
    });
}

TuningStore::Lease::~Lease() {
    if (entry_ != nullptr)
        --entry_->numUsers;
}

const FlowTuning* TuningStore::Lease::result() const {
    return entry_ != nullptr && entry_->state == State::answered ? &entry_->result : nullptr;
}

} // namespace orbita

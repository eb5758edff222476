#include "dsp/binaural/filter_store.hpp"

#include <algorithm>

namespace orbita {

bool FilterStore::Entry::isFor(const Request& other) const {
    return order == other.order && sampleRate == other.sampleRate && request().path == other.path;
}

// A failure is tried again, as its cause may have gone.
FilterStore::Entry* FilterStore::share(const Request& request) {
    return entries_.share([&](const Entry& entry) {
        const State state = entry.state;
        const bool isGood = state == State::answered && entry.result.filters != nullptr;
        return (state == State::asked || isGood) && entry.isFor(request);
    });
}

FilterStore::Entry* FilterStore::claim(const Request& request) {
    return entries_.claim([&](Entry& entry) {
        entry.pathLength = request.path.copy(entry.path.data(), entry.path.size());
        entry.order = request.order;
        entry.sampleRate = request.sampleRate;
    });
}

void FilterStore::serve(Clock::time_point now) {
    const std::lock_guard<std::mutex> guard(serving_);
    for (Entry& entry : entries_) {
        const bool isAsked = entry.state == State::asked;
        const bool isLeased = entry.state == State::answered && entry.numChecked != entry.numLeases;
        if (isAsked)
            answer(entry, now);
        else if (isLeased)
            check(entry);
        if (isAsked || isLeased || entry.numUsers > 1)
            entry.lastUse = now;
    }
    entries_.freeIdle(kMostIdle, [&](const Entry& entry) {
        return !entry.result.filters || now - entry.lastUse > kIdleTime;
    });
}

void FilterStore::check(Entry& entry) const {
    const std::uint64_t numLeases = entry.numLeases;
    if (source_.stampOf(entry.request().path) == entry.stamp)
        entry.numChecked = numLeases;
    else
        entry.state = State::outdated;
}

// Two threads that ask at the same moment each get an entry, and those share their filters.
void FilterStore::answer(Entry& entry, Clock::time_point now) {
    entry.numChecked = entry.numLeases.load();
    entry.stamp = source_.stampOf(entry.request().path);
    const auto* twin = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& other) {
        return other.state == State::answered && other.result.filters != nullptr &&
               other.isFor(entry.request()) && other.stamp == entry.stamp;
    });
    entry.result =
        twin != entries_.end() ? Result{twin->result.filters, {}} : source_.load(entry.request());
    entry.isTold = std::make_shared<std::atomic<bool>>(false);
    if (entry.result.filters == nullptr) {
        if (entry.result.message != lastFailure_.message || now - lastFailure_.time > kQuietTime)
            lastFailure_ = {entry.result.message, entry.isTold, now};
        entry.isTold = lastFailure_.isTold;
    }
    entry.state = State::answered;
}

FilterStore::Lease::Lease(FilterStore& store, const Request& request)
    : entry_(store.share(request)) {
    if (entry_ == nullptr)
        entry_ = store.claim(request);
    if (entry_ != nullptr)
        number_ = ++entry_->numLeases;
}

FilterStore::Lease::~Lease() {
    if (entry_ != nullptr)
        --entry_->numUsers;
}

const FilterStore::Result* FilterStore::Lease::result() const {
    return entry_ != nullptr && entry_->state != State::asked ? &entry_->result : nullptr;
}

bool FilterStore::Lease::isOutdated() const {
    return entry_ != nullptr && entry_->state == State::outdated && number_ > entry_->numChecked;
}

} // namespace orbita

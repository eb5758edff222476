#pragma once

#include "dsp/binaural/decoder.hpp"
#include "dsp/shared_entries.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

namespace orbita {

// Shares decoders' filters between audio threads, which ask for them and never wait, and a thread
// that calls `serve` to make and free them.
class FilterStore {
public:
    using Clock = SharedEntry::Clock;

    static constexpr int kNumEntries = 128;
    static constexpr std::size_t kLongestPath = 1024;
    // Filters that nothing uses are kept for so long, and so many of them.
    static constexpr std::chrono::minutes kIdleTime{30};
    static constexpr int kMostIdle = 32;
    // A failure that comes again within this time is not told again.
    static constexpr std::chrono::seconds kQuietTime{2};

    struct Request {
        std::string_view path;
        int order;
        double sampleRate;
    };

    // With no filters, the message is an error. Otherwise it is a warning, or empty.
    struct Result {
        std::shared_ptr<const BinauralDecoder::Filters> filters;
        std::string message;
    };

    // `stampOf` gives what differs when the file at a path has changed. Neither may throw.
    struct Source {
        std::function<std::string(std::string_view)> stampOf;
        std::function<Result(const Request&)> load;
    };

    class Lease;

    explicit FilterStore(Source source) : source_(std::move(source)) {}

    // Answers all that has been asked, and frees what has been idle. Any thread may call it.
    void serve(Clock::time_point now = Clock::now());

private:
    using State = SharedEntry::State;

    struct Entry : SharedEntry {
        bool isFor(const Request& other) const;
        Request request() const { return {{path.data(), pathLength}, order, sampleRate}; }

        // Each lease draws a number. The file was unchanged for those up to `numChecked`.
        std::atomic<std::uint64_t> numLeases{0};
        std::atomic<std::uint64_t> numChecked{0};
        std::array<char, kLongestPath> path{};
        std::size_t pathLength = 0;
        int order = 0;
        double sampleRate = 0;
        Result result;
        std::shared_ptr<std::atomic<bool>> isTold;
        std::string stamp;
    };

    struct Failure {
        std::string message;
        std::shared_ptr<std::atomic<bool>> isTold;
        Clock::time_point time;
    };

    Entry* share(const Request& request);
    Entry* claim(const Request& request);
    void check(Entry& entry) const;
    void answer(Entry& entry, Clock::time_point now);

    Source source_;
    SharedEntries<Entry, kNumEntries> entries_;
    Failure lastFailure_;
    std::mutex serving_;
};

// A hold on filters that are there or will come. Nothing here allocates, frees or locks.
class FilterStore::Lease {
public:
    Lease(FilterStore& store, const Request& request);
    ~Lease();
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    // The store had no room, so nothing will come.
    bool isRefused() const { return entry_ == nullptr; }

    // Null until the answer is there.
    const Result* result() const;

    // The answer came from before the file changed. A new lease reads it again.
    bool isOutdated() const;

    // True once for each answer that is there, however many leases it has.
    bool isFirstToTell() { return !entry_->isTold->load() && !entry_->isTold->exchange(true); }

private:
    Entry* entry_;
    std::uint64_t number_ = 0;
};

} // namespace orbita

#include "dsp/binaural/filter_store.hpp"

#include <gtest/gtest.h>

#include <list>
#include <thread>

namespace orbita {
namespace {

using Lease = FilterStore::Lease;

class BinauralStore : public testing::Test {
protected:
    FilterStore::Result load(const FilterStore::Request& request) {
        ++numLoads;
        if (request.path == "broken")
            return {nullptr, "It is broken."};
        const EarFilters silent(numHarmonics(request.order), EarFilters::kFittedLength);
        auto filters = std::make_shared<BinauralDecoder::Filters>(silent, request.order, 48000);
        latest = filters;
        return {filters, {}};
    }

    int numLoads = 0;
    std::string stamp = "first";
    std::weak_ptr<const BinauralDecoder::Filters> latest;
    const FilterStore::Request head{"head", 1, 48000};
    FilterStore store{{[this](std::string_view) { return stamp; },
                       [this](const FilterStore::Request& request) { return load(request); }}};
};

TEST_F(BinauralStore, SharesFiltersAndHasThemAtOnceTheSecondTime) {
    {
        const Lease first(store, head);
        const Lease second(store, head);
        EXPECT_EQ(first.result(), nullptr);
        store.serve();
        ASSERT_NE(first.result(), nullptr);
        EXPECT_EQ(first.result(), second.result());
    }
    store.serve();
    const Lease later(store, head);
    EXPECT_NE(later.result(), nullptr);
    EXPECT_EQ(Lease(store, {"other", 1, 48000}).result(), nullptr);
    EXPECT_EQ(Lease(store, {"head", 2, 48000}).result(), nullptr);
    EXPECT_EQ(Lease(store, {"head", 1, 44100}).result(), nullptr);
    store.serve();
    EXPECT_FALSE(later.isOutdated());
    EXPECT_EQ(numLoads, 4);
}

TEST_F(BinauralStore, AChangedFileIsReadAgainForNewLeasesAlone) {
    const Lease playing(store, head);
    store.serve();
    stamp = "second";
    const Lease fresh(store, head);
    store.serve();
    EXPECT_FALSE(playing.isOutdated());
    EXPECT_TRUE(fresh.isOutdated());
    const Lease again(store, head);
    store.serve();
    EXPECT_FALSE(again.isOutdated());
    EXPECT_NE(again.result()->filters, playing.result()->filters);
}

TEST_F(BinauralStore, AFailureIsToldOnceAndTriedAgain) {
    Lease first(store, {"broken", 1, 48000});
    Lease second(store, {"broken", 1, 48000});
    store.serve();
    EXPECT_EQ(second.result()->message, "It is broken.");
    EXPECT_TRUE(second.isFirstToTell());
    EXPECT_FALSE(first.isFirstToTell());
    Lease later(store, {"broken", 1, 48000});
    store.serve(FilterStore::Clock::now() + 2 * FilterStore::kQuietTime);
    EXPECT_EQ(numLoads, 2);
    EXPECT_TRUE(later.isFirstToTell());
}

// The store may answer between two synths of one chord.
TEST_F(BinauralStore, AFailureThatComesAgainAtOnceIsToldOnce) {
    const auto now = FilterStore::Clock::now();
    const auto failsAndTells = [&](bool listens) {
        Lease lease(store, {"broken", 1, 48000});
        store.serve(now);
        return listens && lease.isFirstToTell();
    };
    failsAndTells(false);
    EXPECT_TRUE(failsAndTells(true));
    EXPECT_FALSE(failsAndTells(true));
    EXPECT_EQ(numLoads, 3);
}

TEST_F(BinauralStore, FreesOnlyWhatHasBeenIdleForLong) {
    const auto start = FilterStore::Clock::now();
    {
        const Lease lease(store, head);
        store.serve(start);
        store.serve(start + 4 * FilterStore::kIdleTime);
    }
    store.serve(start + 5 * FilterStore::kIdleTime);
    EXPECT_FALSE(latest.expired());
    store.serve(start + 6 * FilterStore::kIdleTime);
    EXPECT_TRUE(latest.expired());
}

TEST_F(BinauralStore, RefusesWhenItIsFullAndRecovers) {
    std::list<Lease> leases;
    for (int i = 0; i < FilterStore::kNumEntries; ++i)
        EXPECT_FALSE(
            leases.emplace_back(store, FilterStore::Request{"head", 1, 1e3 + i}).isRefused());
    EXPECT_TRUE(Lease(store, head).isRefused());
    leases.clear();
    store.serve();
    EXPECT_FALSE(Lease(store, head).isRefused());
}

TEST_F(BinauralStore, ThreadsGetTheFiltersThatTheyAskedForWhileOthersAreFreed) {
    std::atomic<int> numRunning{3};
    std::atomic<int> numWrong{0};
    std::vector<std::thread> threads(numRunning);
    for (std::thread& thread : threads) {
        thread = std::thread([&] {
            for (int i = 0; i < 60; ++i) {
                const int order = 1 + i % 3;
                const Lease lease(store, {"head", order, 48000});
                while (lease.result() == nullptr)
                    std::this_thread::yield();
                const auto size =
                    static_cast<int>(lease.result()->filters->kernel.firstTaps.size());
                numWrong += static_cast<int>(size != numHarmonics(order) * Convolver::kBins);
            }
            --numRunning;
        });
    }
    const auto now = FilterStore::Clock::now();
    for (int round = 0; numRunning > 0; std::this_thread::yield())
        store.serve(now + FilterStore::kIdleTime * (++round % 1000 * 2));
    for (std::thread& thread : threads)
        thread.join();
    EXPECT_EQ(numWrong, 0);
}

} // namespace
} // namespace orbita

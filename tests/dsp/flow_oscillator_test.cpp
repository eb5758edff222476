#include "published_flows.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <list>

namespace orbita::test {
namespace {

using namespace terms;
using Rig = FlowOscillatorRig;

constexpr double kTurn = 6.283185307179586;
const Term p = parameter(0);

// The parameters are r, c, and epsilon.
const TestFlow kLorenzFlow{"Lorenz", {10 * (y - x), x*(p - z) - y, x* y - 8.0 / 3 * z}, {1, 1, 20}};
const TestFlow kRosslerFlow{"Rossler", {-y - z, x + 0.2 * y, 0.2 + z*(x - p)}, {1, 1}};
const TestFlow kVanDerPolFlow{"Van der Pol", {y, p*(1 - x * x) * y - x}, {0.1F}};
// A circle of radius sqrt(p), at parameter(1) radians in a unit of time. Below 0 it rests, and it
// runs away if parameter(2) is below 0.
const Term kGrowth = p - parameter(2) * (x * x + y * y);
const TestFlow kHopfFlow{
    "Hopf", {kGrowth * x - parameter(1) * y, kGrowth* y + parameter(1) * x}, {0.5F}};

double decibelsOf(const Samples& samples) { return 20 * std::log10(rmsOf(samples) / 0.25); }

double centsOf(const Samples& samples, double freq, double rate = 48000) {
    return centsBetween(Spectrum(samples, rate).peak(), freq);
}

// `during` from 0.5 s to 1.5 s, and `usual` before and after.
Rig::Signal excursion(double usual, double during) {
    return [=](double time) { return time >= 0.5 && time < 1.5 ? during : usual; };
}

class FlowOscillatorTest : public testing::Test {
protected:
    // Lets the store forget what earlier tests were told.
    void SetUp() override {
        Rig::sharedStore().serve();
        Rig::sharedStore().serve(TuningStore::Clock::now() + 2 * TuningStore::kQuietTime);
        Rig::complaints.clear();
    }

    static void expectOneComplaint(const char* words) {
        ASSERT_EQ(Rig::complaints.size(), 1U) << testing::PrintToString(Rig::complaints);
        EXPECT_NE(Rig::complaints[0].find(words), std::string::npos) << Rig::complaints[0];
        Rig::complaints.clear();
    }

    static void expectInTune(const Samples& note, double freq) {
        EXPECT_NEAR(centsOf(note, freq), 0, 0.5);
        EXPECT_NEAR(decibelsOf(note), 0, 3);
        EXPECT_NEAR(meanOf(note), 0, 0.02);
    }
};

// docs/oscillators.md has the list that this prints.
bool passes(const TestFlow& flow, double seed) {
    const Samples note = Rig(flow, {261.63, {}, 1, seed, 11025}).play(1.4);
    const double cents = centsOf(note, 261.63, 11025);
    EXPECT_LE(peakOf(note), 1) << flow.name;
    EXPECT_NEAR(meanOf(note), 0, 0.02) << flow.name;
    if (std::abs(cents) < 0.5 && std::abs(decibelsOf(note)) < 3)
        return true;
    std::printf("%s, seed %g: %.2f cents, %.1f dB\n", flow.name, seed, cents, decibelsOf(note));
    return false;
}

TEST_F(FlowOscillatorTest, FourInFivePublishedFlowsAreInTuneFromTheirFirstSample) {
    for (const std::vector<TestFlow>& flows : {sprottsFlows(), otherFlows()}) {
        const auto numGood = std::count_if(flows.begin(), flows.end(), [](const TestFlow& flow) {
            return passes(flow, 0) && passes(flow, 1) && passes(flow, 2);
        });
        EXPECT_GE(5 * static_cast<std::size_t>(numGood), 4 * flows.size());
    }
    EXPECT_EQ(Rig::complaints, std::vector<std::string>());
}

TEST_F(FlowOscillatorTest, PeriodicFlowsHaveNothingButHarmonics) {
    struct Case {
        TestFlow flow;
        double parameter;
        // In cycles.
        int period;
    };
    const std::vector<Case> cases{
        {kVanDerPolFlow, 0.3, 1},
        {kVanDerPolFlow, 5, 1},
        {kRosslerFlow, 3.5, 2},
        // In one round x and y have three peaks, and z has four that repeat in pairs.
        {kLorenzFlow, 160, 6},
        {{"Brusselator", {1 + x * x * y - (p + 1) * x, p * x - x * x * y}, {1, 1}}, 3, 1},
        {{"FitzHugh-Nagumo", {x - x * x * x / 3 - y + p, 0.08 * (x + 0.7 - 0.8 * y)}, {}}, 0.5, 1},
        {{"Lotka-Volterra", {x * (p - y), y * (x - 1)}, {3, 1}}, 1, 1},
        {{"Pendulum", {y, -p * sin(x)}, {3}}, 1, 1},
        {{"Forced Duffing", {y, p * cos(1.2 * t) + x - x * x * x - 0.3 * y}, {1}}, 0.65, 2},
        {{"Clock", {y, p * sign(y) - 0.3 * y - x}, {1}}, 1, 1},
        {{"Corners", {y, 2 * p * min(max(y, -1), 1) - p * y - x}, {1}}, 2, 1}};
    for (const Case& each : cases) {
        for (const double freq : {173.0, 415.3, 1244.5, 4186.0}) {
            const Samples note = Rig(each.flow, {freq, {each.parameter}, 1, 0, 44100})
                                     .playAfter(100 / freq, 40 * each.period / freq + 0.05);
            const Spectrum spectrum(note, 44100);
            EXPECT_LT(spectrum.worstStranger(freq / each.period), -80)
                << each.flow.name << ", " << freq;
            EXPECT_NEAR(centsBetween(spectrum.peak(), freq), 0, 0.5)
                << each.flow.name << ", " << freq;
        }
    }
}

TEST_F(FlowOscillatorTest, TheUnitsOfAFlowAreOfNoAccount) {
    for (const double time : {1e-4, 1e5}) {
        for (const double size : {1e-6, 1e4}) {
            const Term u = x / size - 50;
            const TestFlow flow{"",
                                {time * size * y, time * (2 * (1 - u * u) * y - u)},
                                {static_cast<float>(51 * size)}};
            expectInTune(Rig(flow, {440.0}).play(0.1), 440);
        }
    }
}

TEST_F(FlowOscillatorTest, AStartOnAPointOfBalanceIsLeft) {
    expectInTune(Rig({"", kLorenzFlow.derivatives, {}}, {440.0, {28.0}}).play(0.5), 440);
}

// Over the first two seconds.
Rig::Signal line(double from, double to) {
    return [=](double time) { return from + (to - from) * std::min(time / 2, 1.0); };
}

TEST_F(FlowOscillatorTest, PitchAndLevelFollowAParameter) {
    const std::vector<std::pair<TestFlow, std::vector<Rig::Signal>>> cases{
        {kLorenzFlow, {line(28, 80)}},
        {kRosslerFlow, {line(8, 2.5)}},
        {kVanDerPolFlow, {line(0.1, 10)}},
        {kHopfFlow, {line(4, 0.2), line(1, 3), 1.0}}};
    for (const auto& [flow, parameters] : cases) {
        SCOPED_TRACE(flow.name);
        Rig locked(flow, {440.0, parameters});
        for (int part = 0; part < 4; ++part) {
            const Samples note = locked.play(0.5);
            EXPECT_NEAR(centsOf(note, 440), 0, 1) << part;
            EXPECT_NEAR(decibelsOf(note), 0, 2) << part;
        }
        expectInTune(locked.play(1.4), 440);
    }
}

TEST_F(FlowOscillatorTest, WithNoLockThePitchStillFollowsAParameter) {
    Rig free(kVanDerPolFlow, {440.0, {line(0.1, 10)}, 0});
    EXPECT_NEAR(centsOf(free.playAfter(2.2, 0.3), 440), 0, 1);
    EXPECT_EQ(Rig::complaints, std::vector<std::string>());
}

TEST_F(FlowOscillatorTest, ALeapOfAParameterIsCaughtUpWith) {
    for (const auto& parameters :
         std::vector<std::vector<Rig::Signal>>{{1.0, excursion(1, 10), 1.0},
                                               {1.0, excursion(1, 0.1), 1.0},
                                               {1.0, 1.0, excursion(1, 1e4)},
                                               {1.0, 1.0, excursion(1, 1e-4)}}) {
        Rig rig(kHopfFlow, {440.0, parameters});
        EXPECT_LE(peakOf(rig.play(0.9)), 1);
        expectInTune(rig.play(0.5), 440);
        expectInTune(rig.playAfter(0.5, 0.5), 440);
    }
}

TEST_F(FlowOscillatorTest, AFlowThatRestsRingsAtTheNoteAndSaysSo) {
    Rig rig(kHopfFlow, {440.0, {-0.03, 2.0, 0.0}});
    const Samples struck = rig.play(0.1);
    EXPECT_GT(peakOf(struck), 0.2);
    EXPECT_NEAR(centsOf(struck, 440), 0, 5);
    EXPECT_LT(peakOf(rig.playAfter(1, 0.1)), 1e-4);
    rig.reset();
    EXPECT_NEAR(rmsOf(rig.play(0.1)), rmsOf(struck), 1e-3);
    expectOneComplaint("comes to rest");
}

TEST_F(FlowOscillatorTest, WhatCannotBePlayedIsSilentAndSaysWhy) {
    const std::vector<std::pair<TestFlow, const char*>> cases{
        {{"", {x * x}, {1}}, "runs away"},
        {{"", {y, 0.2 * y - x}, {1}}, "runs away"},
        {{"", {-1 / x}, {1}}, "meets a pole"},
        {{"", {sqrt(x)}, {-1}}, "meets a pole"},
        {{"", {2 + sin(x)}, {}}, "no cycle"},
        {{"", {3 - x}, {}}, "comes to rest"},
        {{"", {0}, {2}}, "comes to rest"},
        {{"", {10 * (y - x), x * (10 - z) - y, x * y - 8.0 / 3 * z}, {1, 1, 20}}, "comes to rest"}};
    for (const auto& [flow, words] : cases) {
        SCOPED_TRACE(words);
        Rig rig(flow, {440.0});
        EXPECT_LT(peakOf(rig.play(0.7)), 0.95);
        EXPECT_LT(peakOf(rig.play(0.1)), 1e-3);
        expectOneComplaint(words);
    }
}

TEST_F(FlowOscillatorTest, ItComesBackWhenTheParameterDoes) {
    const std::vector<std::pair<std::vector<Rig::Signal>, const char*>> cases{
        {{excursion(1, -1), 1.0, 1.0}, "comes to rest"},
        {{excursion(-1, 1), 1.0, 1.0}, "comes to rest"},
        {{1.0, 1.0, excursion(1, -1)}, "runs away"},
        {{1.0, 1.0, excursion(-1, 1)}, "runs away"},
        {{1.0, excursion(1, 0), 1.0}, "comes to rest"}};
    for (std::size_t i = 0; i < cases.size(); ++i) {
        SCOPED_TRACE(i);
        SetUp();
        Rig rig(kHopfFlow, {440.0, cases[i].first});
        EXPECT_LT(peakOf(rig.play(0.9)), 0.96);
        const Samples during = rig.play(0.5);
        const Samples after = rig.playAfter(0.5, 0.5);
        expectInTune(i % 2 == 0 ? after : during, 440);
        EXPECT_LT(peakOf(i % 2 == 0 ? during : after), 1e-3);
        expectOneComplaint(cases[i].second);
    }
}

TEST_F(FlowOscillatorTest, AFlowThatIsTooStiffIsFlatAndSaysSo) {
    const Samples note = Rig(kVanDerPolFlow, {8000.0, {20.0}}).play(0.2);
    EXPECT_LT(Spectrum(note, 48000).peak(), 4000);
    EXPECT_NEAR(decibelsOf(note), 0, 6);
    expectOneComplaint("too many steps");
}

// A resonance at the note passes 1 / |1 - r^2 + 0.1 i r| of a force at r times its frequency.
TEST_F(FlowOscillatorTest, ASoundPushesAFlowThatRests) {
    const auto response = [](double ratio) {
        const auto force = [=](double time) { return 0.02 * std::sin(kTurn * 200 * ratio * time); };
        const Samples note =
            Rig({"", {y, p - x - 0.1 * y}, {}}, {200.0, {force}, 1, 0, 48000, true})
                .playAfter(0.4, 0.3);
        EXPECT_NEAR(centsOf(note, 200 * ratio), 0, 0.5);
        return rmsOf(note) * std::hypot(1 - ratio * ratio, 0.1 * ratio);
    };
    const double atResonance = response(1);
    EXPECT_NEAR(response(0.6) / atResonance, 1, 0.05);
    EXPECT_NEAR(response(1.7) / atResonance, 1, 0.05);
    EXPECT_EQ(Rig::complaints, std::vector<std::string>());
}

TEST_F(FlowOscillatorTest, ThePhaseAtWhichASoundBeginsIsOfNoAccount) {
    const auto levelOf = [](const TestFlow& flow, double size, double phase) {
        const auto force = [=](double time) { return size * std::sin(kTurn * 150 * time + phase); };
        return decibelsOf(Rig(flow, {220.0, {force}, 1, 0, 48000, true}).playAfter(0.4, 0.2));
    };
    const TestFlow duffing{"", {y, p - x - x * x * x - 0.3 * y}, {}};
    const TestFlow vanDerPol{"", {y, p + (1 - x * x) * y - x}, {2}};
    EXPECT_NEAR(levelOf(duffing, 0.01, 1), levelOf(duffing, 0.01, 0), 0.1);
    EXPECT_NEAR(levelOf(duffing, 0.2, 1.5), levelOf(duffing, 0.2, 0), 0.1);
    EXPECT_NEAR(levelOf(vanDerPol, 1.5, 1.5), 0, 1);
}

TEST_F(FlowOscillatorTest, ASeedRepeatsAndAResetDoesNotClick) {
    const auto play = [](double seed) {
        return Rig(kLorenzFlow, {110.0, {28.0}, 1, seed}).play(0.2);
    };
    EXPECT_EQ(play(3), play(3));
    EXPECT_NE(play(3), play(4));
    EXPECT_NEAR(play(0)[0], 0, 0.01);
    Rig rig(kRosslerFlow, {110.0, {5.7}, 1, 3});
    Samples note;
    for (int round = 0; round < 20; ++round, rig.reset()) {
        const Samples part = rig.play(0.02 + 0.0007 * round);
        note.insert(note.end(), part.begin(), part.end());
    }
    std::adjacent_difference(note.begin(), note.end(), note.begin());
    EXPECT_LT(peakOf({note.begin() + 1, note.end()}), 0.05);
}

TEST_F(FlowOscillatorTest, ALiveNoteWaitsForItsTuningAndThenHasTheSamplesOfARender) {
    const auto store = std::make_unique<TuningStore>();
    const Rig::Note note{440.0, {28.0}};
    const Samples rendered = Rig(kLorenzFlow, note).play(0.2);
    Rig first(kLorenzFlow, note, store.get());
    EXPECT_EQ(peakOf(first.play(0.01)), 0);
    store->serve();
    const Samples late = first.play(0.2);
    EXPECT_TRUE(std::equal(late.begin() + 480, late.end(), rendered.begin() + 480));
    EXPECT_EQ(Rig(kLorenzFlow, note, store.get()).play(0.2), rendered);
}

TEST_F(FlowOscillatorTest, MoreNotesThanTheStoreHoldsAllGetToSound) {
    const auto store = std::make_unique<TuningStore>();
    const TestFlow circle{"", {p * y, -p * x}, {1}};
    std::list<Rig> notes;
    for (int i = 0; i < 2 * TuningStore::kNumEntries; ++i)
        Rig(circle, {440.0, {-1.0 - i}}, store.get()).play(0.002);
    for (int i = 0; i < TuningStore::kNumEntries + 20; ++i)
        notes.emplace_back(circle, Rig::Note{440.0, {1.0 + i}}, store.get());
    for (int round = 0; round < 4; ++round) {
        store->serve();
        for (Rig& each : notes)
            each.play(0.002);
    }
    for (Rig& each : notes)
        ASSERT_NEAR(decibelsOf(each.play(2 / 440.0)), 0, 0.5);
}

// Most are nonsense, as a SynthDef from anywhere may be.
TEST_F(FlowOscillatorTest, RandomEquationsStayFiniteAndDoNotBlast) {
    Random random(1);
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<Term> pool{x, y, z, t, p, 0.5, std::pow(10, random.between(-9, 9))};
        const auto any = [&] { return pool[random.below(static_cast<int>(pool.size()))]; };
        for (int i = 0; i < 8; ++i) {
            const auto code = static_cast<OpCode>(random.below(i % 2 == 0 ? 3 : 19));
            const Term first = any();
            pool.push_back(code < OpCode::kNegate ? Term(code, first, any()) : Term(code, first));
        }
        const double depth = std::pow(10, random.between(-1, 3));
        const auto leaps = [=](double time) { return depth * std::sin(std::floor(time * 12)); };
        const Samples note = Rig({"", {y, any() - x, pool.back() - z}, {1, 0.5F, 0.2F}},
                                 {440.0, {leaps}, 1, 1.0 * trial, 8000})
                                 .play(0.25);
        EXPECT_LT(rmsOf(note), 0.45) << trial;
        EXPECT_LT(std::abs(meanOf(note)), 0.1) << trial;
    }
}

TEST_F(FlowOscillatorTest, APatternOfNotesComplainsOnce) {
    for (int i = 1; i < 20; ++i)
        Rig(kHopfFlow, {440.0, {-0.1 * i, 1.0, 1.0}}).play(0.01);
    expectOneComplaint("comes to rest");
}

} // namespace
} // namespace orbita::test

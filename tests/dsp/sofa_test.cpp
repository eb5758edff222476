#include "dsp/binaural/sofa.hpp"

#include "sofa_file.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <complex>
#include <numeric>

#ifdef ORBITA_HAS_MYSOFA

namespace orbita::test {
namespace {

constexpr double kPi = 3.141592653589793;
constexpr double kDegree = kPi / 180;

std::complex<double> gainAt(const Head& head, std::size_t direction, int ear, double freq) {
    std::complex<double> total;
    for (int i = 0; i < head.length; ++i) {
        total += std::polar(1.0, -2 * kPi * freq * i / head.sampleRate) *
                 static_cast<double>(head.response(direction, ear)[i]);
    }
    return total;
}

double decibelsAt(const Head& head, std::size_t direction, int ear, double freq) {
    return 20 * std::log10(std::abs(gainAt(head, direction, ear, freq)));
}

Head headAt(const std::string& path, double sampleRate = 48000) {
    const SofaResult result = readSofa(path, sampleRate);
    EXPECT_EQ(result.error, SofaError::none);
    EXPECT_EQ(result.message, "");
    return result.head;
}

Head headOf(const SofaFile& file) {
    const Scratch scratch;
    return headAt(file.write(scratch));
}

void expectPulses(const Head& head, const std::vector<Vector3>& directions) {
    ASSERT_EQ(head.directions.size(), directions.size());
    ASSERT_EQ(head.length, 1);
    for (std::size_t i = 0; i < directions.size(); ++i) {
        const double error = length(head.directions[i] - directions[i]) +
                             std::abs(*head.response(i, 0) - (1 + directions[i].y / 2)) +
                             std::abs(*head.response(i, 1) - (1 - directions[i].y / 2));
        ASSERT_LT(error, 2e-6) << i;
    }
}

// The right ear is later by `lag` seconds for sound from the very left.
void expectPulsesAt(double freq, const Head& head, double lag) {
    for (std::size_t i = 0; i < head.directions.size(); ++i) {
        const double y = head.directions[i].y;
        ASSERT_NEAR(decibelsAt(head, i, 0, freq), 20 * std::log10(1 + y / 2), 0.1) << freq;
        const auto ratio = gainAt(head, i, 1, freq) / gainAt(head, i, 0, freq);
        ASSERT_NEAR(std::arg(ratio * std::polar(1.0, 2 * kPi * freq * lag * y)), 0, 0.01) << freq;
    }
}

const std::vector<Vector3> kDirections = spiralOf(20);

// Gardner and Martin's report gives these figures.
TEST(Sofa, TheBundledHeadIsWhole) {
    const Head head = headAt(ORBITA_KEMAR, 44100);
    ASSERT_EQ(head.directions.size(), 710);
    const auto energyOf = [&](const float* taps) {
        return std::inner_product(taps, taps + head.length, taps, 0.0);
    };
    double lowest = 0;
    for (std::size_t i = 0; i < 710; ++i) {
        lowest = std::min(lowest, head.directions[i].z);
        if (head.directions[i].y > 0.9) {
            EXPECT_GT(energyOf(head.response(i, 0)), 2 * energyOf(head.response(i, 1)));
        }
    }
    EXPECT_NEAR(std::asin(lowest), -40 * kDegree, 1e-6);
}

TEST(Sofa, GainsAndDelaysHoldFromEveryRateToEveryRate) {
    const Scratch scratch;
    for (const double fileRate : {8000, 44100, 48000, 192000}) {
        SofaFile file = pulsesFrom(kDirections);
        file.sampleRate = fileRate;
        file.delays.clear();
        for (const Vector3 direction : kDirections)
            file.delays.insert(file.delays.end(), {-2.3 * direction.y, 2.3 * direction.y});
        const std::string path = file.write(scratch);
        for (const double rate : {8000, 22050, 44100, 48000, 96000, 384000}) {
            const Head head = headAt(path, rate);
            SCOPED_TRACE(testing::Message() << fileRate << " to " << rate);
            ASSERT_EQ(head.sampleRate, rate);
            for (const double part : {0.002, 0.1, 0.25, 0.4})
                expectPulsesAt(part * std::min(rate, fileRate), head, 4.6 / fileRate);
        }
    }
}

TEST(Sofa, WhatALowerRateCannotHoldDoesNotFoldDown) {
    SofaFile file = pulsesFrom(kDirections, 256);
    file.sampleRate = 96000;
    for (std::size_t i = 0; i < file.taps.size(); ++i) {
        const auto tap = static_cast<double>(i % 256);
        file.taps[i] = std::pow(std::sin(kPi * tap / 256), 4) * std::cos(2 * kPi * tap * 38 / 96);
    }
    const Scratch scratch;
    const std::string path = file.write(scratch);
    EXPECT_LT(decibelsAt(headAt(path, 48000), 0, 0, 10000),
              decibelsAt(headAt(path, 96000), 0, 0, 38000) - 60);
}

TEST(Sofa, OneDelayForAllMovesWholeSamples) {
    SofaFile file = pulsesFrom(kDirections);
    file.delays = {1003, 1000};
    const Head head = headOf(file);
    ASSERT_EQ(head.length, 4);
    EXPECT_NEAR(head.response(7, 0)[3], 1 + kDirections[7].y / 2, 1e-6);
    EXPECT_NEAR(head.response(7, 1)[0], 1 - kDirections[7].y / 2, 1e-6);
}

TEST(Sofa, SharedSilenceIsCut) {
    expectPulses(headOf(pulsesFrom(kDirections, 2000, 1500)), kDirections);
}

TEST(Sofa, SharedNoiseBeforeTheSoundIsCut) {
    SofaFile file = pulsesFrom(kDirections, 600, 599);
    for (double& tap : file.taps)
        tap += 0.004;
    EXPECT_EQ(headOf(file).length, 24 + 1);
}

TEST(Sofa, ARoomIsCutOffWithAWarning) {
    SofaFile file = pulsesFrom(kDirections, 2000);
    for (std::size_t i = 1999; i < file.taps.size(); i += 2000)
        file.taps[i] = 0.5;
    const Scratch scratch;
    const SofaResult result = readSofa(file.write(scratch), 48000);
    expectPulses(result.head, kDirections);
    EXPECT_NE(result.message.find("first 20 ms"), std::string::npos) << result.message;
}

TEST(Sofa, AnglesAreInDegreesOrRadians) {
    for (const double unit : {kDegree, 1.0}) {
        SofaFile file = pulsesFrom(kDirections);
        file.sourceType = "spherical";
        file.attributes = unit == 1 ? "SourcePosition:Units = \"radian, radian, metre\";" : "";
        file.sources.clear();
        for (const Vector3 to : kDirections) {
            file.sources.insert(file.sources.end(),
                                {std::atan2(to.y, to.x) / unit, std::asin(to.z) / unit, 1.4});
        }
        expectPulses(headOf(file), kDirections);
    }
}

TEST(Sofa, AListenerMayStandAnywhereAndLieOnOneSide) {
    SofaFile file = pulsesFrom(kDirections);
    file.listener = {3, 2, 1};
    file.view = {0, 2, 0};
    file.up = {1, 0, 0};
    file.sources.clear();
    for (const Vector3 to : kDirections)
        file.sources.insert(file.sources.end(), {3 + to.z, 2 + to.x, 1 + to.y});
    expectPulses(headOf(file), kDirections);
}

TEST(Sofa, AListenerMayTurnBeforeOneLoudspeaker) {
    std::vector<Vector3> ring(12);
    for (int i = 0; i < 12; ++i)
        ring[i] = {std::cos(30 * i * kDegree), std::sin(30 * i * kDegree), 0};
    SofaFile file = pulsesFrom(ring);
    file.attributes = "ListenerView:Type = \"spherical\";";
    file.sources.clear();
    file.view.clear();
    for (int i = 0; i < 12; ++i) {
        file.sources.insert(file.sources.end(), {2, 0, 0});
        file.view.insert(file.view.end(), {-30.0 * i, 0, 1});
    }
    expectPulses(headOf(file), ring);
}

TEST(Sofa, TheRightEarMayBeFirstOrOnlyBeSaidToBe) {
    SofaFile file = pulsesFrom(kDirections, 1);
    file.ears = {0, -0.09, 0, 0, 0.09, 0};
    expectPulses(headOf(file), kDirections);
    for (std::size_t i = 0; i < file.taps.size(); i += 2)
        std::swap(file.taps[i], file.taps[i + 1]);
    expectPulses(headOf(file), kDirections);
    file.ears = {-100, 5, 0.09, 100, 5, 0.09};
    file.attributes = "ReceiverPosition:Type = \"spherical\";";
    expectPulses(headOf(file), kDirections);
}

TEST(Sofa, TheFarthestFullShellIsTakenAndEachDirectionOnce) {
    std::vector<Vector3> positions{{9, 0, 0}};
    for (const auto& [count, distance] : {std::pair{21, 0.5}, {20, 2}, {20, 2}, {22, 1}}) {
        for (const Vector3 direction : spiralOf(count))
            positions.push_back(direction * distance);
    }
    expectPulses(headOf(pulsesFrom(positions)), kDirections);
}

TEST(Sofa, AVeryFineGridIsThinnedOutAndLeavesNoGap) {
    const Head head = headOf(pulsesFrom(spiralOf(15000), 1));
    EXPECT_LE(head.directions.size(), 6000);
    for (const Vector3 wanted : spiralOf(333)) {
        double nearest = 2;
        for (const Vector3 direction : head.directions)
            nearest = std::min(nearest, length(direction - wanted));
        ASSERT_LT(nearest, 4 * kDegree);
    }
}

TEST(Sofa, AFewMeasurementsThatFailedAreLeftOutWithAWarning) {
    SofaFile file = pulsesFrom(kDirections, 1);
    file.taps[0] = std::nan("");
    file.sources[3] = std::nan("");
    file.taps[4] = file.taps[5] = 0;
    const Scratch scratch;
    const SofaResult result = readSofa(file.write(scratch), 48000);
    expectPulses(result.head, {kDirections.begin() + 3, kDirections.end()});
    EXPECT_NE(result.message.find("3 of its measurements"), std::string::npos) << result.message;
}

// libmysofa alone reads only the first of these. The last has an index of several levels.
TEST(Sofa, EveryKindOfChunkIsRead) {
    for (const std::string storage :
         {R"(7, 1, 3; Data.IR:_DeflateLevel = 1; Data.IR:_Shuffle = "true";)",
          "20, 2, 5; Data.IR:_DeflateLevel = 1;", "3, 2, 8;", "1, 1, 1;"}) {
        SofaFile file = pulsesFrom(kDirections, 8, 7);
        file.attributes = "SourcePosition:_ChunkSizes = 6, 2; Data.IR:_ChunkSizes = " + storage;
        SCOPED_TRACE(storage);
        expectPulses(headOf(file), kDirections);
    }
}

TEST(Sofa, OtherVariablesAndLongAttributesDoNoHarm) {
    SofaFile file = pulsesFrom(kDirections);
    file.attributes = "string Names(R); float X(M); SourcePosition:Count = 20; Data.IR:Note = \"" +
                      std::string(200, 'a') + "\";";
    for (const char letter : std::string("abcdefghijklmnopqrstuvwxyz"))
        file.attributes += std::string("double More") + letter + "(M, R, N);";
    expectPulses(headOf(file), kDirections);
}

TEST(Sofa, APathIsAnyText) {
    const Scratch scratch;
    expectPulses(headAt(pulsesFrom(kDirections).write(scratch, "Zoë's \"頭\" $HOME %s")),
                 kDirections);
}

} // namespace
} // namespace orbita::test

#endif

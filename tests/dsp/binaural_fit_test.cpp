#include "binaural_rig.hpp"
#include "dsp/binaural/coverage.hpp"
#include "dsp/binaural/sofa.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

double decibels(double power) { return 10 * std::log10(power); }

// Of both ears together.
double powerAt(const EarFilters& filters, Vector3 direction, double hertz, double rate = 48000) {
    return std::norm(
               responseAt(decoded(filters, direction, 0).data(), filters.length, hertz / rate)) +
           std::norm(
               responseAt(decoded(filters, direction, 1).data(), filters.length, hertz / rate));
}

double pinkPower(const EarFilters& filters, Vector3 direction) {
    double power = 0;
    for (int step = 0; step < 60; ++step)
        power += powerAt(filters, direction, 20 * std::pow(1000, (step + 0.5) / 60)) / 60;
    return power;
}

std::vector<Vector3> rings(int lowest, int highest, int step) {
    std::vector<Vector3> directions;
    for (int elevation = lowest; elevation <= highest; elevation += step) {
        for (int azimuth = 0; azimuth < 360; azimuth += step)
            directions.push_back(towards(azimuth, elevation));
    }
    return directions;
}

// Kuhn's limit for low frequencies is 3 r / c, and Woodworth's for high ones 2.57 r / c.
TEST(BinauralFit, TheTestsSphereHasAHeadsTimeDifference) {
    const Head head = sphereHead({towards(90, 0)});
    const Cues cues(head.response(0, 0), head.response(0, 1), head.length, 48000);
    EXPECT_NEAR(cues.microseconds, 2.9e6 * kHeadRadius / kSpeedOfSound, 40);
}

TEST(BinauralFit, FollowsASphereInDirectionsThatItHasNotSeen) {
    const Head measured = sphereHead(rings(-85, 85, 10));
    const Head unseen = sphereHead(randomDirections(150, 1));
    const HeadScore fifth(fitted(measured, 5), unseen);
    EXPECT_LT(fifth.level, 0.9);
    EXPECT_LT(fifth.difference, 1.3);
    EXPECT_LT(fifth.microseconds, 20);
    const HeadScore seventh(fitted(measured, 7), unseen);
    EXPECT_LT(seventh.level, 0.7);
    EXPECT_LT(seventh.difference, 1.1);
    EXPECT_LT(seventh.microseconds, 20);
}

TEST(BinauralFit, ADirectionWeighsAsMuchAsItsArea) {
    double nearThePole = 0;
    for (const FitPoint& point : coverSphere(rings(-85, 85, 10)))
        nearThePole += point.direction.z > std::sin(kHalfTurn / 3) ? point.weight : 0;
    EXPECT_NEAR(nearThePole, (1 - std::sin(kHalfTurn / 3)) / 2, 0.002);
}

TEST(BinauralFit, FillsInWhereAHeadHasNoData) {
    const Head whole = sphereHead(randomDirections(100, 2));
    for (const auto& directions : {rings(-40, 80, 10), rings(0, 80, 20), rings(0, 0, 5)}) {
        const HeadScore score(fitted(sphereHead(directions), 7), whole);
        EXPECT_LT(score.level, 1) << directions.size();
        EXPECT_LT(score.microseconds, 40) << directions.size();
    }
}

TEST(BinauralFit, PinkNoiseKeepsItsPowerAtEveryOrderAndGainOfTheFile) {
    Head head = sphereHead(rings(-80, 80, 20));
    for (const int order : {1, 2, 4, 6}) {
        for (float& tap : head.taps)
            tap *= 30;
        const EarFilters filters = fitted(head, order);
        double power = 0;
        for (const Vector3 direction : randomDirections(200, 3))
            power += pinkPower(filters, direction) / 200;
        EXPECT_NEAR(decibels(power), 0, 0.2) << order;
    }
}

void expectShort(const Samples& taps) {
    const auto partOf = [&](int from, int to) {
        return decibels(std::inner_product(&taps[from], &taps[to], &taps[from], 0.0) /
                        std::inner_product(taps.begin(), taps.end(), taps.begin(), 0.0));
    };
    EXPECT_GT(partOf(0, 48), -0.1) << "the first millisecond";
    EXPECT_LT(partOf(0, 4), -30) << "what comes ahead of the sound";
    EXPECT_LT(partOf(192, 255), -50) << "what could have wrapped round";
}

TEST(BinauralFit, TheFiltersAreShortWhateverTheDelayInTheFile) {
    for (const int delay : {40, 700}) {
        const EarFilters filters = fitted(sphereHead(rings(-80, 80, 20), delay), 5);
        for (const Vector3 direction : randomDirections(20, 4))
            expectShort(decoded(filters, direction, direction.y > 0 ? 0 : 1));
    }
}

TEST(BinauralFit, HasTheSameResponseAtEveryRate) {
    const EarFilters filters = fitted(sphereHead(rings(-80, 80, 20)), 3);
    for (const double rate : {8000, 22050, 44100, 88200, 192000, 768000}) {
        const EarFilters converted = filters.convertedTo(rate);
        for (double hertz = 30; hertz < std::min(0.38 * rate, 17000.0); hertz *= 1.5) {
            const Vector3 direction = towards(50, 10);
            EXPECT_NEAR(decibels(powerAt(converted, direction, hertz, rate)),
                        decibels(powerAt(filters, direction, hertz)), rate < 20000 ? 0.5 : 0.1)
                << hertz << " at " << rate;
        }
    }
}

// Through a high-pass filter at 140 Hz.
Head withoutBass(const Head& whole, float polarity) {
    Head thin{48000, 512, whole.directions, {}};
    for (std::size_t i = 0; i < 2 * whole.directions.size(); ++i) {
        float low = 0;
        for (int tap = 0; tap < thin.length; ++tap) {
            const float in = tap < whole.length ? whole.taps[i * whole.length + tap] : 0;
            low += 0.018F * (in - low);
            thin.taps.push_back(polarity * (in - low));
        }
    }
    return thin;
}

TEST(BinauralFit, RestoresTheBassThatASmallLoudspeakerLacks) {
    const Head whole = sphereHead(rings(-80, 80, 20), 40);
    for (const float polarity : {1.F, -1.F}) {
        const EarFilters filters = fitted(withoutBass(whole, polarity), 5);
        for (const double hertz : {20, 60, 120, 240}) {
            EXPECT_NEAR(decibels(powerAt(filters, towards(30, 0), hertz)),
                        decibels(powerAt(filters, towards(30, 0), 400)), 1.5);
        }
        EXPECT_LT(HeadScore(filters, whole).microseconds, 20);
    }
}

TEST(BinauralFit, ASilentHeadOrOneThatIsNoNumberGivesNothing) {
    Head head = sphereHead(rings(0, 0, 60));
    for (const float value : {0.F, NAN, INFINITY}) {
        std::fill(head.taps.begin(), head.taps.end(), value);
        EXPECT_FALSE(fitEarFilters(head, 1).has_value()) << value;
    }
    EXPECT_FALSE(fitEarFilters(Head(), 1).has_value());
}

#ifdef ORBITA_KEMAR
// Its pinnae are harder to follow than a sphere. The limits of the levels are what IEM's
// BinauralDecoder reaches on its own head.
TEST(BinauralFit, FollowsTheBundledHead) {
    const Head head = readSofa(ORBITA_KEMAR, EarFilters::kFittedRate).head;
    const HeadScore score(fitted(halfOf(head, 0), 5), halfOf(head, 1));
    EXPECT_LT(score.level, 1.1);
    EXPECT_LT(score.difference, 1.4);
    EXPECT_LT(score.microseconds, 20);
}

TEST(BinauralFit, TheBundledHeadHasBassAndLosesNothingBelowIt) {
    const Head head = readSofa(ORBITA_KEMAR, EarFilters::kFittedRate).head;
    for (const int order : {1, 3, 7}) {
        const EarFilters filters = fitted(head, order);
        for (const Vector3 direction : rings(-90, -45, 15))
            EXPECT_NEAR(decibels(pinkPower(filters, direction)), 0, 3) << order;
        EXPECT_NEAR(decibels(powerAt(filters, {1, 0, 0}, 50) / powerAt(filters, {1, 0, 0}, 400)), 0,
                    3);
    }
}

// So a tone is as loud on headphones as on a loudspeaker, whatever its pitch.
TEST(BinauralFit, TheBundledHeadCanBeFlattenedAndKeepsItsDirections) {
    const Head head = readSofa(ORBITA_KEMAR, EarFilters::kFittedRate).head;
    const EarFilters filters = fitEarFilters(head, 5, Colour::flattened).value_or(EarFilters(1, 1));
    const std::vector<Vector3> directions = rings(-60, 60, 20);
    for (const double hertz : {60, 125, 250, 500, 1000, 2000, 3000, 4000, 6000, 12000}) {
        double power = 0;
        for (const Vector3 direction : directions)
            power += powerAt(filters, direction, hertz);
        EXPECT_NEAR(decibels(power / static_cast<double>(directions.size())), 0, 2) << hertz;
    }
    const HeadScore score(filters, head);
    EXPECT_LT(score.difference, 1.4);
    EXPECT_LT(score.microseconds, 20);
}
#endif

} // namespace
} // namespace orbita::test

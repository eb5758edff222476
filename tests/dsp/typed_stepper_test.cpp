#include "dsp/flows/taylor_stepper.hpp"
#include "equations.hpp"
#include "flow_reference.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

using namespace terms;
const double kPi = std::acos(-1.0);

struct Outcome {
    TypedState state;
    int steps;
    bool isLost;
    double time;
};

Outcome follow(const std::vector<Term>& derivatives, const TypedState& start, double duration,
               const TypedParameters& parameters = {}) {
    const TypedFlow flow(flowProgram(derivatives, 3));
    TypedStepper stepper(flow, parameters, start);
    int steps = 0;
    for (; !stepper.isLost() && stepper.pace().time() + stepper.length() < duration;
         stepper.step()) {
        if (++steps == 100000) {
            ADD_FAILURE() << "stuck at " << stepper.pace().time();
            break;
        }
    }
    const double time = stepper.pace().time();
    return {stepper.at(duration - time), steps, stepper.isLost(), time};
}

void expectArrival(const Outcome& outcome, double value, double tolerance, int mostSteps) {
    EXPECT_FALSE(outcome.isLost) << "at " << outcome.time;
    EXPECT_NEAR(outcome.state[0], value, tolerance);
    EXPECT_LE(outcome.steps, mostSteps);
}

TEST(TypedStepper, FollowsLorenzInAnyUnits) {
    FlowState expected{-6, -8, 21};
    for (int step = 0; step < 4000; ++step)
        expected = referenceStep(kLorenz, 28, expected, 3.0 / 4000);
    for (const double unit : {1e-6, 1e-3, 1.0, 1e3}) {
        for (const double speed : {1e-6, 1e-3, 1.0, 100.0, 1e6}) {
            // z has a unit of its own, and lies far from 0.
            const Term height = (z - 1e4) * 7;
            const Outcome outcome = follow({speed * 10 * (y - x), speed * (x * (28 - height) - y),
                                            speed / 7 * (x * y / (unit * unit) - 8.0 / 3 * height)},
                                           {-6 * unit, -8 * unit, 1e4 + 3}, 3 / speed);
            expectArrival(outcome, expected[0] * unit, 0.02 * unit, 60);
        }
    }
}

TEST(TypedStepper, FollowsForcedFlowsOfOneCoordinate) {
    for (const double w : {0.006, 1.0, 600.0}) {
        expectArrival(follow({w * (sin(w * t) - x)}, {0}, 100 / w),
                      (std::sin(100) - std::cos(100)) / 2, 1e-4, 130);
    }
    // At the start, all terms of these are 0.
    expectArrival(follow({pow(sin(t), 16)}, {0}, 10 * kPi), 10 * kPi * 12870 / 65536, 1e-3, 400);
    expectArrival(follow({exp(-(t - 50) * (t - 50))}, {0}, 100), std::sqrt(kPi), 1e-3, 5000);
    expectArrival(follow({max(t - 5, 0)}, {0}, 7), 2, 1e-6, 30);
}

TEST(TypedStepper, APhaseThatGrowsCostsNoAccuracy) {
    for (const double phase : {0.0, 2e8}) {
        const double end = phase + 100;
        expectArrival(follow({sin(y) - x, 1}, {0, phase}, 100), (std::sin(end) - std::cos(end)) / 2,
                      1e-4, 130);
    }
}

TEST(TypedStepper, TheClockKeepsEveryBitOfTinySteps) {
    const TypedFlow flow(flowProgram({sin(t) - x}));
    TypedStepper stepper(flow, {}, {0});
    stepper.leave(0x1p28, {0}, {});
    for (int step = 0; step < 30000; ++step)
        stepper.leave(1e-3 / 3, stepper.at(1e-3 / 3), {});
    EXPECT_NEAR(stepper.pace().time(), 0x1p28 + 10, 0x1p-24);
}

TEST(TypedStepper, AStepEndsAtEachSwitch) {
    expectArrival(follow({abs(sin(t))}, {0}, 20 * kPi), 40, 1e-3, 120);
    expectArrival(follow({sign(sin(t))}, {0}, 20.5 * kPi), kPi / 2, 1e-3, 120);
    expectArrival(follow({floor(t)}, {0}, 20.5), 200, 1e-3, 70);
    expectArrival(follow({min(sin(t), cos(t))}, {0}, 20 * kPi), -20 * std::sqrt(2), 1e-3, 120);
    expectArrival(follow({max(sin(t), 0)}, {0}, 20 * kPi), 20, 1e-3, 120);
    for (const double power : {0.5, 1.5}) {
        expectArrival(follow({pow(abs(cos(t)), power)}, {0}, 4 * kPi),
                      4 * std::sqrt(kPi) * std::tgamma(power / 2 + 0.5) /
                          std::tgamma(power / 2 + 1),
                      1e-3, 500);
    }
    // Its period is 4 sqrt(2) / speed.
    for (const double speed : {1e-3, 1.0, 500.0}) {
        expectArrival(follow({y, -speed * speed * sign(x)}, {1, 0}, 40 * std::sqrt(2) / speed), 1,
                      1e-3, 100);
    }
}

TEST(TypedStepper, AStepDoesNotLeapOverASteepSlope) {
    expectArrival(follow({tanh(200 * (t - 3))}, {0}, 10), 4, 1e-4, 100);
    expectArrival(follow({atan(1e6 * (t - 3))}, {0}, 10), 2 * kPi, 1e-3, 200);
}

TEST(TypedStepper, SlidesAlongASwitch) {
    expectArrival(follow({-sign(x)}, {1}, 20), 0, 1e-6, 300);
    expectArrival(follow({0.5 - floor(x)}, {0}, 20), 1, 1e-6, 300);
    // Dry friction holds it until the force t / 4 is above 1.
    expectArrival(follow({y, t / 4 - sign(y)}, {0, 0}, 10), 9, 0.02, 300);
    // So does friction that weakens with speed.
    EXPECT_LT(follow({y, t / 4 - sign(y) * exp(-abs(y))}, {0, 0}, 3.9).steps, 200);
    // This jump is hidden in a quotient, so the orbit chatters about it.
    expectArrival(follow({-x / abs(x) + sin(t) / 2}, {1}, 20), 0, 0.1, 1500);
    // It keeps to a surface that moves.
    expectArrival(follow({-2 * sign(x - sin(t))}, {0}, 20), std::sin(20), 0.01, 400);
}

TEST(TypedStepper, IsLostWhereTheSolutionEnds) {
    struct Case {
        Term derivative;
        double start;
        double end;
    };
    for (const Case& each : std::vector<Case>{{x * x, 1, 1},
                                              {-1 / x, 1, 0.5},
                                              {-1 / (x - 1000), 1001, 0.5},
                                              {tan(t), 0, kPi / 2},
                                              {log(1 - t), 0, 1},
                                              {sqrt(1 - t), 0, 1},
                                              {pow(1 - t, 2.5), 0, 1},
                                              {pow(1 - t, -2), 0, 1},
                                              {exp(x), 0, 1},
                                              {-sqrt(x), 1, 2},
                                              {sqrt(x) + 1, 0, 0},
                                              {log(x), 0, 0},
                                              {pow(x, t), -1, 0}}) {
        const Outcome outcome = follow({each.derivative}, {each.start}, 10);
        EXPECT_TRUE(outcome.isLost) << each.start << " " << each.end;
        EXPECT_NEAR(outcome.time, each.end, 0.1);
        EXPECT_LT(outcome.steps, 500);
    }
    EXPECT_TRUE(follow({x}, {1}, 100).isLost);
}

// Field and Noyes's Oregonator, whose steps differ by more than a thousand times.
TEST(TypedStepper, FollowsAStiffFlow) {
    const TypedFlow flow(flowProgram(
        {77.27 * (y + x * (1 - 8.375e-6 * x - y)), (z - (1 + x) * y) / 77.27, 0.161 * (x - z)}));
    TypedStepper stepper(flow, {}, {1, 2, 3});
    while (!stepper.isLost() && stepper.pace().time() < 30)
        stepper.step();
    EXPECT_FALSE(stepper.isLost());
    // The quick coordinate x has settled where its derivative is 0.
    const TypedState end = stepper.start();
    EXPECT_NEAR(end[0], end[1] / (end[1] - 1), 1e-5);
}

TEST(TypedStepper, ComesToRestAndStaysThere) {
    expectArrival(follow({-x}, {1}, 1000), 0, 1e-90, 1000);
    expectArrival(follow({3 - x}, {1}, 1000), 3, 1e-9, 1000);
}

TEST(TypedStepper, KeepsASmallPopulationAboveZero) {
    const Outcome outcome = follow({x * (1 - y), y * (x - 1)}, {40, 1}, 500);
    const double prey = outcome.state[0];
    const double hunters = outcome.state[1];
    EXPECT_NEAR(prey - std::log(prey) + hunters - std::log(hunters), 41 - std::log(40), 0.04);
}

TEST(TypedStepper, EndsCyclesAtThePeaksOfAnyOfTwelveCoordinates) {
    std::vector<Term> derivatives;
    TypedState start{};
    for (int pair = 0; pair < 6; ++pair) {
        derivatives.push_back(parameter(31) * (pair + 1) * coordinate(2 * pair + 1));
        derivatives.push_back(-parameter(31) * (pair + 1) * coordinate(2 * pair));
        start[2 * pair + 1] = 1;
    }
    const TypedFlow flow(flowProgram(derivatives, kMaxProgramParameters));
    TypedParameters parameters{};
    parameters[31] = 2 * kPi;
    for (int pair = 0; pair < 6; ++pair) {
        TypedStepper stepper(flow, parameters, start);
        stepper.endCyclesAtPeaksOf(2 * pair);
        for (int cycle = 0; cycle < 5; ++cycle) {
            while (!stepper.endsCycle())
                stepper.step();
            stepper.step();
            EXPECT_NEAR(stepper.pace().time() * (pair + 1), cycle + 0.25, 1e-4);
        }
    }
}

} // namespace
} // namespace orbita::test

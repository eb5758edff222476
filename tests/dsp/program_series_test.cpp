#include "dsp/program/operate.hpp"
#include "dsp/program/series.hpp"
#include "equations.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <functional>

namespace orbita::test {
namespace {

using namespace terms;
using Terms = std::array<double, kTaylorOrder>;

// The series in time of an expression of t, as that of x' = expression.
Terms seriesOf(const Term& expression, double time, double parameterValue = 0) {
    const SeriesPlan plan(flowProgram({expression}, 1));
    ProgramSeries series(plan, &parameterValue);
    const double start = 0;
    series.expand(&start, time);
    Terms found{};
    for (int k = 0; k < kTaylorOrder; ++k)
        found[k] = series.coordinate(0)[k + 1] * (k + 1);
    return found;
}

void expectTerms(const Terms& found, const Terms& expected) {
    for (int k = 0; k < kTaylorOrder; ++k)
        EXPECT_NEAR(found[k], expected[k], 1e-11 * (1 + std::abs(expected[k]))) << "term " << k;
}

// From a formula for derivative k.
Terms taylorOf(const std::function<double(int)>& derivative) {
    Terms terms{};
    for (int k = 0; k < kTaylorOrder; ++k)
        terms[k] = derivative(k) / std::tgamma(k + 1);
    return terms;
}

Terms binomial(double base, double exponent) {
    return taylorOf([=](int k) {
        double falling = 1;
        for (int i = 0; i < k; ++i)
            falling *= exponent - i;
        return falling == 0 ? 0 : falling * std::pow(base, exponent - k);
    });
}

TEST(ProgramSeries, EachFunctionHasItsKnownSeries) {
    const double quarter = std::acos(0.0);
    expectTerms(seriesOf(sin(2 * t), 0.3),
                taylorOf([=](int k) { return std::pow(2, k) * std::sin(0.6 + k * quarter); }));
    expectTerms(seriesOf(cos(t), 0.3),
                taylorOf([=](int k) { return std::cos(0.3 + k * quarter); }));
    expectTerms(seriesOf(exp(-t), 1),
                taylorOf([](int k) { return std::pow(-1, k) / std::exp(1); }));
    expectTerms(seriesOf(pow(2, t), 3),
                taylorOf([](int k) { return 8 * std::pow(std::log(2), k); }));
    expectTerms(seriesOf(tan(t), 0), {0, 1, 0, 1.0 / 3, 0, 2.0 / 15, 0, 17.0 / 315});
    expectTerms(seriesOf(tanh(t), 0), {0, 1, 0, -1.0 / 3, 0, 2.0 / 15, 0, -17.0 / 315});
    expectTerms(seriesOf(atan(t), 0), {0, 1, 0, -1.0 / 3, 0, 1.0 / 5, 0, -1.0 / 7});
    expectTerms(seriesOf(log(t), 1), {0, 1, -0.5, 1.0 / 3, -0.25, 0.2, -1.0 / 6, 1.0 / 7});
    expectTerms(seriesOf(pow(t, t), 1), {1, 1, 1, 0.5, 1.0 / 3, 1.0 / 12, 3.0 / 40, -1.0 / 120});
    expectTerms(seriesOf(1 / (1 - t - t * t), 0), {1, 1, 2, 3, 5, 8, 13, 21});
    expectTerms(seriesOf(sqrt(t), 2), binomial(2, 0.5));
}

TEST(ProgramSeries, APowerTakesAnyBaseThatHasOne) {
    for (const auto& [base, exponent] : std::vector<std::pair<double, double>>{{2, 1.7},
                                                                               {0.5, -2.5},
                                                                               {-1.5, 3},
                                                                               {-2, -3},
                                                                               {-1.1, 20},
                                                                               {0, 3},
                                                                               {0, 1},
                                                                               {0, 0},
                                                                               {0, 40}})
        expectTerms(seriesOf(pow(t, parameter(0)), base, exponent), binomial(base, exponent));
    expectTerms(seriesOf(sqrt(max(t, 0)) + pow(max(t, 0), 1.5), -1), {});
    for (const Term& none : {pow(t - 1, 0.5), pow(t, 0.5), pow(t, -2), sqrt(t), log(t), 1 / t})
        EXPECT_FALSE(std::isfinite(seriesOf(none, 0).back()));
}

TEST(ProgramSeries, FunctionsOfACurveUndoEachOther) {
    const Term u = 0.4 + t * (0.7 + t * (t * 0.9 - 0.3));
    const Terms expected{0.4, 0.7, -0.3, 0.9};
    for (const Term& same : {log(exp(u)), atan(tan(u)), sqrt(u) * sqrt(u), pow(pow(u, 2.5), 0.4),
                             atan(sin(u) / cos(u)), log((1 + tanh(u)) / (1 - tanh(u))) / 2,
                             log(pow(u + 1, u)) / log(u + 1)})
        expectTerms(seriesOf(same, 0), expected);
}

TEST(ProgramSeries, ASwitchGivesTheSideThatItIsOn) {
    expectTerms(seriesOf(abs(t * t - 4), 1), {3, -2, -1});
    expectTerms(seriesOf(abs(t * t - 4), 3), {5, 6, 1});
    expectTerms(seriesOf(sign(t) * t, -2), {2, -1});
    expectTerms(seriesOf(t - floor(t), -1.25), {0.75, 1});
    expectTerms(seriesOf(min(t * t, 2 * t), 1), {1, 2, 1});
    expectTerms(seriesOf(min(t * t, 2 * t), 3), {6, 2});
    expectTerms(seriesOf(max(t * t, 2 * t), 3), {9, 6, 1});
    expectTerms(seriesOf(max(5, t), 3), {5});
}

Program randomProgram(Random& random, int numCodes) {
    Program program;
    program.numCoordinates = 1 + random.below(kMaxCoordinates);
    program.numParameters = random.below(4);
    program.numConstants = random.below(4);
    program.numOperations = 1 + random.below(random.below(8) == 0 ? kMaxOperations : 12);
    for (double& constant : program.constants)
        constant = random.between(-2, 2);
    const auto earlier = [&](int end) {
        const int among = random.below(2) == 0 ? std::min(end, 4) : end;
        return static_cast<std::uint16_t>(end - 1 - random.below(among));
    };
    for (int i = 0; i < program.numOperations; ++i) {
        const auto code = static_cast<OpCode>(random.below(numCodes));
        const std::uint16_t a = earlier(program.firstOperation() + i);
        program.operations[i] = {
            code, a, code < OpCode::kNegate ? earlier(program.firstOperation() + i) : a};
    }
    for (std::uint16_t& result : program.results)
        result = earlier(program.numRegisters());
    return program;
}

TEST(ProgramSeries, RearrangingKeepsTheValueOfRandomPrograms) {
    Random random(5);
    int numCompared = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        const Program program = randomProgram(random, trial % 2 == 0 ? 3 : 17);
        std::vector<double> values(program.firstConstant());
        std::generate(values.begin(), values.end(), [&] { return random.between(0.2, 1.5); });
        values.insert(values.end(), program.constants.begin(),
                      program.constants.begin() + program.numConstants);
        for (int i = 0; i < program.numOperations; ++i) {
            const auto [code, a, b] = program.operations[i];
            values.push_back(operate(code, values[a], values[b]));
        }
        const SeriesPlan plan(program);
        ProgramSeries series(plan, values.data() + program.firstParameter());
        series.expand(values.data(), values[program.timeRegister()]);
        const auto isTame = [](double value) { return std::abs(value) < 100 && value != 0; };
        const auto isBelowZero = [&](const Operation& each) {
            return each.code == OpCode::kPower && values[each.a] < 0;
        };
        if (!std::all_of(values.begin(), values.end(), isTame) ||
            std::any_of(program.operations.begin(), program.operations.end(), isBelowZero))
            continue;
        for (int i = 0; i < program.numCoordinates; ++i, ++numCompared)
            ASSERT_NEAR(series.coordinate(i)[1], values[program.results[i]], 1e-7) << trial;
    }
    EXPECT_GT(numCompared, 5000);
}

// The operations that take the most room, as often as a program can have them.
TEST(ProgramSeries, TheLargestProgramsFitTheirPlan) {
    const auto repeated = [](Term term, int count, const std::function<Term(const Term&)>& wrap) {
        for (int i = 0; i < count; ++i)
            term = wrap(term);
        return SeriesPlan(flowProgram({term}, 1));
    };
    const Term p = parameter(0);
    EXPECT_EQ(repeated(x, kMaxOperations, [&](const Term& u) { return min(u, p); }).numStages,
              SeriesPlan::kMaxStages);
    EXPECT_EQ(repeated(x, kMaxOperations, [&](const Term& u) { return pow(u, x); }).numStages,
              SeriesPlan::kMaxStages);
    EXPECT_LE(repeated(x * x + x + t + p, kMaxOperations - 4, [&](const Term& u) { return u / p; })
                  .numScalarOperations,
              SeriesPlan::kMaxScalarOperations);
}

} // namespace
} // namespace orbita::test

#include "dsp/program/series.hpp"

#include "dsp/program/operate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace orbita {
namespace {

using Terms = const double*;
constexpr int kRowSize = SeriesPlan::kRowSize;
constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();

// The sum of a[i] b[k - i] for i from `first` to `last`.
double convolve(Terms a, Terms b, int k, int first, int last) {
    double sum = 0;
    for (int i = first; i <= last; ++i)
        sum += a[i] * b[k - i];
    return sum;
}

// Term k of the integral of g du, from the terms of u up to `last`.
double integrate(Terms g, Terms u, int k, int last) {
    double sum = 0;
    for (int i = 1; i <= last; ++i)
        sum += i * u[i] * g[k - i];
    return sum / k;
}

// Term k of a power of a base that starts at 0. Unless the exponent is whole, it has one only if
// the base stays there.
double powerOfZero(Terms base, double exponent, int k) {
    if (exponent < 0 || exponent != std::floor(exponent))
        return exponent > 0 && base[k] == 0 ? 0 : kNoNumber;
    Polynomial power{1};
    for (int round = 0; round < exponent && round <= k; ++round) {
        for (int i = k; i >= 0; --i)
            power[i] = convolve(base, power.data(), i, 1, i);
    }
    return power[k];
}

double powerTerm(Terms base, double exponent, Terms power, int k) {
    if (base[0] == 0)
        return powerOfZero(base, exponent, k);
    double sum = 0;
    for (int i = 1; i <= k; ++i)
        sum += (exponent * i - (k - i)) * base[i] * power[k - i];
    return sum / (k * base[0]);
}

} // namespace

ProgramSeries::ProgramSeries(const SeriesPlan& plan, const double* parameters) : plan_(plan) {
    scalars_[SeriesPlan::kZero] = 0;
    scalars_[SeriesPlan::kOne] = 1;
    scalars_[SeriesPlan::kMinusOne] = -1;
    double* next = scalars_.data() + SeriesPlan::kFirstParameter;
    next = std::copy_n(parameters, plan.numParameters, next);
    next = std::copy_n(plan.constants.data(), plan.numConstants, next);
    for (int i = 0; i < plan.numScalarOperations; ++i) {
        const auto [code, a, b] = plan.scalarOperations[i];
        next[i] = code == OpCode::kMultiply ? scalars_[a] * scalars_[b]
                                            : operate(code, scalars_[a], scalars_[b]);
    }
}

void ProgramSeries::expand(double time) {
    if (plan_.usesTime) {
        const Polynomial clock{time, 1};
        std::copy(clock.begin(), clock.end(), &terms_[SeriesPlan::rowOf(plan_.numCoordinates)]);
    }
    fillRows();
}

void ProgramSeries::expandAgain(const SeriesPlan::Stage* held, double value) {
    held_ = held;
    heldValue_ = value;
    fillRows();
    completeStages();
}

void ProgramSeries::fillRows() { plan_.numStages > 0 ? fillFrom<0, true>() : fillFrom<0, false>(); }

void ProgramSeries::completeStages() { fillStages<kTaylorOrder>(); }

template <int K>
[[gnu::always_inline]] inline double ProgramSeries::sumOf(const SeriesPlan::Sum& sum) const {
    double value = scalars_[sum.scales[0]] * row(sum.rows[0])[K] +
                   scalars_[sum.scales[1]] * row(sum.rows[1])[K];
    if constexpr (K == 0)
        value += scalars_[sum.offset];
    if (sum.factor == SeriesPlan::kZero)
        return value;
    return value + scalars_[sum.factor] * product(row(sum.a), row(sum.b), K);
}

template <int K>
[[gnu::always_inline]] inline void ProgramSeries::fillStages() {
    for (int i = 0; i < plan_.numStages; ++i) {
        const SeriesPlan::Stage& stage = plan_.stages[i];
        if (stage.code == OpCode::kAdd)
            terms_[stage.out + K] = sumOf<K>(stage.sum);
        else if constexpr (K == 0)
            startFunction(stage);
        else
            terms_[stage.out + K] = termOf(stage, K);
    }
}

template <int K, bool HasStages>
[[gnu::always_inline]] inline void ProgramSeries::fillFrom() {
    if constexpr (HasStages)
        fillStages<K>();
    double* next = terms_.data() + K + 1;
    const SeriesPlan::Sum* sum = plan_.derivatives.data();
    for (const SeriesPlan::Sum* end = sum + plan_.numCoordinates; sum != end; next += kRowSize)
        *next = sumOf<K>(*sum++) * (1.0 / (K + 1));
    if constexpr (K + 1 < kTaylorOrder)
        fillFrom<K + 1, HasStages>();
}

void ProgramSeries::startFunction(const SeriesPlan::Stage& stage) {
    const double u = terms_[stage.sum.a];
    double* w = &terms_[stage.out];
    switch (stage.code) {
    case OpCode::kSin:
        w[0] = std::sin(u);
        w[kRowSize] = std::cos(u);
        break;
    case OpCode::kTan:
    case OpCode::kTanh:
        w[0] = operate(stage.code, u, u);
        w[kRowSize] = stage.code == OpCode::kTan ? 1 + w[0] * w[0] : 1 - w[0] * w[0];
        break;
    case OpCode::kAtan:
        w[0] = std::atan(u);
        w[kRowSize] = 1 + u * u;
        break;
    case OpCode::kMin:
    case OpCode::kMax:
        w[0] = termOf(stage, 0);
        break;
    case OpCode::kPower:
        w[0] = std::pow(u, scalars_[stage.sum.offset]);
        break;
    default:
        w[0] = &stage == held_ ? heldValue_ : operate(stage.code, u, terms_[stage.sum.b]);
    }
}

// Each follows from the function's derivative. The second row g holds that, or its reciprocal.
double ProgramSeries::termOf(const SeriesPlan::Stage& stage, int k) {
    const Terms u = row(stage.sum.a);
    double* w = &terms_[stage.out];
    double* g = w + kRowSize;
    switch (stage.code) {
    case OpCode::kDivide:
        return (u[k] - convolve(row(stage.sum.b), w, k, 1, k)) / terms_[stage.sum.b];
    case OpCode::kPower:
        return powerTerm(u, scalars_[stage.sum.offset], w, k);
    case OpCode::kMin:
    case OpCode::kMax:
        return row(stage.sum.rows[u[0] > 0 ? 0 : 1])[k];
    case OpCode::kSin:
        g[k] = -integrate(w, u, k, k);
        return integrate(g, u, k, k);
    case OpCode::kTan:
    case OpCode::kTanh:
        w[k] = integrate(g, u, k, k);
        g[k] = (stage.code == OpCode::kTan ? 1 : -1) * convolve(w, w, k, 0, k);
        return w[k];
    case OpCode::kAtan:
        g[k] = convolve(u, u, k, 0, k);
        return (u[k] - integrate(g, w, k, k - 1)) / g[0];
    case OpCode::kExp:
        return integrate(w, u, k, k);
    case OpCode::kLog:
        return (u[k] - integrate(u, w, k, k - 1)) / u[0];
    case OpCode::kSqrt:
        return u[0] == 0 ? powerOfZero(u, 0.5, k)
                         : (u[k] - convolve(w, w, k, 1, k - 1)) / (2 * w[0]);
    case OpCode::kAbs:
        return u[0] < 0 ? -u[k] : u[k];
    default:
        return 0;
    }
}

} // namespace orbita

#include "dsp/program/series_plan.hpp"

#include <utility>

namespace orbita {
namespace {

using Row = SeriesPlan::Row;
using Scalar = SeriesPlan::Scalar;
using Sum = SeriesPlan::Sum;
constexpr Scalar kZero = SeriesPlan::kZero;
constexpr Scalar kOne = SeriesPlan::kOne;
constexpr Scalar kMinusOne = SeriesPlan::kMinusOne;

int numTerms(const Sum& sum) {
    return static_cast<int>(sum.scales[0] != kZero) + static_cast<int>(sum.scales[1] != kZero);
}

bool hasProduct(const Sum& sum) { return sum.factor != kZero; }
bool isScalar(const Sum& sum) { return !hasProduct(sum) && numTerms(sum) == 0; }
bool hasOneRow(const Sum& sum) { return !hasProduct(sum) && numTerms(sum) == 1; }

Sum ofScalar(Scalar scalar) { return {kZero, 0, 0, {}, {}, scalar}; }
Sum ofRow(Row row) { return {kZero, 0, 0, {kOne, kZero}, {row, 0}, kZero}; }

// Holds each register as a Sum, which gets a stage only when it is needed as a row.
class Planner {
public:
    Planner(SeriesPlan& plan, const Program& program)
        : plan_(plan), numRows_(program.firstParameter()) {
        for (int i = 0; i < numRows_; ++i)
            values_[i] = ofRow(SeriesPlan::rowOf(i));
        for (int i = numRows_; i < program.firstOperation(); ++i)
            values_[i] = ofScalar(numScalars_++);
        for (int i = 0; i < program.numOperations; ++i) {
            const Operation& operation = program.operations[i];
            ++numUses_[operation.a];
            numUses_[operation.b] += static_cast<int>(operation.b != operation.a);
        }
        for (int i = 0; i < program.numCoordinates; ++i)
            ++numUses_[program.results[i]];
    }

    void add(int target, const Operation& operation) {
        Sum& value = values_[target];
        value = resultOf(operation.code, values_[operation.a], values_[operation.b]);
        if (hasProduct(value) && numUses_[target] > 1)
            rowOf(value);
    }

    const Sum& valueOf(int index) const { return values_[index]; }

private:
    Sum resultOf(OpCode code, Sum& a, Sum& b) {
        if (isScalar(a) && isScalar(b))
            return ofScalar(scalar(code, a.offset, b.offset));
        switch (code) {
        case OpCode::kAdd:
            return sum(a, b, kOne);
        case OpCode::kSubtract:
            return sum(a, b, kMinusOne);
        case OpCode::kNegate:
            return scaled(a, kMinusOne);
        case OpCode::kMultiply:
            return product(a, b);
        case OpCode::kDivide:
            return isScalar(b) ? scaled(a, scalar(code, kOne, b.offset))
                               : ofRow(stage(code, {kZero, rowOf(a), rowOf(b)}));
        case OpCode::kPower:
            return power(a, b);
        case OpCode::kMin:
        case OpCode::kMax:
            return choice(code, rowOf(a), b);
        case OpCode::kSin:
            return ofRow(sine(rowOf(a)));
        case OpCode::kCos:
            return ofRow(static_cast<Row>(sine(rowOf(a)) + SeriesPlan::kRowSize));
        default:
            return ofRow(stage(code, {kZero, rowOf(a)}));
        }
    }

    Sum sum(Sum& a, Sum& b, Scalar sign) {
        if (hasProduct(a) && hasProduct(b))
            rowOf(a);
        if (numTerms(a) + numTerms(b) > 2)
            rowOf(numTerms(a) == 2 ? a : b);
        if (numTerms(a) + numTerms(b) > 2)
            rowOf(b);
        const Sum second = scaled(b, sign);
        Sum result = hasProduct(second) ? second : a;
        const Sum& other = hasProduct(second) ? a : second;
        for (int i = 0; i < numTerms(other); ++i) {
            const int place = numTerms(result);
            result.scales[place] = other.scales[i];
            result.rows[place] = other.rows[i];
        }
        result.offset = a.offset == kZero ? second.offset : a.offset;
        if (a.offset != kZero && second.offset != kZero)
            result.offset = scalar(OpCode::kAdd, a.offset, second.offset);
        return result;
    }

    Sum product(Sum& a, Sum& b) {
        if (isScalar(a) || isScalar(b))
            return isScalar(a) ? scaled(b, a.offset) : scaled(a, b.offset);
        if (!hasOneRow(a))
            rowOf(a);
        if (!hasOneRow(b) || (a.offset != kZero && b.offset != kZero))
            rowOf(b);
        // One offset is multiplied out: x (r - z) is r x - x z.
        const Sum& shifted = a.offset != kZero ? a : b;
        const Sum& plain = a.offset != kZero ? b : a;
        Sum result{times(a.scales[0], b.scales[0]), a.rows[0], b.rows[0]};
        result.scales[0] = times(shifted.offset, plain.scales[0]);
        result.rows[0] = plain.rows[0];
        return result;
    }

    Sum power(Sum& base, Sum& exponent) {
        if (isScalar(exponent))
            return ofRow(stage(OpCode::kPower, {kZero, rowOf(base), 0, {}, {}, exponent.offset}));
        Sum logarithm = isScalar(base) ? ofScalar(scalar(OpCode::kLog, base.offset, base.offset))
                                       : ofRow(stage(OpCode::kLog, {kZero, rowOf(base)}));
        Sum argument = product(logarithm, exponent);
        return ofRow(stage(OpCode::kExp, {kZero, rowOf(argument)}));
    }

    Sum choice(OpCode code, Row a, Sum& other) {
        const Row b = rowOf(other);
        const Row lead = stage(OpCode::kAdd, {kZero, 0, 0, {kOne, kMinusOne}, {a, b}});
        const auto rows = code == OpCode::kMax ? std::array{a, b} : std::array{b, a};
        return ofRow(stage(code, {kZero, lead, 0, {}, rows}));
    }

    Row sine(Row angle) {
        for (int i = 0; i < plan_.numStages; ++i) {
            if (plan_.stages[i].code == OpCode::kSin && plan_.stages[i].sum.a == angle)
                return plan_.stages[i].out;
        }
        return stage(OpCode::kSin, {kZero, angle});
    }

    Sum scaled(Sum sum, Scalar by) {
        sum.factor = times(sum.factor, by);
        sum.offset = times(sum.offset, by);
        for (Scalar& scale : sum.scales)
            scale = times(scale, by);
        return sum;
    }

    Scalar times(Scalar a, Scalar b) {
        if (a > b)
            std::swap(a, b);
        if (a == kZero || a == kOne)
            return a == kZero ? kZero : b;
        return b == kMinusOne ? kOne : scalar(OpCode::kMultiply, a, b);
    }

    Scalar scalar(OpCode code, Scalar a, Scalar b) {
        plan_.scalarOperations[plan_.numScalarOperations++] = {code, a, b};
        return numScalars_++;
    }

    // A value that moves becomes that row, so that it is worked out only once.
    Row rowOf(Sum& value) {
        if (hasOneRow(value) && value.scales[0] == kOne && value.offset == kZero)
            return value.rows[0];
        const Row row = stage(OpCode::kAdd, value);
        if (!isScalar(value))
            value = ofRow(row);
        return row;
    }

    Row stage(OpCode code, const Sum& sum) {
        const Row out = SeriesPlan::rowOf(numRows_);
        numRows_ += code >= OpCode::kSin && code <= OpCode::kAtan ? 2 : 1;
        plan_.stages[plan_.numStages++] = {code, out, sum};
        plan_.hasSwitches = plan_.hasSwitches || switches(code);
        return out;
    }

    SeriesPlan& plan_;
    std::array<Sum, kMaxRegisters> values_{};
    std::array<int, kMaxRegisters> numUses_{};
    int numRows_;
    Scalar numScalars_ = SeriesPlan::kFirstParameter;
};

} // namespace

SeriesPlan::SeriesPlan(const Program& program)
    : numCoordinates(program.numCoordinates), numParameters(program.numParameters),
      numConstants(program.numConstants), usesTime(program.usesTime()),
      constants(program.constants) {
    Planner planner(*this, program);
    for (int i = 0; i < program.numOperations; ++i)
        planner.add(program.firstOperation() + i, program.operations[i]);
    for (int i = 0; i < numCoordinates; ++i)
        derivatives[i] = planner.valueOf(program.results[i]);
}

} // namespace orbita

#pragma once

#include "dsp/program/program.hpp"

#include <map>
#include <memory>
#include <stdexcept>
#include <vector>

namespace orbita::test {

// An expression, from which tests make the programs that sclang would send.
struct Term {
    enum Kind { kCoordinate, kTime, kParameter, kConstant, kOperation };

    struct Node {
        Kind kind;
        double value;
        std::shared_ptr<const Node> a;
        std::shared_ptr<const Node> b;
    };

    Term(double constant) : Term(kConstant, constant) {}
    Term(Kind kind, double value) : node(std::make_shared<Node>(Node{kind, value, {}, {}})) {}
    Term(OpCode code, const Term& a) : Term(code, a, a) {}
    Term(OpCode code, const Term& a, const Term& b)
        : node(
              std::make_shared<Node>(Node{kOperation, static_cast<double>(code), a.node, b.node})) {
    }

    std::shared_ptr<const Node> node;
};

inline Term operator+(const Term& a, const Term& b) { return {OpCode::kAdd, a, b}; }
inline Term operator-(const Term& a, const Term& b) { return {OpCode::kSubtract, a, b}; }
inline Term operator*(const Term& a, const Term& b) { return {OpCode::kMultiply, a, b}; }
inline Term operator/(const Term& a, const Term& b) { return {OpCode::kDivide, a, b}; }
inline Term operator-(const Term& a) { return {OpCode::kNegate, a}; }

namespace terms {

inline Term coordinate(int index) { return {Term::kCoordinate, static_cast<double>(index)}; }
inline Term parameter(int index) { return {Term::kParameter, static_cast<double>(index)}; }

inline const Term x = coordinate(0);
inline const Term y = coordinate(1);
inline const Term z = coordinate(2);
inline const Term t{Term::kTime, 0};

inline Term pow(const Term& a, const Term& b) { return {OpCode::kPower, a, b}; }
inline Term min(const Term& a, const Term& b) { return {OpCode::kMin, a, b}; }
inline Term max(const Term& a, const Term& b) { return {OpCode::kMax, a, b}; }
inline Term sin(const Term& a) { return {OpCode::kSin, a}; }
inline Term cos(const Term& a) { return {OpCode::kCos, a}; }
inline Term tan(const Term& a) { return {OpCode::kTan, a}; }
inline Term tanh(const Term& a) { return {OpCode::kTanh, a}; }
inline Term atan(const Term& a) { return {OpCode::kAtan, a}; }
inline Term exp(const Term& a) { return {OpCode::kExp, a}; }
inline Term log(const Term& a) { return {OpCode::kLog, a}; }
inline Term sqrt(const Term& a) { return {OpCode::kSqrt, a}; }
inline Term abs(const Term& a) { return {OpCode::kAbs, a}; }
inline Term sign(const Term& a) { return {OpCode::kSign, a}; }
inline Term floor(const Term& a) { return {OpCode::kFloor, a}; }

// Its parameters are r, sigma and b.
inline std::vector<Term> lorenz() {
    return {parameter(1) * (y - x), x * (parameter(0) - z) - y, x * y - parameter(2) * z};
}

} // namespace terms

// Lays out a program with one of the terms for each coordinate.
class Assembler {
public:
    Assembler(const std::vector<Term>& results, int numParameters)
        : numCoordinates_(static_cast<int>(results.size())), numParameters_(numParameters) {
        for (const Term& each : results)
            visit(each.node.get());
        for (const std::size_t count : {std::size_t{1}, results.size(), std::size_t(numParameters),
                                        constants_.size(), operations_.size()})
            floats.push_back(static_cast<float>(count));
        for (double rest : constants_) {
            for (int part = 0; part < 3; ++part)
                rest -= floats.emplace_back(static_cast<float>(rest));
        }
        for (const Term::Node* node : operations_)
            floats.insert(floats.end(), {static_cast<float>(node->value), registerOf(*node->a),
                                         registerOf(*node->b)});
        for (const Term& each : results)
            floats.push_back(registerOf(*each.node));
    }

    std::vector<float> floats;

private:
    void visit(const Term::Node* node) {
        std::vector<const Term::Node*> waiting{node};
        while (!waiting.empty()) {
            node = waiting.back();
            if (node->kind == Term::kOperation && !(isPlaced(*node->a) && isPlaced(*node->b))) {
                waiting.push_back(isPlaced(*node->a) ? node->b.get() : node->a.get());
                continue;
            }
            waiting.pop_back();
            if (isPlaced(*node))
                continue;
            const bool isConstant = node->kind == Term::kConstant;
            places_[node] = static_cast<int>(isConstant ? constants_.size() : operations_.size());
            isConstant ? constants_.push_back(node->value) : operations_.push_back(node);
        }
    }

    bool isPlaced(const Term::Node& node) const {
        return node.kind < Term::kConstant || places_.count(&node) > 0;
    }

    float registerOf(const Term::Node& node) const {
        const int firstConstant = numCoordinates_ + 1 + numParameters_;
        const std::array firsts{0, numCoordinates_, numCoordinates_ + 1, firstConstant,
                                firstConstant + static_cast<int>(constants_.size())};
        const int place =
            node.kind < Term::kConstant ? static_cast<int>(node.value) : places_.at(&node);
        return static_cast<float>(firsts[node.kind] + place);
    }

    int numCoordinates_;
    int numParameters_;
    std::map<const Term::Node*, int> places_;
    std::vector<double> constants_;
    std::vector<const Term::Node*> operations_;
};

inline Program flowProgram(const std::vector<Term>& derivatives, int numParameters = 0) {
    const std::vector<float> floats = Assembler(derivatives, numParameters).floats;
    Program program;
    if (const char* refusal =
            program.read(floats.data(), static_cast<int>(floats.size()), Program::kFlow))
        throw std::invalid_argument(refusal);
    return program;
}

} // namespace orbita::test

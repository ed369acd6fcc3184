#pragma once

#include <array>
#include <bitset>

#include "model/common/scenario.h"
#include "solvers/lanes/aligned.h"

namespace steadyplan {

constexpr int kBlockScenarios = 128;

/// A yes or no for each scenario of a block.
using BlockMask = std::bitset<kBlockScenarios>;

/// One number in each of 128 scenarios, with arithmetic on vector lanes. It lets a simulation read like the plain
/// timing function. Doubles, since "on time" is decided to a millionth of a minute.
class Block {
public:
    void fill(double value);
    void draw(const Law& law, DrawKey key, int firstScenario);

    /// this += factor * other + constant
    void add(const Block& other, double factor = 1, double constant = 0);
    /// this += constant where `where` is set
    void addWhere(const BlockMask& where, double constant);
    /// this *= factor * other
    void multiply(const Block& other, double factor = 1);
    /// this = max(this, other + constant)
    void raiseTo(const Block& other, double constant = 0);

    /// Where this > other + margin.
    BlockMask exceeds(const Block& other, double margin) const;

    double operator[](int scenario) const { return values_[scenario]; }

private:
    alignas(kVectorBytes) std::array<double, kBlockScenarios> values_;
};

/// The scenarios that a block stands for.
struct BlockScenarios {
    const ScenarioFamily& family;
    int first = 0;

    void draw(Block& out, const Law& law, Quantity quantity, int a = 0, int b = 0) const {
        out.draw(law, family.key(quantity, a, b), first);
    }
};

}  // namespace steadyplan

#pragma once

// The arithmetic in which the rules of time are written. A `Number` is a double for one scenario, or lanes of them
// for many; it has +, - and *, and its own overloads of these functions. Lanes also have leastOf() and mostOf()
// across the scenarios, and inEachScenario(a, b, function) for what has no form on lanes.
namespace steadyplan {

inline double larger(double a, double b) {
    return a < b ? b : a;
}

/// `above` where `value` is more than `limit`, and else `otherwise`.
inline double ifOver(double value, double limit, double above, double otherwise) {
    return value > limit ? above : otherwise;
}

}  // namespace steadyplan

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solvers/search/search.h"

namespace steadyplan {

struct Parameter {
    enum class Type { whole, real, flag };

    std::string name;  ///< its flag on the command line, without the dashes
    std::string title;
    std::string help;
    Type type = Type::whole;
    double least = 0;
    double most = 1;
    std::optional<double> standard;  ///< none where it depends on the project, as `help` then says
};

/// One row of the table from which the command line and the window offer methods.
struct Algorithm {
    std::string name;
    Kind kind = Kind::deliveries;
    std::string summary;
    std::vector<Objective> objectives;
    /// Leaves a complete plan in search.best(), however soon it is stopped.
    void (*run)(Search& search) = nullptr;
    std::vector<Parameter> parameters;
    /// The rules that the method needs and the project lacks. May be null.
    std::vector<std::string> (*unmetNeeds)(const Problem& problem, Objective objective) = nullptr;
    /// Set for a published method, which then also reports its paper's criterion as the value.
    std::int64_t (*paperIterations)(const Problem& problem) = nullptr;

    RuleSet honours;  ///< a project with any other rule is refused

    bool takes(Objective objective) const { return std::ranges::count(objectives, objective) > 0; }
};

std::vector<Algorithm> allAlgorithms();
std::vector<Algorithm> algorithmsFor(Kind kind);

/// Throws InputError, listing those that there are.
Algorithm findAlgorithm(Kind kind, const std::string& name);

/// Throws InputError unless the algorithm takes the options' objective and parameters, and the project's rules.
void requireFit(const Algorithm& algorithm, const Problem& problem, const SolveOptions& options);

}  // namespace steadyplan

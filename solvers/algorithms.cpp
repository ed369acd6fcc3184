#include "solvers/algorithms.h"

#include <cmath>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/project.h"

namespace steadyplan {
namespace {

void requireParameter(const Algorithm& algorithm, const std::string& name, double value) {
    const auto known = std::ranges::find(algorithm.parameters, name, &Parameter::name);
    if (known == algorithm.parameters.end()) throw InputError(phrase("%1 has no parameter --%2", algorithm.name, name));
    if (!(value >= known->least && value <= known->most)) {
        throw InputError(phrase("--%1 must be from %2 to %3", name, known->least, known->most));
    }
    if (known->type != Parameter::Type::real && value != std::floor(value)) {
        throw InputError(phrase("--%1 must be a whole number", name));
    }
}

}  // namespace

std::vector<Algorithm> algorithmsFor(Kind kind) {
    std::vector<Algorithm> rows = allAlgorithms();
    std::erase_if(rows, [&](const Algorithm& row) { return row.kind != kind; });
    return rows;
}

Algorithm findAlgorithm(Kind kind, const std::string& name) {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithmsFor(kind)) {
        if (algorithm.name == name) return algorithm;
        names.push_back(algorithm.name);
    }
    throw InputError(
        phrase("there is no algorithm “%1” for %2; choose from %3", name, keyword(kind), formatList(names)));
}

void requireFit(const Algorithm& algorithm, const Problem& problem, const SolveOptions& options) {
    if (!algorithm.takes(options.objective)) {
        std::vector<std::string> taken;
        for (const Objective objective : algorithm.objectives) taken.push_back(keyword(objective));
        throw InputError(phrase("for %1, %2 does not take the objective %3; choose from %4", keyword(algorithm.kind),
                                algorithm.name, keyword(options.objective), formatList(taken)));
    }
    for (const auto& [name, value] : options.parameters) requireParameter(algorithm, name, value);
    if (const RuleSet strange = problem.rulesInUse().without(algorithm.honours); !strange.empty()) {
        throw InputError(
            phrase("%1 does not know %2; choose auto", algorithm.name, formatList(strange.names(), RuleSet::kRules)));
    }
    if (algorithm.unmetNeeds == nullptr) return;
    const std::vector<std::string> needs = algorithm.unmetNeeds(problem, options.objective);
    if (!needs.empty()) throw InputError(phrase("%1 needs %2", algorithm.name, formatList(needs)));
}

}  // namespace steadyplan

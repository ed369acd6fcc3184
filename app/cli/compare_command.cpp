#include "app/cli/json_output.h"
#include "app/cli/text_output.h"
#include "app/cli/workpiece.h"
#include "model/common/phrase.h"
#include "solvers/review/summaries.h"

namespace steadyplan::cli {

void runCompare(const Arguments& arguments, const Console& console) {
    Workpiece input(arguments, console);
    const Problem& problem = input.problem();
    input.warnIfCertain();
    const std::array<Solution, 2> plans = input.solveBoth();
    const std::array names{planTitle(plans[0].objective), planTitle(plans[1].objective)};
    const std::array risks{simulate(problem, plans[0].plan, arguments.simulation()).value(),
                           simulate(problem, plans[1].plan, arguments.simulation()).value()};
    const Difference difference = differenceOf(risks[0], risks[1]);
    const std::string advice =
        adviceBetween({names[0], plans[0].schedule, risks[0]}, {names[1], plans[1].schedule, risks[1]});

    if (arguments.json) {
        Json object;
        for (int index = 0; const Solution& solution : plans) {
            Json& entry = object["plans"].emplace_back(solutionJson(problem, solution));
            entry["name"] = names[index];
            entry.update(evaluationJson(problem, solution.plan, solution.schedule, risks[index++]));
        }
        object["difference"] = {{"mean", difference.mean},
                                {"ci_low", difference.ciLow},
                                {"ci_high", difference.ciHigh},
                                {"first_better", difference.firstBetter},
                                {"second_better", difference.secondBetter}};
        object["verdict"] = advice;
        console.printJson(object);
    } else {
        for (const Solution& solution : plans) {
            printSolution(console, problem, solution);
            console.print();
        }
        printRisks(console, {{names[0], plans[0].schedule, risks[0]}, {names[1], plans[1].schedule, risks[1]}});
        console.print(phrase("Second minus first: %1 (95% confidence interval %2 to %3)", difference.mean,
                             difference.ciLow, difference.ciHigh));
        console.print();
        console.print(advice);
    }
    input.save(plans);
}

}  // namespace steadyplan::cli

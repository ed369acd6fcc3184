#include <nlohmann/json.hpp>

#include "app/cli/workpiece.h"
#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/csv_writer.h"
#include "model/io/files.h"

namespace steadyplan::cli {

void runExport(const Arguments& arguments, const Console& console) {
    if (endingOf(arguments.output) != "csv") {
        throw InputError(phrase("%1: the ending names no format that can be written; use .csv", arguments.output));
    }
    const Workpiece input(arguments, console);
    std::optional<Plan> plan = input.givenPlan();
    if (!plan) {
        console.tell(phrase("%1 has no saved plan, so one is being made", arguments.input));
        plan = input.solve(arguments.solve).plan;
    }
    const Risk risk = simulate(input.problem(), *plan, arguments.simulation()).value();
    writeFile(arguments.output, toCsv(scheduleTable(input.problem().schedule(*plan), &risk)));
    if (arguments.json) {
        console.printJson({{"output", arguments.output}, {"format", "csv"}});
    } else {
        console.print(phrase("Wrote %1", arguments.output));
    }
}

}  // namespace steadyplan::cli

// The memory that a long run of edits takes in the real window.
#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <QApplication>
#include <QTemporaryDir>
#include <QThread>
#include <array>
#include <cmath>

#include "model/edits.h"
#include "solvers/solve.h"
#include "tests/support/projects.h"
#include "ui/window/main_window.h"

namespace steadyplan {
namespace {

constexpr int kStops = 2000;
constexpr int kEdits = 1000;
/// The edits come faster than anyone types; after this many the window gets to show the plan with its risk.
constexpr int kEditsInABurst = 100;

/// With minutes and kilometres between all places, and a plan.
Project largeProject() {
    Project project = plainProject(Kind::deliveries, kStops, 40);
    const std::vector<Place*> places = placesOf(project);
    Grid<double> minutes(sizeOf(places), sizeOf(places));
    Travel& travel = *travelOf(project);
    for (int from = 0; from < sizeOf(places); ++from) {
        const Place& origin = *places[from];
        travel.ids.push_back(origin.label.id);
        std::ranges::transform(places, minutes[from], [&](const Place* to) {
            return std::round(100 * std::hypot(*to->x - *origin.x, *to->y - *origin.y)) / 100;
        });
    }
    for (auto* cells : {&travel.matrix, &travel.km}) *cells = std::make_shared<Grid<double>>(minutes);
    const auto problem = makeProblem(project);
    project.plans = {toSavedPlan(solve(*problem, {.seconds = 0.5}), *problem, "")};
    return project;
}

void editACell(Project& project, int step) {
    Customer& customer = std::get<Deliveries>(project.data).customers[step];
    if (step % 2 == 0) customer.place.label.name = "Stop " + std::to_string(step);
    if (step % 2 == 1) customer.latePenalty += 1;
}

void editTheMatrix(Project& project, int step) {
    ownMatrix(travelOf(project)->matrix)[step][step + 1] += 1;
}

/// Adds a stop with the times of another, and deletes it in the next step.
void addOrDeleteAStop(Project& project, int step) {
    std::vector<Customer>& customers = std::get<Deliveries>(project.data).customers;
    if (step % 2 == 1) {
        forgetStop(project, customers.back().place.label.id);
        return customers.pop_back();
    }
    Customer added = customers[step];
    added.place.label.id = freeStopId(project);
    matrixRowFor(*travelOf(project), added.place.label.id, customers[step].place.label.id);
    customers.push_back(std::move(added));
}

void catchUp(const Workspace& workspace) {
    for (; workspace.isReviewing(); QThread::msleep(2)) QApplication::processEvents();
    QApplication::processEvents();
}

/// The peak is that of the whole process, so run each case by itself.
void thousandEdits(benchmark::State& state, void (*change)(Project&, int)) {
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) qputenv(folder, home.path().toLocal8Bit());
    MainWindow window;
    window.show();
    window.files().openExample(Kind::deliveries);
    Workspace& workspace = window.workspace();
    workspace.document().replace(largeProject());
    catchUp(workspace);
    while (state.KeepRunning()) {
        for (int step = 0; step < kEdits; ++step) {
            workspace.document().edit("Edit", [&](Project& project) { change(project, step); });
            QApplication::processEvents();
            if ((step + 1) % kEditsInABurst == 0) catchUp(workspace);
        }
    }
    if (!workspace.shown()) state.SkipWithError("no plan is shown");
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
    state.counters["undo_steps"] = workspace.document().undoStack().count();
}
BENCHMARK_CAPTURE(thousandEdits, cells, editACell)->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(thousandEdits, matrix, editTheMatrix)->Iterations(1)->UseRealTime();
BENCHMARK_CAPTURE(thousandEdits, stops, addOrDeleteAStop)->Iterations(1)->UseRealTime();

}  // namespace
}  // namespace steadyplan

// One frame of each chart on a large project, whole and zoomed in.
#include <benchmark/benchmark.h>

#include <QImage>
#include <QPainter>

#include "solvers/solve.h"
#include "tests/support/projects.h"
#include "ui/views/gantt_painter.h"
#include "ui/views/map_painter.h"

namespace steadyplan {
namespace {

constexpr QSize kFrame(1366, 768);

/// 5,000 stops, or 10,000 works.
const Review& largeReview(Kind kind) {
    static std::map<Kind, Review> reviews;
    if (!reviews.contains(kind)) {
        Project project = kind == Kind::construction ? plainProject(kind, 500, 20) : plainProject(kind, 5000, 100);
        const auto problem = makeProblem(project);
        project.plans = {toSavedPlan(solve(*problem, {.seconds = 1}), *problem, "")};
        reviews[kind] = reviewOnPaper(std::make_shared<const Project>(project));
        completeReview(reviews[kind], 256, 1, 1);
    }
    return reviews[kind];
}

template <class Painter>
void paintFrames(benchmark::State& state, const auto& scene, const auto& frame) {
    const Theme theme = Theme::forPrint();
    QImage image(kFrame, QImage::Format_ARGB32_Premultiplied);
    while (state.KeepRunning()) {
        QPainter painter(&image);
        Painter(scene, frame, theme, QFont()).paint(painter);
    }
}

void ganttFrame(benchmark::State& state) {
    const GanttScene scene(largeReview(static_cast<Kind>(state.range(0))).plans[0],
                           static_cast<GanttRows>(state.range(1)));
    const GanttFrame frame{kFrame, scene.from(),
                           std::lerp(scene.from(), scene.to(), 1.0 / static_cast<double>(state.range(2)))};
    paintFrames<GanttPainter>(state, scene, frame);
}
BENCHMARK(ganttFrame)
    ->ArgsProduct({{0}, {0, 1}, {1, 8}})
    ->ArgsProduct({{1}, {0, 1, 2}, {1, 8}})
    ->ArgNames({"kind", "rows", "zoom"});

void mapFrame(benchmark::State& state) {
    const Review& review = largeReview(Kind::deliveries);
    const MapScene scene(review, review.plans[0]);
    MapFrame frame{kFrame};
    frame.camera = MapPainter(scene, frame, Theme::forPrint(), QFont()).fitted();
    frame.camera.scale *= static_cast<double>(state.range(0));
    paintFrames<MapPainter>(state, scene, frame);
}
BENCHMARK(mapFrame)->Arg(1)->Arg(3)->Arg(10)->ArgName("zoom");

}  // namespace
}  // namespace steadyplan

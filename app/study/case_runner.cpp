#include "app/study/case_runner.h"

#include <mutex>

#include "app/cli/watch.h"
#include "model/common/phrase.h"
#include "solvers/search/random.h"

namespace steadyplan::cli {

std::vector<StudyCase> sampleOf(std::vector<StudyCase> cases, const Arguments& arguments) {
    const std::int64_t all = sizeOf(cases);
    const std::int64_t wanted = arguments.sample.value_or(sizeOf(cases));
    if (wanted >= all) return cases;
    Random random(arguments.solve.seed);
    std::vector<StudyCase> sample;
    for (std::int64_t stretch = 0; stretch < wanted; ++stretch) {
        sample.push_back(cases[random.between(static_cast<int>(stretch * all / wanted),
                                              static_cast<int>((stretch + 1) * all / wanted) - 1)]);
    }
    return sample;
}

bool runCases(const std::vector<StudyCase>& cases, Trial trial, int threads, const Console& console,
              const std::function<void(const CaseResult&)>& onResult) {
    Watch watch(console, phrase("%1 cases", cases.size()));
    const SolveControl control = watch.control();
    trial.stop = control.stop;
    std::mutex mutex;
    int finished = 0;
    std::atomic<bool> failed = false;
    forEachIndex(sizeOf(cases), threads, [&](int index, int /*thread*/) {
        if (watch.interrupted() || failed) return;
        try {
            const CaseResult result{cases[index].name, cases[index].group, cases[index].run(trial)};
            if (watch.interrupted()) return;
            const std::scoped_lock lock(mutex);
            onResult(result);
            control.onProgress(static_cast<double>(++finished) / sizeOf(cases));
        } catch (...) {
            failed = true;
            throw;
        }
    });
    return !watch.interrupted();
}

}  // namespace steadyplan::cli

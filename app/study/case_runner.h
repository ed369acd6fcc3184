#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/study/study.h"

namespace steadyplan::cli {

/// The cases that --sample asks for: one at random from each of that many equal stretches, the same for every shard.
std::vector<StudyCase> sampleOf(std::vector<StudyCase> cases, const Arguments& arguments);

/// Runs cases side by side under a progress bar, and passes each result to `onResult`, one at a time. Ctrl+C drops
/// the cases under way; false is then returned.
bool runCases(const std::vector<StudyCase>& cases, Trial trial, int threads, const Console& console,
              const std::function<void(const CaseResult&)>& onResult);

}  // namespace steadyplan::cli

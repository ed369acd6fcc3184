#pragma once

#include "model/io/logs/log_reader.h"
#include "model/learning/history.h"

namespace steadyplan {

struct HistoryFile {
    History history;
    Project project;  ///< the one given, or else a plain one
    std::vector<std::string> warnings;
    bool isInUtc = false;  ///< so its rush hours are not at their local times
};

/// Reads and cleans a log. If the project goes by roads, its extract plans the drives and finds the addresses. The
/// options' progress, stop and calendar are taken from the task and the project. Throws InputError, SystemError and
/// Cancelled.
HistoryFile readHistory(const std::string& path, const std::optional<Project>& project, LogOptions options, bool afresh,
                        const LongTask& task = {});

/// The delays of the project at that path, for use in `project`. Throws InputError if it has none that fit.
Learned learnedIn(const std::string& path, const Project& project);

}  // namespace steadyplan

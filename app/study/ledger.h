#pragma once

#include "app/study/study.h"

namespace steadyplan::cli {

/// A CSV file of finished cases, a line each. Lines are only appended, each in one write, so that several shards can
/// share the file and an interrupted run loses nothing.
class Ledger {
public:
    /// `settings` tells this run's lines from those of runs with another seed or budget. Creates the file if need be.
    /// Throws InputError if it holds anything else.
    Ledger(std::string path, std::vector<std::string> keys, std::string settings);

    /// The lines with these settings, by case. A line that a kill cut short is ignored.
    std::map<std::string, CaseResult> read() const;
    void append(const CaseResult& result) const;

private:
    void appendText(const std::string& text) const;

    std::string path_;
    std::vector<std::string> keys_;
    std::string settings_;
};

}  // namespace steadyplan::cli

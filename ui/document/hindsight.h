#pragma once

#include "solvers/risk/stability.h"
#include "solvers/risk/sweep.h"
#include "ui/document/workspace.h"

namespace steadyplan {

/// The stability of the project's plans, and their values as uncertainty rises: too slow to follow every edit, so
/// measured on request and kept until the data changes.
class Hindsight : public QObject {
    Q_OBJECT

public:
    explicit Hindsight(Workspace& workspace);

    /// For the current plan and its rival.
    void measure();
    /// Keeps the scenarios that are finished.
    void stop() { job_.stop(); }
    bool isRunning() const { return job_.isRunning(); }
    double progress() const { return progress_; }

    /// By index in the review; null if it has not been measured on the present data.
    const Stability* stabilityOf(int plan) const;
    /// For these plans, in this order; nothing unless all were measured.
    std::optional<Sweep> sweepOf(const std::vector<int>& plans) const;

Q_SIGNALS:
    void changed();

private:
    int slotOf(int plan) const;

    Workspace& workspace_;
    std::string fingerprint_;
    std::vector<Plan> plans_;
    std::vector<Stability> stabilities_;
    Sweep sweep_;
    double progress_ = 0;
    Job job_;
};

}  // namespace steadyplan

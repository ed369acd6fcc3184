#include "ui/document/hindsight.h"

#include "ui/common/text.h"

namespace steadyplan {

Hindsight::Hindsight(Workspace& workspace)
    : workspace_(workspace), job_([this](const QString& error) {
          if (!error.isEmpty()) workspace_.tell(say("Stability could not be measured: %1", error.toStdString()), true);
          Q_EMIT changed();
      }) {
    connect(&workspace.document(), &Document::replaced, this, [this] {
        job_.cancel();
        plans_.clear();
        Q_EMIT changed();
    });
}

void Hindsight::measure() {
    const Review& review = workspace_.review();
    plans_.clear();
    for (const int plan : {workspace_.currentPlan(), workspace_.rivalPlan()}) {
        if (const auto appraisal = workspace_.appraisal(plan)) plans_.push_back(appraisal->plan);
    }
    if (plans_.empty()) return;
    fingerprint_ = review.fingerprint;
    stabilities_.clear();
    sweep_ = {};
    progress_ = 0;
    job_.start([this, plans = plans_, project = review.project, problem = review.problem](const Job::Link& link) {
        const Sweep sweep = sweepVariation(*project, plans, {.threads = allCores()}, link.stop());
        link.post([this, sweep] { sweep_ = sweep; });
        const auto onProgress = [&](double share) {
            link.post([this, share] {
                progress_ = share;
                Q_EMIT changed();
            });
        };
        link.post([this, results = measureStability(*problem, plans, {.threads = allCores()},
                                                    {link.stop(), onProgress})] { stabilities_ = results; });
    });
    Q_EMIT changed();
}

int Hindsight::slotOf(int plan) const {
    const auto appraisal = workspace_.appraisal(plan);
    if (!appraisal || workspace_.review().fingerprint != fingerprint_) return kNone;
    const auto found = std::ranges::find(plans_, appraisal->plan);
    return found == plans_.end() ? kNone : static_cast<int>(found - plans_.begin());
}

const Stability* Hindsight::stabilityOf(int plan) const {
    const int slot = slotOf(plan);
    return slot == kNone || stabilities_.empty() ? nullptr : &stabilities_[slot];
}

std::optional<Sweep> Hindsight::sweepOf(const std::vector<int>& plans) const {
    if (sweep_.levels.empty() || plans.empty()) return std::nullopt;
    Sweep part{sweep_.levels, {}, sweep_.ownLevel};
    for (const int plan : plans) {
        if (slotOf(plan) == kNone) return std::nullopt;
        part.means.push_back(sweep_.means[slotOf(plan)]);
    }
    return part;
}

}  // namespace steadyplan

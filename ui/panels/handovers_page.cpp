#include "ui/panels/handovers_page.h"

#include <QLabel>

#include "solvers/review/handovers.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {

HandoversPage::HandoversPage(Workspace& workspace)
    : Page(workspace), words_(plainLabel()), sites_(new ReportView("handovers", say("Handovers"))) {
    words_->setObjectName("handoverWords");
    words_->setContentsMargins(6, 4, 6, 4);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    stackIn(this, {words_, sites_}, 1);
    connect(sites_, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const int site = plan_->schedule.visits[sites_->table().visits[index.row()]].location;
        workspace_.selectStop(plan_->schedule.roster->locations[site].place.label.id);
    });
}

void HandoversPage::refresh() {
    plan_ = workspace_.appraisal(workspace_.currentPlan());
    if (!plan_ || !plan_->risk || !plan_->insight || plan_->schedule.roster->terms.travels) {
        sites_->setTable({});
        words_->setText(whyNoPlan());
        return;
    }
    Table table = handoversTable(plan_->schedule, *plan_->risk, *plan_->insight);
    std::vector<TableModel::Mark> marks;
    for (const int visit : table.visits) marks.push_back({.alarming = !plan_->risk->visits[visit].isReliable()});
    sites_->setTable(std::move(table), marks);
    words_->setText(qs(workspace_.review().caption(workspace_.currentPlan())) + ". " +
                    say("A site is handed over by its P50 date 5 times in 10, and by its P80 date 8 times in 10."));
}

}  // namespace steadyplan

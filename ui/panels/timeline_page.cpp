#include "ui/panels/timeline_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QToolBar>

#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {

TimelinePage::TimelinePage(Workspace& workspace)
    : Page(workspace),
      rows_(makeChoice("ganttRows", say("Rows"))),
      critical_(new QCheckBox(say("Critical path"))),
      view_(new GanttView(workspace, "gantt", true)) {
    rows_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    critical_->setToolTip(plainTip(say("Outline what would delay the finish if it took longer")));
    QToolBar* bar = makeToolBar();
    bar->addWidget(rows_);
    bar->addWidget(critical_);
    bar->addWidget(makeSpring());
    addZoomActions(*bar, [this](double factor) { view_->zoom(factor); }, [this] { view_->fit(); });
    stackIn(this, {bar, view_}, 1);
    connect(rows_, &QComboBox::activated, this, &TimelinePage::refresh);
    connect(critical_, &QCheckBox::toggled, view_, &GanttView::setShowsCritical);
    connect(&workspace.document(), &Document::replaced, this, &TimelinePage::offerRows);
    view_->setShowsCritical(false);
}

GanttRows TimelinePage::rows() const {
    return static_cast<GanttRows>(std::max(0, rows_->currentIndex()));
}

void TimelinePage::offerRows() {
    const std::array<QStringList, 3> choices{
        {{say("A row for each vehicle"), say("A row for each customer")},
         {say("A row for each brigade"), say("A row for each site"), say("Flowline")},
         {say("A row for each courier"), say("A row for each stop")}}};
    const Kind kind = workspace_.project().kind();
    rows_->clear();
    rows_->addItems(choices[static_cast<int>(kind)]);
    rows_->setCurrentIndex(kind == Kind::construction ? 1 : 0);
    critical_->setChecked(kind != Kind::deliveries);
}

void TimelinePage::refresh() {
    const Review& review = workspace_.review();
    view_->setScene({workspace_.shown(), rows(), review.problem ? targetValue(*review.project) : std::nullopt},
                    whyNoPlan());
}

}  // namespace steadyplan

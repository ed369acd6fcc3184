#include "ui/panels/left_out_panel.h"

#include <QKeyEvent>
#include <QLabel>
#include <QMouseEvent>

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/document/steering.h"

namespace steadyplan {

LeftOutList::LeftOutList(Workspace& workspace, std::vector<DropTarget*> targets)
    : workspace_(workspace), targets_(std::move(targets)) {
    setObjectName("leftOut");
    setAccessibleName(say("Stops left out"));
    setWordWrap(true);
    setSpacing(2);
    setResizeMode(QListView::Adjust);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(4 * fontMetrics().height());
    connect(this, &QListWidget::currentRowChanged, this, &LeftOutList::selectRow);
    connect(&workspace, &Workspace::stopSelected, this, &LeftOutList::followSelection);
}

void LeftOutList::refresh() {
    const auto before = std::exchange(plan_, workspace_.shown());
    if (before && plan_ && before->schedule.roster == plan_->schedule.roster && before->plan == plan_->plan &&
        before->whyLeftOut == plan_->whyLeftOut)
        return;
    if (dragged_ != kNone) endDrag();
    const QSignalBlocker quiet(this);
    clear();
    stops_.clear();
    if (!plan_) return;
    const std::vector<LeftOut>& leftOut = plan_->schedule.leftOut;
    std::vector<int> order = indices(sizeOf(leftOut));
    std::ranges::stable_partition(order, [&](int index) { return !leftOut[index].penalty; });
    for (const int index : order) {
        const int stop = stops_.emplace_back(leftOut[index].location);
        // A search under way has no time for reasons.
        const bool explained = index < sizeOf(plan_->whyLeftOut);
        auto* item =
            new QListWidgetItem(qs(explained ? plan_->whyLeftOut[index] : plan_->schedule.roster->nameOf(stop)), this);
        if (!leftOut[index].penalty) item->setIcon(iconOf(Glyph::warning));
    }
    followSelection();
}

void LeftOutList::selectRow(int row) {
    if (row >= 0) workspace_.selectStop(plan_->schedule.roster->locations[stops_[row]].place.label.id);
}

void LeftOutList::followSelection() {
    if (!plan_) return;
    const auto found = std::ranges::find(stops_, workspace_.selectedAmong(plan_->schedule.roster->locations));
    setCurrentRow(found == stops_.end() ? -1 : static_cast<int>(found - stops_.begin()));
}

void LeftOutList::mousePressEvent(QMouseEvent* event) {
    QListWidget::mousePressEvent(event);
    const int row = indexAt(event->pos()).row();
    dragged_ = event->button() == Qt::LeftButton && row >= 0 && canSteer(workspace_) ? stops_[row] : kNone;
}

void LeftOutList::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_ == kNone) return;
    drop_.reset();
    for (DropTarget* target : targets_) {
        if (const auto offered = target->offerPlace(dragged_, event->globalPosition())) drop_ = offered;
    }
    viewport()->setCursor(Qt::ClosedHandCursor);
}

void LeftOutList::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    const auto drop = drop_;
    const int stop = dragged_;
    endDrag();
    if (drop) moveStop(workspace_, stop, *drop);
}

void LeftOutList::mouseDoubleClickEvent(QMouseEvent* event) {
    const int row = indexAt(event->pos()).row();
    if (event->button() != Qt::LeftButton || row < 0) return;
    selectRow(row);
    placeSelectedStop(workspace_);
}

void LeftOutList::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) return endDrag();
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) return QListWidget::keyPressEvent(event);
    if (currentRow() >= 0) placeSelectedStop(workspace_);
}

void LeftOutList::endDrag() {
    for (DropTarget* target : targets_) target->withdrawPlace();
    drop_.reset();
    dragged_ = kNone;
    viewport()->unsetCursor();
}

LeftOutPanel::LeftOutPanel(Workspace& workspace, std::vector<DropTarget*> targets)
    : heading_(makeHeading("")), list_(new LeftOutList(workspace, std::move(targets))) {
    QLabel* hint = plainLabel(say("Drag one onto a route, or press Enter."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    for (QLabel* label : {heading_, hint}) label->setContentsMargins(6, 2, 2, 0);
    stackIn(this, {heading_, list_, hint}, 1);
    connect(&workspace, &Workspace::viewChanged, this, &LeftOutPanel::refresh);
    hide();
}

void LeftOutPanel::refresh() {
    list_->refresh();
    heading_->setText(say("Left out: %1", list_->count()));
    setVisible(list_->count() > 0);
}

}  // namespace steadyplan

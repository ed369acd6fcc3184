#include "ui/panels/plans_panel.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolBar>
#include <QToolButton>

#include "model/learning/learned_words.h"
#include "solvers/review/plan_names.h"
#include "solvers/review/summaries.h"
#include "ui/common/notice_bar.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

namespace steadyplan {
namespace {

enum Roles { kCaptionRole = Qt::UserRole, kDetailsRole, kPinnedRole };

constexpr int kPinSize = 14;

/// A plan's colour, its name in bold and its figures.
class Card final : public QStyledItemDelegate {
public:
    Card(QListWidget& list, std::function<void(int, const QString&)> rename)
        : QStyledItemDelegate(&list), list_(list), rename_(std::move(rename)) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto [caption, details] = boxes(option, index, {0, 0, list_.viewport()->width(), 0});
        return {0, details.bottom() + 7};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme theme(option.palette);
        const auto [caption, details] = boxes(option, index, option.rect);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, mixed(theme.ground, theme.accent, 0.17));
        painter->fillRect(QRect(option.rect.left() + 3, option.rect.top() + 5, 5, option.rect.height() - 10),
                          theme.plan(index.row()));
        painter->fillRect(QRect(option.rect.bottomLeft(), QSize(option.rect.width(), 1)), theme.grid);
        painter->setPen(mixed(theme.ground, theme.ink, 0.8));
        painter->drawText(details, Qt::TextWordWrap, index.data(kDetailsRole).toString());
        painter->setFont(bold(option.font));
        painter->setPen(theme.ink);
        painter->drawText(caption, Qt::TextWordWrap, index.data(kCaptionRole).toString());
        if (index.data(kPinnedRole).toBool())
            iconOf(Glyph::pin).paint(painter, caption.right() + 1, caption.top() + 1, kPinSize, kPinSize);
        painter->restore();
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(option.rect.left() + 10, option.rect.top() + 2, option.rect.width() - 12,
                            editor->sizeHint().height());
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        rename_(index.row(), static_cast<QLineEdit*>(editor)->text());
    }

private:
    static QFont bold(QFont font) {
        font.setBold(true);
        return font;
    }

    static std::pair<QRect, QRect> boxes(const QStyleOptionViewItem& option, const QModelIndex& index,
                                         const QRect& card) {
        const auto boxFor = [&](const QFont& font, int role, int top) {
            const QRect room(card.left() + 14, top, card.width() - 18 - (role == kCaptionRole ? kPinSize : 0), 0);
            return QRect(
                room.topLeft(),
                QSize(room.width(),
                      QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, index.data(role).toString()).height()));
        };
        const QRect caption = boxFor(bold(option.font), kCaptionRole, card.top() + 5);
        return {caption, boxFor(option.font, kDetailsRole, caption.bottom() + 2)};
    }

    QListWidget& list_;
    std::function<void(int, const QString&)> rename_;
};

}  // namespace

PlansPanel::PlansPanel(Workspace& workspace, QAction* improve)
    : workspace_(workspace),
      list_(new QListWidget),
      advice_(new NoticeBar("advice")),
      origin_(plainLabel()),
      rename_(makeAction(list_, "renamePlan", say("Rename"), Glyph::none, Qt::Key_F2,
                         [this] { list_->editItem(list_->currentItem()); })),
      pin_(makeAction(list_, "pinPlan", say("Pin this plan"), Glyph::pin, {}, [this] { togglePin(); })),
      remove_(
          makeAction(list_, "removePlan", say("Delete plan"), Glyph::remove, Qt::Key_Delete, [this] { remove(); })) {
    pin_->setCheckable(true);
    pin_->setToolTip(plainTip(say("Pin this plan, so that planning again does not replace it")));
    list_->setObjectName("plans");
    list_->setAccessibleName(say("Plans"));
    list_->setItemDelegate(new Card(*list_, [this](int plan, const QString& name) { rename(plan, name); }));
    list_->setResizeMode(QListView::Adjust);
    list_->setWordWrap(true);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->addAction(improve);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    QToolBar* bar = makeToolBar();
    bar->addActions({improve, rename_, pin_, remove_});
    static_cast<QToolButton*>(bar->widgetForAction(improve))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    origin_->setObjectName("delayOrigin");
    origin_->setContentsMargins(6, 2, 6, 2);
    origin_->setForegroundRole(QPalette::PlaceholderText);
    origin_->hide();
    stackIn(this, {bar, list_, advice_, origin_}, 1);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int plan) {
        if (plan >= 0) workspace_.choosePlans(plan);
    });
    // The advice and the stops left out take their room after the cards are laid out.
    connect(
        list_->verticalScrollBar(), &QScrollBar::rangeChanged, this, [this] { list_->scrollTo(list_->currentIndex()); },
        Qt::QueuedConnection);
    connect(&workspace, &Workspace::viewChanged, this, &PlansPanel::refresh);
}

void PlansPanel::refresh() {
    const Review& review = workspace_.review();
    const QSignalBlocker quiet(list_);
    while (list_->count() > sizeOf(review.plans)) delete list_->takeItem(list_->count() - 1);
    for (int plan = 0; plan < sizeOf(review.plans); ++plan) {
        QListWidgetItem* item = plan < list_->count() ? list_->item(plan) : new QListWidgetItem(list_);
        QStringList details;
        for (const std::string& line : summarisePlan(review, plan)) details.append(qs(line));
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(qs(shownPlanName(review.project->plans[plan].name)));
        item->setData(kCaptionRole, qs(review.caption(plan)));
        item->setData(kDetailsRole, details.join('\n'));
        const bool pinned = !review.project->plans[plan].replaceable;
        item->setData(kPinnedRole, pinned);
        if (pinned) details.append(say("Pinned"));
        item->setData(Qt::AccessibleDescriptionRole, details.join(". "));
    }
    list_->doItemsLayout();
    list_->setCurrentRow(workspace_.currentPlan());
    for (QAction* action : {rename_, pin_, remove_}) action->setEnabled(!review.plans.empty());
    pin_->setChecked(!review.plans.empty() && !review.project->plans[workspace_.currentPlan()].replaceable);
    origin_->setText(review.problem ? qs(describeOrigin(*review.project)) : "");
    origin_->setVisible(!review.plans.empty() && review.problem && review.problem->isUncertain());
    advice_->tell(review.plans.empty() && !workspace_.showsLivePlan()
                      ? say("No plans yet. Press Plan.")
                      : qs(adviceOn(review, workspace_.currentPlan(), workspace_.rivalPlan())));
}

void PlansPanel::rename(int plan, const QString& name) {
    const std::string wanted = name.trimmed().toStdString();
    if (wanted.empty() || plan >= sizeOf(workspace_.project().plans)) return;
    const std::string& present = workspace_.project().plans[plan].name;
    if (wanted == present || wanted == shownPlanName(present)) return;
    if (workspace_.project().findPlan(wanted) != nullptr)
        return workspace_.tell(say("There is already a plan named “%1”.", wanted), true);
    workspace_.document().edit(say("Rename plan"), [&](Project& project) {
        project.plans[plan].name = wanted;
        project.plans[plan].replaceable = false;
    });
}

void PlansPanel::togglePin() {
    const int plan = workspace_.currentPlan();
    if (plan == kNone || !workspace_.reviewIsCurrent()) return refresh();
    const bool pins = workspace_.project().plans[plan].replaceable;
    workspace_.document().edit(pins ? say("Pin this plan") : say("Unpin this plan"),
                               [&](Project& project) { project.plans[plan].replaceable = !pins; });
}

void PlansPanel::remove() {
    const int plan = workspace_.currentPlan();
    if (plan == kNone || !workspace_.reviewIsCurrent()) return;
    workspace_.document().edit(say("Delete plan"),
                               [&](Project& project) { project.plans.erase(project.plans.begin() + plan); });
}

}  // namespace steadyplan

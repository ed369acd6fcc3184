#pragma once

#include <QSplitter>

#include "ui/document/hindsight.h"
#include "ui/document/planner.h"
#include "ui/window/column_shares.h"

class QTabWidget;

namespace steadyplan {

class FileActions;
class HistoryPage;
class MapPage;
class PlanControls;
class StreetActions;
class TimelinePage;
class TodayPage;

/// The panels of an open project: data on the left, charts in the middle, plans on the right.
class Workbench : public QSplitter {
public:
    enum Tab { kTimeline, kMap, kRisk, kCompare, kTotals, kToday };

    Workbench(Workspace& workspace, Planner& planner, Hindsight& hindsight, FileActions& files);

    PlanControls& controls() { return *controls_; }
    QTabWidget& tabs() { return *tabs_; }
    TimelinePage& timeline() { return *timeline_; }
    TodayPage& today() { return *today_; }
    StreetActions& streets() { return *streets_; }

    /// Brings the page of learned delays to the front.
    HistoryPage& showHistory();

    void saveLayout() const;
    void restoreLayout();
    QAction& wideTables() { return *wideTables_; }
    void resetLayout();

private:
    QWidget* makeMiddle(Planner& planner, Hindsight& hindsight);
    QWidget* makeSide(QWidget* advanced);
    void shareColumns(QTabWidget& data, Planner& planner);
    void focusOn(ColumnShares::Focus focus);
    /// As suits the view that is in front.
    void focusOnView();
    void refreshNotice();

    Workspace& workspace_;
    PlanControls* controls_ = nullptr;
    QTabWidget* tabs_;
    TimelinePage* timeline_;
    TodayPage* today_;
    MapPage* map_;
    HistoryPage* history_;
    StreetActions* streets_;
    QSplitter* left_;
    QSplitter* middle_;
    class NoticeBar* notice_;
    ColumnShares shares_{*this};
    QAction* wideTables_ = nullptr;
};

}  // namespace steadyplan

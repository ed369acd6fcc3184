#pragma once

#include "ui/common/table_model.h"
#include "ui/document/hindsight.h"
#include "ui/document/planner.h"
#include "ui/panels/pages.h"
#include "ui/views/gantt_view.h"
#include "ui/views/map_view.h"
#include "ui/views/plot_view.h"

class QComboBox;
class QLabel;
class QStackedWidget;

namespace steadyplan {

/// Two plans on linked charts, in which what they have in common fades, over a table of all plans.
class ComparePage : public Page {
public:
    ComparePage(Workspace& workspace, Planner& planner, Hindsight& hindsight);

private:
    enum Mode { kTimelines, kSearches, kMaps };

    struct Side {
        QComboBox* plan = nullptr;
        GanttView* gantt = nullptr;
        MapView* map = nullptr;
        QStackedWidget* chart = nullptr;
    };

    QWidget* makeSide(int index);
    void link(const Side& from, const Side& to);
    void refresh() override;
    void showSides();
    void showSearches();
    void fit();

    Planner& planner_;
    Hindsight& hindsight_;
    QComboBox* mode_;
    QLabel* summary_;
    std::array<Side, 2> sides_;
    QWidget* pair_;
    PlotView* searches_;
    ReportView* table_;
    bool linking_ = false;
};

}  // namespace steadyplan

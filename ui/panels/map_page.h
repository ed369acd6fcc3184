#pragma once

#include <QTimer>

#include "ui/panels/pages.h"
#include "ui/views/map_view.h"

class QLabel;
class QSlider;

namespace steadyplan {

/// The map, with a slider that moves the vehicles through the day.
class MapPage : public Page {
public:
    explicit MapPage(Workspace& workspace);

    MapView& view() { return *view_; }
    QToolBar& toolBar() { return *bar_; }

private:
    void refresh() override;
    void showTime();
    void play(bool playing);

    MapView* view_;
    QToolBar* bar_;
    QSlider* slider_;
    QLabel* clock_;
    QAction* play_;
    QTimer ticker_;
};

}  // namespace steadyplan

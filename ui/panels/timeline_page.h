#pragma once

#include "ui/panels/pages.h"
#include "ui/views/gantt_view.h"

class QCheckBox;
class QComboBox;

namespace steadyplan {

class TimelinePage : public Page {
public:
    explicit TimelinePage(Workspace& workspace);

    GanttView& view() { return *view_; }
    GanttRows rows() const;

private:
    void refresh() override;
    void offerRows();

    QComboBox* rows_;
    QCheckBox* critical_;
    GanttView* view_;
};

}  // namespace steadyplan

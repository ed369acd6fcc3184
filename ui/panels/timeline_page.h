#pragma once

#include "ui/panels/pages.h"
#include "ui/views/gantt_view.h"

class QAction;
class QCheckBox;
class QComboBox;

namespace steadyplan {

class TimelinePage : public Page {
public:
    explicit TimelinePage(Workspace& workspace);

    GanttView& view() { return *view_; }
    GanttRows rows() const;

private:
    /// A part of the chart that shows where it suits the plan, until the user says otherwise.
    struct Toggle {
        QCheckBox* box = nullptr;
        QAction* slot = nullptr;
        std::optional<bool> chosen;

        /// Whether the part shows.
        bool update(bool applies, bool suits) const;
    };

    void addToggle(Toggle& toggle, QToolBar& bar, const char* name, const QString& text, const QString& help);
    void refresh() override;
    void offerRows();

    QComboBox* rows_;
    QCheckBox* critical_;
    Toggle windows_, load_;
    GanttView* view_;
};

}  // namespace steadyplan

#include "ui/panels/data_panel.h"

#include <QProxyStyle>
#include <QTabBar>
#include <ranges>

#include "ui/common/text.h"
#include "ui/editors/form_editor.h"
#include "ui/editors/sheet_editor.h"

namespace steadyplan {
namespace {

/// So that the optional tabs fit beside the others.
class NarrowTabs final : public QProxyStyle {
public:
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_TabBarTabHSpace ? 10 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

}  // namespace

DataPanel::DataPanel(Workspace& workspace) : workspace_(workspace) {
    setObjectName("data");
    setAccessibleName(say("Data"));
    setDocumentMode(true);
    auto* narrow = new NarrowTabs;
    narrow->setParent(this);
    tabBar()->setStyle(narrow);
    tabBar()->setExpanding(true);
    connect(&workspace.document(), &Document::replaced, this, &DataPanel::rebuild);
}

void DataPanel::rebuild() {
    sheets_.clear();
    forms_.clear();
    while (count() > 0) delete widget(0);
    delete options_;
    const Editors editors = editorsFor(workspace_.project().kind());
    options_ = new ShownOptions(workspace_, editors, this);
    for (const Sheet& sheet : editors.sheets)
        addTab(sheets_.emplace_back(new SheetEditor(workspace_, *options_, sheet)), qs(sheet.title));
    for (const Form& form : editors.forms)
        addTab(forms_.emplace_back(new FormEditor(workspace_, *options_, form)), qs(form.title));
    connect(options_, &ShownOptions::changed, this, &DataPanel::showTabs);
    showTabs();
}

void DataPanel::showTabs() {
    for (int tab = 0; tab < sizeOf(sheets_); ++tab) {
        if (isTabVisible(tab) != sheets_[tab]->isShown()) setTabVisible(tab, sheets_[tab]->isShown());
    }
}

void DataPanel::reveal(const std::string& path) {
    for (SheetEditor* sheet : sheets_) {
        if (!sheet->reveal(path)) continue;
        setCurrentWidget(sheet);
        sheet->setFocus();
        return;
    }
    // From the last, as the rush hours under Delays are also a part of "travel" under Settings.
    for (FormEditor* form : std::views::reverse(forms_)) {
        const std::optional<Field> field = form->fieldFor(path);
        if (!field || !liesWithin(path, field->key)) continue;
        setCurrentWidget(form);  // only a visible field takes the focus
        return form->reveal(*field);
    }
}

}  // namespace steadyplan

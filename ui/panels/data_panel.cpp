#include "ui/panels/data_panel.h"

#include "ui/common/text.h"
#include "ui/editors/form_editor.h"
#include "ui/editors/sheet_editor.h"

namespace steadyplan {

DataPanel::DataPanel(Workspace& workspace) : workspace_(workspace) {
    setObjectName("data");
    setAccessibleName(say("Data"));
    setDocumentMode(true);
    connect(&workspace.document(), &Document::replaced, this, &DataPanel::rebuild);
}

void DataPanel::rebuild() {
    sheets_.clear();
    forms_.clear();
    while (count() > 0) delete widget(0);
    const Editors editors = editorsFor(workspace_.project().kind());
    for (const Sheet& sheet : editors.sheets)
        addTab(sheets_.emplace_back(new SheetEditor(workspace_, sheet)), qs(sheet.title));
    for (const Form& form : editors.forms)
        addTab(forms_.emplace_back(new FormEditor(workspace_, form)), qs(form.title));
}

void DataPanel::reveal(const std::string& path) {
    for (SheetEditor* sheet : sheets_) {
        if (!sheet->reveal(path)) continue;
        setCurrentWidget(sheet);
        sheet->setFocus();
        return;
    }
    for (FormEditor* form : forms_) {
        if (!form->reveal(path)) continue;
        setCurrentWidget(form);
        form->reveal(path);  // only a visible field takes the focus
        return;
    }
}

}  // namespace steadyplan

#include "ui/window/address_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QTabWidget>
#include <QTreeWidget>

#include "model/edits.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/panels/map_page.h"

namespace steadyplan {
namespace {

using Quality = AddressMatch::Quality;

QTreeWidget* makeList(const std::vector<PlacedAddress>& results) {
    auto* list = new QTreeWidget;
    list->setObjectName("matches");
    list->setAccessibleName(say("Addresses"));
    list->setHeaderLabels({say("Name"), say("Match"), say("Address")});
    for (const auto& [label, address, match] : results) {
        auto* row = new QTreeWidgetItem(list, {qs(label.shown()), qs(match.describe()), qs(address)});
        if (match.quality > Quality::remembered) row->setIcon(1, iconOf(Glyph::warning));
        for (const AddressMatch::Candidate& candidate :
             match.quality > Quality::street ? match.candidates : decltype(match.candidates)()) {
            (new QTreeWidgetItem(row, {qs(candidate.label)}))->setFirstColumnSpanned(true);
        }
    }
    list->expandAll();
    for (const int column : {0, 1}) list->resizeColumnToContents(column);
    return list;
}

void placeAt(Workspace& workspace, const Label& label, LatLon at) {
    workspace.document().edit(say("Move %1", label.shown()), [&](Project& project) {
        for (Place* place : placesOf(project)) {
            if (place->label.id == label.id) std::tie(place->lat, place->lon) = std::pair(at.lat, at.lon);
        }
    });
}

}  // namespace

void showAddresses(Workspace& workspace, MapPage& page, std::vector<PlacedAddress> results) {
    std::ranges::stable_sort(results, std::greater(), [](const PlacedAddress& result) { return result.match.quality; });
    if (results.size() == 1 && results.front().match.quality == Quality::house) {
        return workspace.tell(
            say("%1 (match: %2)", results.front().match.candidates.front().label, results.front().match.describe()));
    }
    delete page.findChild<QDialog*>("addresses");
    auto* dialog = new QDialog(&page, Qt::Tool);
    dialog->setObjectName("addresses");
    dialog->setWindowTitle(say("Addresses"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QTreeWidget* list = makeList(results);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(
        plainLabel(say("Select a row to see it on the map. Where there are several, pick one. For a stop that is only "
                       "on its street, or has no match, choose Move this pin and click its door.")));
    layout->addWidget(list);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    QObject::connect(&workspace.document(), &Document::replaced, dialog, &QDialog::close);
    QObject::connect(
        list, &QTreeWidget::currentItemChanged, dialog, [&workspace, &page, list, results](QTreeWidgetItem* item) {
            if (item == nullptr) return;
            const PlacedAddress& result =
                results[list->indexOfTopLevelItem(item->parent() != nullptr ? item->parent() : item)];
            page.window()->findChild<QTabWidget*>("views")->setCurrentWidget(&page);
            workspace.selectStop(result.label.id);
            if (result.match.candidates.empty()) return;
            const LatLon at =
                result.match.candidates[item->parent() != nullptr ? item->parent()->indexOfChild(item) : 0].at;
            if (item->parent() != nullptr) placeAt(workspace, result.label, at);
            page.view().pointOut(at);
        });
    dialog->setGeometry(QRect(page.window()->mapToGlobal(QPoint(4, 110)), QSize(380, 460)));
    dialog->show();
}

}  // namespace steadyplan

#include "ui/window/street_actions.h"

#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>

#include "model/common/ways.h"
#include "model/edits.h"
#include "model/io/tables/cells.h"
#include "model/roads/road_times.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/panels/map_page.h"
#include "ui/views/street_layer.h"
#include "ui/views/tile_layer.h"
#include "ui/window/address_dialog.h"
#include "ui/window/file_actions.h"

namespace steadyplan {
namespace {

constexpr auto kStandardTiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

}  // namespace

StreetActions::StreetActions(Workspace& workspace, FileActions& files, MapPage& page)
    : workspace_(workspace),
      files_(files),
      page_(page),
      streets_(workspace),
      choose_(makeAction(this, "useStreets", say("Use real streets…"), Glyph::pin, {}, [this] { chooseExtract(); })),
      lookUp_(makeAction(
          this, "lookUpAddresses", say("Look up addresses"), Glyph::none, {},
          [this] {
              workspace_.tell(
                  say("Every place with an address already has coordinates. Clear them to have it looked up."));
              streets_.lookUpAddresses();
          })),
      online_(makeAction(this, "onlineMap", say("Online background map…"), Glyph::none, {},
                         [this] { chooseTiles(online_->isChecked()); })) {
    online_->setCheckable(true);
    makeStrip();
    auto* box = new QLineEdit;
    box->setObjectName("mapSearch");
    box->setPlaceholderText(say("Find a stop or an address"));
    box->setAccessibleName(box->placeholderText());
    box->setMaximumWidth(210);
    page.toolBar().addWidget(box);
    page.toolBar().addAction(choose_);
    connect(box, &QLineEdit::returnPressed, this, [this, box] { search(box->text()); });

    page.view().setBackground([this](QPainter& painter, const MapPainter& map) -> QString {
        const bool tiled = tiles_ != nullptr && tiles_->paint(painter, map);
        if (!tiled && streets_.map()) return paintStreets(painter, map, *streets_.map());
        // Stored paths come from street data too.
        return tiled || usesRoads(workspace_.project()) ? kStreetCredit : "";
    });
    connect(&streets_, &Streets::mapChanged, this, &StreetActions::refresh);
    connect(&workspace.document(), &Document::replaced, this, &StreetActions::refresh);
    connect(&streets_, &Streets::addressesLookedUp, this, [this](const std::vector<PlacedAddress>& results) {
        workspace_.tell("");
        showAddresses(workspace_, page_, results);
    });
    if (QSettings().value("tiles/on").toBool()) showTiles(QSettings().value("tiles/url").toString());
    refresh();
}

void StreetActions::makeStrip() {
    auto* activity = new QLabel;
    auto* progress = new QProgressBar;
    auto* cancel = new QPushButton(say("Cancel"));
    cancel->setObjectName("cancelStreets");
    progress->setAccessibleName(say("Progress"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 2);
    for (QWidget* part : std::initializer_list<QWidget*>{activity, progress, cancel}) layout->addWidget(part);
    connect(cancel, &QPushButton::clicked, &streets_, &Streets::cancel);
    connect(&streets_, &Streets::progressed, this, [this, activity, progress] {
        setVisible(!streets_.activity().isEmpty());
        activity->setText(streets_.activity());
        progress->setValue(qRound(100 * streets_.progress()));
    });
    hide();
}

void StreetActions::refresh() {
    for (QAction* action : {choose_, online_}) action->setEnabled(travelOf(workspace_.project()) != nullptr);
    lookUp_->setEnabled(streets_.map() != nullptr);
    page_.view().update();
}

void StreetActions::chooseExtract() {
    QMessageBox box(
        QMessageBox::Information, say("Use real streets"),
        say("Steadyplan plans on real roads from an OpenStreetMap extract of your region: a file that ends in "
            ".osm.pbf. They are published free of charge at download.geofabrik.de for countries and provinces, and at "
            "extract.bbbike.org for any area you draw. The smaller the area, the sooner it loads."),
        QMessageBox::Cancel, window());
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.setDefaultButton(box.addButton(say("Choose the file…"), QMessageBox::AcceptRole));
    box.exec();
    if (box.buttonRole(box.clickedButton()) != QMessageBox::AcceptRole) return;
    const QString path = files_.askPath(say("Use real streets"), {say("OpenStreetMap extracts") + " (*.pbf)"});
    if (!path.isEmpty()) streets_.use(path);
}

void StreetActions::chooseTiles(bool wanted) {
    QSettings settings;
    QString pattern = settings.value("tiles/url", kStandardTiles).toString();
    while (wanted) {
        pattern = QInputDialog::getText(
                      window(), say("Online background map"),
                      say("The server will see which area you look at.\nIts address, with {z}, {x} and {y}:"),
                      QLineEdit::Normal, pattern, &wanted)
                      .trimmed();
        if (TileLayer::isPattern(pattern)) break;
    }
    settings.setValue("tiles/on", wanted);
    if (wanted) settings.setValue("tiles/url", pattern);
    showTiles(wanted ? pattern : "");
}

void StreetActions::showTiles(const QString& pattern) {
    delete std::exchange(tiles_, TileLayer::isPattern(pattern) ? new TileLayer(pattern, this) : nullptr);
    online_->setChecked(tiles_ != nullptr);
    page_.view().update();
    if (tiles_ == nullptr) return;
    connect(tiles_, &TileLayer::arrived, &page_.view(), qOverload<>(&QWidget::update));
    connect(tiles_, &TileLayer::unreachable, this, [this](const QString& reason) {
        workspace_.tell(
            say("The online background cannot be reached (%1). The map works without it.", reason.toStdString()));
    });
}

void StreetActions::search(const QString& text) {
    const std::string wanted = folded(text.toStdString());
    if (wanted.empty()) return;
    const std::vector<Location> locations = locationsOf(workspace_.project());
    // From the selected stop on, so that Enter goes through all that match.
    for (int step = 1, selected = workspace_.selectedAmong(locations); step <= sizeOf(locations); ++step) {
        const Place& place = locations[(selected + step) % sizeOf(locations)].place;
        if (folded(place.label.shown()).find(wanted) == std::string::npos) continue;
        workspace_.selectStop(place.label.id);
        return workspace_.tell("");
    }
    const AddressMatch match =
        streets_.addresses() != nullptr ? streets_.addresses()->find(text.toStdString()) : AddressMatch();
    if (match.candidates.empty()) return workspace_.tell(say("Nothing was found for “%1”.", text.toStdString()));
    page_.view().pointOut(match.candidates.front().at);
    workspace_.tell(say("%1 (match: %2)", match.candidates.front().label, match.describe()));
}

}  // namespace steadyplan

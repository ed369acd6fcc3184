#include "ui/window/import_depot.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSettings>
#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

#include "model/common/travel_times.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "model/io/input.h"
#include "model/io/street_cache.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/cells.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/document/address_memory.h"
#include "ui/window/import_map.h"

namespace steadyplan {
namespace {

constexpr auto kLastPosition = "importDepot";
constexpr auto kLastAddress = "importDepotAddress";
constexpr double kFarKm = 100;
constexpr int kMapHeight = 150;

QString spell(LatLon point) {
    return QString("%1, %2").arg(point.lat, 0, 'g', 9).arg(point.lon, 0, 'g', 9);
}

/// Throws InputError.
LatLon readPosition(const QString& text) {
    const auto [lat, lon] = readDegreePair(text.toStdString());
    if (std::abs(lat) > 90 || std::abs(lon) > 180) throw InputError(phrase("there is no such place on the globe"));
    return {lat, lon};
}

/// Coordinates have no word in them, so a slip in typing them is not taken for an address.
bool isAddress(const QString& text) {
    static const QRegularExpression word(R"(\p{L}{2})");
    return text.contains(word);
}

double kmBetween(LatLon one, LatLon other) {
    // At 60 km/h, minutes are kilometres.
    const Travel crow{.speedKmh = 60, .detour = 1};
    const Place from{.lat = one.lat, .lon = one.lon};
    return straightMinutes(crow, from, from, {.lat = other.lat, .lon = other.lon}).value();
}

}  // namespace

ImportDepot::ImportDepot(QString extract, std::function<void()> onChange)
    : extract_(std::move(extract)),
      onChange_(std::move(onChange)),
      line_(new QLineEdit),
      matches_(makeChoice("depotMatches", say("Addresses"))),
      note_(plainLabel()),
      map_(new ImportMap("depotMap", say("Map of the stops: click where the depot is"))),
      reader_([this](const QString& error) {
          readError_ = error;
          // Once the dialog has closed, nobody would see what was found.
          if (isVisible()) onChange_();
      }) {
    line_->setObjectName("importDepot");
    line_->setAccessibleName(say("Depot"));
    line_->setPlaceholderText(say("address, or latitude, longitude"));
    matches_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    note_->setObjectName("depotNote");
    map_->setFixedHeight(kMapHeight);
    map_->setCursor(Qt::CrossCursor);
    map_->setToolTip(plainTip(say("Click where the depot is. The wheel zooms.")));
    stackIn(this, {makeHeading(say("Depot")), line_, matches_, map_, note_}, kNone);
    const auto answered = [this] {
        isOwnAnswer_ = true;
        onChange_();
    };
    map_->onClicked = [this, answered](LatLon at) {
        line_->setText(spell({std::round(at.lat * 1e5) / 1e5, std::round(at.lon * 1e5) / 1e5}));
        answered();
    };
    connect(line_, &QLineEdit::textEdited, this, answered);
    connect(matches_, &QComboBox::activated, this, answered);
}

std::optional<double> ImportDepot::kmIfFar(LatLon point) const {
    double nearest = std::numeric_limits<double>::infinity();
    for (const LatLon stop : stops_) {
        nearest = std::min(nearest, kmBetween(point, stop));
        if (nearest <= kFarKm) return std::nullopt;
    }
    return stops_.empty() ? std::nullopt : std::optional(std::round(nearest));
}

void ImportDepot::remember() const {
    if (isHidden() || (answer_.address.empty() && !answer_.at)) return;
    QSettings().setValue(kLastAddress, qs(answer_.address));
    QSettings().setValue(kLastPosition, answer_.at ? spell(*answer_.at) : "");
}

void ImportDepot::offerLast() {
    last_ = {QSettings().value(kLastAddress).toString().toStdString()};
    try {
        last_.at = readPosition(QSettings().value(kLastPosition).toString());
    } catch (const InputError&) {
        last_.at.reset();
    }
    QString text = last_.address.empty() && last_.at ? spell(*last_.at) : qs(last_.address);
    if (const auto km = last_.at ? kmIfFar(*last_.at) : std::nullopt) {
        last_ = {
            .note = say("The last depot, %1, is %2 km from these stops, and so is not used.", text.toStdString(), *km)};
        text.clear();
    } else if (!text.isEmpty()) {
        last_.note = last_.at && !stops_.empty() ? say("As in the last import.")
                                                 : say("As in the last import; check that it serves these stops.");
    }
    if (line_->text() != text) line_->setText(text);
}

void ImportDepot::readExtract() {
    reader_.start([this, path = extract_.toStdString()](const Job::Link& link) {
        link.post([this, book = std::make_shared<const AddressBook>(loadStreets(path, {link.stop()}), folded)] {
            book_ = book;
        });
    });
}

ImportDepot::Answer ImportDepot::chooseAmong(const std::string& address, const AddressMatch& match) {
    if (std::exchange(matchedAddress_, address) != address) {
        matches_->clear();
        matches_->addItem(say("Choose…"));
        for (const AddressMatch::Candidate& candidate : match.candidates) matches_->addItem(qs(candidate.label));
    }
    matches_->show();
    const int chosen = matches_->currentIndex() - 1;
    if (chosen != kNone) return {address, match.candidates.at(chosen).at};
    return {address, {}, say("No sure match. Choose one, or it is kept as an address, to be placed later.")};
}

ImportDepot::Answer ImportDepot::lookUp(const std::string& address) {
    const QString kept = say("It is kept as an address, to be looked up in real streets or put on the map.");
    if (const auto own = AddressMemory::recall(address); own && !kmIfFar(*own))
        return {address, own, say("Where you once put this address.")};
    if (extract_.isEmpty()) return {address, {}, kept};
    const std::string file = QFileInfo(extract_).fileName().toStdString();
    if (!readError_.isEmpty()) return {address, {}, say("%1 cannot be read.", file) + " " + kept};
    if (!book_) {
        if (!reader_.isRunning()) readExtract();
        return {address, {}, say("Looking it up in %1…", file)};
    }
    const AddressMatch match = book_->find(address);
    if (match.candidates.empty()) return {address, {}, say("Not found in %1.", file) + " " + kept};
    const AddressMatch::Candidate& best = match.candidates.front();
    // The extract may be of another region, which has such a street too.
    if (!match.isSettled() || kmIfFar(best.at)) return chooseAmong(address, match);
    return {address, best.at, say("Found in %1: %2 (match: %3)", file, best.label, match.describe())};
}

ImportDepot::Answer ImportDepot::read(const QString& text) {
    if (!isOwnAnswer_ && last_.at) return last_;
    Answer answer;
    if (text.isEmpty()) {
        answer.note = stops_.empty() ? say("The table has no depot. Type where it is.")
                                     : say("The table has no depot. Type where it is, or click the map.");
    } else if (isAddress(text)) {
        answer = lookUp(text.toStdString());
    } else {
        answer.at = readPosition(text);
    }
    if (!isOwnAnswer_) answer.note = (answer.note + " " + last_.note).trimmed();
    if (const auto km = answer.at ? kmIfFar(*answer.at) : std::nullopt)
        answer.note = say("This is %1 km from the nearest stop. Is it right?", *km);
    return answer;
}

void ImportDepot::complete(TableImport& import) {
    const std::set<LatLon> strays(import.doubts.strays.begin(), import.doubts.strays.end());
    const std::vector<Place*> places = placesOf(import.project);
    stops_.clear();
    for (const Place* place : places) {
        if (place->onGlobe() && !strays.contains(latLonOf(*place))) stops_.push_back(latLonOf(*place));
    }
    if (!isOwnAnswer_) offerLast();
    const QString text = line_->text().trimmed();
    if (text.isEmpty() || text != qs(matchedAddress_)) matches_->hide();
    std::string fault;
    try {
        answer_ = read(text);
    } catch (const InputError& error) {
        answer_ = {.note = capitalised(qs(error.what()))};
        fault = locate(line_->accessibleName().toStdString(), error.what());
    }
    note_->setText(answer_.note);
    map_->showStops(stops_, answer_.at);
    if (!fault.empty()) throw InputError(fault);
    Place& depot = *places.back();
    depot.address = answer_.address;
    if (answer_.at) std::tie(depot.lat, depot.lon) = std::pair(answer_.at->lat, answer_.at->lon);
}

}  // namespace steadyplan

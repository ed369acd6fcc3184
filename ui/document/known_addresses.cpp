#include "ui/document/known_addresses.h"

#include <QPointF>
#include <QSettings>
#include <cmath>

#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/project_uid.h"
#include "model/io/tables/cells.h"
#include "model/roads/road_times.h"

namespace steadyplan {
namespace {

/// Another town may have the same address, so each depot has its own book. The key is no readable list of customers.
QString keyAtDepot(const Place& depot, const std::string& address) {
    constexpr double kCellsInDegree = 100;
    const auto cell = [](std::optional<double> degrees) {
        return std::to_string(std::lround(degrees.value_or(0) * kCellsInDegree)) + " ";
    };
    return QString::fromStdString("knownAddresses/" + digestOf(cell(depot.lat) + cell(depot.lon) + caseless(address)));
}

}  // namespace

void rememberAddresses(const Project& project) {
    const std::vector<Location> locations = locationsOf(project);
    if (usesRoads(project) || !locations.back().place.onGlobe()) return;
    QSettings settings;
    for (const Location& location : locations) {
        const Place& place = location.place;
        if (place.lat && place.lon && !place.address.empty())
            settings.setValue(keyAtDepot(locations.back().place, place.address), QPointF(*place.lon, *place.lat));
    }
}

Warnings placeKnownAddresses(Project& project) {
    const std::vector<Place*> places = placesOf(project);
    if (usesRoads(project) || !places.back()->onGlobe()) return {};
    const QSettings settings;
    std::vector<std::string> names;
    for (Place* place : places) {
        if (place->lat || place->lon || place->x || place->y || place->address.empty()) continue;
        const QVariant known = settings.value(keyAtDepot(*places.back(), place->address));
        if (known.typeId() != QMetaType::QPointF) continue;
        place->lat = known.toPointF().y();
        place->lon = known.toPointF().x();
        names.push_back("“" + place->label.shown() + "”");
    }
    if (names.empty()) return {};
    return {phrase("placed where their addresses were on an earlier day: %1", formatList(names))};
}

}  // namespace steadyplan

// GPX 1.1 and GeoJSON (RFC 7946).

#include <QXmlStreamWriter>

#include <algorithm>
#include "model/common/notation.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "model/io/exports/plan_export.h"
#include "model/io/exports/xml_text.h"
#include "model/io/json_fields.h"

namespace steadyplan {
namespace {

struct Trip {
    int resource = 0;
    std::vector<const Visit*> visits;  ///< with the return, if it is driven
    std::vector<LatLon> way;
};

std::vector<Trip> tripsOf(const PlanExport& plan) {
    std::vector<Trip> trips;
    for (int index = 0; index < sizeOf(plan.schedule.visits); ++index) {
        const Visit& visit = plan.schedule.visits[index];
        if (!plan.includes(visit) || (plan.schedule.isReturn(visit) && visit.arrive == visit.setOut)) continue;
        if (trips.empty() || trips.back().resource != visit.resource) trips.push_back({visit.resource});
        Trip& trip = trips.back();
        const std::vector<LatLon> leg = wayTo(*travelOf(plan.project), plan.schedule, index);
        trip.visits.push_back(&visit);
        trip.way.insert(trip.way.end(), leg.begin() + (trip.way.empty() ? 0 : 1), leg.end());
    }
    return trips;
}

bool followsStreets(const PlanExport& plan) {
    return travelOf(plan.project)->paths != nullptr;
}

void startPoint(QXmlStreamWriter& xml, const char* element, LatLon point) {
    xml.writeStartElement(element);
    xml.writeAttribute("lat", xmlText(formatNumber(point.lat, 7)));
    xml.writeAttribute("lon", xmlText(formatNumber(point.lon > 179.9999999 ? -180 : point.lon, 7)));
}

void writePlace(QXmlStreamWriter& xml, const char* element, const Location& location, const std::string& description) {
    startPoint(xml, element, latLonOf(location.place));
    xml.writeTextElement("name", xmlText(location.place.label.shown()));
    if (!description.empty()) xml.writeTextElement("desc", xmlText(description));
    xml.writeTextElement("type", xmlText(keyword(location.role)));
    xml.writeEndElement();
}

Json position(LatLon point) {
    return {point.lon, point.lat};
}

Json feature(const char* type, Json coordinates, Json properties) {
    return {{"type", "Feature"},
            {"geometry", {{"type", type}, {"coordinates", std::move(coordinates)}}},
            {"properties", std::move(properties)}};
}

Json placeFeature(const Location& location) {
    Json properties{
        {"id", location.place.label.id}, {"name", location.place.label.shown()}, {"role", keyword(location.role)}};
    if (!location.place.address.empty()) properties["address"] = location.place.address;
    if (!location.firm.empty()) properties["firm"] = location.firm;
    return feature("Point", position(latLonOf(location.place)), std::move(properties));
}

}  // namespace

std::string whyNotOnGlobe(const Roster& roster) {
    if (!roster.terms.travels) return phrase("construction has no routes, and no latitude and longitude");
    const auto lacking =
        std::ranges::find_if(roster.locations, [](const Location& location) { return !location.place.onGlobe(); });
    return lacking == roster.locations.end()
               ? ""
               : phrase("it needs a latitude and a longitude for every place, and “%1” has none",
                        lacking->place.label.shown());
}

std::string toGpx(const PlanExport& plan) {
    const Roster& roster = *plan.schedule.roster;
    const std::vector<Trip> trips = tripsOf(plan);
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Steadyplan");
    xml.writeStartElement("metadata");
    xml.writeTextElement("name", xmlText(plan.project.name));
    xml.writeTextElement("desc",
                         xmlText(plan.planName + (followsStreets(plan) ? std::string("; ") + kStreetCredit : "")));
    xml.writeEndElement();
    const auto describe = [&](const Visit& visit) {
        return roster.resources[visit.resource].shown() + ", " + formatClock(visit.begin);
    };
    writePlace(xml, "wpt", roster.locations.back(), "");
    for (const Visit& visit : plan.schedule.visits) {
        if (plan.includes(visit) && !plan.schedule.isReturn(visit))
            writePlace(xml, "wpt", roster.locations[visit.location], describe(visit));
    }
    for (const Trip& trip : trips) {
        xml.writeStartElement("rte");
        xml.writeTextElement("name", xmlText(roster.resources[trip.resource].shown()));
        writePlace(xml, "rtept", roster.locations.back(), "");
        for (const Visit* visit : trip.visits)
            writePlace(xml, "rtept", roster.locations[visit->location], describe(*visit));
        xml.writeEndElement();
    }
    for (const Trip& trip : followsStreets(plan) ? trips : std::vector<Trip>()) {
        xml.writeStartElement("trk");
        xml.writeTextElement("name", xmlText(roster.resources[trip.resource].shown()));
        xml.writeStartElement("trkseg");
        for (const LatLon point : trip.way) {
            startPoint(xml, "trkpt", point);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes.toStdString();
}

std::string toGeoJson(const PlanExport& plan) {
    const Roster& roster = *plan.schedule.roster;
    Json features = Json::array({placeFeature(roster.locations.back())});
    for (const Trip& trip : tripsOf(plan)) {
        const std::string& resource = roster.resources[trip.resource].shown();
        Json line = Json::array();
        for (const LatLon point : trip.way) line.push_back(position(point));
        features.push_back(
            feature("LineString", std::move(line),
                    {{"role", "route"}, {"name", resource}, {"finish", formatClock(trip.visits.back()->end)}}));
        for (int number = 0; const Visit* visit : trip.visits) {
            if (plan.schedule.isReturn(*visit)) continue;
            features.emplace_back(placeFeature(roster.locations[visit->location]))["properties"].update(
                Json{{"resource", resource},
                     {"position", ++number},
                     {"arrive", formatClock(visit->arrive)},
                     {"leave", formatClock(visit->end)},
                     {"late", visit->late}});
        }
    }
    Json collection{{"type", "FeatureCollection"}, {"name", plan.project.name}, {"features", std::move(features)}};
    if (followsStreets(plan)) collection["attribution"] = kStreetCredit;
    return collection.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace steadyplan

#include "ui/editors/sheets/shared_editors.h"

#include <cmath>
#include "model/common/errors.h"
#include "model/common/travel_times.h"
#include "model/edits.h"
#include "model/roads/road_tags.h"
#include "model/roads/road_times.h"

namespace steadyplan {
namespace {

using namespace codecs;

Access<Project> whole() {
    return [](Project& project, int /*row*/) -> Project& { return project; };
}

/// For reading only.
std::vector<Place*> places(const Project& project) {
    return placesOf(const_cast<Project&>(project));
}

void fillMatrix(Project& project) {
    Travel& travel = *travelOf(project);
    travel.roads.clear();
    travel.routed.clear();
    travel.paths = nullptr;
    if (travel.matrix) return;
    const std::vector<Place*> all = placesOf(project);
    auto matrix = std::make_shared<Grid<double>>(sizeOf(all), sizeOf(all));
    for (int from = 0; from < sizeOf(all); ++from) {
        for (int to = 0; to < sizeOf(all); ++to) {
            const auto minutes = straightMinutes(travel, *all.back(), *all[from], *all[to]);
            (*matrix)[from][to] = from == to ? 0 : minutes ? std::round(100 * *minutes) / 100 : kUnknownMinutes;
        }
    }
    for (const Place* place : all) travel.ids.push_back(place->label.id);
    travel.matrix = std::move(matrix);
}

void chooseTravelSource(Project& project, TravelSource source) {
    Travel& travel = *travelOf(project);
    if (source == TravelSource::matrix) {
        fillMatrix(project);
    } else if (source == TravelSource::plane) {
        travel = {.speed = travel.speed.value_or(1), .extras = travel.extras};
    } else if (source == TravelSource::globe) {
        travel = {.speedKmh = travel.speedKmh.value_or(Travel::kDefaultSpeedKmh),
                  .detour = travel.detour,
                  .extras = travel.extras};
    }
}

std::vector<Field> speedFields() {
    const std::array titles{phrase("Motorway"),           phrase("Trunk road"),
                            phrase("Main road"),          phrase("Secondary road"),
                            phrase("Local road"),         phrase("Minor road"),
                            phrase("Residential street"), phrase("Living street"),
                            phrase("Service road"),       phrase("Open road, limit over 60")};
    std::vector<Field> fields;
    for (const StandardSpeed& standard : kStandardSpeeds) {
        const auto get = [standard](const Project& project, int) {
            const auto& speeds = travelOf(project)->roadSpeeds;
            return formatExactly(speeds.contains(standard.key) ? speeds.at(standard.key) : standard.kmh);
        };
        const auto set = [standard](Project& project, int, const std::string& text) {
            Travel& travel = *travelOf(project);
            const auto before = travel.roadSpeeds;
            travel.roadSpeeds[standard.key] = kOptionalNumber.parse(text).value_or(standard.kmh);
            if (travel.roadSpeeds[standard.key] == standard.kmh) travel.roadSpeeds.erase(standard.key);
            if (travel.roadSpeeds != before) forgetRoadTimes(travel);
        };
        fields.push_back({std::string("travel.speeds.") + standard.key, phrase("%1 (km/h)", titles[fields.size()]), "",
                          Field::Type::number, get, set});
    }
    return fields;
}

/// The depot comes first.
const Place& placeAt(const std::vector<Place*>& all, int row) {
    return *all[(row + sizeOf(all) - 1) % sizeOf(all)];
}

Field legField(const std::string& title, int column) {
    const auto get = [column](const Project& project, int row) {
        const std::vector<Place*> all = places(project);
        const Travel& travel = *travelOf(project);
        std::optional<double> minutes;
        if (travel.matrix) {
            const auto indexOf = [&](int at) {
                return static_cast<int>(std::ranges::find(travel.ids, placeAt(all, at).label.id) - travel.ids.begin());
            };
            if (std::max(indexOf(row), indexOf(column)) < std::min(sizeOf(travel.ids), travel.matrix->rows()))
                minutes = (*travel.matrix)[indexOf(row)][indexOf(column)];
        } else {
            minutes = straightMinutes(travel, *all.back(), placeAt(all, row), placeAt(all, column));
        }
        return minutes && *minutes >= 0 ? formatNumber(*minutes) : "";
    };
    const auto set = [column](Project& project, int row, const std::string& text) {
        const double minutes = trimmed(text).empty() ? kUnknownMinutes : parseNumber(text);
        fillMatrix(project);
        const std::vector<Place*> all = placesOf(project);
        Travel& travel = *travelOf(project);
        if (travel.matrix->rows() != sizeOf(travel.ids))
            throw InputError(
                phrase("the matrix and its ids differ in size; choose the travel times again under Settings"));
        const int from = matrixRowFor(travel, placeAt(all, row).label.id);
        const int to = matrixRowFor(travel, placeAt(all, column).label.id);
        ownMatrix(travel.matrix)[from][to] = minutes;
    };
    return {"", title, phrase("Minutes to %1", title), Field::Type::number, get, set};
}

}  // namespace

Editors editorsFor(Kind kind) {
    return std::array{deliveryEditors, constructionEditors, courierEditors}[static_cast<int>(kind)]();
}

Form::Section projectSection(std::string targetTitle, std::string targetHelp) {
    return {phrase("Project"),
            {fieldOf("name", phrase("Name"), "", kText, member(whole(), &Project::name)),
             fieldOf("description", phrase("Notes"), "", kText, member(whole(), &Project::description)),
             fieldOf("target", std::move(targetTitle), std::move(targetHelp), kOptionalNumber,
                     member(whole(), &Project::target))}};
}

Form::Section depotSection(const Project& project, const Access<Place>& depot, Access<double> start) {
    Form::Section section{phrase("Depot"), placeFields(project, depot)};
    section.fields.insert(section.fields.begin(), nameField(member(depot, &Place::label)));
    section.fields.push_back(idField(member(depot, &Place::label), true));
    for (Field& field : section.fields) field.key = "depot." + field.key;
    section.fields.push_back(
        fieldOf("start", phrase("Leave at"), phrase("When the day starts, as in 7:30"), kClock, std::move(start)));
    section.fields.push_back(fieldOf("calendar.start", phrase("Date"),
                                     phrase("The day of the round, for exports; as in 2027-03-01"), kOptionalDate,
                                     member(member(whole(), &Project::calendar), &Calendar::start)));
    return section;
}

Form::Section travelSection(const Project& project) {
    const auto sourceOf = [](const Project& own) {
        return travelOf(own)->roads.empty() ? travelSource(*travelOf(own), *places(own).back()) : TravelSource::roads;
    };
    const TravelSource source = sourceOf(project);
    std::vector<std::string> choices{phrase("A table of minutes"), phrase("Latitude and longitude"), phrase("x and y")};
    if (source == TravelSource::roads) choices.push_back(phrase("Real streets"));
    Form::Section section{
        phrase("Travel times"),
        {choiceOf(
            "travel", phrase("Come from"), "", choices,
            [sourceOf](const Project& own, int) { return static_cast<int>(sourceOf(own)); },
            [](Project& own, int, int index) { chooseTravelSource(own, static_cast<TravelSource>(index)); })}};
    const auto add = [&](const char* key, std::string title, std::string help, std::optional<double> Travel::* part) {
        section.fields.push_back(fieldOf(key, std::move(title), std::move(help), kOptionalNumber,
                                         [part](Project& own, int) -> auto& { return travelOf(own)->*part; }));
    };
    if (source == TravelSource::roads) std::ranges::move(speedFields(), std::back_inserter(section.fields));
    if (source == TravelSource::plane)
        add("travel.speed", phrase("Speed"), phrase("Units of x and y a minute; 1 if empty"), &Travel::speed);
    if (source == TravelSource::globe) {
        add("travel.speed_kmh", phrase("Speed (km/h)"), phrase("30 if empty"), &Travel::speedKmh);
        add("travel.detour", phrase("Detour"), phrase("Road over straight line; 1.3 if empty"), &Travel::detour);
    }
    return section;
}

Form delaysForm(Kind kind) {
    const Access<Uncertainty> uncertainty = member(whole(), &Project::uncertainty);
    Form::Section section{phrase("How much times vary")};
    const auto add = [&](const std::string& key, std::string title, std::string help, double Uncertainty::* part) {
        section.fields.push_back(
            fieldOf("uncertainty." + key, std::move(title), std::move(help), kPercent, member(uncertainty, part)));
    };
    if (kind == Kind::construction) {
        add("work_cv", phrase("Each work"),
            phrase("At 20%, a work of 10 days takes 8 to 12 in two cases out of three. A duration written as 12±2 or "
                   "10/12/18 keeps its own range."),
            &Uncertainty::workCv);
        add("shared_cv", phrase("A brigade's pace"), phrase("Slows or speeds all the works of one brigade together."),
            &Uncertainty::sharedCv);
    } else {
        add("travel_cv", phrase("Each drive"),
            phrase("At 20%, a drive of 10 minutes takes 8 to 12 on two days out of three."), &Uncertainty::travelCv);
        add("shared_cv", phrase("The day's traffic"), phrase("Slows or speeds all the drives of one day together."),
            &Uncertainty::sharedCv);
        add("service_cv", phrase("Time at each stop"),
            phrase("A time written as 12±2 or 10/12/18 keeps its own range."), &Uncertainty::serviceCv);
    }
    if (kind == Kind::deliveries)
        add("window_cv", phrase("Opening hours"), phrase("As a share of the time from the start of the day."),
            &Uncertainty::windowCv);
    section.fields.push_back(choiceOf(
        "uncertainty.shape", phrase("Delays are"), phrase("The normal or the lognormal distribution."),
        {phrase("As likely as gains"), phrase("Now and then long")}, member(uncertainty, &Uncertainty::shape)));
    return {"delays", phrase("Delays"), [section](const Project&) { return std::vector{section}; }};
}

Sheet matrixSheet() {
    Sheet sheet{.key = "matrix", .title = phrase("Travel")};
    sheet.count = [](const Project& project) { return sizeOf(places(project)); };
    sheet.rowTitle = [](const Project& project, int row) { return placeAt(places(project), row).label.shown(); };
    sheet.path = [](const Project&, int) { return "travel.matrix"; };
    sheet.fields = [](const Project& project) {
        const std::vector<Place*> all = places(project);
        std::vector<Field> fields;
        for (int column = 0; column < sizeOf(all); ++column)
            fields.push_back(legField(placeAt(all, column).label.shown(), column));
        return fields;
    };
    return sheet;
}

}  // namespace steadyplan

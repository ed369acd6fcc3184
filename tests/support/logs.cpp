#include "tests/support/logs.h"

#include <algorithm>
#include <random>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/common/travel_times.h"
#include "model/edits.h"
#include "model/learning/curve_fit.h"
#include "model/learning/learn.h"
#include "model/learning/learned_times.h"
#include "model/learning/past_routes.h"
#include "model/learning/place_index.h"

namespace steadyplan {
namespace {

using Engine = std::mt19937_64;

double factorAround1(double spread, Engine& engine) {
    return std::exp(spread * std::normal_distribution()(engine) - spread * spread / 2);
}

/// The depot is the last.
std::vector<Place> placesOf(const InventedFirm& firm) {
    Engine engine(7);
    std::uniform_real_distribution offset(-0.04, 0.04);
    std::vector<Place> places;
    for (int customer = 0; customer < firm.customers; ++customer)
        places.push_back({{"c" + std::to_string(customer), ""}, 51.1 + offset(engine), 17 + offset(engine)});
    places.push_back({{"depot", ""}, 51.1, 17});
    return places;
}

double arrivalFrom(double clock, double plain, double rushFactor) {
    for (const auto& [until, factor] : {std::pair(480.0, 1.0), std::pair(600.0, rushFactor)}) {
        const double driven = std::clamp((until - clock) / factor, 0.0, plain);
        clock += driven * factor;
        plain -= driven;
    }
    return clock + plain;
}

QuantileTable skewed(double mean, double cv) {
    return QuantileTable::of(Distribution::around(mean, cv * mean, Shape::lognormal));
}

}  // namespace

Project InventedFirm::project() const {
    Project project = emptyProject(Kind::deliveries);
    auto& data = std::get<Deliveries>(project.data);
    for (const Place& place : placesOf(*this)) data.customers.push_back({place});
    data.depot = data.customers.back().place;
    data.customers.pop_back();
    return project;
}

RouteLog InventedFirm::log() const {
    RouteLog log{.places = placesOf(*this)};
    for (int van = 0; van < vans; ++van) log.routes.push_back("van " + std::to_string(van + 1));
    Engine engine(seed);
    std::uniform_int_distribution anyCustomer(0, customers - 1);
    const auto add = [&](int day, int van, int place, double arrive, double leave) {
        log.stops.push_back(
            {sizeOf(log.stops) + 2, firstDate + day, van, place, oneStamp ? LoggedStop::kNoStamp : arrive, leave});
    };
    for (int day = 0; day < days; ++day) {
        const double traffic = factorAround1(daySpread, engine);
        for (int van = 0; van < vans; ++van) {
            const double pace = traffic * factorAround1(routeSpread, engine);
            const double atDoors = factorAround1(servicePaceSpread, engine);
            double clock = std::uniform_real_distribution(360.0, 600.0)(engine);
            int here = customers;
            add(day, van, here, LoggedStop::kNoStamp, clock);
            for (int stop = 0; stop < stopsOnRoute; ++stop) {
                const int from = here;
                while (here == from) here = anyCustomer(engine);
                const double planned = kmByAir(log.places[from], log.places[here]) * 1.3 / 30 * 60;
                const double plain = (fixedMinutes + slowness * planned) * pace * factorAround1(driveSpread, engine);
                const double arrive = arrivalFrom(clock, plain, rushFactor);
                clock =
                    arrive + (here % 10 == 0 ? slowService : service) * atDoors * factorAround1(serviceSpread, engine);
                add(day, van, here, arrive, clock);
            }
        }
    }
    return log;
}

Project InventedBuilder::project() const {
    Project project = emptyProject(Kind::construction);
    Construction data;
    for (const auto& [name, overrun] : overruns)
        data.brigades.push_back({{std::to_string(data.brigades.size()), name}});
    for (int site = 0; site < sites; ++site)
        data.sites.push_back(
            {{std::to_string(site), ""}, std::vector<std::optional<Duration>>(overruns.size(), Duration::plain(10))});
    project.data = data;
    return project;
}

WorkLog InventedBuilder::log() const {
    WorkLog log;
    Engine engine(1);
    for (int project = 0; project < projects; ++project) {
        const double common = factorAround1(projectSpread, engine);
        for (const auto& [name, overrun] : overruns) {
            const double pace = common * factorAround1(brigadeSpread, engine);
            for (int site = 0; site < sites; ++site) {
                const double planned = std::uniform_int_distribution(5, 20)(engine);
                log.works.push_back({sizeOf(log.works) + 2, std::to_string(project), std::to_string(site), name,
                                     planned, planned * overrun * pace * factorAround1(workSpread, engine)});
            }
        }
    }
    return log;
}

std::string toCsv(const RouteLog& log) {
    const auto clock = [](double time) { return isStamped(time) ? formatHours(time) : ""; };
    std::string text = "date,route,id,lat,lon,arrive,leave\n";
    for (const LoggedStop& stop : log.stops) {
        const Place& place = log.places[stop.place];
        text += formatDate(*stop.date) + "," + log.routes[stop.route] + "," + place.label.id + "," +
                formatNumber(*place.lat, 6) + "," + formatNumber(*place.lon, 6) + "," + clock(stop.arrive) + "," +
                clock(stop.leave) + "\n";
    }
    return text;
}

Project taughtBy(Log log, Project project, const std::string& source) {
    const History history = historyOf(std::move(log), project, {.source = source});
    project.uncertainty.learned.delays = std::make_shared<LearnedDelays>(learn(history, project));
    return project;
}

Project withLearnedDelays(Project project) {
    LearnedDelays learned{.source = "invented"};
    if (const auto* construction = std::get_if<Construction>(&project.data)) {
        learned.works = {
            {"", 100, skewed(1.1, 0.3)}, {{construction->brigades.front().label.id, 50, skewed(1.4, 0.2)}}, 0.15, 0.1};
    } else {
        std::vector<double> hours;
        for (const int part : indices(96))
            hours.push_back(std::round(110 + 25 * std::cos((part - part % 8) / 5.0)) / 100);
        learned.drives = {.basis = basisOf(*travelOf(project), depotOf(project)),
                          .count = 1000,
                          .curve = assumedCurve(1.1, 0.5),
                          .byHour = hours,
                          .bands = {{0, 500, skewed(1, 0.5)}, {8, 300, skewed(1, 0.3)}, {25, 200, skewed(1, 0.15)}},
                          .dayCv = 0.1,
                          .routeCv = 0.12,
                          .typicalPlanned = 12};
        learned.service = {1000, 4, skewed(1, 0.3), skewed(1, 0.5), 0.15, 0.5};
        std::ranges::rotate(hours, hours.end() - 4);
        learned.places = {{locationsOf(project).front().place, 50, 1.2, 0, hours, 50, 9}};
    }
    project.uncertainty.learned.delays = std::make_shared<LearnedDelays>(std::move(learned));
    return project;
}

}  // namespace steadyplan

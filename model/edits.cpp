#include "model/edits.h"

#include <algorithm>
#include <unordered_set>

#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// Calls `visit` with the data of a kind that travels. `project` may be const.
void ifRouting(auto& project, const auto& visit) {
    if (auto* deliveries = std::get_if<Deliveries>(&project.data)) visit(*deliveries);
    if (auto* couriers = std::get_if<Couriers>(&project.data)) visit(*couriers);
}

}  // namespace

Project emptyProject(Kind kind) {
    Project project;
    if (kind == Kind::construction) {
        project.data = Construction{.brigades = {{{"1", phrase("Brigade %1", 1)}}}};
        project.uncertainty.workCv = 0.15;
        return project;
    }
    if (kind == Kind::couriers) project.data = Couriers();
    if (auto* data = std::get_if<Couriers>(&project.data)) data->couriers.front().label.name = phrase("Courier %1", 1);
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        data->vehicles.front().label.name = phrase("Vehicle %1", 1);
        data->rules.travelCost = 1;
    }
    ifRouting(project, [](auto& data) {
        data.depot.label = {"depot", phrase("Depot")};
        data.start = 8 * 60;
        data.travel.speedKmh = Travel::kDefaultSpeedKmh;
    });
    project.uncertainty.travelCv = project.uncertainty.serviceCv = 0.2;
    project.uncertainty.sharedCv = 0.1;
    return project;
}

std::vector<Location> locationsOf(const Project& project) {
    return std::visit([](const auto& data) { return locationsOf(data); }, project.data);
}

std::vector<Place*> placesOf(Project& project) {
    std::vector<Place*> places;
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        for (Customer& customer : data->customers) places.push_back(&customer.place);
        for (Place& depot : data->depots) places.push_back(&depot);
    } else if (auto* couriers = std::get_if<Couriers>(&project.data)) {
        for (Firm& firm : couriers->firms) {
            places.push_back(&firm.headOffice.place);
            for (Office& branch : firm.branches) places.push_back(&branch.place);
        }
    }
    ifRouting(project, [&](auto& data) { places.push_back(&data.depot); });
    return places;
}

Travel* travelOf(Project& project) {
    Travel* travel = nullptr;
    ifRouting(project, [&](auto& data) { travel = &data.travel; });
    return travel;
}

const Travel* travelOf(const Project& project) {
    const Travel* travel = nullptr;
    ifRouting(project, [&](const auto& data) { travel = &data.travel; });
    return travel;
}

std::vector<std::vector<std::string>*> locksOf(Project& project) {
    std::vector<std::vector<std::string>*> locks;
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        for (Vehicle& vehicle : data->vehicles) locks.push_back(&vehicle.first);
    } else if (auto* couriers = std::get_if<Couriers>(&project.data)) {
        for (Courier& courier : couriers->couriers) locks.push_back(&courier.first);
    } else {
        locks.push_back(&std::get<Construction>(project.data).first);
    }
    return locks;
}

std::string freeStopId(const Project& project) {
    std::unordered_set<std::string> taken;
    for (const Location& location : locationsOf(project)) taken.insert(location.place.label.id);
    // An id that a plan or the matrix still holds would bring back what belonged to a removed stop.
    for (const SavedPlan& plan : project.plans) {
        for (const auto& route : plan.routes) taken.insert(route.begin(), route.end());
    }
    if (const Travel* travel = travelOf(project)) taken.insert(travel->ids.begin(), travel->ids.end());
    int number = 1;
    while (taken.contains(std::to_string(number))) ++number;
    return std::to_string(number);
}

void renameStop(Project& project, Label& label, const std::string& id) {
    const std::string old = std::exchange(label.id, id);
    const auto shared = std::ranges::count_if(locationsOf(project), [&](const Location& location) {
        return location.place.label.id == old || location.place.label.id == id;
    });
    if (shared > 1) return;
    for (auto* locked : locksOf(project)) std::ranges::replace(*locked, old, id);
    for (SavedPlan& plan : project.plans) {
        for (auto& route : plan.routes) std::ranges::replace(route, old, id);
    }
    Travel* travel = travelOf(project);
    if (travel != nullptr && std::ranges::count(travel->ids, id) == 0) std::ranges::replace(travel->ids, old, id);
}

void forgetStop(Project& project, const std::string& id) {
    for (auto* locked : locksOf(project)) std::erase(*locked, id);
}

void forgetRoute(Project& project, int route) {
    for (SavedPlan& plan : project.plans) {
        if (route < sizeOf(plan.routes)) plan.routes.eraseRoute(route);
    }
}

int matrixRowFor(Travel& travel, const std::string& id, const std::string& like) {
    const auto rowOf = [&](const std::string& wanted) {
        return static_cast<int>(std::ranges::find(travel.ids, wanted) - travel.ids.begin());
    };
    const int size = sizeOf(travel.ids);
    if (rowOf(id) < size) return rowOf(id);
    const int model = rowOf(like);
    auto grown = std::make_shared<Grid<double>>(size + 1, size + 1, kUnknownMinutes);
    for (int from = 0; from <= size; ++from) {
        for (int to = 0; to <= size; ++to) {
            const int oldFrom = from < size ? from : model;
            const int oldTo = to < size ? to : model;
            if (oldFrom < travel.matrix->rows() && oldTo < travel.matrix->columns())
                (*grown)[from][to] = (*travel.matrix)[oldFrom][oldTo];
        }
    }
    (*grown)[size][size] = 0;
    travel.ids.push_back(id);
    travel.matrix = std::move(grown);
    return size;
}

Grid<double>& ownMatrix(Travel& travel) {
    if (travel.matrix.use_count() > 1) travel.matrix = std::make_shared<Grid<double>>(*travel.matrix);
    return *std::const_pointer_cast<Grid<double>>(travel.matrix);
}

}  // namespace steadyplan

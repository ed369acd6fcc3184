#include <cmath>

#include "model/io/calendar_json.h"
#include "model/io/project_file.h"
#include "model/io/roads_json.h"

namespace steadyplan {
namespace {

/// 12 rather than 12.0, as people write it.
Json number(double value) {
    return value == std::trunc(value) && std::abs(value) < 1e15 ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

void putIfSet(Json& object, const char* key, std::optional<double> value) {
    if (value) object[key] = number(*value);
}

void putIfAny(Json& object, const char* key, const auto& textOrList) {
    if (!textOrList.empty()) object[key] = textOrList;
}

Json withExtras(Json object, const Extras& extras) {
    if (extras.empty()) return object;
    const Json unknown = Json::parse(extras);
    for (const auto& [key, value] : unknown.items()) object.emplace(key, Json(value));
    return object;
}

Json toJson(const Duration& duration) {
    if (duration.form == Duration::Form::plain) return number(duration.nominal);
    if (duration.form == Duration::Form::meanSd) {
        return withExtras({{"mean", number(duration.nominal)}, {"sd", number(duration.sd)}}, duration.extras);
    }
    return withExtras(
        {{"min", number(duration.min)}, {"likely", number(duration.nominal)}, {"max", number(duration.max)}},
        duration.extras);
}

Json toJson(const Label& label) {
    Json object = {{"id", label.id}};
    putIfAny(object, "name", label.name);
    return object;
}

Json toJson(const Place& place) {
    Json object = toJson(place.label);
    putIfSet(object, "lat", place.lat);
    putIfSet(object, "lon", place.lon);
    putIfSet(object, "x", place.x);
    putIfSet(object, "y", place.y);
    putIfAny(object, "address", place.address);
    return withExtras(std::move(object), place.extras);
}

Json toJson(const Customer& customer) {
    Json object = toJson(customer.place);
    putIfSet(object, "earliest", customer.earliest);
    putIfSet(object, "latest", customer.latest);
    object["service"] = toJson(customer.service);
    object["early_penalty"] = number(customer.earlyPenalty);
    object["late_penalty"] = number(customer.latePenalty);
    object["demand"] = number(customer.demand.of());
    return object;
}

Json toJson(const Vehicle& vehicle) {
    Json object = toJson(vehicle.label);
    putIfSet(object, "capacity", vehicle.capacity.find(""));
    putIfSet(object, "start", vehicle.start);
    putIfSet(object, "end", vehicle.end);
    object["overtime_penalty"] = number(vehicle.overtimePenalty);
    object["fixed_cost"] = number(vehicle.fixedCost);
    putIfAny(object, "first", vehicle.first);
    return withExtras(std::move(object), vehicle.extras);
}

Json toJson(const Brigade& brigade) {
    Json object = toJson(brigade.label);
    object["lag_after"] = number(brigade.lagAfter);
    return withExtras(std::move(object), brigade.extras);
}

Json toJson(const Site& site) {
    Json object = toJson(site.label);
    Json& durations = object["durations"] = Json::array();
    for (const auto& duration : site.durations) durations.push_back(duration ? toJson(*duration) : Json());
    return withExtras(std::move(object), site.extras);
}

Json toJson(const Office& office) {
    Json object = toJson(office.place);
    object["service"] = toJson(office.service);
    return object;
}

Json toJson(const Firm& firm) {
    Json object = {{"name", firm.name}, {"head_office", toJson(firm.headOffice)}, {"branches", Json::array()}};
    for (const Office& branch : firm.branches) object["branches"].push_back(toJson(branch));
    return withExtras(std::move(object), firm.extras);
}

Json toJson(const Courier& courier) {
    Json object = toJson(courier.label);
    putIfAny(object, "first", courier.first);
    return withExtras(std::move(object), courier.extras);
}

Json toJson(const Uncertainty& uncertainty) {
    return withExtras({{"travel_cv", number(uncertainty.travelCv)},
                       {"service_cv", number(uncertainty.serviceCv)},
                       {"work_cv", number(uncertainty.workCv)},
                       {"window_cv", number(uncertainty.windowCv)},
                       {"shared_cv", number(uncertainty.sharedCv)},
                       {"shape", keyword(uncertainty.shape)}},
                      uncertainty.extras);
}

Json toJson(const SavedPlan& plan, Kind kind) {
    Json object = {{"name", plan.name}};
    putIfAny(object, "algorithm", plan.algorithm);
    putIfAny(object, "objective", plan.objective);
    object["seconds"] = number(plan.seconds);
    object["proven_optimal"] = plan.provenOptimal;
    putIfSet(object, "lower_bound", plan.lowerBound);
    putIfAny(object, "fingerprint", plan.fingerprint);
    if (kind == Kind::construction) {
        object["order"] = plan.routes.empty() ? Json::array() : Json(plan.routes.front());
    } else {
        object["routes"] = plan.routes.routes();
    }
    return withExtras(std::move(object), plan.extras);
}

/// Writes a field or a row to a line, so that the file reads and compares well.
class Writer {
public:
    void field(const std::string& key, const Json& value) { open(key) += dump(value); }

    void list(const std::string& key, const auto& items, const auto&... context) {
        open(key) += "[";
        for (const auto& item : items)
            text_ += (&item == items.data() ? "\n    " : ",\n    ") + dump(toJson(item, context...));
        text_ += items.empty() ? "]" : "\n  ]";
    }

    /// The matrix goes straight to text: as a JSON tree it would take twice its own memory.
    void travel(const Travel& travel) {
        Json object = Json::object();
        putIfSet(object, "speed_kmh", travel.speedKmh);
        putIfSet(object, "detour", travel.detour);
        putIfSet(object, "speed", travel.speed);
        writeRoadFields(object, travel);
        if (travel.matrix) object["ids"] = travel.ids;
        object = withExtras(std::move(object), travel.extras);
        if (!object.empty()) field("travel", object);
        if (!travel.matrix) return;
        text_.back() = ',';
        text_ += "\"matrix\":[";
        for (int from = 0; from < travel.matrix->rows(); ++from) {
            text_ += from == 0 ? "\n    [" : ",\n    [";
            for (const double minutes : travel.matrix->row(from)) (text_ += formatExactly(minutes)) += ',';
            text_.back() = ']';
        }
        text_ += "\n  ]}";
    }

    std::string finish() { return std::move(text_ += "\n}\n"); }

private:
    static std::string dump(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }
    std::string& open(const std::string& key) {
        return text_ += (text_.empty() ? "{\n  " : ",\n  ") + dump(key) + ": ";
    }

    std::string text_;
};

void write(Writer& out, const Deliveries& data) {
    out.field("depot", toJson(data.depot));
    out.field("start", number(data.start));
    out.field("rules", withExtras({{"penalty", keyword(data.rules.penalty)},
                                   {"wait_if_early", data.rules.waitIfEarly},
                                   {"deadline_on", keyword(data.rules.deadlineOn)},
                                   {"return_to_depot", data.rules.returnToDepot},
                                   {"travel_cost", number(data.rules.travelCost)}},
                                  data.rules.extras));
    out.list("vehicles", data.vehicles);
    out.list("customers", data.customers);
    out.travel(data.travel);
}

void write(Writer& out, const Construction& data) {
    out.field("rules", withExtras({{"flow", keyword(data.rules.flow)}}, data.rules.extras));
    if (!data.first.empty()) out.field("first", data.first);
    out.list("brigades", data.brigades);
    out.list("sites", data.sites);
}

void write(Writer& out, const Couriers& data) {
    out.field("depot", toJson(data.depot));
    out.field("start", number(data.start));
    out.field("rules", withExtras({{"wait_for_head_office", keyword(data.rules.wait)}}, data.rules.extras));
    out.list("couriers", data.couriers);
    out.list("firms", data.firms);
    out.travel(data.travel);
}

}  // namespace

std::string serializeProject(const Project& project) {
    Writer out;
    out.field("format", "steadyplan");
    out.field("version", kFormatVersion);
    out.field("kind", keyword(project.kind()));
    out.field("name", project.name);
    if (!project.description.empty()) out.field("description", project.description);
    out.field("uncertainty", toJson(project.uncertainty));
    if (project.calendar != Calendar())
        out.field("calendar", withExtras(calendarJson(project.calendar), project.calendar.extras));
    if (project.target) out.field("target", number(*project.target));
    std::visit([&](const auto& data) { write(out, data); }, project.data);
    if (!project.plans.empty()) out.list("plans", project.plans, project.kind());
    const Json unknown = withExtras(Json::object(), project.extras);
    for (const auto& [key, value] : unknown.items()) out.field(key, value);
    return out.finish();
}

}  // namespace steadyplan

#include <set>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/io/calendar_json.h"
#include "model/io/project_file.h"
#include "model/io/roads_json.h"

namespace steadyplan {
namespace {

Duration readDuration(const Json& value, const std::string& path, JsonNotes& notes) {
    if (value.is_number()) return Duration::plain(value.get<double>());
    Duration duration;
    if (!value.is_object() || value.contains("mean") == value.contains("likely")) {
        notes.expected(path, phrase("a number, {mean, sd} or {min, likely, max}"), value);
        return duration;
    }
    JsonFields fields(value, path, notes);
    const auto readPart = [&](const char* key, double& part) {
        fields.require(key);
        fields.read(key, part);
    };
    if (value.contains("mean")) {
        duration.form = Duration::Form::meanSd;
        readPart("mean", duration.nominal);
        readPart("sd", duration.sd);
    } else {
        duration.form = Duration::Form::threePoint;
        readPart("min", duration.min);
        readPart("likely", duration.nominal);
        readPart("max", duration.max);
    }
    duration.extras = fields.extras();
    return duration;
}

Duration readService(JsonFields& fields) {
    const Json* value = fields.find("service");
    return value == nullptr ? Duration() : readDuration(*value, fields.pathOf("service"), fields.notes());
}

Label readLabel(JsonFields& fields) {
    Label label;
    fields.require("id");
    fields.read("id", label.id);
    fields.read("name", label.name);
    return label;
}

/// Call it after the object's other fields, as it takes what is left as extras.
Place readPlace(JsonFields& fields) {
    Place place{.label = readLabel(fields)};
    fields.read("lat", place.lat);
    fields.read("lon", place.lon);
    fields.read("x", place.x);
    fields.read("y", place.y);
    fields.read("address", place.address);
    place.extras = fields.extras();
    return place;
}

std::shared_ptr<const Grid<double>> readMatrix(const Json& rows, JsonNotes& notes) {
    const int size = sizeOf(rows);
    for (int from = 0; from < size; ++from) {
        if (rows[from].is_array() && sizeOf(rows[from]) == size) continue;
        notes.fail(phrase("travel.matrix[%1]", from), phrase("must be a list of %1 numbers, one for each row", size));
        return nullptr;
    }
    Grid<double> matrix(size, size);
    for (int from = 0; from < size; ++from) {
        for (int to = 0; const Json& cell : rows[from]) {
            if (cell.is_number()) {
                matrix[from][to] = cell.get<double>();
            } else {
                notes.expected(phrase("travel.matrix[%1][%2]", from, to), phrase("a number"), cell);
            }
            ++to;
        }
    }
    return std::make_shared<Grid<double>>(std::move(matrix));
}

Travel readTravel(JsonFields fields) {
    Travel travel;
    if (fields.find("ids") != nullptr || fields.find("matrix") != nullptr) {
        fields.require("ids");
        fields.require("matrix");
    }
    fields.read("ids", travel.ids);
    if (const Json* rows = fields.findArray("matrix")) travel.matrix = readMatrix(*rows, fields.notes());
    fields.read("speed_kmh", travel.speedKmh);
    fields.read("detour", travel.detour);
    fields.read("speed", travel.speed);
    readRoadFields(fields, travel);
    travel.extras = fields.extras();
    return travel;
}

void readRouting(JsonFields& top, auto& data) {
    top.require("depot");
    JsonFields depot = top.object("depot");
    data.depot = readPlace(depot);
    top.read("start", data.start);
    data.travel = readTravel(top.object("travel"));
}

Customer readCustomer(JsonFields fields) {
    Customer customer{.service = readService(fields)};
    fields.read("earliest", customer.earliest);
    fields.read("latest", customer.latest);
    fields.read("early_penalty", customer.earlyPenalty);
    fields.read("late_penalty", customer.latePenalty);
    double demand = 0;
    fields.read("demand", demand);
    customer.demand = Load::goods(demand);
    customer.place = readPlace(fields);
    return customer;
}

Vehicle readVehicle(JsonFields fields) {
    Vehicle vehicle{.label = readLabel(fields)};
    std::optional<double> capacity;
    fields.read("capacity", capacity);
    vehicle.capacity = Load::room(capacity);
    fields.read("start", vehicle.start);
    fields.read("end", vehicle.end);
    fields.read("overtime_penalty", vehicle.overtimePenalty);
    fields.read("fixed_cost", vehicle.fixedCost);
    fields.read("first", vehicle.first);
    vehicle.extras = fields.extras();
    return vehicle;
}

Deliveries readDeliveries(JsonFields& top) {
    Deliveries data;
    readRouting(top, data);
    top.require("customers");
    top.readList("customers", data.customers, readCustomer);
    top.readList("vehicles", data.vehicles, readVehicle);
    JsonFields rules = top.object("rules");
    rules.read("penalty", data.rules.penalty);
    rules.read("wait_if_early", data.rules.waitIfEarly);
    rules.read("deadline_on", data.rules.deadlineOn);
    rules.read("return_to_depot", data.rules.returnToDepot);
    rules.read("travel_cost", data.rules.travelCost);
    data.rules.extras = rules.extras();
    return data;
}

Brigade readBrigade(JsonFields fields) {
    Brigade brigade{.label = readLabel(fields)};
    fields.read("lag_after", brigade.lagAfter);
    brigade.extras = fields.extras();
    return brigade;
}

Site readSite(JsonFields fields) {
    Site site{.label = readLabel(fields)};
    fields.require("durations");
    if (const Json* list = fields.findArray("durations")) {
        for (const Json& entry : *list) {
            auto& duration = site.durations.emplace_back();
            if (entry.is_null()) continue;
            const std::string path = phrase("%1[%2]", fields.pathOf("durations"), site.durations.size() - 1);
            duration = readDuration(entry, path, fields.notes());
        }
    }
    site.extras = fields.extras();
    return site;
}

Construction readConstruction(JsonFields& top) {
    Construction data;
    top.require("brigades");
    top.require("sites");
    top.readList("brigades", data.brigades, readBrigade);
    top.readList("sites", data.sites, readSite);
    top.read("first", data.first);
    JsonFields rules = top.object("rules");
    rules.read("flow", data.rules.flow);
    data.rules.extras = rules.extras();
    return data;
}

Office readOffice(JsonFields fields) {
    Office office{.service = readService(fields)};
    office.place = readPlace(fields);
    return office;
}

Firm readFirm(JsonFields fields) {
    Firm firm;
    fields.read("name", firm.name);
    fields.require("head_office");
    firm.headOffice = readOffice(fields.object("head_office"));
    fields.readList("branches", firm.branches, readOffice);
    firm.extras = fields.extras();
    return firm;
}

Courier readCourier(JsonFields fields) {
    Courier courier{.label = readLabel(fields)};
    fields.read("first", courier.first);
    courier.extras = fields.extras();
    return courier;
}

Couriers readCouriers(JsonFields& top) {
    Couriers data;
    readRouting(top, data);
    top.require("firms");
    top.readList("couriers", data.couriers, readCourier);
    top.readList("firms", data.firms, readFirm);
    JsonFields rules = top.object("rules");
    rules.read("wait_for_head_office", data.rules.wait);
    data.rules.extras = rules.extras();
    return data;
}

Uncertainty readUncertainty(JsonFields fields) {
    Uncertainty uncertainty;
    fields.read("travel_cv", uncertainty.travelCv);
    fields.read("service_cv", uncertainty.serviceCv);
    fields.read("work_cv", uncertainty.workCv);
    fields.read("window_cv", uncertainty.windowCv);
    fields.read("shared_cv", uncertainty.sharedCv);
    fields.read("shape", uncertainty.shape);
    uncertainty.extras = fields.extras();
    return uncertainty;
}

std::vector<std::string> readRoute(const Json& list, const std::string& path, JsonNotes& notes) {
    std::vector<std::string> ids;
    if (!list.is_array()) {
        notes.expected(path, phrase("a list of ids"), list);
        return ids;
    }
    for (const Json& id : list) {
        // Benchmark ids are numbers, and published solutions write them without quotes.
        if (!id.is_string() && !id.is_number_integer()) {
            notes.expected(phrase("%1[%2]", path, ids.size()), phrase("an id"), id);
        }
        ids.push_back(id.is_string() ? id.get<std::string>() : id.dump());
    }
    return ids;
}

PlanIds readRoutes(JsonFields& fields, Kind kind) {
    const char* key = kind == Kind::construction ? "order" : "routes";
    fields.require(key);
    const Json* list = fields.findArray(key);
    if (list == nullptr) return {};
    if (kind == Kind::construction) return {readRoute(*list, fields.pathOf(key), fields.notes())};
    PlanIds routes;
    for (const Json& route : *list) {
        routes.append(readRoute(route, phrase("%1[%2]", fields.pathOf(key), routes.size()), fields.notes()));
    }
    return routes;
}

SavedPlan readSavedPlan(JsonFields fields, Kind kind) {
    SavedPlan plan{.routes = readRoutes(fields, kind)};
    fields.read("name", plan.name);
    fields.read("algorithm", plan.algorithm);
    fields.read("objective", plan.objective);
    fields.read("seconds", plan.seconds);
    fields.read("proven_optimal", plan.provenOptimal);
    fields.read("lower_bound", plan.lowerBound);
    fields.read("fingerprint", plan.fingerprint);
    plan.extras = fields.extras();
    return plan;
}

Kind readHeader(JsonFields& top) {
    const Json* format = top.find("format");
    if (format == nullptr || *format != "steadyplan") {
        throw InputError(phrase("format: this JSON file is not a project; it lacks \"format\": \"steadyplan\""));
    }
    double version = kFormatVersion;
    top.require("version");
    top.read("version", version);
    if (version > kFormatVersion) {
        throw InputError(
            phrase("version: the file has format version %1, and this program reads up to version %2; "
                   "open it with a newer Steadyplan",
                   version, kFormatVersion));
    }
    if (version != kFormatVersion) top.notes().fail("version", phrase("there is no format version %1", version));
    Kind kind = Kind::deliveries;
    top.require("kind");
    top.read("kind", kind);
    top.notes().throwIfFailed();
    return kind;
}

/// "customers[3].colour" and "customers[4].colour" are one finding.
std::vector<std::string> withoutRowNumbers(const std::vector<std::string>& paths) {
    std::set<std::string> distinct;
    for (const std::string& path : paths) {
        std::string general;
        bool inBrackets = false;
        for (const char c : path) {
            if (!inBrackets || c == ']') general += c;
            inBrackets = c == '[' || (inBrackets && c != ']');
        }
        distinct.insert(general);
    }
    return {distinct.begin(), distinct.end()};
}

}  // namespace

Project parseProject(std::string_view json, std::vector<std::string>& warnings) {
    const Json document = parseJson(json);
    JsonNotes notes;
    JsonFields top(document, "", notes);
    const Kind kind = readHeader(top);
    Project project;
    top.read("name", project.name);
    top.read("description", project.description);
    if (kind == Kind::deliveries) project.data = readDeliveries(top);
    if (kind == Kind::construction) project.data = readConstruction(top);
    if (kind == Kind::couriers) project.data = readCouriers(top);
    project.uncertainty = readUncertainty(top.object("uncertainty"));
    project.calendar = readCalendar(top.object("calendar"));
    top.read("target", project.target);
    top.readList("plans", project.plans, [&](JsonFields fields) { return readSavedPlan(std::move(fields), kind); });
    project.extras = top.extras();
    notes.throwIfFailed();
    if (!notes.unknownFields.empty()) {
        warnings.push_back(phrase("kept but not used: %1", formatList(withoutRowNumbers(notes.unknownFields))));
    }
    return project;
}

PlanIds parsePlan(std::string_view json, Kind kind) {
    const Json document = parseJson(json);
    JsonNotes notes;
    JsonFields top(document, "", notes);
    PlanIds routes = readRoutes(top, kind);
    notes.throwIfFailed();
    return routes;
}

}  // namespace steadyplan

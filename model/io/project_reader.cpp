#include <set>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/io/calendar_json.h"
#include "model/io/project_file.h"
#include "model/io/record_json.h"
#include "model/io/roads_json.h"

namespace steadyplan {
namespace {

/// A customer or an office.
template <class Stop>
Stop readStop(JsonFields fields) {
    Stop stop;
    readFields(fields, stop);
    stop.place.extras = fields.extras();
    return stop;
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
    readFields(fields, travel);
    readRoadFields(fields, travel);
    travel.extras = fields.extras();
    return travel;
}

void readRouting(JsonFields& top, auto& data) {
    top.require("depot");
    data.depot = readRecord<Place>(top.object("depot"));
    readFields(top, data);
    data.travel = readTravel(top.object("travel"));
}

Deliveries readDeliveries(JsonFields& top) {
    Deliveries data;
    readRouting(top, data);
    top.require("customers");
    top.readList("customers", data.customers, readStop<Customer>);
    top.readList("vehicles", data.vehicles, readRecord<Vehicle>);
    data.rules = readRecord<DeliveryRules>(top.object("rules"));
    return data;
}

Site readSite(JsonFields fields) {
    Site site;
    readFields(fields, site);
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
    top.readList("brigades", data.brigades, readRecord<Brigade>);
    top.readList("sites", data.sites, readSite);
    readFields(top, data);
    data.rules = readRecord<ConstructionRules>(top.object("rules"));
    return data;
}

Firm readFirm(JsonFields fields) {
    Firm firm;
    readFields(fields, firm);
    fields.require("head_office");
    firm.headOffice = readStop<Office>(fields.object("head_office"));
    fields.readList("branches", firm.branches, readStop<Office>);
    firm.extras = fields.extras();
    return firm;
}

Couriers readCouriers(JsonFields& top) {
    Couriers data;
    readRouting(top, data);
    top.require("firms");
    top.readList("couriers", data.couriers, readRecord<Courier>);
    top.readList("firms", data.firms, readFirm);
    data.rules = readRecord<CourierRules>(top.object("rules"));
    return data;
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
    readFields(top, project);
    if (kind == Kind::deliveries) project.data = readDeliveries(top);
    if (kind == Kind::construction) project.data = readConstruction(top);
    if (kind == Kind::couriers) project.data = readCouriers(top);
    project.uncertainty = readRecord<Uncertainty>(top.object("uncertainty"));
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

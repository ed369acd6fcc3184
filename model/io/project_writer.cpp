#include <set>

#include "model/fields/format_version.h"
#include "model/io/calendar_json.h"
#include "model/io/learned_json.h"
#include "model/io/project_file.h"
#include "model/io/project_plans.h"
#include "model/io/record_json.h"
#include "model/io/roads_json.h"
#include "model/io/today/progress_json.h"

namespace steadyplan {
namespace {

template <class Record>
Json toJson(const Record& record, int version) {
    return withExtras(fieldsJson(record), record.extras, laterKeys<Record>(version));
}

/// A customer or an office, whose extras follow the fields of its place.
template <class Stop>
    requires requires(Stop stop) { stop.place; }
Json toJson(const Stop& stop, int version) {
    Json object = withExtras(fieldsJson(stop.place), stop.place.extras, laterKeys<Stop>(version));
    Json own = fieldsJson(stop);
    if (own.contains("windows")) {
        own.erase("earliest");
        own.erase("latest");
    }
    object.update(own);
    return object;
}

Json toJson(const Vehicle& vehicle, int version) {
    Json object = fieldsJson(vehicle);
    if (vehicle.rest != Break()) object["break"] = toJson(vehicle.rest, version);
    return withExtras(std::move(object), vehicle.extras, laterKeys<Vehicle>(version));
}

Json toJson(const Site& site, int version) {
    Json object = fieldsJson(site);
    Json& durations = object["durations"] = Json::array();
    for (const auto& duration : site.durations) durations.push_back(duration ? durationJson(*duration) : Json());
    return withExtras(std::move(object), site.extras, laterKeys<Site>(version));
}

Json toJson(const Firm& firm, int version) {
    Json object = fieldsJson(firm);
    object["head_office"] = toJson(firm.headOffice, version);
    Json& branches = object["branches"] = Json::array();
    for (const Office& branch : firm.branches) branches.push_back(toJson(branch, version));
    return withExtras(std::move(object), firm.extras, laterKeys<Firm>(version));
}

/// Writes a field or a row to a line, so that the file reads and compares well.
class ProjectWriter {
public:
    explicit ProjectWriter(int version) : version_(version) {}

    /// A key's first value stands, so that an extra never repeats one.
    void field(const std::string& key, const Json& value) {
        if (!keys_.contains(key)) open(key) += dump(value);
    }
    void fields(const Json& object) {
        for (const auto& [key, value] : object.items()) field(key, value);
    }
    void record(const std::string& key, const auto& record) { field(key, toJson(record, version_)); }

    void list(const std::string& key, const auto& items, const auto& jsonOf) {
        open(key) += "[";
        for (const auto& item : items) text_ += (&item == items.data() ? "\n    " : ",\n    ") + dump(jsonOf(item));
        text_ += items.empty() ? "]" : "\n  ]";
    }
    void list(const std::string& key, const auto& records) {
        list(key, records, [this](const auto& own) { return toJson(own, version_); });
    }

    void travel(const Travel& travel) {
        Json object = fieldsJson(travel);
        writeRoadFields(object, travel);
        if (travel.matrix || travel.km) object["ids"] = travel.ids;
        std::vector<std::string> awake = laterKeys<Travel>(version_);
        if (version_ >= kVersionOfWorkingDays || !travel.roads.empty()) awake.emplace_back("km");
        object = withExtras(std::move(object), travel.extras, awake);
        if (!object.empty()) field("travel", object);
        if (travel.matrix) appendMatrix("matrix", *travel.matrix);
        if (travel.km) appendMatrix("km", *travel.km);
    }

    std::string finish() { return std::move(text_ += "\n}\n"); }

private:
    static std::string dump(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }
    std::string& open(const std::string& key) {
        keys_.insert(key);
        return text_ += (text_.empty() ? "{\n  " : ",\n  ") + dump(key) + ": ";
    }

    /// Into the object just written, and straight as text: as a JSON tree it would take twice its own memory.
    void appendMatrix(const std::string& key, const Grid<double>& cells) {
        text_.back() = ',';
        text_ += dump(key) + ":[";
        for (int from = 0; from < cells.rows(); ++from) {
            text_ += from == 0 ? "\n    [" : ",\n    [";
            for (const double cell : cells.row(from)) (text_ += formatExactly(cell)) += ',';
            text_.back() = ']';
        }
        text_ += "\n  ]}";
    }

    int version_;
    std::string text_;
    std::set<std::string> keys_;
};

void write(ProjectWriter& out, const Deliveries& data) {
    out.record("depot", data.depot);
    if (!data.depots.empty()) out.list("depots", data.depots);
    out.fields(fieldsJson(data));
    out.record("rules", data.rules);
    out.list("vehicles", data.vehicles);
    out.list("customers", data.customers);
    out.travel(data.travel);
}

void write(ProjectWriter& out, const Construction& data) {
    out.record("rules", data.rules);
    out.fields(fieldsJson(data));
    out.list("brigades", data.brigades);
    out.list("sites", data.sites);
}

void write(ProjectWriter& out, const Couriers& data) {
    out.record("depot", data.depot);
    out.fields(fieldsJson(data));
    out.record("rules", data.rules);
    out.list("couriers", data.couriers);
    out.list("firms", data.firms);
    out.travel(data.travel);
}

}  // namespace

std::string serializeProject(const Project& project) {
    const int version = formatVersionOf(project);
    ProjectWriter out(version);
    out.field("format", "steadyplan");
    out.field("version", version);
    out.field("kind", keyword(project.kind()));
    out.fields(fieldsJson(project));
    out.record("uncertainty", project.uncertainty);
    if (project.calendar != Calendar())
        out.field("calendar", withExtras(calendarJson(project.calendar), project.calendar.extras));
    if (project.target) out.field("target", numberJson(*project.target));
    std::visit([&](const auto& data) { write(out, data); }, project.data);
    if (!project.plans.empty())
        out.list("plans", project.plans,
                 [&](const auto& plan) { return savedPlanJson(plan, project.kind(), version); });
    if (project.uncertainty.learned.delays) out.field("learned", learnedJson(project.uncertainty.learned));
    if (project.progress) out.field("progress", progressJson(*project.progress, project.kind()));
    std::vector<std::string> awake;
    if (version >= kVersionOfWorkingDays) awake.emplace_back("progress");
    if (version >= kVersionOfWorkingDays) awake.emplace_back("learned");
    if (version >= kVersionOfWorkingDays && project.kind() == Kind::deliveries) awake.emplace_back("depots");
    out.fields(withExtras(Json::object(), project.extras, awake));
    return out.finish();
}

}  // namespace steadyplan

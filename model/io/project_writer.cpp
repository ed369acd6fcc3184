#include "model/io/calendar_json.h"
#include "model/io/project_file.h"
#include "model/io/record_json.h"
#include "model/io/roads_json.h"

namespace steadyplan {
namespace {

void putIfAny(Json& object, const char* key, const auto& textOrList) {
    if (!textOrList.empty()) object[key] = textOrList;
}

template <class Record>
Json toJson(const Record& record) {
    if constexpr (requires { record.place; }) {
        Json object = withExtras(fieldsJson(record.place), record.place.extras);
        object.update(fieldsJson(record));
        return object;
    } else {
        return withExtras(fieldsJson(record), record.extras);
    }
}

Json toJson(const Site& site) {
    Json object = fieldsJson(site);
    Json& durations = object["durations"] = Json::array();
    for (const auto& duration : site.durations) durations.push_back(duration ? durationJson(*duration) : Json());
    return withExtras(std::move(object), site.extras);
}

Json toJson(const Firm& firm) {
    Json object = fieldsJson(firm);
    object["head_office"] = toJson(firm.headOffice);
    Json& branches = object["branches"] = Json::array();
    for (const Office& branch : firm.branches) branches.push_back(toJson(branch));
    return withExtras(std::move(object), firm.extras);
}

Json toJson(const SavedPlan& plan, Kind kind) {
    Json object = {{"name", plan.name}};
    putIfAny(object, "algorithm", plan.algorithm);
    putIfAny(object, "objective", plan.objective);
    object["seconds"] = numberJson(plan.seconds);
    object["proven_optimal"] = plan.provenOptimal;
    if (plan.lowerBound) object["lower_bound"] = numberJson(*plan.lowerBound);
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

    void fields(const Json& object) {
        for (const auto& [key, value] : object.items()) field(key, value);
    }

    void list(const std::string& key, const auto& items, const auto&... context) {
        open(key) += "[";
        for (const auto& item : items)
            text_ += (&item == items.data() ? "\n    " : ",\n    ") + dump(toJson(item, context...));
        text_ += items.empty() ? "]" : "\n  ]";
    }

    /// The matrix goes straight to text: as a JSON tree it would take twice its own memory.
    void travel(const Travel& travel) {
        Json object = fieldsJson(travel);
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
    out.fields(fieldsJson(data));
    out.field("rules", toJson(data.rules));
    out.list("vehicles", data.vehicles);
    out.list("customers", data.customers);
    out.travel(data.travel);
}

void write(Writer& out, const Construction& data) {
    out.field("rules", toJson(data.rules));
    out.fields(fieldsJson(data));
    out.list("brigades", data.brigades);
    out.list("sites", data.sites);
}

void write(Writer& out, const Couriers& data) {
    out.field("depot", toJson(data.depot));
    out.fields(fieldsJson(data));
    out.field("rules", toJson(data.rules));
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
    out.fields(fieldsJson(project));
    out.field("uncertainty", toJson(project.uncertainty));
    if (project.calendar != Calendar())
        out.field("calendar", withExtras(calendarJson(project.calendar), project.calendar.extras));
    if (project.target) out.field("target", numberJson(*project.target));
    std::visit([&](const auto& data) { write(out, data); }, project.data);
    if (!project.plans.empty()) out.list("plans", project.plans, project.kind());
    out.fields(withExtras(Json::object(), project.extras));
    return out.finish();
}

}  // namespace steadyplan

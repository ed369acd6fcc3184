#include "model/io/record_json.h"

#include <cmath>

namespace steadyplan {
namespace {

bool isNested(const FieldSpec& field) {
    return field.key.find('.') != std::string::npos;
}

template <class T>
FieldValue readAs(JsonFields& object, const char* key) {
    T value{};
    object.read(key, value);
    return value;
}

FieldValue readChoice(const Json& value, const FieldSpec& field, JsonFields& object) {
    std::vector<std::string> keywords;
    for (const FieldSpec::Choice& choice : field.choices) {
        if (value == keywords.emplace_back(choice.keyword)) return choice.keyword;
    }
    object.notes().expected(object.pathOf(field.key), phrase("one of %1", formatList(keywords)), value);
    return {};
}

FieldValue readLoad(const Json& value, const std::string& path, JsonNotes& notes) {
    Load load;
    if (value.is_number()) return Load::room(value.get<double>());
    if (!value.is_object()) {
        notes.expected(
            path, notes.version < kVersionOfUnits ? phrase("a number") : phrase("a number, or numbers by unit"), value);
    } else if (notes.version < kVersionOfUnits) {
        notes.fail(path, phrase("numbers by unit need version %1 of the format", kVersionOfUnits));
    } else if (sizeOf(value) > limits::kUnits) {
        notes.fail(path, phrase("more units than the limit of %1", limits::kUnits));
    } else {
        for (const auto& [unit, amount] : value.items()) {
            if (amount.is_number()) {
                load.set(unit, amount.get<double>());
            } else if (!amount.is_null()) {
                notes.expected(path + "." + unit, phrase("a number"), amount);
            }
        }
    }
    return load;
}

/// Keeps the entries that `isRight` accepts, as `convert` makes them.
template <class Item>
FieldValue readEntries(JsonFields& object, const char* key, const std::string& wanted, const auto& isRight,
                       const auto& convert) {
    std::vector<Item> items;
    const Json* list = object.findArray(key);
    for (std::size_t index = 0; list != nullptr && index < list->size(); ++index) {
        if (std::invoke(isRight, (*list)[index])) {
            items.push_back(convert((*list)[index]));
        } else {
            object.notes().expected(phrase("%1[%2]", object.pathOf(key), index), wanted, (*list)[index]);
        }
    }
    return items;
}

FieldValue readWindows(JsonFields& object, const char* key) {
    if (object.find("earliest") != nullptr || object.find("latest") != nullptr)
        object.notes().fail(object.pathOf(key), phrase("give either windows, or earliest and latest, but not both"));
    const auto isEdge = [](const Json& edge) { return edge.is_number() || edge.is_null(); };
    const auto edgeOf = [](const Json& edge) {
        return edge.is_null() ? std::nullopt : std::optional(edge.get<double>());
    };
    return readEntries<Window>(
        object, key, phrase("[earliest, latest] in minutes"),
        [&](const Json& pair) { return pair.is_array() && pair.size() == 2 && isEdge(pair[0]) && isEdge(pair[1]); },
        [&](const Json& pair) { return Window{edgeOf(pair[0]), edgeOf(pair[1])}; });
}

struct ToJson {
    Json operator()(std::monostate /*nothing*/) const { return {}; }
    Json operator()(double number) const { return numberJson(number); }
    Json operator()(const Duration& duration) const { return durationJson(duration); }
    Json operator()(const Load& load) const {
        if (load.isPlain()) return numberJson(load.of());
        Json object = Json::object();
        for (const auto& [unit, amount] : load.amounts()) object[unit] = numberJson(amount);
        return object;
    }
    Json operator()(const Window& window) const {
        const auto edge = [](std::optional<double> time) { return time ? numberJson(*time) : Json(); };
        return Json::array({edge(window.earliest), edge(window.latest)});
    }
    template <class Item>
    Json operator()(const std::vector<Item>& items) const {
        Json list = Json::array();
        for (const Item& item : items) list.push_back((*this)(item));
        return list;
    }
    Json operator()(bool flag) const { return flag; }
    Json operator()(const std::string& text) const { return text; }
};

}  // namespace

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

FieldValue readField(JsonFields& object, const FieldSpec& field) {
    const char* key = field.key.c_str();
    if (isNested(field) || (field.version > 1 && !object.hasSince(key, field.version))) return {};
    if (field.required) object.require(key);
    // The optional texts all came after the first release, when other programs were free to use their names.
    if (field.type == FieldType::text && !field.basic) object.leaveUnlessText(key);
    const Json* value = object.find(key);
    if (value == nullptr) return {};
    switch (field.type) {
        using enum FieldType;
        case text:
        case ownId:
        case customerId:
        case depotId:
            return readAs<std::string>(object, key);
        case stopIds:
            return readAs<std::vector<std::string>>(object, key);
        case choice:
            return readChoice(*value, field, object);
        case flag:
            return readAs<bool>(object, key);
        case duration:
            return readDuration(*value, object.pathOf(key), object.notes());
        case goods:
        case room:
            return readLoad(*value, object.pathOf(key), object.notes());
        case words:
            return readEntries<std::string>(object, key, phrase("text in quotes"), &Json::is_string,
                                            [](const Json& word) { return word.get<std::string>(); });
        case windows:
            return readWindows(object, key);
        case factors:
            return readEntries<double>(object, key, phrase("a number"), &Json::is_number,
                                       [](const Json& factor) { return factor.get<double>(); });
        default:
            return readAs<double>(object, key);
    }
}

Json numberJson(double value) {
    return value == std::trunc(value) && std::abs(value) < 1e15 ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

Json durationJson(const Duration& duration) {
    const Json nominal = numberJson(duration.nominal);
    if (duration.form == Duration::Form::plain) return nominal;
    if (duration.form == Duration::Form::meanSd)
        return withExtras({{"mean", nominal}, {"sd", numberJson(duration.sd)}}, duration.extras);
    return withExtras({{"min", numberJson(duration.min)}, {"likely", nominal}, {"max", numberJson(duration.max)}},
                      duration.extras);
}

Json withExtras(Json object, const Extras& extras, const std::vector<std::string>& awake) {
    if (extras.empty()) return object;
    const Json unknown = Json::parse(extras);
    for (const auto& [key, value] : unknown.items()) {
        const bool sleeps = std::ranges::count(awake, key) > 0 || (key == kDormantKey && !awake.empty());
        (sleeps ? object[kDormantKey] : object).emplace(key, Json(value));
    }
    return object;
}

void writeField(Json& object, const FieldSpec& field, const FieldValue& value) {
    const bool leftOut = field.version > 1 ? value == field.fallback : isEmpty(value) && !field.writtenIfEmpty;
    if (!leftOut && !isNested(field)) object[field.key] = std::visit(ToJson(), value);
}

}  // namespace steadyplan

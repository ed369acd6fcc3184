#include "ui/editors/sheets/field_makers.h"

#include "model/common/errors.h"
#include "model/common/travel_times.h"
#include "model/edits.h"
#include "model/fields/field_spec.h"

namespace steadyplan {
namespace {

using Type = Field::Type;

bool isBlank(const std::string& text) {
    return trimmed(text).empty();
}

std::string joinList(const std::vector<std::string>& items) {
    return formatList(items, items.size());
}

double parsePercent(const std::string& text) {
    std::string digits(trimmed(text));
    if (digits.ends_with('%')) digits.pop_back();
    return digits.empty() ? 0 : parseNumber(digits) / 100;
}

std::string formatDates(const std::vector<Date>& dates) {
    std::vector<std::string> texts;
    std::ranges::transform(dates, std::back_inserter(texts), formatDate);
    return joinList(texts);
}

std::vector<Date> parseDates(const std::string& text) {
    std::vector<Date> dates;
    for (const std::string& item : splitList(text, ",; \t\n")) dates.push_back(parseDate(item));
    return dates;
}

template <auto parse>
auto unlessBlank(const std::string& text) {
    return isBlank(text) ? std::nullopt : std::optional(parse(text));
}

}  // namespace

namespace codecs {
const Codec<std::string> kText{Type::text, [](const std::string& text) { return text; },
                               [](const std::string& text) { return std::string(trimmed(text)); }};
const Codec<double> kNumber{Type::number, [](const double& value) { return formatExactly(value); },
                            [](const std::string& text) { return isBlank(text) ? 0 : parseNumber(text); }};
const Codec<double> kPercent{Type::number, [](const double& share) { return formatNumber(100 * share, 6) + "%"; },
                             parsePercent};
const Codec<double> kClock{Type::clock, [](const double& time) { return formatClock(time, true); },
                           [](const std::string& text) { return parseClock(text); }};
const Codec<std::optional<double>> kOptionalNumber{
    Type::number, [](const std::optional<double>& value) { return value ? formatExactly(*value) : ""; },
    unlessBlank<parseNumber>};
const Codec<std::optional<double>> kOptionalClock{
    Type::clock, [](const std::optional<double>& time) { return time ? formatClock(*time, true) : ""; },
    unlessBlank<parseClock>};
const Codec<Duration> kDuration{Type::duration, formatDuration, [](const std::string& text) {
                                    return isBlank(text) ? Duration() : parseDuration(text);
                                }};
const Codec<std::optional<Duration>> kOptionalDuration{
    Type::duration, [](const std::optional<Duration>& days) { return days ? formatDuration(*days) : "-"; },
    [](const std::string& text) { return unlessBlank<parseDuration>(trimmed(text) == "-" ? "" : text); }};
const Codec<bool> kFlag{Type::flag, [](const bool& set) { return std::string(set ? "1" : ""); },
                        [](const std::string& text) { return !text.empty(); }};
const Codec<std::vector<std::string>> kIds{Type::text, joinList,
                                           [](const std::string& text) { return splitList(text, ","); }};
const Codec<std::optional<Date>> kOptionalDate{
    Type::text, [](const std::optional<Date>& date) { return date ? formatDate(*date) : ""; }, unlessBlank<parseDate>};
const Codec<std::vector<Date>> kDates{Type::text, formatDates, parseDates};
}  // namespace codecs

Field choiceOf(std::string key, std::string title, std::string help, std::vector<std::string> choices,
               std::function<int(const Project&, int)> index, std::function<void(Project&, int, int)> choose) {
    const auto set = [choices, choose = std::move(choose)](Project& project, int row, const std::string& text) {
        const auto found = std::ranges::find(choices, trimmed(text));
        if (found == choices.end()) throw InputError(phrase("“%1” is not one of %2", text, formatList(choices)));
        choose(project, row, static_cast<int>(found - choices.begin()));
    };
    const auto get = [choices, index = std::move(index)](const Project& project, int row) {
        return choices[index(project, row)];
    };
    return {std::move(key), std::move(title), std::move(help), Type::choice, get, set, std::move(choices)};
}

Field nameField(const Access<Label>& label) {
    return fieldOf("name", phrase("Name"), "", codecs::kText, member(label, &Label::name));
}

Field idField(const Access<Label>& label, bool ofStop) {
    Field field = fieldOf("id", phrase("Id"), phrase("Tells the rows apart; each needs its own"), codecs::kText,
                          member(label, &Label::id));
    if (ofStop)
        field.set = [label](Project& project, int row, const std::string& text) {
            renameStop(project, label(project, row), std::string(trimmed(text)));
        };
    return field;
}

Field locksField(Access<std::vector<std::string>> first) {
    return fieldOf("first", phrase("Locked first"), phrase("Ids, parted by commas, that every plan must begin with"),
                   codecs::kIds, std::move(first));
}

std::vector<Field> placeFields(const Project& project, const Access<Place>& place) {
    Travel formula = *travelOf(project);
    formula.matrix = nullptr;
    const bool flat = travelSource(formula, *placesOf(const_cast<Project&>(project)).back()) == TravelSource::plane;
    const auto coordinate = [&](const char* key, std::string title, std::string help,
                                std::optional<double> Place::* part) {
        return fieldOf(key, std::move(title), std::move(help), codecs::kOptionalNumber, member(place, part));
    };
    const Field address = fieldOf("address", phrase("Address"), phrase("Street and house number"), codecs::kText,
                                  member(place, &Place::address));
    if (flat) return {coordinate("x", "x", "", &Place::x), coordinate("y", "y", "", &Place::y), address};
    return {coordinate("lat", phrase("Latitude"), phrase("Degrees north, as in 51.1079"), &Place::lat),
            coordinate("lon", phrase("Longitude"), phrase("Degrees east, as in 17.0385"), &Place::lon), address};
}

void relabelCopy(Project& project, Label& label) {
    const std::string original = std::exchange(label.id, freeStopId(project));
    Travel* travel = travelOf(project);
    if (travel != nullptr && travel->matrix && travel->roads.empty()) matrixRowFor(*travel, label.id, original);
}

}  // namespace steadyplan

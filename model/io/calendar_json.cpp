#include "model/io/calendar_json.h"

#include <algorithm>
#include "model/common/errors.h"

namespace steadyplan {
namespace {

const std::vector<std::string>& weekdayWords() {
    static const std::vector<std::string> words{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    return words;
}

std::optional<Date> toDate(const std::string& text, const char* key, JsonFields& fields) {
    try {
        if (!text.empty()) return parseDate(text);
    } catch (const InputError& error) {
        fields.notes().fail(fields.pathOf(key), error.what());
    }
    return std::nullopt;
}

}  // namespace

Calendar readCalendar(JsonFields fields) {
    Calendar calendar;
    for (const auto& [key, date] : {std::pair("start", &calendar.start), std::pair("target", &calendar.target)}) {
        std::string text;
        fields.read(key, text);
        *date = toDate(text, key, fields);
    }
    std::vector<std::string> holidays;
    fields.read("holidays", holidays);
    for (const std::string& text : holidays) {
        if (const auto date = toDate(text, "holidays", fields)) calendar.holidays.push_back(*date);
    }
    std::vector<std::string> week;
    fields.read("week", week);
    if (fields.find("week") != nullptr) calendar.week.fill(false);
    for (const std::string& word : week) {
        if (const auto found = std::ranges::find(weekdayWords(), word); found != weekdayWords().end()) {
            calendar.week[found - weekdayWords().begin()] = true;
        } else {
            fields.notes().expected(fields.pathOf("week"), phrase("one of %1", formatList(weekdayWords())), word);
        }
    }
    calendar.extras = fields.extras();
    return calendar;
}

Json calendarJson(const Calendar& calendar) {
    Json object;
    if (calendar.start) object["start"] = formatDate(*calendar.start);
    if (calendar.target) object["target"] = formatDate(*calendar.target);
    object["week"] = Json::array();
    for (int weekday = 0; weekday < sizeOf(calendar.week); ++weekday) {
        if (calendar.week[weekday]) object["week"].push_back(weekdayWords()[weekday]);
    }
    for (const Date holiday : calendar.holidays) object["holidays"].push_back(formatDate(holiday));
    return object;
}

}  // namespace steadyplan

#include "model/common/local_notation.h"
#include "model/construction/brigade_edits.h"
#include "model/construction/dated_days.h"
#include "model/edits.h"
#include "model/io/tables/typed_values.h"
#include "ui/editors/sheets/shared_editors.h"

namespace steadyplan {
namespace {

using namespace codecs;

/// A file may give a site too few durations; those that are missing count as skipped once it is edited.
Construction& squared(Project& project) {
    auto& data = std::get<Construction>(project.data);
    for (Site& site : data.sites) site.durations.resize(data.brigades.size());
    return data;
}

Field durationField(const Label& brigade, int column) {
    return {"durations[" + std::to_string(column) + "]",
            brigade.shown(),
            phrase("Working days: 12, 12±2 or 10/12/18. A dash skips the trade."),
            Field::Type::duration,
            [column](const Project& project, int row) {
                const auto& durations = std::get<Construction>(project.data).sites[row].durations;
                return column < sizeOf(durations) ? kOptionalDuration.format(durations[column]) : "";
            },
            [column](Project& project, int row, const std::string& text) {
                auto& data = std::get<Construction>(project.data);
                data.sites[row].durations.resize(data.brigades.size());
                data.sites[row].durations[column] = kOptionalDuration.parse(text);
            }};
}

/// As fieldsFrom(), with days shown as dates where the project has a calendar.
template <class Record>
std::vector<Field> datedFieldsFrom(const Project& project, const Access<Record>& record, int count) {
    std::vector<Field> fields = fieldsFrom(project, record, count);
    for (const FieldRow<Record>& row : fieldsOf<Record>()) {
        if (!isDated(row.type)) continue;
        Field& field = fieldIn(fields, row.key);
        field.type = project.calendar.start ? Field::Type::text : Field::Type::number;
        field.help += "\n" + (project.calendar.start
                                  ? phrase("A date, as in 2027-03-01, or working days from the start")
                                  : phrase("Working days from the start. With a start date under Settings, a date"));
        field.get = [&row, record](const Project& own, int line) -> std::string {
            const FieldValue value = row.get(record(const_cast<Project&>(own), line));
            if (value == row.fallback) return "";
            const double day = std::get<double>(value);
            const std::optional<WorkingDays> days = workingDaysOf(own.calendar);
            return days && day >= 0 ? formatLocalDate(dateOfDay(day, row.type, *days))
                                    : withLocalDecimals(formatExactly(day));
        };
        field.set = [&row, record](Project& own, int line, const std::string& text) {
            row.set(record(own, line), readTypedDay(text, row.type, own.calendar));
        };
    }
    return fields;
}

Sheet siteSheet() {
    Sheet sheet = listSheet("sites", phrase("Sites"), &Construction::sites);
    sheet.emptyHint =
        phrase("No sites yet. List the trades under Brigades, then press Add or paste rows from a spreadsheet.");
    sheet.fields = [count = sheet.count](const Project& project) {
        const Access<Site> site = itemOf(&Construction::sites);
        std::vector<Field> fields = datedFieldsFrom(project, site, count(project));
        joinOption(fields, {"due", "late_penalty"}, "due", phrase("Handover dates"));
        followRenaming(fieldIn(fields, "id"), member(site, &Site::label));
        for (int column = 0; const Brigade& brigade : std::get<Construction>(project.data).brigades)
            fields.push_back(durationField(brigade.label, column++));
        arrange(fields, {"name"}, {"id"});
        return fields;
    };
    sheet.stopId = [](const Project& project, int row) {
        return std::get<Construction>(project.data).sites[row].label.id;
    };
    sheet.adders = {{phrase("Add site"), [](Project& project, int row) {
                         const std::string id = freeStopId(project);
                         Construction& data = squared(project);
                         return insertAfter(data.sites, row,
                                            {{id, phrase("Site %1", id)}, {data.brigades.size(), Duration::plain(1)}});
                     }}};
    sheet.duplicate = [](Project& project, int row) {
        Site copy = squared(project).sites[row];
        relabelCopy(project, copy.label);
        return insertAfter(squared(project).sites, row, copy);
    };
    sheet.remove = [](Project& project, int row) {
        auto& sites = std::get<Construction>(project.data).sites;
        forgetStop(project, sites[row].label.id);
        sites.erase(sites.begin() + row);
    };
    return sheet;
}

std::vector<int> brigadeIndices(const Project& project) {
    return indices(sizeOf(std::get<Construction>(project.data).brigades));
}

/// A copy of brigade `like`, or else one with a day on each site.
int addBrigade(Project& project, int row, int like) {
    std::vector<int> origins = brigadeIndices(project);
    const int added = insertAfter(origins, row, like);
    const std::string id = freeBrigadeId(project);
    rearrangeBrigades(project, origins);
    auto& data = std::get<Construction>(project.data);
    data.brigades[added].label = {id, phrase("Brigade %1", id)};
    if (like != kNone) return added;
    for (Site& site : data.sites) site.durations[added] = Duration::plain(1);
    return added;
}

std::vector<Field> brigadeFields(const Project& project) {
    std::vector<Field> fields =
        datedFieldsFrom(project, itemOf(&Construction::brigades), sizeOf(brigadeIndices(project)));
    fieldIn(fields, "id").set = [](Project& own, int row, const std::string& text) {
        renameBrigade(own, row, std::string(trimmed(text)));
    };
    Field& crews = fieldIn(fields, "crews");
    crews.set = [set = crews.set](Project& own, int row, const std::string& text) {
        set(own, row, trimmed(text).empty() ? "1" : text);
    };
    arrange(fields, {"name", "crews"}, {"id"});
    return fields;
}

Sheet brigadeSheet() {
    Sheet sheet = listSheet("brigades", phrase("Brigades"), &Construction::brigades);
    sheet.emptyHint = phrase("At least one brigade is needed. Press Add.");
    sheet.fields = brigadeFields;
    sheet.adders = {{phrase("Add brigade"), [](Project& project, int row) { return addBrigade(project, row, kNone); }}};
    sheet.duplicate = [](Project& project, int row) { return addBrigade(project, row, row); };
    sheet.remove = [](Project& project, int row) {
        std::vector<int> origins = brigadeIndices(project);
        std::erase(origins, row);
        rearrangeBrigades(project, origins);
    };
    sheet.swapWithNext = [](Project& project, int row) {
        std::vector<int> origins = brigadeIndices(project);
        std::swap(origins[row], origins[row + 1]);
        rearrangeBrigades(project, origins);
    };
    return sheet;
}

/// For the fields of the calendar: releases, due days and what is logged keep their dates.
Form::Section keepingDates(Form::Section section) {
    for (Field& field : section.fields) {
        field.set = [set = field.set](Project& project, int row, const std::string& text) {
            Project draft{.calendar = project.calendar};
            set(draft, row, text);
            changeCalendar(project, draft.calendar);
        };
    }
    return section;
}

std::vector<Form::Section> constructionSettings(const Project& project) {
    const Access<Construction> all = dataOf<Construction>();
    const Access<Calendar> calendar = [](Project& own, int) -> Calendar& { return own.calendar; };
    Form::Section rules{phrase("Rules"), fieldsFrom(project, member(all, &Construction::rules), 1, "rules.")};
    std::ranges::move(fieldsFrom(project, all), std::back_inserter(rules.fields));
    const Form::Section dates{
        phrase("Calendar"),
        {fieldOf("calendar.start", phrase("Start date"), phrase("As in 2027-03-01. Without it, days are only counted."),
                 kOptionalDate, member(calendar, &Calendar::start)),
         fieldOf("calendar.target", phrase("Target date"), phrase("The Risk view gives the chance of meeting it"),
                 kOptionalDate, member(calendar, &Calendar::target)),
         fieldOf("calendar.holidays", phrase("Holidays"), phrase("Dates parted by commas"), kDates,
                 member(calendar, &Calendar::holidays))}};
    Form::Section week{phrase("Working week")};
    for (int day = 0; day < 7; ++day) {
        week.fields.push_back(fieldOf("calendar.week", weekdayName(day), "", kFlag,
                                      [day](Project& own, int) -> bool& { return own.calendar.week[day]; }));
    }
    const bool costs = hasCosts(std::get<Construction>(project.data));
    return {rules, keepingDates(dates), keepingDates(week),
            costs
                ? projectSection(project, phrase("Target cost"), phrase("The Risk view gives the chance of meeting it"))
                : projectSection(project, phrase("Target (days)"), phrase("Used where there is no target date"))};
}

}  // namespace

Editors constructionEditors() {
    return {{siteSheet(), brigadeSheet()}, {{"settings", phrase("Settings"), constructionSettings}, delaysForm()}};
}

}  // namespace steadyplan

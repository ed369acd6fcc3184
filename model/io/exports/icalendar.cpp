// RFC 5545.

#include <QCryptographicHash>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/io/exports/plan_export.h"

namespace steadyplan {
namespace {

std::string escaped(const std::string& text) {
    std::string out;
    for (const char c : text) {
        if (c == '\\' || c == ';' || c == ',' || c == '\n') out += '\\';
        out += c == '\n' ? 'n' : static_cast<unsigned char>(c) < ' ' || c == 0x7f ? ' ' : c;
    }
    return out;
}

std::string compact(std::string stamp) {
    std::erase_if(stamp, [](char c) { return c == '-' || c == ':'; });
    return stamp;
}

class Lines {
public:
    /// Folds after 75 bytes, but never inside a character.
    void add(const std::string& name, const std::string& value) {
        constexpr int kLongest = 71;
        int length = 0;
        for (const char c : name + ":" + value) {
            if (length++ >= kLongest && (static_cast<unsigned char>(c) & 0xc0) != 0x80) {
                text_ += "\r\n ";
                length = 2;
            }
            text_ += c;
        }
        text_ += "\r\n";
    }

    std::string take() { return std::move(text_); }

private:
    std::string text_;
};

void addTimes(Lines& lines, const Visit& visit, const Roster& roster, const WorkingDays& days, Date start) {
    if (roster.terms.unit == TimeUnit::clockMinutes) {
        lines.add("DTSTART", compact(formatDateTime(start, visit.begin)));
        if (formatDateTime(start, visit.end) != formatDateTime(start, visit.begin))
            lines.add("DTEND", compact(formatDateTime(start, visit.end)));
        return;
    }
    lines.add("DTSTART;VALUE=DATE", compact(formatDate(days.beginDate(visit.begin))));
    lines.add("DTEND;VALUE=DATE",
              compact(formatDate(std::max(days.beginDate(visit.begin), days.endDate(visit.end)) + 1)));
}

}  // namespace

std::string toICalendar(const PlanExport& plan) {
    const Roster& roster = *plan.schedule.roster;
    const Calendar calendar = plan.datedCalendar();
    const WorkingDays days(calendar);
    Lines lines;
    lines.add("BEGIN", "VCALENDAR");
    lines.add("VERSION", "2.0");
    lines.add("PRODID", "-//Steadyplan//Steadyplan//EN");
    lines.add("X-WR-CALNAME", escaped(plan.project.name.empty() ? plan.planName : plan.project.name));
    for (const Visit& visit : plan.schedule.visits) {
        if (!plan.includes(visit) || plan.schedule.isReturn(visit)) continue;
        const Place& place = roster.locations[visit.location].place;
        const Label& resource = roster.resources[visit.resource];
        // The same visit keeps its id in a later plan, so that importing that one moves it.
        const std::string key = plan.project.name + "\n" + formatDate(*calendar.start) + "\n" + place.label.id + "\n" +
                                (roster.terms.travels ? "" : resource.id);
        lines.add("BEGIN", "VEVENT");
        lines.add("UID", QCryptographicHash::hash(QByteArray::fromStdString(key), QCryptographicHash::Sha256)
                                 .toHex()
                                 .left(32)
                                 .toStdString() +
                             "-steadyplan");
        lines.add("DTSTAMP", compact(formatDateTime(plan.today, 0)) + "Z");
        addTimes(lines, visit, roster, days, *calendar.start);
        lines.add("SUMMARY", escaped(place.label.shown() + " – " + resource.shown()));
        std::string description = plan.planName;
        if (visit.hasWindow())
            description += "\n" + phrase("Window: %1 to %2", visit.earliest ? formatClock(*visit.earliest) : "…",
                                         visit.latest ? formatClock(*visit.latest) : "…");
        if (!roster.terms.travels) description += "\n" + phrase("Working days: %1", visit.end - visit.begin);
        lines.add("DESCRIPTION", escaped(description));
        if (!place.address.empty()) lines.add("LOCATION", escaped(place.address));
        if (place.onGlobe()) lines.add("GEO", formatNumber(*place.lat, 7) + ";" + formatNumber(*place.lon, 7));
        lines.add("END", "VEVENT");
    }
    lines.add("END", "VCALENDAR");
    return lines.take();
}

}  // namespace steadyplan

#include "model/io/tables/time_units.h"

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/tables/columns.h"

namespace steadyplan {
namespace {

constexpr auto kSeconds =
    " s sec secs second seconds sek sekund sekunda sekundy sekundach sekunde sekunden seconde secondes seconden "
    "secondi "
    "seg segundo segundos ";
constexpr auto kMinutes = " min mins minute minutes minut minuta minuty minutach minuten minuti minuto minutos ";
constexpr auto kHours =
    " h hr hrs hour hours godz godzin godziny godzinach std stunde stunden heure heures hora horas ore uur uren ";
constexpr auto kDays = " days dni dniach tage tagen jours dias giorni dagen ";
constexpr auto kOneDay = " d day dzien dnia tag jour dia giorno dag wd workdays arbeitstage ";
constexpr auto kWeeks =
    " w wk wks week weeks tydz tydzien tyg tygodnie tygodni tygodniach woche wochen semaine semaines semana semanas "
    "settimana settimane weken ";
constexpr auto kMonths = " months miesiace miesiecy miesiacach mies monate monaten mois meses mesi maanden ";
constexpr auto kCalendarWords =
    " calendar elapsed kalendarzowe kalendarzowych calendaires naturales corridos calendario ";

}  // namespace

std::optional<double> minutesIn(const std::string& word) {
    if (listed(kSeconds, word)) return kMinutesPerSecond;
    if (listed(kMinutes, word)) return 1;
    return listed(kHours, word) ? std::optional(60.0) : std::nullopt;
}

std::optional<double> workingDaysIn(const std::string& word) {
    if (listed(kHours, word)) return 1.0 / 8;
    if (listed(kDays, word) || listed(kOneDay, word)) return 1;
    return listed(kWeeks, word) ? std::optional(kWorkingDaysPerWeek) : std::nullopt;
}

std::optional<double> unitOfHeader(const std::string& header) {
    const std::vector<std::string> words = wordsOf(header);
    for (int at = sizeOf(words) - 1; at >= 0; --at) {
        const std::string& word = words[at];
        // As in "Second window" and "Driver's break".
        if ((word.size() == 1 || word == "second") && (at + 1 < sizeOf(words) || header.ends_with("'s"))) continue;
        if (listed(" ms millis milliseconds ", word)) return kMinutesPerSecond / 1000;
        if (listed(kDays, word)) return 24 * 60;
        if (const auto unit = minutesIn(word)) return unit;
    }
    return std::nullopt;
}

std::optional<double> workingDaysOfHeader(const std::string& header) {
    const std::size_t bracket = header.find_first_of("([");
    const std::vector<std::string> words = wordsOf(header);
    const int firstInBrackets = sizeOf(wordsOf(header.substr(0, bracket)));
    if (mentions(header, " edays kalendertage kalendertagen kalenderdagen ") ||
        (mentions(header, kCalendarWords) && mentions(header, kDays)))
        return kWorkingDaysPerCalendarDay;
    for (int at = sizeOf(words) - 1; at > 0; --at) {
        const std::string& word = words[at];
        // "Crew H", "Plan for next week" and "First 12 weeks" name no unit.
        const bool setApart = at == firstInBrackets || header.ends_with("_" + word);
        const bool plural = word.size() > 1 && !listed(" week tydzien woche semaine semana settimana hour ", word);
        const bool counted = words[at - 1].find_first_of("0123456789") != std::string::npos;
        const bool standsLast = at + 1 == sizeOf(words) && (setApart || (plural && !counted));
        if (!standsLast && !(plural && listed(" in w en em ", words[at - 1]))) continue;
        if (listed(kMonths, word)) throw InputError(phrase("months differ in length; give working days or weeks"));
        if (const auto unit = workingDaysIn(word)) return unit;
    }
    return std::nullopt;
}

}  // namespace steadyplan

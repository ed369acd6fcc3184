#include "model/common/notation.h"

#include "model/common/calendar.h"
#include "model/common/phrase.h"
#include "model/common/schedule_table.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

TEST(Clock, ReadsTheUsualSpellings) {
    for (const auto& [text, minutes] : std::map<std::string, double>{{"8:05", 485},
                                                                     {"8.05", 485},
                                                                     {"8h05", 485},
                                                                     {"8h", 480},
                                                                     {"8:05:30", 485.5},
                                                                     {"1:30 PM", 810},
                                                                     {"12:10 am", 10},
                                                                     {"24:30", 1470},
                                                                     {"0:30 +1d", 1470}})
        EXPECT_EQ(parseClock(text), minutes) << text;
    for (const char* text : {"", "8:61", "13:00 PM", "-1:00", "soon", "nan"})
        EXPECT_THROW(parseClock(text), InputError) << text;
}

TEST(Clock, MarksTheNextDayAndReadsWhatItShows) {
    EXPECT_EQ(formatClock(1470), "0:30 +1d");
    EXPECT_EQ(formatClock(1439.7), "0:00 +1d");
    for (int minutes = 0; minutes < 5000; minutes += 37) EXPECT_EQ(parseClock(formatClock(minutes)), minutes);
}

TEST(Durations, HaveThreeForms) {
    EXPECT_EQ(parseDuration(" 12,5 "), Duration::plain(12.5));
    EXPECT_EQ(parseDuration("12 +- 2"), Duration::meanSd(12, 2));
    EXPECT_EQ(parseDuration("10/12/18"), Duration::threePoint(10, 12, 18));
    for (const char* text : {"12", "12±2", "10/12/18"}) EXPECT_EQ(formatDuration(parseDuration(text)), text);
    for (const char* text : {"-1", "18/12/10", "1/2", "inf", "1e999", "12±"})
        EXPECT_THROW(parseDuration(text), InputError) << text;
}

TEST(Phrases, DoNotScanTheirArguments) {
    EXPECT_EQ(phrase("%1 and %2", "%2", 1.50), "%2 and 1.5");
}

TEST(Shares, NeverRoundToCertainty) {
    EXPECT_NE(formatShare(0.9999), formatShare(1));
    EXPECT_NE(formatShare(0.0001), formatShare(0));
}

TEST(Dates, AreCheckedAndCounted) {
    EXPECT_EQ(parseDate("1.3.2027"), parseDate("2027-02-28") + 1);
    EXPECT_EQ(spellDate(parseDate("2028-02-29")), "Tue 29 Feb 2028");
    EXPECT_THROW(parseDate("2027-02-29"), InputError);
}

TEST(WorkingDays, ATwoDayJobBegunOnThursdayWithFridayOffEndsOnMonday) {
    const WorkingDays days({.start = parseDate("2027-03-25"), .holidays = {parseDate("2027-03-26")}});
    EXPECT_EQ(spellDate(days.beginDate(0)), "Thu 25 Mar 2027");
    EXPECT_EQ(spellDate(days.endDate(1)), "Thu 25 Mar 2027");
    EXPECT_EQ(spellDate(days.beginDate(1)), "Mon 29 Mar 2027");
    EXPECT_EQ(spellDate(days.endDate(2)), "Mon 29 Mar 2027");
    // The clocks change in Europe on the Sunday between.
    EXPECT_EQ(days.ending(1.5), parseDate("2027-03-29") + 0.5);
}

TEST(WorkingDays, AgreeWithCountingDayByDay) {
    const Date start = parseDate("2027-01-02");
    const Calendar calendar{start,
                            {true, false, true, true, false, true, false},
                            {start + 2, start - 5, start + 1, start + 2, start + 4, start + 40}};
    const WorkingDays days(calendar);
    for (int count = 0, date = start; date < start + 100; ++date) {
        if (calendar.week[weekdayOf(date)] && std::ranges::count(calendar.holidays, date) == 0) {
            EXPECT_EQ(days.day(count++), date);
        }
        EXPECT_EQ(days.countThrough(date), count);
    }
}

}  // namespace
}  // namespace steadyplan

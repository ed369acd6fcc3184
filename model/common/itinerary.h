#pragma once

#include "model/common/schedule_table.h"

// A schedule as dispatchers and drivers read it.
namespace steadyplan {

/// As scheduleTable(), but a break has a row of its own, a reload is named as one, and the load is one text. A
/// break's row has the visit that it leads to.
Table itinerary(const Schedule& schedule, const Risk* risk);

inline bool isBreakRow(const Table& itinerary, int row) {
    return row + 1 < sizeOf(itinerary.visits) && itinerary.visits[row + 1] == itinerary.visits[row];
}

/// The place's name, or "Reload at Yard".
std::string titleOf(const Schedule& schedule, const Visit& visit);

/// "Window: 8:00 to 10:00"; for a stop that has several, all of them.
std::string describeWindows(const Schedule& schedule, const Visit& visit);

/// "8:00–10:00, 14:00–16:00".
std::string formatWindows(const std::vector<Window>& windows);

/// "Goods from Dairy" or "Goods for Hotel"; empty for a stop that is in no pair.
std::string describePair(const std::vector<Location>& locations, int stop);

/// "Leaves Yard at 7:12 with 48 crates", for the first visit of a route.
std::string describeDeparture(const Schedule& schedule, int visit);

/// Those that apply to a visit of: the departure, the break before it, its trip, its kilometres, its pair, and what
/// is on board after it.
std::vector<std::string> remarksOn(const Schedule& schedule, int visit);

}  // namespace steadyplan

#pragma once

#include <string_view>

// Rules of the road that depend on the time. A project has one table of travel times for its whole day, so such a rule
// counts if it holds for more than half of Monday to Friday, 8:00 to 16:00, and otherwise not at all.
namespace steadyplan {

/// For a condition such as "Mo-Fr 07:00-19:00; Sa 08:00-12:00". An empty one always holds, and one that is about
/// anything but weekdays and hours, such as weight or snow, never does.
bool holdsByDay(std::string_view condition);

/// From a `:conditional` tag such as "no @ (07:00-19:00); delivery @ (Sa)": the last value that holds, or an empty one.
std::string_view valueByDay(std::string_view conditional);

}  // namespace steadyplan

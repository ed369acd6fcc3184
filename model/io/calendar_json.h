#pragma once

#include "model/common/calendar.h"
#include "model/io/json_fields.h"

// Private to model/io: the "calendar" of a project file.
namespace steadyplan {

Calendar readCalendar(JsonFields fields);
/// Without the extras.
Json calendarJson(const Calendar& calendar);

}  // namespace steadyplan

#pragma once

#include "model/common/schedule_table.h"
#include "ui/report/export_formats.h"

namespace steadyplan {

/// The plan's schedule, with the rows of one resource unless that is kNone.
Table scheduleFor(const Appraisal& plan, int resource);

/// The columns with these keys, in this order, as far as the table has them.
Table withColumns(const Table& table, std::initializer_list<std::string_view> keys);

std::string planCsv(const ExportRequest& request);

/// Sheets for the summary, the schedule and the risk.
std::string planWorkbook(const ExportRequest& request);

}  // namespace steadyplan

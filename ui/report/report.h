#pragma once

#include "ui/report/export_formats.h"

class QPagedPaintDevice;

namespace steadyplan {

/// The summary and comparison, the histogram, the totals, the Gantt chart and the map, then a sheet for each vehicle,
/// brigade or courier. For one of those alone, only its sheet.
void printReport(QPagedPaintDevice& device, const ExportRequest& request);

/// On A4, landscape.
std::string toPdf(const ExportRequest& request);

}  // namespace steadyplan

#pragma once

#include <QFont>
#include <QImage>

#include "ui/report/export_formats.h"

class QPainter;

// Charts for files and paper. Sizes are in pixels at 96 to the inch.
namespace steadyplan {

class MapScene;

/// About 8 points, with widths that do not depend on the device.
QFont printFont(int pixels = 11);

/// The whole chart, fitted to `size`.
void paintChart(QPainter& painter, const ExportRequest& request, Chart chart, QSizeF size);

/// The map, with all routes or with only one of them.
void paintMap(QPainter& painter, const ExportRequest& request, const MapScene& scene, QSizeF size, int route = kNone);

std::string whyNoChart(const Roster& roster, const ExportChoices& choices);

QImage chartImage(const ExportRequest& request);
std::string toPng(const ExportRequest& request);
std::string toSvg(const ExportRequest& request);

}  // namespace steadyplan

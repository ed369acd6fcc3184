#include "model/io/project_paths.h"

#include <QDir>

#include "model/edits.h"
#include "model/io/project_file.h"
#include "model/roads/road_times.h"

namespace steadyplan {
namespace {

QDir folderOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).absoluteDir();
}

}  // namespace

void anchorRoadsAt(Project& project, const std::string& projectPath) {
    if (!usesRoads(project)) return;
    std::string& roads = travelOf(project)->roads;
    roads = QDir::cleanPath(folderOf(projectPath).absoluteFilePath(QString::fromStdString(roads))).toStdString();
}

std::string serializeFor(Project project, const std::string& projectPath) {
    if (usesRoads(project))
        travelOf(project)->roads =
            folderOf(projectPath).relativeFilePath(QString::fromStdString(travelOf(project)->roads)).toStdString();
    return serializeProject(project);
}

std::string absolutePath(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).absoluteFilePath().toStdString();
}

}  // namespace steadyplan

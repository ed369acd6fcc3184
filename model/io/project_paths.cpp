#include "model/io/project_paths.h"

#include <QDir>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/json_limits.h"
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
    std::string bytes = serializeProject(project);
    try {
        if (std::ssize(bytes) > limits::kFileBytes)
            throw InputError(
                phrase("it would take %1 MB, and the limit is %2 MB", bytes.size() >> 20, limits::kFileBytes >> 20));
        checkStructure(bytes);
    } catch (const InputError& error) {
        throw InputError(
            phrase("%1: not saved, as it could not be opened again: %2. Remove old plans, or split the project.",
                   projectPath, error.what()));
    }
    return bytes;
}

std::string absolutePath(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).absoluteFilePath().toStdString();
}

}  // namespace steadyplan

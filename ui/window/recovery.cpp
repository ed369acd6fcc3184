#include "ui/window/recovery.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "model/common/errors.h"
#include "model/io/files.h"
#include "model/io/project_file.h"

namespace steadyplan {
namespace {

constexpr int kDelayMilliseconds = 1000;
constexpr int kMostBackups = 20;

QDir folder(const char* name) {
    const QDir own(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/" + name);
    own.mkpath(".");
    return own;
}

QString backupFor(const QString& path) {
    return folder("saved").filePath(
        QCryptographicHash::hash(QFileInfo(path).absoluteFilePath().toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(32) +
        ".splan");
}

void write(const Recovery::Copy& copy, const Project& project) {
    const QString hash = copy.diskHash ? "\t" + QString::number(*copy.diskHash) : "";
    writeFile((copy.file + ".about").toStdString(),
              (copy.title.simplified() + hash + "\n" + copy.originalPath).toStdString());
    writeFile(copy.file.toStdString(), serializeProject(project));
}

}  // namespace

Recovery::Recovery(Document& document)
    : document_(document),
      file_(folder("unsaved").filePath(QUuid::createUuid().toString(QUuid::Id128) + ".splan")),
      lock_(file_ + ".lock"),
      writer_([this](const QString& error) {
          if (!error.isEmpty()) Q_EMIT failed(error);
          if (!document_.isModified()) discard(own());
      }) {
    lock_.tryLock();
    delay_.setSingleShot(true);
    connect(&document, &Document::fileChanged, this, &Recovery::follow);
    connect(&delay_, &QTimer::timeout, this, [this] {
        // One write at a time, or an older project could land last.
        if (writer_.isRunning()) return delay_.start(kDelayMilliseconds);
        writer_.start([copy = own(), project = document_.snapshot()](const Job::Link&) { write(copy, *project); });
    });
}

Recovery::~Recovery() {
    writer_.wait();
    discard(own());
}

Recovery::Copy Recovery::own() const {
    return {file_, document_.path(), document_.title(), {}, diskHash_};
}

void Recovery::follow() {
    if (document_.isModified()) {
        if (!delay_.isActive()) delay_.start(kDelayMilliseconds);
        return;
    }
    delay_.stop();
    discard(own());
}

void Recovery::flush() {
    writer_.wait();
    write(own(), document_.project());
}

std::vector<Recovery::Copy> Recovery::orphans() {
    std::vector<Copy> copies;
    for (const QFileInfo& file : folder("unsaved").entryInfoList({"*.splan"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);  // a lock is stale only when its program is gone
        if (!lock.tryLock()) continue;
        QFile about(file.filePath() + ".about");
        const QString text = about.open(QIODevice::ReadOnly) ? QString::fromUtf8(about.readAll()) : "";
        const QStringList heading = text.section('\n', 0, 0).split('\t');
        copies.push_back({file.filePath(), text.section('\n', 1), heading.front(), file.lastModified()});
        if (heading.size() > 1) copies.back().diskHash = heading.back().toULongLong();
    }
    return copies;
}

void Recovery::discard(const Copy& copy) {
    QFile::remove(copy.file);
    QFile::remove(copy.file + ".about");
}

std::optional<Recovery::Copy> Recovery::copyOf(const QString& path) {
    const QFileInfo backup(backupFor(path));
    for (const Copy& copy : orphans()) {
        if (copy.originalPath == QFileInfo(path).absoluteFilePath() &&
            (!backup.exists() || copy.time > backup.lastModified()))
            return copy;
    }
    if (!backup.exists()) return std::nullopt;
    return Copy{backup.filePath(), path, QFileInfo(path).fileName(), backup.lastModified()};
}

void Recovery::noteSaved(const QString& path, std::string_view bytes) {
    try {
        writeFile(backupFor(path).toStdString(), bytes);
    } catch (const SystemError&) {
        // The user's own file is safe. An outdated spare would only mislead.
        QFile::remove(backupFor(path));
    }
    for (const QFileInfo& old : folder("saved").entryInfoList(QDir::Files, QDir::Time).mid(kMostBackups))
        QFile::remove(old.filePath());
}

}  // namespace steadyplan

#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include "ui/document/document.h"
#include "ui/document/job.h"

namespace steadyplan {

/// Keeps a copy of unsaved work, and of each file as it was last saved, in the user's data folder.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Copy {
        QString file;
        QString originalPath;  ///< empty for a project that was never saved
        QString title;
        QDateTime time;
        std::optional<std::size_t> diskHash;  ///< of the original, as the program last read or wrote it
    };

    explicit Recovery(Document& document);
    /// An orderly end leaves no unsaved work behind.
    ~Recovery() override;

    /// What programs that are no longer running have left, the newest first.
    static std::vector<Copy> orphans();
    static void discard(const Copy& copy);

    /// The newest copy that could stand in for a damaged file.
    static std::optional<Copy> copyOf(const QString& path);
    /// Keeps the bytes that were just saved to `path`, for copyOf().
    static void noteSaved(const QString& path, std::string_view bytes);

    /// Of the document's file, as it was last read or written; none if that is not known. Copies carry it.
    std::optional<std::size_t> diskHash() const { return diskHash_; }
    void setDiskHash(std::optional<std::size_t> hash) { diskHash_ = hash; }

    /// Writes the copy now, and waits for it. Throws SystemError.
    void flush();

Q_SIGNALS:
    void failed(const QString& reason);

private:
    void follow();
    Copy own() const;

    Document& document_;
    QString file_;
    std::optional<std::size_t> diskHash_;
    QLockFile lock_;
    QTimer delay_;
    Job writer_;
};

}  // namespace steadyplan

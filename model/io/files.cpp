#include "model/io/files.h"

#include <QFile>
#include <QFileInfo>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/safe_write.h"

namespace steadyplan {

std::string readFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir()) throw InputError(phrase("%1: this is a folder, not a file", path));
    if (!file.exists()) throw InputError(phrase("%1: there is no such file", path));
    const auto failure = [&] {
        return SystemError(phrase("%1: cannot read: %2", path, file.errorString().toStdString()));
    };
    if (!file.open(QIODevice::ReadOnly)) throw failure();
    // In pieces, as a pipe has no size to ask for.
    constexpr qint64 kPiece = 1 << 20;
    std::string bytes;
    while (std::max<qint64>(file.size(), std::ssize(bytes)) <= limits::kFileBytes) {
        const QByteArray piece = file.read(kPiece);
        if (file.error() != QFile::NoError) throw failure();
        if (piece.isEmpty()) return bytes;
        if (bytes.empty()) bytes.reserve(file.size());
        bytes.append(piece.constData(), piece.size());
    }
    throw InputError(phrase("%1: the file is larger than the limit of %2 MB", path, limits::kFileBytes >> 20));
}

void writeFile(const std::string& path, std::string_view bytes) {
    writeSafely(path, bytes, DiskCalls::real());
}

std::string stemOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).completeBaseName().toStdString();
}

std::string endingOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower().toStdString();
}

}  // namespace steadyplan

#include "model/io/street_cache.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

#include "model/common/errors.h"
#include "model/io/input.h"
#include "model/roads/raw_extract.h"

namespace steadyplan {
namespace {

/// Raise it whenever StreetData, or the meaning given to a tag, changes.
constexpr int kCacheVersion = 2;
constexpr int kMostCached = 5;

/// Calls `visit` with each array but the names. `data` may be const.
void forEachArray(auto& data, const auto& visit) {
    std::apply([&](auto&... arrays) { (visit(arrays), ...); },
               std::tie(data.points, data.roads, data.edges, data.bannedTurns, data.waters, data.houses, data.towns));
}

/// Raw bytes with a running checksum, so that a damaged file is noticed and ignored.
class Stream {
public:
    explicit Stream(QFileDevice& file) : file_(file) {}

    void put(const void* bytes, std::size_t size) {
        good_ = good_ &&
                file_.write(static_cast<const char*>(bytes), static_cast<qint64>(size)) == static_cast<qint64>(size);
        sum_ = qHashBits(bytes, size, sum_);
    }
    void get(void* bytes, std::size_t size) {
        good_ = good_ && file_.read(static_cast<char*>(bytes), static_cast<qint64>(size)) == static_cast<qint64>(size);
        sum_ = qHashBits(bytes, size, sum_);
    }

    void putArray(const auto& items) {
        const std::size_t count = items.size();
        put(&count, sizeof count);
        put(items.data(), count * sizeof items[0]);
    }
    void getArray(auto& items) {
        std::size_t count = 0;
        get(&count, sizeof count);
        good_ = good_ && count <= static_cast<std::size_t>(file_.size()) / sizeof items[0];
        items.resize(good_ ? count : 0);
        get(items.data(), items.size() * sizeof items[0]);
    }

    bool good() const { return good_; }
    std::size_t sum() const { return sum_; }

private:
    QFileDevice& file_;
    std::size_t sum_ = 0;
    bool good_ = true;
};

std::optional<StreetData> readCache(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) return std::nullopt;
    Stream in(file);
    StreetData data;
    in.get(&data.bounds, sizeof data.bounds);
    in.get(&data.junctions, sizeof data.junctions);
    forEachArray(data, [&](auto& items) { in.getArray(items); });
    std::string names;
    in.getArray(names);
    const std::size_t expected = in.sum();
    std::size_t stored = 0;
    in.get(&stored, sizeof stored);
    if (!in.good() || stored != expected) return std::nullopt;
    data.names.clear();
    for (std::size_t from = 0; from < names.size(); from += data.names.back().size() + 1)
        data.names.emplace_back(names.c_str() + from);
    return data;
}

/// A cache that cannot be written costs only time.
void writeCache(const QDir& folder, const QString& path, const StreetData& data) {
    QSaveFile file(path);
    if (!folder.mkpath(".") || !file.open(QIODevice::WriteOnly)) return;
    Stream out(file);
    out.put(&data.bounds, sizeof data.bounds);
    out.put(&data.junctions, sizeof data.junctions);
    forEachArray(data, [&](const auto& items) { out.putArray(items); });
    std::string names;
    for (const std::string& name : data.names) (names += name) += '\0';
    out.putArray(names);
    const std::size_t sum = out.sum();
    out.put(&sum, sizeof sum);
    if (out.good()) file.commit();
    for (const QFileInfo& old : folder.entryInfoList({"*.streets"}, QDir::Files, QDir::Time).mid(kMostCached))
        QFile::remove(old.filePath());
}

}  // namespace

std::shared_ptr<const StreetMap> loadStreets(const std::string& path, const LongTask& task) {
    const QFileInfo extract(QString::fromStdString(path));
    const QString key = QString("%1 %2 %3 %4")
                            .arg(kCacheVersion)
                            .arg(extract.size())
                            .arg(extract.lastModified().toMSecsSinceEpoch())
                            .arg(extract.absoluteFilePath());
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/steadyplan/streets");
    const QString cache = folder.filePath(
        QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Sha256).toHex().left(32) + ".streets");
    std::optional<StreetData> data = extract.exists() ? readCache(cache) : std::nullopt;
    if (!data) {
        RawExtract raw = readRawExtract(path, task);
        try {
            data = assembleStreets(std::move(raw));
        } catch (const InputError& error) {
            throw InputError(locate(path, error.what()));
        }
        writeCache(folder, cache, *data);
    }
    task.report(1);
    return std::make_shared<const StreetMap>(std::move(*data));
}

}  // namespace steadyplan

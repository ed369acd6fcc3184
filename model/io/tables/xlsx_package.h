#pragma once

#include <zip.h>

#include <QXmlStreamReader>
#include <functional>
#include <map>
#include <memory>

#include "model/io/tables/xml_scanner.h"

namespace steadyplan {

/// Throws an InputError that calls the workbook damaged.
[[noreturn]] void refuseWorkbook(const std::string& cause);

/// By its local name, since writers choose their own prefixes.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);
bool isSet(const QXmlStreamReader& xml, QStringView name);

/// The parts of a workbook's zip file. Reading throws InputError.
class XlsxPackage {
public:
    /// The bytes must outlive it.
    explicit XlsxPackage(std::string_view bytes);

    bool has(const QString& part) const { return indexOf(part) >= 0; }
    /// Calls `onElement` at the start of each element. A part that is missing has none.
    void scan(const QString& part, const std::function<void(QXmlStreamReader&)>& onElement);
    /// Calls `onTag`, with the share of the part that has been unpacked, for as long as it returns true.
    void stream(const QString& part, std::int64_t mostBytes,
                const std::function<bool(const XmlScanner&, double)>& onTag);
    /// The targets of a part's relationships, by their ids and by the last word of their types.
    std::map<QString, QString> linksOf(const QString& part);

private:
    using File = std::unique_ptr<zip_file_t, decltype(&zip_fclose)>;

    zip_int64_t indexOf(const QString& part) const;
    File open(const QString& part) { return {zip_fopen_index(zip_.get(), indexOf(part), 0), zip_fclose}; }
    /// No more is unpacked than the file declares, and that is held against what is `left` of the limit first.
    zip_uint64_t sizeWithin(const QString& part, std::int64_t left, std::int64_t limit);
    QByteArray unpack(const QString& part);

    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
    qint64 unpacked_ = 0;
};

}  // namespace steadyplan

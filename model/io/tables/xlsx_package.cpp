#include "model/io/tables/xlsx_package.h"

#include <QDir>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"

namespace steadyplan {

void refuseWorkbook(const std::string& cause) {
    throw InputError(phrase("the workbook is damaged: %1", cause));
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& own : xml.attributes()) {
        if (own.name() == name) return own.value().toString();
    }
    return {};
}

bool isSet(const QXmlStreamReader& xml, QStringView name) {
    const QString value = attributeOf(xml, name);
    return value == u"1" || value == u"true";
}

XlsxPackage::XlsxPackage(std::string_view bytes) {
    if (!bytes.starts_with("PK"))
        throw InputError(phrase("this is an old or a password-protected Excel file; save it as .xlsx or .csv"));
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source == nullptr) throw std::bad_alloc();
    zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (zip_) return;
    zip_source_free(source);
    refuseWorkbook(phrase("it is cut short, or is no zip file"));
}

void XlsxPackage::scan(const QString& part, const std::function<void(QXmlStreamReader&)>& onElement) {
    if (part.isEmpty() || !has(part)) return;
    QXmlStreamReader xml(unpack(part));
    while (!xml.atEnd()) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::DTD) xml.raiseError("DTD");
        if (token == QXmlStreamReader::StartElement) onElement(xml);
    }
    if (xml.hasError())
        refuseWorkbook(
            phrase("%1, line %2: %3", part.toStdString(), xml.lineNumber(), xml.errorString().toStdString()));
}

void XlsxPackage::stream(const QString& part, std::int64_t mostBytes,
                         const std::function<bool(const XmlScanner&, double)>& onTag) {
    const zip_uint64_t size = sizeWithin(part, mostBytes, mostBytes);
    const File file = open(part);
    zip_uint64_t read = 0;
    XmlScanner xml([&](std::span<char> buffer) {
        const zip_int64_t count = file ? zip_fread(file.get(), buffer.data(), buffer.size()) : -1;
        if (count < 0 || (read += count) > size) refuseWorkbook(phrase("%1 cannot be unpacked", part.toStdString()));
        return static_cast<std::size_t>(count);
    });
    while (xml.next() && onTag(xml, static_cast<double>(read) / static_cast<double>(size))) {
    }
}

std::map<QString, QString> XlsxPackage::linksOf(const QString& part) {
    const QString folder = part.left(part.lastIndexOf('/') + 1);
    std::map<QString, QString> links;
    scan(folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
        const QString target = attributeOf(xml, u"Target");
        links[attributeOf(xml, u"Id")] = links[attributeOf(xml, u"Type").section('/', -1)] =
            QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
    });
    return links;
}

zip_int64_t XlsxPackage::indexOf(const QString& part) const {
    return zip_name_locate(zip_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE);
}

zip_uint64_t XlsxPackage::sizeWithin(const QString& part, std::int64_t left, std::int64_t limit) {
    zip_stat_t declared{};
    zip_stat_index(zip_.get(), indexOf(part), 0, &declared);
    if (declared.size > static_cast<zip_uint64_t>(left))
        throw InputError(phrase("unpacked, the workbook is larger than the limit of %1 MB", limit >> 20));
    return declared.size;
}

QByteArray XlsxPackage::unpack(const QString& part) {
    const zip_uint64_t size = sizeWithin(part, limits::kUnpackedBytes - unpacked_, limits::kUnpackedBytes);
    const File file = open(part);
    QByteArray data(static_cast<qsizetype>(size), Qt::Uninitialized);
    // Reading past the end is what checks the sum.
    char extra = 0;
    if (!file || zip_fread(file.get(), data.data(), size) != data.size() || zip_fread(file.get(), &extra, 1) != 0)
        refuseWorkbook(phrase("%1 cannot be unpacked", part.toStdString()));
    unpacked_ += data.size();
    return data;
}

}  // namespace steadyplan

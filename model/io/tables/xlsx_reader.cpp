#include "model/io/tables/xlsx_reader.h"

#include <zip.h>

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <cmath>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/xlsx_formats.h"

namespace steadyplan {
namespace {

[[noreturn]] void refuse(const std::string& cause) {
    throw InputError(phrase("the workbook is damaged: %1", cause));
}

/// By its local name, since writers choose their own prefixes.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& own : xml.attributes()) {
        if (own.name() == name) return own.value().toString();
    }
    return {};
}

bool isSet(const QXmlStreamReader& xml, QStringView name) {
    const QString value = attribute(xml, name);
    return value == u"1" || value == u"true";
}

/// The parts of the zip file.
class Package {
public:
    explicit Package(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        if (source == nullptr) throw std::bad_alloc();
        zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (zip_) return;
        zip_source_free(source);
        refuse(phrase("it is cut short, or is no zip file"));
    }

    bool has(const QString& part) const { return indexOf(part) >= 0; }

    /// Calls `onElement` at the start of each element. A part that is missing has none.
    void scan(const QString& part, const std::function<void(QXmlStreamReader&)>& onElement) {
        if (part.isEmpty() || !has(part)) return;
        QXmlStreamReader xml(unpack(part));
        while (!xml.atEnd()) {
            const auto token = xml.readNext();
            if (token == QXmlStreamReader::DTD) xml.raiseError("DTD");
            if (token == QXmlStreamReader::StartElement) onElement(xml);
        }
        if (xml.hasError())
            refuse(phrase("%1, line %2: %3", part.toStdString(), xml.lineNumber(), xml.errorString().toStdString()));
    }

    /// The targets of a part's relationships, by their ids and by the last word of their types.
    std::map<QString, QString> linksOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        std::map<QString, QString> links;
        scan(folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            links[attribute(xml, u"Id")] = links[attribute(xml, u"Type").section('/', -1)] =
                QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
        });
        return links;
    }

private:
    zip_int64_t indexOf(const QString& part) const {
        return zip_name_locate(zip_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE);
    }

    /// No more is unpacked than the file declares, and that is held against the limit first.
    QByteArray unpack(const QString& part) {
        zip_stat_t declared{};
        zip_stat_index(zip_.get(), indexOf(part), 0, &declared);
        if (declared.size > static_cast<zip_uint64_t>(limits::kUnpackedBytes - unpacked_))
            throw InputError(
                phrase("unpacked, the workbook is larger than the limit of %1 MB", limits::kUnpackedBytes >> 20));
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(zip_.get(), indexOf(part), 0),
                                                                      zip_fclose);
        QByteArray data(static_cast<qsizetype>(declared.size), Qt::Uninitialized);
        // Reading past the end is what checks the sum.
        char extra = 0;
        if (!file || zip_fread(file.get(), data.data(), declared.size) != data.size() ||
            zip_fread(file.get(), &extra, 1) != 0)
            refuse(phrase("%1 cannot be unpacked", part.toStdString()));
        unpacked_ += data.size();
        return data;
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
    qint64 unpacked_ = 0;
};

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QRegularExpressionMatch match;
    for (qsizetype at = 0; (at = text.indexOf("_x", at)) >= 0 && (match = escape.match(text, at)).hasMatch(); ++at) {
        at = match.capturedStart();
        text.replace(at, match.capturedLength(), QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar(0));
}

/// The runs of a string, without their phonetic guides.
QString readRichText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement()) {
            --depth;
        } else if (xml.name() == u"t") {
            text += xml.readElementText();
        } else if (xml.name() == u"r") {
            ++depth;
        } else {
            xml.skipCurrentElement();
        }
    }
    return text;
}

std::string tidy(const QString& text) {
    return withoutPadding(unescaped(text).toStdString());
}

/// "C7" gives row 6 and column 2.
std::pair<int, int> positionOf(QStringView reference) {
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at].isLetter(); ++at)
        column = 26 * column + (reference[at].toUpper().unicode() - 'A' + 1);
    return {std::max(reference.mid(at).toInt(), 0) - 1, column - 1};
}

class Reader {
public:
    explicit Reader(std::string_view bytes) : package_(bytes) {}

    Workbook read() {
        QString main = package_.linksOf("")["officeDocument"];
        if (main.isEmpty()) main = "xl/workbook.xml";
        if (!package_.has(main) || !main.endsWith(".xml"))
            throw InputError(phrase("this is no XLSX workbook; save it as .xlsx or .csv"));
        auto links = package_.linksOf(main);
        links.try_emplace("sharedStrings", "xl/sharedStrings.xml");
        links.try_emplace("styles", "xl/styles.xml");
        package_.scan(links["sharedStrings"], [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si") strings_.push_back(tidy(readRichText(xml)));
        });
        readStyles(links["styles"]);
        Workbook book;
        QStringList parts;
        package_.scan(main, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr") from1904_ = from1904_ || isSet(xml, u"date1904");
            if (xml.name() == u"calcPr") awaitsCalculation_ = isSet(xml, u"fullCalcOnLoad");
            if (xml.name() != u"sheet") return;
            book.push_back({tidy(attribute(xml, u"name")), attribute(xml, u"state").contains("idden")});
            parts.append(links[attribute(xml, u"id")]);
        });
        if (book.empty()) throw InputError(phrase("this is no XLSX workbook; save it as .xlsx or .csv"));
        for (int index = 0; TableSheet & sheet : book) readSheet(parts[index++], sheet);
        return book;
    }

private:
    void readStyles(const QString& part) {
        std::map<int, NumberStyle> custom;
        package_.scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"dxfs" || xml.name() == u"cellStyleXfs") return xml.skipCurrentElement();
            const int id = attribute(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt")
                custom[id] = NumberStyle::fromCode(attribute(xml, u"formatCode").toStdString());
            if (xml.name() == u"xf") styles_.push_back(custom.contains(id) ? custom[id] : NumberStyle::builtIn(id));
        });
    }

    TableCell readCell(QXmlStreamReader& xml, int row, int column) {
        const QString type = attribute(xml, u"t");
        const std::size_t style = attribute(xml, u"s").toUInt();
        QString value;
        std::string formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is") {
                value = readRichText(xml);
            } else if (xml.name() == u"v") {
                value = xml.readElementText();
            } else if (xml.name() == u"f") {
                formula = "=" + xml.readElementText().toStdString();
            } else {
                xml.skipCurrentElement();
            }
        }
        if (value.isEmpty())
            return formula.empty() || type == u"str" ? TableCell() : TableCell{.text = formula, .uncalculated = true};
        if (!formula.empty() && value == u"0") zeros_.push_back({row, column, formula});
        anyResult_ = anyResult_ || (!formula.empty() && value != u"0");
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (type == u"s") {
            if (!isNumber || !(number >= 0 && number < sizeOf(strings_)))
                refuse(phrase("a cell refers to a text that is missing"));
            return {strings_[static_cast<int>(number)]};
        }
        if (type == u"b") return {number != 0 || value == u"true" ? "TRUE" : "FALSE"};
        if (type == u"d") return {value.replace('T', ' ').trimmed().toStdString(), true};
        if ((!type.isEmpty() && type != u"n") || !isNumber || !std::isfinite(number)) return {tidy(value)};
        // A spreadsheet may take a typed +48600100200 for a formula.
        if (formula == "=+" + value.toStdString()) return {formula.substr(1), true};
        return spellNumber(number, style < styles_.size() ? styles_[style] : NumberStyle(), from1904_);
    }

    void put(TableSheet& sheet, int row, int column, TableCell cell) {
        if (cell.text.empty()) return;
        if (row < 0 || column < 0) refuse(phrase("a cell has no proper place"));
        const int filled = row < sizeOf(sheet.rows) ? sizeOf(sheet.rows[row]) : 0;
        // One long text can be used by many cells, and an empty row takes room, so they count as cells too.
        constexpr int kBytesPerCell = 64;
        size_ = {row + 1, size_.filledRows + (filled == 0 ? 1 : 0), column + 1,
                 size_.cells + std::max(1, column + 1 - filled) + std::max(0, row - sizeOf(sheet.rows)) +
                     sizeOf(cell.text) / kBytesPerCell};
        size_.requireWithinLimits();
        sheet.rows.resize(std::max(sizeOf(sheet.rows), row + 1));
        sheet.rows[row].resize(std::max(sizeOf(sheet.rows[row]), column + 1));
        sheet.rows[row][column] = std::move(cell);
    }

    void merge(TableSheet& sheet, const QString& range) {
        const auto [top, left] = positionOf(range.section(':', 0, 0));
        const auto [bottom, right] = positionOf(range.section(':', 1));
        TableCell copy = sheet.at(top, left);
        if (copy.text.empty()) return;
        copy.repeated = true;
        sheet.merged.push_back({top, left, bottom, right});
        for (int below = top + 1; below <= std::min(bottom, sizeOf(sheet.rows) - 1); ++below)
            put(sheet, below, left, copy);
    }

    /// Libraries that write workbooks store 0 for each formula, and ask the spreadsheet to calculate on opening.
    void doubtZeros(TableSheet& sheet) {
        const std::vector<Formula> zeros = std::exchange(zeros_, {});
        if (std::exchange(anyResult_, false) || zeros.empty()) return;
        sheet.formulasAllZero = !awaitsCalculation_;
        if (!awaitsCalculation_) return;
        for (const auto& [row, column, text] : zeros) put(sheet, row, column, {.text = text, .uncalculated = true});
    }

    void readSheet(const QString& part, TableSheet& sheet) {
        if (part.isEmpty() || !package_.has(part)) refuse(phrase("the sheet “%1” is missing", sheet.name));
        int row = kNone;
        int column = kNone;
        package_.scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                row = std::min(attribute(xml, u"r").isEmpty() ? row + 1 : positionOf(attribute(xml, u"r")).first,
                               limits::kTableRows);
                column = kNone;
                if (isSet(xml, u"hidden")) sheet.hiddenRows.push_back(row);
            } else if (xml.name() == u"col" && isSet(xml, u"hidden")) {
                const auto index = [&](QStringView end) { return std::max(attribute(xml, end).toInt(), 0) - 1; };
                sheet.hiddenColumns.emplace_back(index(u"min"), index(u"max"));
            } else if (xml.name() == u"c") {
                column = attribute(xml, u"r").isEmpty() ? column + 1 : positionOf(attribute(xml, u"r")).second;
                put(sheet, row, column, readCell(xml, row, column));
            } else if (xml.name() == u"mergeCell") {
                merge(sheet, attribute(xml, u"ref"));
            }
        });
        doubtZeros(sheet);
    }

    struct Formula {
        int row = 0, column = 0;
        std::string text;
    };

    Package package_;
    std::vector<std::string> strings_;
    std::vector<NumberStyle> styles_;
    bool from1904_ = false;
    bool awaitsCalculation_ = false;
    std::vector<Formula> zeros_;  ///< those of the sheet being read whose stored result is 0
    bool anyResult_ = false;      ///< another of its formulas has another result
    TableSize size_;
};

}  // namespace

Workbook readXlsx(std::string_view bytes) {
    if (!bytes.starts_with("PK"))
        throw InputError(phrase("this is an old or a password-protected Excel file; save it as .xlsx or .csv"));
    return Reader(bytes).read();
}

}  // namespace steadyplan

#include "model/io/tables/xlsx_reader.h"

#include <algorithm>
#include <utility>

#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/xlsx_catalogue.h"

namespace steadyplan {
namespace {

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

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : package_(bytes), catalogue_(package_) {}

    Workbook read() {
        package_.scan(catalogue_.stringsPart(), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si") catalogue_.addString(tidiedText(readRichText(xml)));
        });
        Workbook book = catalogue_.sheets();
        for (int index = 0; TableSheet & sheet : book) readSheet(catalogue_.partOf(index++), sheet);
        return book;
    }

private:
    TableCell readCell(QXmlStreamReader& xml, int row, int column) {
        StoredCell cell{attributeOf(xml, u"t").toStdString(), attributeOf(xml, u"s").toUInt()};
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is") {
                cell.value = readRichText(xml).toStdString();
            } else if (xml.name() == u"v") {
                cell.value = xml.readElementText().toStdString();
            } else if (xml.name() == u"f") {
                cell.formula = "=" + xml.readElementText().toStdString();
            } else {
                xml.skipCurrentElement();
            }
        }
        if (!cell.formula.empty() && !cell.value.empty()) {
            if (cell.value == "0") zeros_.push_back({row, column, cell.formula});
            anyResult_ = anyResult_ || cell.value != "0";
        }
        return catalogue_.valueOf(cell);
    }

    void put(TableSheet& sheet, int row, int column, TableCell cell) {
        if (cell.text.empty()) return;
        if (row < 0 || column < 0) refuseWorkbook(phrase("a cell has no proper place"));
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
        const auto [top, left] = cellPositionOf(range.section(':', 0, 0));
        const auto [bottom, right] = cellPositionOf(range.section(':', 1));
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
        sheet.formulasAllZero = !catalogue_.awaitsCalculation();
        if (sheet.formulasAllZero) return;
        for (const auto& [row, column, text] : zeros) put(sheet, row, column, {.text = text, .uncalculated = true});
    }

    void readSheet(const QString& part, TableSheet& sheet) {
        int row = kNone;
        int column = kNone;
        package_.scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                row =
                    std::min(attributeOf(xml, u"r").isEmpty() ? row + 1 : cellPositionOf(attributeOf(xml, u"r")).first,
                             limits::kTableRows);
                column = kNone;
                if (isSet(xml, u"hidden")) sheet.hiddenRows.push_back(row);
            } else if (xml.name() == u"col" && isSet(xml, u"hidden")) {
                const auto index = [&](QStringView end) { return std::max(attributeOf(xml, end).toInt(), 0) - 1; };
                sheet.hiddenColumns.emplace_back(index(u"min"), index(u"max"));
            } else if (xml.name() == u"c") {
                column = attributeOf(xml, u"r").isEmpty() ? column + 1 : cellPositionOf(attributeOf(xml, u"r")).second;
                put(sheet, row, column, readCell(xml, row, column));
            } else if (xml.name() == u"mergeCell") {
                merge(sheet, attributeOf(xml, u"ref"));
            }
        });
        doubtZeros(sheet);
    }

    struct Formula {
        int row = 0, column = 0;
        std::string text;
    };

    XlsxPackage package_;
    XlsxCatalogue catalogue_;
    std::vector<Formula> zeros_;  ///< those of the sheet being read whose stored result is 0
    bool anyResult_ = false;      ///< another of its formulas has another result
    TableSize size_;
};

}  // namespace

Workbook readXlsx(std::string_view bytes) {
    return WorkbookReader(bytes).read();
}

}  // namespace steadyplan

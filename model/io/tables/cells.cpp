#include "model/io/tables/cells.h"

#include <QString>

#include <algorithm>
#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/delimited.h"
#include "model/io/tables/xlsx_reader.h"
#include "model/io/text_encoding.h"

namespace steadyplan {
namespace {

QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// Most cells need none of Unicode's tables.
std::string foldedAscii(std::string_view text) {
    std::string letters;
    for (const char c : text) {
        if (c >= 'A' && c <= 'Z') letters += static_cast<char>(c - 'A' + 'a');
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) letters += c;
    }
    return letters;
}

/// The one that splits the most rows. Commas also serve as decimal marks and in prose, so they lose a tie.
char guessSeparator(std::string_view text) {
    constexpr int kSampledRows = 200;
    char best = ',';
    std::ptrdiff_t mostSplit = 0;
    for (const char separator : {'\t', ';', '|', ','}) {
        const auto split = std::ranges::count_if(splitCells(text, separator, kSampledRows),
                                                 [](const auto& row) { return row.size() > 1; });
        if (split > mostSplit) std::tie(mostSplit, best) = std::pair(split, separator);
    }
    return best;
}

/// Quotes are ignored, so no count is too low for a file that people would write.
TableSize measure(std::string_view text, char separator) {
    TableSize size;
    std::int64_t columns = 1;
    bool filled = false;
    for (const char c : text) {
        if (c == separator) {
            ++size.cells;
            size.columns = std::max(size.columns, ++columns);
        } else if (c == '\n') {
            ++size.rows;
            size.filledRows += std::exchange(filled, false) ? 1 : 0;
            columns = 1;
        } else {
            filled = true;
        }
    }
    return size;
}

TableSheet readDelimited(std::string_view text) {
    // Excel's own hint, on a line before the table.
    const bool hinted = text.size() > 5 && text.starts_with("sep=") && text[5] == '\n';
    const char separator = hinted ? text[4] : guessSeparator(text);
    measure(text, separator).requireWithinLimits();
    TableSheet sheet{.delimited = true};
    for (const std::vector<std::string>& texts : splitCells(text, separator)) {
        std::vector<TableCell>& row = sheet.rows.emplace_back();
        for (const std::string& own : texts) {
            // ="007" is how exports keep Excel from dropping the zeros.
            const bool wrapped = own.size() > 3 && own.starts_with("=\"") && own.ends_with('"');
            row.push_back({wrapped ? own.substr(2, own.size() - 3) : unguardFormula(withoutPadding(own))});
        }
        while (!row.empty() && row.back().text.empty()) row.pop_back();
    }
    if (hinted) sheet.rows.front().clear();
    return sheet;
}

/// As XML, as the older text format, or as its own .mpp.
bool isMicrosoftProject(std::string_view bytes) {
    constexpr std::size_t kHead = 2000;
    const auto has = [](std::string_view text, std::string_view part) { return text.find(part) != text.npos; };
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) return has(bytes, "MSProject.");
    return bytes.starts_with("MPX,") || bytes.starts_with("MPX;") ||
           (bytes.starts_with('<') && has(bytes.substr(0, kHead), "schemas.microsoft.com/project"));
}

}  // namespace

void TableSize::requireWithinLimits() const {
    if (filledRows > limits::kFilledRows)
        throw InputError(phrase("the table has more filled rows than the limit of %1", limits::kFilledRows));
    if (rows > limits::kTableRows || columns > limits::kTableColumns || cells > limits::kTableCells)
        throw InputError(phrase("the table is past the limit of %1 rows, %2 columns or %3 cells", limits::kTableRows,
                                limits::kTableColumns, limits::kTableCells));
}

const TableCell& TableSheet::at(int row, int column) const {
    static const TableCell empty;
    return row >= 0 && row < sizeOf(rows) && column >= 0 && column < sizeOf(rows[row]) ? rows[row][column] : empty;
}

int TableSheet::width() const {
    int widest = 0;
    for (const auto& row : rows) widest = std::max(widest, sizeOf(row));
    return widest;
}

bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0");
}

Workbook readTables(std::string bytes, const ImportOptions& options, Warnings& warnings) {
    const bool isText = !isWorkbook(bytes);
    if (isText) bytes = decodeText(std::move(bytes), options.encoding, warnings);
    if (isMicrosoftProject(bytes))
        throw InputError(
            phrase("this is a Microsoft Project file, which Steadyplan writes but does not read; give a table with a "
                   "row for each site and a column for each brigade"));
    return isText ? Workbook{readDelimited(bytes)} : readXlsx(bytes);
}

std::string columnLetters(int column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : "") + static_cast<char>('A' + column % 26);
}

std::string withoutPadding(std::string_view text) {
    const auto plain = [](unsigned char c) { return c > ' ' && c < 0x80; };
    if (text.empty() || (plain(text.front()) && plain(text.back()))) return std::string(text);
    QString own = toQt(text);
    const auto pads = [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Format; };
    while (!own.isEmpty() && pads(own.back())) own.chop(1);
    return own.remove(0, std::ranges::find_if_not(std::as_const(own), pads) - own.cbegin()).toStdString();
}

std::string folded(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return foldedAscii(text);
    QString letters;
    for (const QChar c : toQt(text)
                             .toLower()
                             .replace(u'ł', u'l')
                             .replace(u'ø', u'o')
                             .replace(u'ß', "ss")
                             .normalized(QString::NormalizationForm_KD)) {
        if (c.isLetterOrNumber()) letters += c;
    }
    return letters.toStdString();
}

std::string caseless(std::string_view text) {
    return toQt(text).normalized(QString::NormalizationForm_C).simplified().toCaseFolded().toStdString();
}

}  // namespace steadyplan

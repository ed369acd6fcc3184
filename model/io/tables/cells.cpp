#include "model/io/tables/cells.h"

#include <QString>

#include <algorithm>
#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/delimited.h"
#include "model/io/tables/xlsx_reader.h"
#include "model/io/tables/xlsx_stream.h"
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

class DelimitedRows final : public RowStream {
public:
    explicit DelimitedRows(std::string text)
        : text_(std::move(text)),
          hinted_(text_.size() > 5 && text_.starts_with("sep=") && text_[5] == '\n'),
          separator_(hinted_ ? text_[4] : guessSeparator(text_)) {}

    TableSize size() const { return measure(text_, separator_); }
    const Workbook& sheets() const override { return sheets_; }

    void scan(int /*sheet*/, const OnRow& onRow) override {
        std::vector<std::string> texts;
        std::string_view rest = text_;
        for (StreamedRow row; !rest.empty(); ++row.index) {
            takeRow(rest, separator_, texts);
            row.cells.clear();
            for (const std::string& own : texts) {
                // ="007" is how exports keep Excel from dropping the zeros.
                const bool wrapped = own.size() > 3 && own.starts_with("=\"") && own.ends_with('"');
                row.cells.push_back({wrapped ? own.substr(2, own.size() - 3) : unguardFormula(withoutPadding(own))});
            }
            while (!row.cells.empty() && row.cells.back().text.empty()) row.cells.pop_back();
            if (row.cells.empty() || (hinted_ && row.index == 0)) continue;
            if (!onRow(row, 1 - static_cast<double>(rest.size()) / static_cast<double>(text_.size()))) return;
        }
    }

private:
    std::string text_;
    bool hinted_;  ///< Excel's own hint at the separator stands on a line before the table
    char separator_;
    Workbook sheets_{TableSheet{.delimited = true}};
};

TableSheet readDelimited(std::string text) {
    DelimitedRows stream(std::move(text));
    stream.size().requireWithinLimits();
    TableSheet sheet{.delimited = true};
    stream.scan(0, [&](const StreamedRow& row, double /*share*/) {
        sheet.rows.resize(row.index);
        sheet.rows.push_back(row.cells);
        return true;
    });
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
    return isText ? Workbook{readDelimited(std::move(bytes))} : readXlsx(bytes);
}

std::unique_ptr<RowStream> streamRows(std::string bytes, const std::string& encoding, Warnings& warnings) {
    if (isWorkbook(bytes)) return streamXlsx(std::move(bytes));
    auto stream = std::make_unique<DelimitedRows>(decodeText(std::move(bytes), encoding, warnings));
    TableSize{.columns = stream->size().columns}.requireWithinLimits();
    return stream;
}

int sheetNamed(const Workbook& book, const std::string& name) {
    std::vector<std::string> names;
    for (const TableSheet& sheet : book) {
        if (caseless(sheet.name) == caseless(name)) return sizeOf(names);
        names.push_back("“" + sheet.name + "”");
    }
    if (book.front().delimited) return 0;
    throw InputError(phrase("there is no sheet “%1”; the workbook has %2", name, formatList(names)));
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

std::string shortened(std::string text) {
    constexpr std::size_t kLongest = 60;
    std::ranges::replace(text, '\n', ' ');
    if (text.size() <= kLongest) return text;
    std::size_t cut = kLongest;
    while (cut > 0 && (static_cast<unsigned char>(text[cut]) & 0xc0) == 0x80) --cut;
    return text.substr(0, cut) + "…";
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

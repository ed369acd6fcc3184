#include "model/io/xlsx_writer.h"

#include <xlsxwriter.h>

#include <QTemporaryDir>
#include <clocale>
#include <map>

#include <algorithm>
#include <cmath>
#include "model/common/errors.h"
#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/io/files.h"

namespace steadyplan {
namespace {

using Type = Table::Type;

/// The serial number of Date 0.
constexpr double kSerialOfEpoch = 25'569;
constexpr int kLongestText = 32'767;
/// In characters. A longer text takes several lines.
constexpr int kWidestColumn = 62;

/// The library writes sixteen digits, and a double can need seventeen.
bool survives(double number) {
    return QString::number(number, 'g', 16).toDouble() == number;
}

class WorkbookWriter {
public:
    WorkbookWriter(const QTemporaryDir& folder, bool exact)
        : exact_(exact), folder_(folder.path().toStdString()), path_(folder_ + "/book.xlsx") {
        lxw_workbook_options options{.tmpdir = folder_.data()};
        book_ = workbook_new_opt(path_.c_str(), &options);
        if (book_ == nullptr) throw std::bad_alloc();
        const std::map<Type, const char*> codes{
            {Type::text, "@"},          {Type::number, "General"}, {Type::figure, "0.00"}, {Type::clock, "[h]:mm"},
            {Type::date, "yyyy-mm-dd"}, {Type::share, "0%"},       {Type::flag, "General"}};
        for (const auto& [type, code] : codes) format_set_num_format(formats_[type] = workbook_add_format(book_), code);
        wrapped_ = workbook_add_format(book_);
        format_set_num_format(wrapped_, codes.at(Type::text));
        format_set_text_wrap(wrapped_);
        header_ = workbook_add_format(book_);
        format_set_bold(header_);
        format_set_bottom(header_, LXW_BORDER_THIN);
    }

    void add(const NamedTable& named) {
        lxw_worksheet* sheet = workbook_add_worksheet(book_, named.name.c_str());
        if (sheet == nullptr) sheet = workbook_add_worksheet(book_, nullptr);
        const Table& table = named.table;
        for (int index = 0; index < sizeOf(table.columns); ++index) {
            const auto column = static_cast<lxw_col_t>(index);
            const Type type = table.columns[index].type;
            qsizetype width = writeText(sheet, 0, column, table.columns[index].title, header_);
            for (lxw_row_t row = 1; const auto& cells : table.rows) {
                if (index < sizeOf(cells)) {
                    // A line that stands alone in its row runs on over the empty cells.
                    width = std::max(width, write(sheet, row, column, cells[index], type, cells.size() > 1));
                }
                ++row;
            }
            width = std::min<qsizetype>(width, kWidestColumn);
            worksheet_set_column(sheet, column, column, std::max(1.1 * static_cast<double>(width) + 2, 7.0),
                                 exact_ ? formats_[type] : nullptr);
        }
        worksheet_freeze_panes(sheet, 1, 0);
        worksheet_repeat_rows(sheet, 0, 0);
        worksheet_set_landscape(sheet);
        worksheet_fit_to_pages(sheet, 1, 0);
    }

    std::string finish() {
        if (const lxw_error error = workbook_close(book_); error != LXW_NO_ERROR)
            throw SystemError(phrase("the workbook could not be put together: %1", lxw_strerror(error)));
        return readFile(path_);
    }

private:
    /// Each returns the width in characters.
    static qsizetype writeText(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const std::string& text,
                               lxw_format* format) {
        // Text that looks like one of the format's escapes must itself be escaped.
        const QString own =
            QString::fromStdString(text).left(kLongestText / 2).remove(QChar(0xfffe)).remove(QChar(0xffff));
        if (!own.isEmpty())
            worksheet_write_string(sheet, row, column, QString(own).replace("_x", "_x005F_x").toUtf8().constData(),
                                   format);
        return own.size();
    }

    qsizetype write(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Table::Cell& cell, Type type,
                    bool mayWrap) {
        const auto* number = std::get_if<double>(&cell);
        if (number == nullptr || type == Type::flag) {
            const std::string text = formatCell(cell, type);
            const bool wraps = mayWrap && (sizeOf(text) > kWidestColumn || text.find('\n') != std::string::npos);
            return writeText(sheet, row, column, text, wraps ? wrapped_ : formats_[Type::text]);
        }
        if (exact_ && !survives(*number))
            return writeText(sheet, row, column, formatExactly(*number), formats_[Type::text]);
        double value = type == Type::clock  ? *number / kMinutesPerDay
                       : type == Type::date ? *number + kSerialOfEpoch
                                            : *number;
        if (!exact_ && (type == Type::number || type == Type::text)) value = std::round(100 * value) / 100;
        worksheet_write_number(sheet, row, column, value, formats_[type == Type::text ? Type::number : type]);
        return type == Type::date                           ? 10
               : type == Type::number || type == Type::text ? std::ssize(formatExactly(value))
                                                            : 6;
    }

    bool exact_;
    std::string folder_;
    std::string path_;
    lxw_workbook* book_ = nullptr;
    lxw_format* header_ = nullptr;
    lxw_format* wrapped_ = nullptr;
    std::map<Type, lxw_format*> formats_;
};

}  // namespace

std::string toXlsx(const std::vector<NamedTable>& sheets, bool exact) {
    // The library prints numbers by the C locale, which a Qt application sets to the user's.
    if (*std::localeconv()->decimal_point != '.') std::setlocale(LC_NUMERIC, "C");
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw SystemError(phrase("the workbook could not be put together: %1", folder.errorString().toStdString()));
    WorkbookWriter writer(folder, exact);
    for (const NamedTable& sheet : sheets) writer.add(sheet);
    return writer.finish();
}

}  // namespace steadyplan

#pragma once

#include <functional>

#include "model/common/errors.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/columns.h"

namespace steadyplan {

struct TableFault {
    int row = kNone;  ///< in the sheet, from 0
    int column = kNone;
    std::string message;  ///< with the row, the column and the value
};

/// The rows under a header, by the meaning of their columns. It notes faults and goes on, so that all are told at once.
class TableReader {
public:
    /// Checks the layout, and warns of columns that are not used. All references must outlive the reader.
    TableReader(const TableSheet& sheet, const TableLayout& layout, std::vector<TableFault>& faults,
                Warnings& warnings);

    /// Without empty rows and repeats of the header.
    const std::vector<int>& rows() const { return rows_; }
    bool isNamedTotal(int row) const;
    const TableLayout& layout() const { return layout_; }
    bool has(Column meaning) const { return layout_.find(meaning) != kNone; }
    const TableCell& cell(int row, int column) const { return sheet_.at(row, column); }
    const std::string& text(int row, Column meaning) const { return cell(row, layout_.find(meaning)).text; }
    const std::string& header(int column) const { return cell(layout_.headerRow, column).text; }
    Spelling spelling() const { return spelling_; }

    /// Calls `read` unless the cell is empty, and notes what it throws. Returns whether the cell had anything.
    bool read(int row, int column, const std::function<void(const TableCell&)>& read);
    bool read(int row, Column meaning, const std::function<void(const TableCell&)>& reader) {
        return read(row, layout_.find(meaning), reader);
    }
    /// A number from 0 up; `value` stays as it is for an empty cell.
    void readAmount(int row, Column meaning, double& value);
    /// Notes a duration that is past the limit.
    static Duration checked(Duration duration);

    /// The id and the name. Ids must differ among the rows that are `listed`.
    Label label(int row, bool listed = true);

    void fail(int row, int column, const std::string& cause);
    void fail(int row, Column meaning, const std::string& cause) { fail(row, layout_.find(meaning), cause); }
    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }

private:
    void checkColumns();

    const TableSheet& sheet_;
    const TableLayout& layout_;
    std::vector<TableFault>& faults_;
    Warnings& warnings_;
    std::vector<int> rows_;
    Spelling spelling_;
    std::map<std::string, int> rowOfId_;
};

}  // namespace steadyplan

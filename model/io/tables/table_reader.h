#pragma once

#include <functional>
#include <set>

#include "model/common/errors.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/table_layout.h"

namespace steadyplan {

struct TableFault {
    int row = kNone;  ///< in the sheet, from 0
    int column = kNone;
    std::string message;               ///< with the row, the column and the value
    Subject subject = Subject::stops;  ///< of its table
};

/// What a table of orders leaves open, and the user can settle.
struct TableDoubts {
    std::vector<Date> dates;   ///< of the orders, ascending
    bool zoned = false;        ///< times name a zone
    bool serviceUnit = false;  ///< service times may be seconds
    bool planeInDegrees = false;
    std::vector<LatLon> strays;  ///< positions that are probably wrong
};

struct LoadColumn {
    int index = 0;
    std::string unit;
};

/// The rows under a header, by the meaning of their columns. It notes faults and goes on, so that all are told at once.
class TableReader {
public:
    /// Checks the layout, and warns of columns that are not used. All references must outlive the reader.
    TableReader(const TableSheet& sheet, const TableLayout& layout, bool literal, std::vector<TableFault>& faults,
                Warnings& warnings);

    /// The table is one that Steadyplan wrote, so no time moves to another day and names need not be unique.
    bool isLiteral() const { return literal_; }
    /// It also heads its loads as Steadyplan does, so that their units stand as they are.
    bool hasExactUnits() const { return exactUnits_; }
    /// The columns of a load that have anything in them, the one with the plainest header first.
    const std::vector<LoadColumn>& loadColumns(Column meaning) { return loadColumns_[meaning]; }
    /// That of the plainest header, even if its column is empty.
    std::string mainUnit(Column meaning) { return mainUnits_[meaning]; }

    /// Without empty rows and repeats of the header.
    const std::vector<int>& rows() const { return rows_; }
    bool isNamedTotal(int row) const;
    const TableLayout& layout() const { return layout_; }
    bool has(Column meaning) const { return layout_.find(meaning) != kNone; }
    const TableCell& cell(int row, int column) const { return sheet_.at(row, column); }
    const std::string& text(int row, Column meaning) const { return cell(row, layout_.find(meaning)).text; }
    const std::string& header(int column) const {
        return cell(layout_.headerless ? kNone : layout_.headerRow, column).text;
    }
    /// Whether the rows give the same coordinates and address.
    bool isSamePlace(int row, int other) const;
    /// Leaves rows out from here on.
    void dropRows(const std::function<bool(int)>& drops) { std::erase_if(rows_, drops); }
    /// Minutes in a bare number of the column: by its header, unless the table has shown another unit.
    double minutesEach(int column) const;
    void setMinutesEach(int column, double minutes) { minutesEach_[column] = minutes; }
    Spelling spelling() const { return spelling_; }

    /// Calls `read` unless the cell is empty, and notes what it throws. Returns whether the cell had anything.
    bool read(int row, int column, const std::function<void(const TableCell&)>& read);
    bool read(int row, Column meaning, const std::function<void(const TableCell&)>& reader) {
        return read(row, layout_.find(meaning), reader);
    }
    /// Notes a duration that is past the limit.
    static Duration checked(Duration duration);

    /// The id and the name. Among the rows that are `listed`, a repeat is numbered, or is a fault if it is an id that
    /// two places have.
    Label label(int row, bool listed = true);

    void fail(int row, int column, const std::string& cause);
    void fail(int row, Column meaning, const std::string& cause) { fail(row, layout_.find(meaning), cause); }
    bool hasFailed() const { return !faults_.empty(); }
    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }
    Warnings& warnings() { return warnings_; }

private:
    bool isFilled(int column) const;
    void checkColumns();
    void checkCells();
    void tellWhatIsNotSeen();
    std::string numbered(const std::string& id, Column source);
    void nameUnits(Column meaning);

    const TableSheet& sheet_;
    const TableLayout& layout_;
    bool literal_;
    bool exactUnits_;
    std::vector<TableFault>& faults_;
    Warnings& warnings_;
    std::vector<int> rows_;
    Spelling spelling_;
    std::map<Column, std::vector<LoadColumn>> loadColumns_;
    std::map<Column, std::string> mainUnits_;
    std::map<std::string, int> rowOfId_;
    std::set<std::string> takenIds_;  ///< filled at the first repeat
    std::map<int, double> minutesEach_;
};

/// "3, 5, 8" for rows that count from 0, each once and in order.
std::string formatRows(std::vector<int> rows);

}  // namespace steadyplan

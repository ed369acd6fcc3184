#include "model/io/tables/matrix_table.h"

#include <map>

#include <algorithm>
#include "model/common/phrase.h"
#include "model/common/travel_times.h"
#include "model/edits.h"
#include "model/io/tables/table_import.h"
#include "model/io/tables/time_units.h"

namespace steadyplan {
namespace {

/// Where each place's row and column are in the sheet.
struct Axes {
    std::vector<int> rows, columns;
};

class MatrixReader {
public:
    explicit MatrixReader(const TableSheet& sheet) : sheet_(sheet) {}

    void fail(int row, int column, const std::string& cause) {
        faults_.push_back({row, column,
                           phrase("row %1, column %2, “%3”: %4", row + 1, columnLetters(column),
                                  sheet_.at(row, column).text, cause)});
    }

    /// Bare numbers count `unit` minutes.
    Grid<double> readCells(const Axes& axes, double unit = 1) {
        Spelling spelling;
        for (const int row : std::span(axes.rows).first(std::min(sizeOf(axes.rows), 50))) {
            for (const int column : axes.columns) spelling.learnFrom(sheet_.at(row, column));
        }
        Grid<double> minutes(sizeOf(axes.rows), sizeOf(axes.rows), kUnknownMinutes);
        for (int from = 0; from < minutes.rows(); ++from) {
            minutes[from][from] = 0;
            for (int to = 0; to < minutes.rows(); ++to) {
                const TableCell& cell = sheet_.at(axes.rows[from], axes.columns[to]);
                if (cell.text.empty() || (from == to && folded(cell.text).size() < 2 &&
                                          cell.text.find_first_of("0123456789") == std::string::npos))
                    continue;
                try {
                    const Duration time = TableReader::checked(readMinutes(cell, spelling, unit));
                    if (time.form != Duration::Form::plain) throw InputError(phrase("a travel time is one number"));
                    minutes[from][to] = time.nominal;
                } catch (const InputError& error) {
                    fail(axes.rows[from], axes.columns[to], error.what());
                }
            }
        }
        throwIfAny(faults_);
        return minutes;
    }

    /// Nothing if no row of the first few names the places.
    std::optional<Axes> findHeaders(const std::vector<Place*>& places, Warnings& warnings) {
        for (int index = sizeOf(places) - 1; index >= 0; --index) {
            if (!places[index]->label.name.empty()) placeOf_[caseless(places[index]->label.name)] = index;
        }
        for (int index = 0; index < sizeOf(places); ++index)
            placeOf_[caseless(places[index]->label.id)] = exactId_[places[index]->label.id] = index;
        depot_ = sizeOf(places) - 1;
        int header = 0;
        const auto named = [&](int row) {
            return std::ranges::count_if(sheet_.rows[row],
                                         [&](const TableCell& cell) { return placeIn(cell) != kNone; });
        };
        while (header < std::min(sizeOf(sheet_.rows), 20) && 2 * named(header) <= sizeOf(places)) ++header;
        if (header == std::min(sizeOf(sheet_.rows), 20)) return std::nullopt;
        int labels = sheet_.width();
        for (int row = header + 1; row < sizeOf(sheet_.rows); ++row) {
            labels = std::min(
                labels,
                sheet_.rows[row].empty()
                    ? labels
                    : static_cast<int>(std::ranges::find_if(sheet_.rows[row],
                                                            [](const TableCell& cell) { return !cell.text.empty(); }) -
                                       sheet_.rows[row].begin()));
        }
        Axes axes{std::vector(places.size(), kNone), std::vector(places.size(), kNone)};
        std::vector<std::string> strangers;
        const auto note = [&](int row, int column, std::vector<int>& axis, int at) {
            const int place = placeIn(sheet_.at(row, column));
            if (place == kNone && !sheet_.at(row, column).text.empty() && &axis == &axes.rows)
                strangers.push_back(sheet_.at(row, column).text);
            if (place != kNone && std::exchange(axis[place], at) != kNone)
                fail(row, column, phrase("this place is listed twice"));
        };
        for (int column = labels + 1; column < sizeOf(sheet_.rows[header]); ++column)
            note(header, column, axes.columns, column);
        for (int row = header + 1; row < sizeOf(sheet_.rows); ++row) note(row, labels, axes.rows, row);
        for (int index = 0; index < sizeOf(places); ++index) {
            if (axes.rows[index] == kNone || axes.columns[index] == kNone)
                faults_.push_back(
                    {.message = phrase("the matrix lacks a row or a column for “%1”", places[index]->label.id)});
        }
        throwIfAny(faults_);
        if (!strangers.empty())
            warnings.push_back(
                phrase("the project has no place for these rows of the matrix: %1", formatList(strangers)));
        return axes;
    }

    void fillGaps(Grid<double>& minutes, const Axes& axes, Warnings& warnings) {
        const auto known = std::ranges::count_if(minutes.cells(), [](double time) { return time >= 0; });
        const bool half = 2 * known == minutes.rows() * (minutes.rows() + 1L) && minutes.rows() > 1;
        for (int from = 0; from < minutes.rows(); ++from) {
            for (int to = 0; to < minutes.rows(); ++to) {
                if (minutes[from][to] < 0 && half) minutes[from][to] = minutes[to][from];
                if (minutes[from][to] < 0) fail(axes.rows[from], axes.columns[to], phrase("the time is missing"));
            }
        }
        throwIfAny(faults_);
        if (half) warnings.push_back(phrase("only half of the matrix is filled in, so each time serves both ways"));
    }

private:
    int placeIn(const TableCell& cell) const {
        if (cell.text.empty()) return kNone;
        if (exactId_.contains(cell.text)) return exactId_.at(cell.text);
        const auto found = placeOf_.find(caseless(cell.text));
        return found != placeOf_.end() ? found->second : roleNamed(cell.text) == Role::depot ? depot_ : kNone;
    }

    const TableSheet& sheet_;
    std::map<std::string, int> exactId_, placeOf_;
    int depot_ = 0;
    std::vector<TableFault> faults_;
};

/// The unit that the corner, a title or the sheet's name gives. Throws InputError if they speak of distances.
std::optional<double> unitOfMatrix(const TableSheet& sheet, const Axes& axes) {
    const int firstRow = std::ranges::min(axes.rows);
    std::vector<std::string> texts;
    for (int row = firstRow - 1; row >= 0; --row) {
        const int width = row == firstRow - 1 ? std::ranges::min(axes.columns) : 1;
        for (int column = 0; column < width; ++column) texts.push_back(sheet.at(row, column).text);
    }
    texts.push_back(sheet.name);
    for (const std::string& text : texts) {
        const std::optional<double> unit = unitOfHeader(text);
        // "Rush hours" names no unit.
        const bool setApart = wordsOf(text).size() == 1 || text.find_first_of("([_,") != std::string::npos ||
                              mentions(text, " in w en em ");
        if (unit && (*unit <= 1 || setApart)) return unit;
    }
    for (const std::string& text : texts) {
        if (mentions(text, " km kilometres kilometers kilometry kilometer metres meters metry miles "))
            throw InputError(phrase("“%1” says that these are distances, and travel times are needed", text));
    }
    return std::nullopt;
}

void doubtLongDrives(const Grid<double>& minutes, Warnings& warnings) {
    constexpr double kLongDrive = 240;
    const auto longer = std::ranges::count_if(minutes.cells(), [](double time) { return time > kLongDrive; });
    if (2 * longer > minutes.rows() * (minutes.rows() - 1L))
        warnings.push_back(
            phrase("the matrix was read as minutes, so most drives take over four hours; write “seconds” in its corner "
                   "if it holds seconds"));
}

/// Ids may be numbers too, so a table that lacks one place can have the size of a bare square.
bool hasHeaders(const TableSheet& sheet, int top, const std::vector<Place*>& places) {
    const std::string& corner = sheet.at(top, 0).text;
    if (corner.find_first_of("0123456789") != std::string::npos || sheet.rows[top].size() < 2) return false;
    return std::ranges::all_of(std::span(sheet.rows[top]).subspan(1), [&](const TableCell& cell) {
        return std::ranges::any_of(places, [&](const Place* place) { return place->label.id == cell.text; });
    });
}

std::optional<Axes> bareSquare(const TableSheet& sheet, const std::vector<Place*>& all) {
    const int places = sizeOf(all);
    Axes axes{{}, indices(places)};
    for (int row = 0; row < sizeOf(sheet.rows); ++row) {
        if (!sheet.rows[row].empty()) axes.rows.push_back(row);
    }
    if (sizeOf(axes.rows) != places || sheet.width() != places || hasHeaders(sheet, axes.rows.front(), all))
        return std::nullopt;
    for (std::vector<int>* axis : {&axes.rows, &axes.columns}) std::ranges::rotate(*axis, axis->begin() + 1);
    return axes;
}

/// The project's own kilometres, in the order of other ids.
std::shared_ptr<const Grid<double>> distancesFor(const Travel& travel, const std::vector<std::string>& ids,
                                                 Warnings& warnings) {
    if (!travel.km) return nullptr;
    std::vector<int> rows;
    for (const std::string& id : ids) {
        rows.push_back(static_cast<int>(std::ranges::find(travel.ids, id) - travel.ids.begin()));
        if (rows.back() < std::min({sizeOf(travel.ids), travel.km->rows(), travel.km->columns()})) continue;
        warnings.push_back(phrase("the table of kilometres is dropped, as it lacks “%1”", id));
        return nullptr;
    }
    return std::make_shared<Grid<double>>(cellsAmong(*travel.km, rows));
}

}  // namespace

void setMatrix(Project& project, const TableSheet& sheet, Warnings& warnings) {
    Travel* travel = travelOf(project);
    if (travel == nullptr) throw InputError(phrase("construction has no travel times"));
    const std::vector<Place*> places = placesOf(project);
    MatrixReader reader(sheet);
    std::optional<Axes> axes = bareSquare(sheet, places);
    if (axes)
        warnings.push_back(
            phrase("the matrix has no headers, so it is taken to list the depot and then the stops in their order"));
    if (!axes) axes = reader.findHeaders(places, warnings);
    if (!axes) throw InputError(phrase("no row of this table names the project's places by their ids or names"));
    const std::optional<double> unit = unitOfMatrix(sheet, *axes);
    Grid<double> minutes = reader.readCells(*axes, unit.value_or(1));
    reader.fillGaps(minutes, *axes, warnings);
    if (!unit) doubtLongDrives(minutes, warnings);
    if (unit.value_or(1) != 1) warnings.push_back(phrase("the matrix names its unit, and was converted to minutes"));
    std::vector<std::string> ids;
    for (const Place* place : places) ids.push_back(place->label.id);
    auto km = travel->roads.empty() ? distancesFor(*travel, ids, warnings) : nullptr;
    *travel = {.ids = std::move(ids),
               .matrix = std::make_shared<Grid<double>>(std::move(minutes)),
               .km = std::move(km),
               .byHour = travel->byHour,
               .parking = travel->parking,
               .extras = travel->extras};
}

void setMatrixAsWritten(Travel& travel, std::shared_ptr<const Grid<double>> Travel::* cells, const TableSheet& sheet) {
    Axes axes;
    const std::vector<std::string> before = std::exchange(travel.ids, {});
    for (int index = 1; !sheet.at(0, index).text.empty(); ++index) {
        if (sheet.at(index, 0).text != sheet.at(0, index).text)
            throw InputError(
                phrase("row %1 must be that of “%2”, as its column is", index + 1, sheet.at(0, index).text));
        travel.ids.push_back(sheet.at(0, index).text);
        axes.rows.push_back(axes.columns.emplace_back(index));
    }
    if (travel.matrix && cells != &Travel::matrix && before != travel.ids)
        throw InputError(phrase("it must list the same places as the travel times, in the same order"));
    travel.*cells = std::make_shared<Grid<double>>(MatrixReader(sheet).readCells(axes));
}

}  // namespace steadyplan

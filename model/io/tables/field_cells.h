#pragma once

#include "model/fields/field_table.h"
#include "model/io/tables/table_times.h"

// Private to model/io/tables: reading any field from its cells, by its type.
namespace steadyplan {

/// Nothing if the row does not give the field, or gives it wrongly, which is noted. Ids come back as they are written.
FieldValue readField(TableReader& table, int row, const FieldSpec& field, const RowTimes& times);

/// Sets each field that the row gives, but for those of a place, which have readers of their own.
template <class Record>
void readFields(TableReader& table, int row, const RowTimes& times, Record& record) {
    for (const FieldRow<Record>& field : fieldsOf<Record>()) {
        if (!table.has({field.key}) || std::ranges::count(fieldsOf<Place>(), field.key, &FieldSpec::key) > 0) continue;
        if (FieldValue value = readField(table, row, field, times); value.index() != 0)
            field.set(record, std::move(value));
    }
}

/// Service times with no unit are read as seconds if they can be nothing else, and get a warning if they may be.
/// Returns whether there was such a doubt.
bool doubtServiceTimes(TableReader& table, bool clocksInSeconds);

/// "a, b; c", or a JSON list where a word holds such marks.
std::vector<std::string> readWords(const std::string& text);

/// Finds rows by what people call them.
class LabelIndex {
public:
    void add(const Label& label);
    /// The id of the row with that id, or else with that name, whatever the case. Throws InputError if several have it.
    std::optional<std::string> find(const std::string& text) const;

private:
    std::multimap<std::string, std::string> byId_, byName_;
};

}  // namespace steadyplan

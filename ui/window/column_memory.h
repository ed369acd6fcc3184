#pragma once

#include <QMap>
#include <QStringList>

#include "model/io/tables/table_layout.h"

namespace steadyplan {

/// Keeps the meanings that the user gave to a table's columns, for the next table with the very same headers.
class ColumnMemory {
public:
    /// Returns whether it changed the layout.
    static bool recall(const TableSheet& sheet, TableLayout& layout);

    /// Nothing is kept before save().
    void note(const TableSheet& sheet, const TableLayout& layout);
    void save() const;

private:
    QMap<QString, QStringList> noted_;  ///< the columns' keys, by the setting that they go to
};

}  // namespace steadyplan

#pragma once

#include "model/io/tables/table_reader.h"

// Private to model/io/tables: each kind's reading of a table.
namespace steadyplan {

/// What the caller can make up for, so that a table need not have it.
struct TableNeeds {
    bool depot = true;
    bool coordinates = true;
    bool addressWillDo = false;
    /// The table is one that Steadyplan wrote, so no time moves to another day and names need not be unique.
    bool literal = false;
};

Project deliveriesFromTable(TableReader& table, const ImportOptions& options, TableNeeds needs);
Project couriersFromTable(TableReader& table, TableNeeds needs);
Project constructionFromTable(TableReader& table, TableNeeds needs);

}  // namespace steadyplan

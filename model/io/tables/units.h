#pragma once

#include "model/io/import_options.h"

// The units of loads as tables name them, and making two tables agree on them.
namespace steadyplan {

/// The usual name for a folded word such as "kilos", "plt" or "palet", in that word's language; empty for no unit.
std::string unitNamed(const std::string& word);

/// Whether the name says only what is measured, as "weight" does.
bool isMeasure(const std::string& unit);

/// The same for all units that can be converted into each other.
std::string dimensionOf(const std::string& unit);

/// How many `to` one `from` is; nothing if they measure different things.
std::optional<double> conversion(const std::string& from, const std::string& to);

/// The loads or the capacities of one table or project.
struct Loads {
    std::vector<Load*> all;
    /// What plain numbers count, if that is known; where units are named, the one that a plain number is matched to.
    std::string mainUnit;

    /// In their order of appearance.
    std::vector<std::string> units() const;
};

/// Those of the customers, and with `withFleet` the capacities too.
Loads loadsOf(Deliveries& data, std::string mainUnit, bool withFleet);

/// For one column whose cells name their units, as "1.2 t" and "500 kg": converts each to the first of its dimension.
void mergeUnits(Loads& loads, Warnings& warnings);

/// Loads that have only their main unit become plain numbers.
void makePlain(Loads& loads);

/// Renames and converts `added` to the units of `own`. Where `added` needs the plain numbers of `own` told apart from
/// other units, they get a name. Each guess is told in a warning.
void matchUnits(Loads& own, Loads added, Warnings& warnings);

}  // namespace steadyplan

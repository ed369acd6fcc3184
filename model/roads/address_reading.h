#pragma once

#include "model/roads/towns.h"

namespace steadyplan {

/// The houses and roads that share a name.
struct NamedStreet {
    int name = 0;
    std::vector<std::string> words;  ///< the telling ones
    std::string type;                ///< "street", "avenue"...; empty if its name has none
    std::vector<int> houses;         ///< from south to north
    std::vector<int> roads;
};

using StreetsByLastWord = std::multimap<std::string, const NamedStreet*>;

/// What an address says, in an extract's terms.
struct AddressReading {
    std::vector<std::vector<const NamedStreet*>> streets;  ///< in groups that fit equally well, the best first
    std::vector<const NamedStreet*> ofOtherType;           ///< Maple Avenue for "Maple Street"
    std::string number;
    bool numberLeads = false;
    std::vector<std::vector<std::string>> towns;  ///< for each that it names, the keys of those that may be meant
    std::string postcode;                         ///< folded
    bool hasUnknownPlace = false;                 ///< words or a postcode that the extract does not explain
};

/// Finds the street's name first, and takes the number beside it, so that other numbers cannot be mistaken for it.
AddressReading readAddress(std::string_view address, const StreetsByLastWord& streets, const Towns& towns, Fold fold);

}  // namespace steadyplan

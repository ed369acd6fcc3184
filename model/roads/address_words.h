#pragma once

#include <string>
#include <string_view>
#include <vector>

// The words of addresses and of the names of streets and towns, in a standard spelling.
namespace steadyplan {

/// Puts a word in lower case without accents or punctuation.
using Fold = std::string (*)(std::string_view);

struct AddressWord {
    enum class Kind {
        name,
        type,     ///< "street", "avenue"...
        filler,   ///< "de", "the", "nr"...
        number,   ///< "12", "12a", "12/3", "1-3" or a postcode
        ordinal,  ///< "4th" or "1er", as its digits
    };

    std::string text;
    Kind kind = Kind::name;
    int part = 0;          ///< how many commas come before it
    bool dotted = false;   ///< written with a full stop after it
    bool generic = false;  ///< a type that people put before any street's name, as "ul."

    bool isNumber() const { return kind == Kind::number; }
    /// Whether it tells one street from another of the same type.
    bool isTelling() const { return kind != Kind::type && kind != Kind::filler; }
};

using AddressWords = std::vector<AddressWord>;

AddressWords addressWords(std::string_view text, Fold fold);

/// Drops "Suite 19", "m. 4", "3. Stock" and the like, whose numbers are not the house's.
void dropFlatsAndFloors(AddressWords& words);

/// A country, or a hint such as "rear": no town, and no reason for doubt.
bool isAside(const std::string& word);

/// How well a house's number on the map, which may be a list or a range, fits one in an address: 0 for the same, more
/// for a looser fit, and kNone for none. Of "3/12" the house is 12 if the number `leads` the street, and else 3.
int houseNumberFit(std::string_view mapped, std::string_view asked, bool leads);

}  // namespace steadyplan

#pragma once

#include "model/project.h"
#include "model/roads/street_map.h"

namespace steadyplan {

struct AddressMatch {
    enum class Quality { house, street, several, none };

    struct Candidate {
        LatLon at;
        std::string label;
    };

    Quality quality = Quality::none;
    std::vector<Candidate> candidates;  ///< one for `house` and `street`

    /// "house", "street only", "several" or "none".
    std::string describe() const;
};

/// Finds addresses among an extract's houses and street names, forgiving case, accents, abbreviations, and the first
/// names that streets are spoken of without.
class AddressBook {
public:
    /// `fold` puts a word in lower case without accents.
    AddressBook(std::shared_ptr<const StreetMap> map, std::string (*fold)(std::string_view));

    /// "ul. Długa 12/3, 50-001 Wrocław" or "12 Rue Grimaldi".
    AddressMatch find(const std::string& address) const;

private:
    struct Words {
        std::vector<std::string> names;
        std::string type;  ///< "street", "avenue"...; empty if none is given
    };

    struct Street {
        int name = 0;
        Words words;
        std::vector<int> houses, roads;
    };

    struct Query;

    Words wordsOf(std::string_view text) const;
    Query parse(const std::string& address) const;
    std::vector<const Street*> bestStreets(Query& query) const;
    std::string townAt(LatLon at) const;
    void keepInTown(std::vector<AddressMatch::Candidate>& found, const Query& query) const;

    std::shared_ptr<const StreetMap> map_;
    std::string (*fold_)(std::string_view);
    std::map<int, Street> streets_;
    std::multimap<std::string, const Street*> byLastWord_;
};

struct PlacedAddress {
    Label label;
    std::string address;
    AddressMatch match;
};

/// Looks up the places that have an address and no coordinates, and sets those of a house or a lone street.
std::vector<PlacedAddress> placeAddresses(Project& project, const AddressBook& book);

}  // namespace steadyplan

#pragma once

#include "model/project.h"
#include "model/roads/address_reading.h"
#include "model/roads/street_map.h"

namespace steadyplan {

struct AddressMatch {
    enum class Quality {
        house,
        remembered,  ///< the user once placed it
        street,
        unconfirmed,  ///< a house, but the extract cannot tell that it is in the town or postcode given
        several,
        similar,  ///< only in another town, or on another type of street
        none
    };

    struct Candidate {
        LatLon at;
        std::string label;
    };

    Quality quality = Quality::none;
    std::vector<Candidate> candidates;

    /// Whether its one candidate is good enough to put a stop at. Otherwise the user has to choose.
    bool isSettled() const { return quality < Quality::several; }
    /// "house", "street only" and so on.
    std::string describe() const;
};

/// Finds addresses among an extract's houses and street names, forgiving case, accents, abbreviations, and the first
/// names that streets are spoken of without.
class AddressBook {
public:
    AddressBook(std::shared_ptr<const StreetMap> map, Fold fold);

    /// "ul. Długa 12/3, 50-001 Wrocław" or "12 Rue Grimaldi".
    AddressMatch find(const std::string& address) const;

private:
    struct Site;
    using Streets = std::vector<const NamedStreet*>;
    using Filter = std::function<bool(const Site&)>;

    Site siteAt(const NamedStreet& street, MapPoint at) const;
    std::vector<Site> housesOf(const Streets& streets, const AddressReading& reading) const;
    std::vector<Site> piecesOf(const Streets& streets) const;
    AddressMatch matchOf(std::vector<Site> sites, const AddressReading& reading) const;
    AddressMatch findAmong(const std::vector<Streets>& groups, const AddressReading& reading,
                           const Filter& admits) const;

    std::shared_ptr<const StreetMap> map_;
    Fold fold_;
    Towns towns_;
    std::map<int, NamedStreet> streets_;
    StreetsByLastWord byLastWord_;
};

struct PlacedAddress {
    Label label;
    std::string address;
    AddressMatch match;
};

/// Where the user once put an address, if anywhere.
using Recall = std::function<std::optional<LatLon>(const std::string& address)>;

/// Looks up the places that have an address and no coordinates, and sets those whose match is settled.
std::vector<PlacedAddress> placeAddresses(Project& project, const AddressBook& book, const Recall& recall = {});

}  // namespace steadyplan

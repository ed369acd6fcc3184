#include "model/roads/address_book.h"

#include <algorithm>
#include <numeric>

#include "model/common/phrase.h"
#include "model/edits.h"

namespace steadyplan {
namespace {

using Candidate = AddressMatch::Candidate;

/// Matches closer together than this are one house, or pieces of one street.
constexpr double kSameHouseMetres = 150;
constexpr double kSameStreetMetres = 1500;
/// A house or road with no town of its own shares that of a house on its street this near.
constexpr double kNeighbourMetres = 400;
constexpr int kMostCandidates = 12;

/// Chains of near points are one place, which the point in its middle stands for.
std::vector<Candidate> clustered(std::vector<Candidate> all, double reach) {
    std::vector<Candidate> places;
    while (!all.empty()) {
        std::vector<Candidate> group{all.back()};
        all.pop_back();
        LatLon sum;
        for (std::size_t index = 0; index < group.size(); ++index) {
            const LatLon at = group[index].at;
            const auto near = std::ranges::partition(all, [&](const Candidate& other) {
                return other.label != group.front().label || metresBetween(at, other.at) > reach;
            });
            group.insert(group.end(), near.begin(), near.end());
            all.erase(near.begin(), near.end());
            sum = {sum.lat + at.lat, sum.lon + at.lon};
        }
        const LatLon middle{sum.lat / sizeOf(group), sum.lon / sizeOf(group)};
        places.push_back(
            std::ranges::min(group, {}, [&](const Candidate& own) { return metresBetween(own.at, middle); }));
    }
    return places;
}

}  // namespace

/// A house, or a piece of a street. Its texts are indices of names.
struct AddressBook::Site {
    LatLon at;
    int street = 0;
    int town = 0;
    int postcode = 0;
    int number = 0;
    int misfit = 0;  ///< of its number
};

std::string AddressMatch::describe() const {
    return std::array{phrase("house"),   phrase("remembered"),   phrase("street only"), phrase("town not confirmed"),
                      phrase("several"), phrase("similar only"), phrase("none")}[static_cast<int>(quality)];
}

AddressBook::AddressBook(std::shared_ptr<const StreetMap> map, Fold fold)
    : map_(std::move(map)), fold_(fold), towns_(map_->data, fold) {
    const StreetData& data = map_->data;
    for (int house = 0; house < sizeOf(data.houses); ++house)
        streets_[data.houses[house].street].houses.push_back(house);
    for (int road = 0; road < sizeOf(data.roads); ++road) {
        if (!data.roads[road].rules.noStopping) streets_[data.roads[road].name].roads.push_back(road);
    }
    for (auto& [name, street] : streets_) {
        street.name = name;
        const AddressWords words = addressWords(data.names[name], fold_);
        for (const AddressWord& word : words) {
            if (word.isTelling()) street.words.push_back(word.text);
            if (word.kind == AddressWord::Kind::type && street.type.empty()) street.type = word.text;
        }
        // As in "Avenue Road".
        if (street.words.empty() && !words.empty()) street.words.push_back(words.back().text);
        if (!street.words.empty()) byLastWord_.emplace(street.words.back(), &street);
    }
}

/// With the town and postcode of the nearest house on the street that has either.
AddressBook::Site AddressBook::siteAt(const NamedStreet& street, MapPoint at) const {
    const auto& houses = map_->data.houses;
    const auto latitudeOf = [&](int house) { return houses[house].at.degrees().lat; };
    Site site{at.degrees(), street.name};
    const GeoBox box = GeoBox::around(site.at, kNeighbourMetres);
    double least = kNeighbourMetres;
    for (auto index = std::ranges::lower_bound(street.houses, box.low.lat, {}, latitudeOf);
         index != street.houses.end() && latitudeOf(*index) <= box.high.lat; ++index) {
        const StreetData::House& house = houses[*index];
        if ((house.town == 0 && house.postcode == 0) || !box.contains(house.at.degrees())) continue;
        if (const double metres = metresBetween(site.at, house.at.degrees()); metres < least)
            std::tie(least, site.town, site.postcode) = std::tuple(metres, house.town, house.postcode);
    }
    return site;
}

std::vector<AddressBook::Site> AddressBook::housesOf(const Streets& streets, const AddressReading& reading) const {
    std::vector<Site> sites;
    if (reading.number.empty()) return sites;
    for (const NamedStreet* street : streets) {
        for (const int index : street->houses) {
            const StreetData::House& house = map_->data.houses[index];
            const int fit = houseNumberFit(map_->data.names[house.number], reading.number, reading.numberLeads);
            if (fit == kNone) continue;
            Site& site = sites.emplace_back(siteAt(*street, house.at));
            if (house.town != 0) site.town = house.town;
            site.number = house.number;
            site.misfit = 2 * fit + (house.interpolated ? 1 : 0);
        }
    }
    return sites;
}

std::vector<AddressBook::Site> AddressBook::piecesOf(const Streets& streets) const {
    const StreetData& data = map_->data;
    std::vector<Site> sites;
    for (const NamedStreet* street : streets) {
        for (const int road : street->roads) {
            const auto points = data.pointsOf(data.roads[road].line);
            const MapPoint a = points[(points.size() - 1) / 2];
            const MapPoint b = points[points.size() / 2];
            sites.push_back(siteAt(*street, {std::midpoint(a.lat, b.lat), std::midpoint(a.lon, b.lon)}));
        }
        for (const int index : street->roads.empty() ? street->houses : std::vector<int>()) {
            const StreetData::House& house = data.houses[index];
            sites.push_back({house.at.degrees(), street->name, house.town, house.postcode});
        }
    }
    return sites;
}

/// `sites` are all houses or all pieces of streets, and there is one at least.
AddressMatch AddressBook::matchOf(std::vector<Site> sites, const AddressReading& reading) const {
    using enum AddressMatch::Quality;
    const std::vector<std::string>& names = map_->data.names;
    const auto hasPostcode = [&](const Site& site) {
        return !reading.postcode.empty() && fold_(names[site.postcode]) == reading.postcode;
    };
    const bool coded = std::ranges::any_of(sites, hasPostcode);
    if (coded) std::erase_if(sites, std::not_fn(hasPostcode));
    const bool areHouses = sites.front().number != 0;
    std::vector<Candidate> all;
    for (const Site& site : sites) {
        // A closer fit of the number wins within a street, but not over another town's.
        if (areHouses && std::ranges::any_of(sites, [&](const Site& other) {
                return other.misfit < site.misfit && metresBetween(site.at, other.at) < kSameStreetMetres;
            }))
            continue;
        all.push_back({site.at, names[site.street] + (areHouses ? " " + names[site.number] : "")});
        // Spellings of one street's name differ between its houses.
        if (areHouses && metresBetween(site.at, all.front().at) <= kSameHouseMetres)
            all.back().label = all.front().label;
    }
    AddressMatch match{areHouses ? house : street,
                       clustered(std::move(all), areHouses ? kSameHouseMetres : kSameStreetMetres)};
    match.candidates.resize(std::min(sizeOf(match.candidates), kMostCandidates));
    for (Candidate& candidate : match.candidates) {
        const int tagged = std::ranges::find(sites, candidate.at, &Site::at)->town;
        if (const int town = tagged != 0 ? tagged : towns_.nameAt(candidate.at); town != 0)
            candidate.label += ", " + names[town];
    }
    // Postcodes that begin differently are of different regions, which may each have a town of this name.
    const std::string postcode = fold_(names[sites.front().postcode]);
    const bool contradicted =
        !postcode.empty() && !reading.postcode.empty() && postcode.substr(0, 2) != reading.postcode.substr(0, 2);
    const bool unchecked = reading.towns.empty() && (reading.hasUnknownPlace || !reading.postcode.empty()) && !coded;
    if (areHouses && (contradicted || unchecked)) match.quality = unconfirmed;
    if (match.candidates.size() > 1) match.quality = several;
    return match;
}

AddressMatch AddressBook::findAmong(const std::vector<Streets>& groups, const AddressReading& reading,
                                    const Filter& admits) const {
    for (const Streets& streets : groups) {
        std::vector<Site> sites = housesOf(streets, reading);
        std::erase_if(sites, std::not_fn(admits));
        if (sites.empty()) {
            sites = piecesOf(streets);
            std::erase_if(sites, std::not_fn(admits));
        }
        if (!sites.empty()) return matchOf(std::move(sites), reading);
    }
    return {};
}

AddressMatch AddressBook::find(const std::string& address) const {
    const AddressReading reading = readAddress(address, byLastWord_, towns_, fold_);
    const Filter anywhere = [](const Site& /*site*/) { return true; };
    std::vector<Filter> areas;
    for (const std::vector<std::string>& keys : reading.towns) {
        areas.emplace_back([this, &keys](const Site& site) {
            return std::ranges::any_of(
                keys, [&](const std::string& key) { return towns_.contains(key, site.at, site.town); });
        });
    }
    if (areas.empty() && towns_.hasPostcode(reading.postcode)) {
        areas.emplace_back([&](const Site& site) {
            return site.postcode == 0 || fold_(map_->data.names[site.postcode]) == reading.postcode;
        });
    }
    if (areas.empty()) areas.push_back(anywhere);
    for (const Filter& area : areas) {
        AddressMatch match = findAmong(reading.streets, reading, area);
        // A later name may be the county's, whose chief town has such a street too.
        if (&area != &areas.front() && match.quality == AddressMatch::Quality::house)
            match.quality = AddressMatch::Quality::unconfirmed;
        if (!match.candidates.empty()) return match;
    }
    AddressMatch match = findAmong({reading.ofOtherType}, reading, areas.front());
    if (match.candidates.empty()) match = findAmong(reading.streets, reading, anywhere);
    if (!match.candidates.empty()) match.quality = AddressMatch::Quality::similar;
    return match;
}

std::vector<PlacedAddress> placeAddresses(Project& project, const AddressBook& book, const Recall& recall) {
    std::vector<PlacedAddress> results;
    for (Place* place : placesOf(project)) {
        if (place->lat || place->lon || place->address.empty()) continue;
        const std::optional<LatLon> known = recall ? recall(place->address) : std::nullopt;
        const AddressMatch match = known ? AddressMatch{AddressMatch::Quality::remembered, {{*known, place->address}}}
                                         : book.find(place->address);
        results.push_back({place->label, place->address, match});
        if (match.isSettled())
            std::tie(place->lat, place->lon) =
                std::pair(match.candidates.front().at.lat, match.candidates.front().at.lon);
    }
    return results;
}

}  // namespace steadyplan

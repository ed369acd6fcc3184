#include "model/roads/address_book.h"

#include <algorithm>

#include "model/common/phrase.h"
#include "model/edits.h"

namespace steadyplan {
namespace {

using Candidate = AddressMatch::Candidate;

/// Matches closer together than this are one house, or pieces of one street.
constexpr double kSameHouseMetres = 150;
constexpr double kSameStreetMetres = 1500;
constexpr int kMostCandidates = 12;

/// The first of each list stands for the others.
constexpr std::array kTypes{" street ul ulica ulicy st str rue r strasse ",
                            " avenue al aleja aleje av ave ",
                            " square pl plac place sq platz ",
                            " boulevard bd blvd bld boul bulwar ",
                            " estate os osiedle ",
                            " road rd route rte ",
                            " lane ln ",
                            " chemin ch ",
                            " impasse imp "};
constexpr std::array kTitles{" saint sw swietego swietej sainte ste ",
                             " gen generala general ",
                             " ks ksiedza ",
                             " prof profesora ",
                             " marsz marszalka ",
                             " dr doktora docteur "};
constexpr std::string_view kFillers = " de la le l du des d the im imienia nr no ";
constexpr std::string_view kFlatMarks = " m lok lokal apt flat ";

bool listed(std::string_view words, const std::string& word) {
    return words.find(" " + word + " ") != std::string_view::npos;
}

std::string standardOf(const auto& lists, const std::string& word) {
    const auto list = std::ranges::find_if(lists, [&](std::string_view words) { return listed(words, word); });
    return list == lists.end() ? "" : std::string(*list + 1, std::string_view(*list).find(' ', 1) - 1);
}

bool startsWithDigit(std::string_view word) {
    return !word.empty() && std::isdigit(static_cast<unsigned char>(word.front())) != 0;
}

std::vector<std::string> split(std::string_view text, std::string_view separators) {
    std::vector<std::string> parts;
    for (std::size_t from = 0, to = 0; from < text.size(); from = to + 1) {
        to = std::min(text.find_first_of(separators, from), text.size());
        if (to > from) parts.emplace_back(text.substr(from, to - from));
    }
    return parts;
}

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

struct AddressBook::Query {
    Words words;                       ///< of the street, and perhaps of the town too
    std::vector<std::string> numbers;  ///< the house's, as they may be meant, the likeliest first
    std::vector<std::string> rest;     ///< words that the street's name does not explain
};

std::string AddressMatch::describe() const {
    return std::array{phrase("house"), phrase("street only"), phrase("several"),
                      phrase("none")}[static_cast<int>(quality)];
}

AddressBook::AddressBook(std::shared_ptr<const StreetMap> map, std::string (*fold)(std::string_view))
    : map_(std::move(map)), fold_(fold) {
    const StreetData& data = map_->data;
    for (int house = 0; house < sizeOf(data.houses); ++house)
        streets_[data.houses[house].street].houses.push_back(house);
    for (int road = 0; road < sizeOf(data.roads); ++road) streets_[data.roads[road].name].roads.push_back(road);
    for (auto& [name, street] : streets_) {
        street.name = name;
        street.words = wordsOf(data.names[name]);
        if (!street.words.names.empty()) byLastWord_.emplace(street.words.names.back(), &street);
    }
}

AddressBook::Words AddressBook::wordsOf(std::string_view text) const {
    std::string own(text);
    for (std::size_t at = 0; (at = own.find("’", at)) != std::string::npos;)
        own.replace(at, std::string_view("’").size(), " ");
    Words words;
    const std::vector<std::string> parts = split(own, " .,-'\t\n");
    for (const std::string& part : parts) {
        const std::string word = fold_(part);
        if (word.empty() || listed(kFillers, word)) continue;
        // Before a name "St" is a saint, and after one a street.
        const bool saint = word == "st" && &part != &parts.back() && words.names.empty();
        if (words.type.empty() && !saint && !standardOf(kTypes, word).empty()) {
            words.type = standardOf(kTypes, word);
        } else {
            words.names.push_back(saint                               ? "saint"
                                  : standardOf(kTitles, word).empty() ? word
                                                                      : standardOf(kTitles, word));
        }
    }
    return words;
}

AddressBook::Query AddressBook::parse(const std::string& address) const {
    Query query;
    std::vector<std::string> tokens = split(address, " ,;\t\n");
    const auto isPostcode = [](const std::string& token) {
        return token.size() >= 5 && token.find_first_not_of("0123456789-") == std::string::npos &&
               (token.find('-') == std::string::npos || (token.size() == 6 && token[2] == '-'));
    };
    std::erase_if(tokens, isPostcode);
    // A flat's number follows the house's.
    for (int index = sizeOf(tokens) - 2; index > 0; --index) {
        if (listed(kFlatMarks, fold_(tokens[index])) && startsWithDigit(tokens[index + 1]))
            tokens.erase(tokens.begin() + index, tokens.begin() + index + 2);
    }
    // The last number is the house's, since a street may be named after a date.
    const auto found = std::ranges::find_if(tokens.rbegin(), tokens.rend(), startsWithDigit);
    if (found != tokens.rend()) {
        auto number = std::prev(found.base());
        const bool lettered =
            number + 1 != tokens.end() && (number[1].size() == 1 || listed(" bis ter ", fold_(number[1])));
        if (lettered) *number += number[1];
        query.numbers = {*number, number->substr(0, number->find('/'))};
        tokens.erase(number, number + (lettered ? 2 : 1));
    }
    std::string text;
    for (const std::string& token : tokens) text += token + " ";
    query.words = wordsOf(text);
    return query;
}

/// A street fits if the last word of its name is in the query. The more of its words are, the better.
std::vector<const AddressBook::Street*> AddressBook::bestStreets(Query& query) const {
    const std::vector<std::string>& asked = query.words.names;
    std::vector<const Street*> best;
    std::tuple<int, int, int, int> bestRank;
    for (int last = 0; last < sizeOf(asked); ++last) {
        for (auto [entry, end] = byLastWord_.equal_range(asked[last]); entry != end; ++entry) {
            const Words& own = entry->second->words;
            int first = last + 1;
            for (auto word = own.names.rbegin(); word != own.names.rend() && first > 0; ++word) {
                if (*word == asked[first - 1] || (asked[first - 1].size() == 1 && word->starts_with(asked[first - 1])))
                    --first;
            }
            const auto typeOf = [](const Words& words) { return words.type.empty() ? "street" : words.type; };
            const int matched = last + 1 - first;
            const std::tuple rank(matched, static_cast<int>(typeOf(own) == typeOf(query.words)),
                                  static_cast<int>(matched == sizeOf(own.names)), -first);
            // Words before the street's are a town's name, or else part of another street's.
            const auto isTown = [&](const StreetData::Town& town) {
                return wordsOf(map_->data.names[town.name]).names == std::vector(asked.begin(), asked.begin() + first);
            };
            if ((!best.empty() && rank < bestRank) || (first > 0 && std::ranges::none_of(map_->data.towns, isTown)))
                continue;
            if (rank > bestRank) best.clear();
            bestRank = rank;
            best.push_back(entry->second);
            query.rest = asked;
            query.rest.erase(query.rest.begin() + first, query.rest.begin() + last + 1);
        }
    }
    return best;
}

std::string AddressBook::townAt(LatLon at) const {
    const auto& towns = map_->data.towns;
    return towns.empty() ? "" : map_->data.names[std::ranges::min(towns, {}, [&](const StreetData::Town& town) {
                                                     return metresBetween(at, town.at.degrees());
                                                 }).name];
}

/// The town is what a candidate's label has after its comma.
void AddressBook::keepInTown(std::vector<Candidate>& found, const Query& query) const {
    const auto inTown = [&](const Candidate& candidate) {
        const std::vector<std::string> town =
            wordsOf(candidate.label.substr(std::min(candidate.label.rfind(','), candidate.label.size()))).names;
        return !town.empty() && !std::ranges::search(query.rest, town).empty();
    };
    if (std::ranges::any_of(found, inTown)) std::erase_if(found, std::not_fn(inTown));
}

AddressMatch AddressBook::find(const std::string& address) const {
    const StreetData& data = map_->data;
    Query query = parse(address);
    std::vector<const Street*> streets = bestStreets(query);
    if (streets.empty() && !query.numbers.empty()) {
        // The number may have been part of the name, as in "3 Maja".
        query = {wordsOf(address)};
        streets = bestStreets(query);
    }
    const auto numberOf = [&](std::string_view text) {
        return fold_(text) + (text.find('/') == std::string_view::npos ? "" : "/");
    };
    const auto withTown = [&](const std::string& label, const std::string& town) {
        return town.empty() ? label : label + ", " + town;
    };
    std::vector<Candidate> houses;
    for (const std::string& number : query.numbers) {
        for (const Street* street : houses.empty() ? streets : std::vector<const Street*>()) {
            for (const int index : street->houses) {
                const StreetData::House& house = data.houses[index];
                if (numberOf(data.names[house.number]) != numberOf(number)) continue;
                houses.push_back({house.at.degrees(),
                                  withTown(data.names[house.street] + " " + data.names[house.number],
                                           house.town != 0 ? data.names[house.town] : townAt(house.at.degrees()))});
            }
        }
    }
    keepInTown(houses, query);
    // Spellings of one street's name differ between its houses.
    for (Candidate& house : houses) {
        if (metresBetween(house.at, houses.front().at) <= kSameHouseMetres) house.label = houses.front().label;
    }
    AddressMatch match{AddressMatch::Quality::house, clustered(houses, kSameHouseMetres)};
    if (houses.empty()) {
        std::vector<Candidate> pieces;
        for (const Street* street : streets) {
            for (const int road : street->roads)
                pieces.push_back(
                    {data.points[data.roads[road].line.first + data.roads[road].line.count / 2].degrees()});
            for (const int house : street->roads.empty() ? street->houses : std::vector<int>())
                pieces.push_back({data.houses[house].at.degrees()});
            for (Candidate& piece : pieces) piece.label = piece.label.empty() ? data.names[street->name] : piece.label;
        }
        match = {AddressMatch::Quality::street, clustered(pieces, kSameStreetMetres)};
        for (Candidate& candidate : match.candidates) candidate.label = withTown(candidate.label, townAt(candidate.at));
        keepInTown(match.candidates, query);
    }
    if (match.candidates.size() != 1)
        match.quality = match.candidates.empty() ? AddressMatch::Quality::none : AddressMatch::Quality::several;
    match.candidates.resize(std::min(sizeOf(match.candidates), kMostCandidates));
    return match;
}

std::vector<PlacedAddress> placeAddresses(Project& project, const AddressBook& book) {
    std::vector<PlacedAddress> results;
    for (Place* place : placesOf(project)) {
        if (place->lat || place->lon || place->address.empty()) continue;
        const AddressMatch& match =
            results.emplace_back(PlacedAddress{place->label, place->address, book.find(place->address)}).match;
        if (match.candidates.size() == 1)
            std::tie(place->lat, place->lon) =
                std::pair(match.candidates.front().at.lat, match.candidates.front().at.lon);
    }
    return results;
}

}  // namespace steadyplan

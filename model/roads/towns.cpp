#include "model/roads/towns.h"

#include <algorithm>
#include <cmath>

namespace steadyplan {
namespace {

using Town = StreetData::Town;

/// How far each size of place usually spreads from its centre.
double radiusOf(const Town& town) {
    return std::array{8000.0, 3000.0, 1500.0, 2500.0}[static_cast<int>(town.size)];
}

bool isDistrict(const Town& town) {
    return town.size == Town::Size::district;
}

}  // namespace

Towns::Towns(const StreetData& data, Fold fold) {
    const auto entryOf = [&](int name) -> Entry& { return byKey_[keyOf(addressWords(data.names[name], fold))]; };
    for (const Town& town : data.towns) {
        if (!isDistrict(town)) settlements_.push_back(town);
        for (const int name : {town.name, town.englishName}) {
            Entry& entry = entryOf(name);
            entry.names.insert(town.name);
            entry.centres.push_back(town);
        }
    }
    std::map<int, MapPoint> tagged;
    std::set<int> codes;
    for (const StreetData::House& house : data.houses) {
        if (house.town != 0) tagged.try_emplace(house.town, house.at);
        if (house.postcode != 0) codes.insert(house.postcode);
    }
    for (const int code : codes) postcodes_.insert(fold(data.names[code]));
    // A small extract may miss its town's centre.
    const bool lacksCentres = settlements_.empty();
    for (const auto& [name, at] : tagged) {
        Entry& entry = entryOf(name);
        entry.names.insert(name);
        entry.inAddresses = true;
        if (lacksCentres) settlements_.push_back({at, name, 0, Town::Size::town});
        if (!entry.centres.empty() && std::ranges::all_of(entry.centres, isDistrict)) districts_.insert(name);
    }
    byKey_.erase("");
    postcodes_.erase("");
}

std::string Towns::keyOf(std::span<const AddressWord> words) {
    std::string key;
    for (const AddressWord& word : words) {
        if (word.kind != AddressWord::Kind::filler && !word.isNumber()) key += word.text + " ";
    }
    return key;
}

std::vector<std::string> Towns::meantBy(std::span<const AddressWord> words) const {
    const std::string key = keyOf(words);
    if (has(key)) return {key};
    std::vector<std::string> keys;
    for (auto entry = byKey_.lower_bound(key); !key.empty() && entry != byKey_.end() && entry->first.starts_with(key);
         ++entry)
        keys.push_back(entry->first);
    // Any other word after a town's name may make it another town's.
    for (int count = sizeOf(words) - 1; count > 0 && keys.empty(); --count) {
        const auto rest = words.subspan(count);
        const bool harmless =
            has(keyOf(rest)) || std::ranges::all_of(rest, [](const AddressWord& word) { return isAside(word.text); });
        if (harmless && has(keyOf(words.first(count)))) keys.push_back(keyOf(words.first(count)));
    }
    return keys;
}

const Town* Towns::nearest(LatLon at, bool bySize) const {
    constexpr double kMostRadii = 3;
    constexpr double kMetresPerDegree = 111'000;
    const Town* best = nullptr;
    double least = std::numeric_limits<double>::infinity();
    for (const Town& town : settlements_) {
        const double reach = kMostRadii * radiusOf(town);
        if (std::abs(town.at.degrees().lat - at.lat) * kMetresPerDegree > reach) continue;
        const double metres = metresBetween(at, town.at.degrees());
        const double distance = bySize ? metres / radiusOf(town) : metres;
        if (metres <= reach && distance < least) std::tie(best, least) = std::pair(&town, distance);
    }
    return best;
}

int Towns::nameAt(LatLon at) const {
    const Town* town = nearest(at, true);
    return town != nullptr ? town->name : 0;
}

bool Towns::contains(const std::string& key, LatLon at, int tagged) const {
    const Entry& entry = byKey_.at(key);
    if (entry.names.contains(tagged)) return true;
    const bool told = tagged != 0 && !districts_.contains(tagged);
    // Where addresses tell two towns apart, they are right, however near the other's centre is.
    if (told && entry.inAddresses && !districts_.contains(*entry.names.begin())) return false;
    if (std::ranges::any_of(entry.centres, [&](const Town& centre) {
            return isDistrict(centre) && metresBetween(at, centre.at.degrees()) <= radiusOf(centre);
        }))
        return true;
    // The addresses of a village may name only the municipality, so the nearest centre counts even against a tag.
    const Town* closest = nearest(at, false);
    return (closest != nullptr && entry.names.contains(closest->name)) || (!told && entry.names.contains(nameAt(at)));
}

}  // namespace steadyplan

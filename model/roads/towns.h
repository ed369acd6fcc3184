#pragma once

#include <set>

#include "model/roads/address_words.h"
#include "model/roads/street_data.h"

namespace steadyplan {

/// The towns and postcodes of an extract, and what lies in them. A town is known by its key: its name's words in their
/// standard spelling, each followed by a space.
class Towns {
public:
    Towns(const StreetData& data, Fold fold);

    static std::string keyOf(std::span<const AddressWord> words);

    bool has(const std::string& key) const { return byKey_.contains(key); }
    bool hasPostcode(const std::string& folded) const { return postcodes_.contains(folded); }

    /// The town of that name; or else those whose names begin so, as "Frankfurt"; or else the one that the words begin
    /// with, as in "Springfield IL".
    std::vector<std::string> meantBy(std::span<const AddressWord> words) const;

    /// The name of the likeliest town for a point that has no tag to tell; 0 if none is near.
    int nameAt(LatLon at) const;

    /// `tagged` is the name of the town that the point's own address gives, or 0.
    bool contains(const std::string& key, LatLon at, int tagged) const;

private:
    struct Entry {
        std::set<int> names;  ///< its spellings
        std::vector<StreetData::Town> centres;
        bool inAddresses = false;
    };

    const StreetData::Town* nearest(LatLon at, bool bySize) const;

    std::vector<StreetData::Town> settlements_;
    std::map<std::string, Entry> byKey_;
    std::set<int> districts_;  ///< the spellings of names that only districts have
    std::set<std::string> postcodes_;
};

}  // namespace steadyplan

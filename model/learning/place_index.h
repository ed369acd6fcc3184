#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "model/common/fields.h"

namespace steadyplan {

/// Tells which known place another one is, as logs and projects name the same customer in different ways.
class PlaceIndex {
public:
    /// Trackers put the same door this far apart.
    static constexpr double kSameDoorKm = 0.025;
    /// Beyond this, equal names are different customers, as with order numbers that begin at 1 every day.
    static constexpr double kSameNameKm = 0.25;

    /// Returns its number, from 0. The place must outlive the index.
    int add(const Place& place);

    /// By id, name or address, and else by position. kNone if it is unknown.
    int find(const Place& place) const;
    int findByName(const Place& place) const;
    /// The nearest at the same door.
    int findByPosition(const Place& place) const;

private:
    std::vector<const Place*> places_;
    std::unordered_map<std::string, std::vector<int>> byName_;
    std::unordered_map<std::uint64_t, std::vector<int>> byCell_;
};

}  // namespace steadyplan

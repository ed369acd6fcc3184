#include "model/learning/place_index.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "model/common/travel_times.h"
#include "model/learning/learned_delays.h"

namespace steadyplan {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
/// A cell is wider than a door up to 80° of latitude, so a door's reach touches at most four.
constexpr double kCellDegrees = 0.003;
/// A name that stands for more places than this says nothing, and would make every search slow.
constexpr int kMostOfOneName = 50;

std::uint64_t cellOf(double lat, double lon) {
    const auto row = static_cast<std::uint64_t>((lat + 360) / kCellDegrees);
    const auto column = static_cast<std::uint64_t>((lon + 360) / kCellDegrees);
    return row << 32 | column;
}

/// Points of a plane have no unit, and so are the same only if equal.
std::uint64_t planeCellOf(const Place& place) {
    return scramble(std::bit_cast<std::uint64_t>(*place.x + 0.0)) ^ std::bit_cast<std::uint64_t>(*place.y + 0.0);
}

bool mayBeTheSame(const Place& one, const Place& other) {
    if (one.onGlobe() && other.onGlobe()) return kmByAir(one, other) <= PlaceIndex::kSameNameKm;
    return !(one.onPlane() && other.onPlane()) || (one.x == other.x && one.y == other.y);
}

}  // namespace

int PlaceIndex::add(const Place& place) {
    const int number = sizeOf(places_);
    places_.push_back(&place);
    for (const std::string* name : {&place.label.id, &place.label.name, &place.address}) {
        if (name->empty()) continue;
        if (std::vector<int>& namesakes = byName_[nameKey(*name)]; sizeOf(namesakes) < kMostOfOneName)
            namesakes.push_back(number);
    }
    if (place.onGlobe()) byCell_[cellOf(*place.lat, *place.lon)].push_back(number);
    if (place.onPlane()) byCell_[planeCellOf(place)].push_back(number);
    return number;
}

int PlaceIndex::find(const Place& place) const {
    const int named = findByName(place);
    return named != kNone ? named : findByPosition(place);
}

int PlaceIndex::findByName(const Place& place) const {
    for (const std::string* name : {&place.label.id, &place.label.name, &place.address}) {
        const auto namesakes = name->empty() ? byName_.end() : byName_.find(nameKey(*name));
        if (namesakes == byName_.end()) continue;
        for (const int number : namesakes->second) {
            if (mayBeTheSame(place, *places_[number])) return number;
        }
    }
    return kNone;
}

int PlaceIndex::findByPosition(const Place& place) const {
    int nearest = kNone;
    if (!place.onGlobe()) {
        const auto cell = place.onPlane() ? byCell_.find(planeCellOf(place)) : byCell_.end();
        const bool equal = cell != byCell_.end() && places_[cell->second.front()]->x == place.x;
        return equal ? cell->second.front() : kNone;
    }
    const double latReach = kSameDoorKm / kEarthRadiusKm / kRadiansPerDegree;
    const double lonReach = std::min(kCellDegrees / 2, latReach / std::cos(*place.lat * kRadiansPerDegree));
    std::array<std::uint64_t, 4> cells{};
    for (int corner = 0; corner < sizeOf(cells); ++corner) {
        cells[corner] = cellOf(*place.lat + (corner < 2 ? -latReach : latReach),
                               *place.lon + (corner % 2 == 0 ? -lonReach : lonReach));
    }
    double least = kSameDoorKm;
    for (auto key = cells.begin(); key != cells.end(); ++key) {
        const auto cell = std::find(cells.begin(), key, *key) == key ? byCell_.find(*key) : byCell_.end();
        if (cell == byCell_.end()) continue;
        for (const int number : cell->second) {
            const Place& known = *places_[number];
            if (!known.onGlobe() || std::abs(*known.lat - *place.lat) > latReach) continue;
            if (const double km = kmByAir(place, known); km < least) std::tie(least, nearest) = std::pair(km, number);
        }
    }
    return nearest;
}

}  // namespace steadyplan

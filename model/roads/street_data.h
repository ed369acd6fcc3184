#pragma once

#include <span>

#include "model/common/fields.h"
#include "model/roads/road_tags.h"

// What is kept of an OpenStreetMap extract. All but the names are flat arrays, so that they cache as they lie.
namespace steadyplan {

/// In ten-millionths of a degree, as OpenStreetMap has them.
struct MapPoint {
    static constexpr double kPerDegree = 1e7;

    std::int32_t lat = 0;
    std::int32_t lon = 0;

    LatLon degrees() const { return {lat / kPerDegree, lon / kPerDegree}; }
    auto operator<=>(const MapPoint&) const = default;
};

struct GeoBox {
    LatLon low{90, 180};
    LatLon high{-90, -180};

    void cover(LatLon point);
    bool contains(LatLon point) const {
        return point.lat >= low.lat && point.lat <= high.lat && point.lon >= low.lon && point.lon <= high.lon;
    }
    static GeoBox around(LatLon centre, double metres);
};

/// Accurate for points in one region.
double metresBetween(LatLon a, LatLon b);

struct StreetData {
    /// A run of `points`.
    struct Line {
        int first = 0;
        int count = 0;
    };

    struct Road {
        Line line;
        RoadRules rules;
        int name = 0;
    };

    /// A stretch of a road from one junction to the next.
    struct Edge {
        Line line;
        int road = 0;
        std::array<int, 2> junctions{};
        float metres = 0;
    };

    /// Ways are edges with a direction: 2 * edge, or that + 1 against the road's nodes.
    struct BannedTurn {
        int from = 0;
        int to = 0;

        auto operator<=>(const BannedTurn&) const = default;
    };

    struct Water {
        enum class Form { area, river, coast };

        Line line;
        Form form = Form::area;
    };

    struct House {
        MapPoint at;
        int street = 0;
        int number = 0;
        int town = 0;
        int postcode = 0;
        bool interpolated = false;

        /// Takes the street, town and postcode that it lacks.
        void fillFrom(const House& other);
    };

    struct Town {
        enum class Size { city, town, village, district };  ///< a district is a suburb or a hamlet

        MapPoint at;
        int name = 0;
        int englishName = 0;
        Size size = Size::village;
    };

    GeoBox bounds;
    int junctions = 0;
    std::vector<MapPoint> points;
    std::vector<Road> roads;
    std::vector<Edge> edges;
    std::vector<BannedTurn> bannedTurns;  ///< sorted
    std::vector<Water> waters;
    std::vector<House> houses;  ///< from south to north
    std::vector<Town> towns;
    std::vector<std::string> names{""};  ///< all texts, by index

    std::span<const MapPoint> pointsOf(Line line) const { return std::span(points).subspan(line.first, line.count); }
    GeoBox boxOf(Line line) const;
};

}  // namespace steadyplan

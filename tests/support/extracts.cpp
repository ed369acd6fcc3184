#include "tests/support/extracts.h"

#include <cmath>
#include <numbers>
#include <osmium/builder/attr.hpp>
#include <osmium/io/pbf_output.hpp>

#include "model/common/travel_times.h"

namespace steadyplan {

void Extract::write(const std::string& path) const {
    namespace attr = osmium::builder::attr;
    osmium::memory::Buffer buffer(1 << 16);
    for (int id = 0; const Node& node : nodes)
        osmium::builder::add_node(buffer, attr::_id(++id), attr::_location(node.at.lon, node.at.lat),
                                  attr::_tags(node.tags));
    for (int id = 0; const Way& way : ways) {
        const std::vector<osmium::object_id_type> refs(way.nodes.begin(), way.nodes.end());
        osmium::builder::add_way(buffer, attr::_id(++id), attr::_nodes(refs), attr::_tags(way.tags));
    }
    for (int id = 0; const Restriction& turn : restrictions) {
        osmium::builder::add_relation(buffer, attr::_id(++id), attr::_member(osmium::item_type::way, turn.from, "from"),
                                      attr::_member(osmium::item_type::node, turn.via, "via"),
                                      attr::_member(osmium::item_type::way, turn.to, "to"),
                                      attr::_tag("type", "restriction"), attr::_tag("restriction", turn.kind));
    }
    for (int id = sizeOf(restrictions); const Relation& relation : relations) {
        std::vector<attr::member_type> members;
        for (const Member& member : relation.members)
            members.emplace_back(osmium::char_to_item_type(member.type), member.id, member.role.c_str());
        osmium::builder::add_relation(buffer, attr::_id(++id), attr::_members(members), attr::_tags(relation.tags));
    }
    osmium::io::Writer writer(osmium::io::File(path, hasHistory ? "osh.pbf" : "pbf"), osmium::io::overwrite::allow);
    writer(std::move(buffer));
    writer.close();
}

LatLon metresFromOrigin(double east, double north) {
    constexpr double kRadian = std::numbers::pi / 180;
    constexpr double kDegree = 1000 * kEarthRadiusKm * kRadian;
    return {50 + north / kDegree, 20 + east / (kDegree * std::cos(50 * kRadian))};
}

Extract gridTown(int side) {
    Extract town;
    for (const int row : indices(side)) {
        for (const int column : indices(side)) town.nodes.push_back({metresFromOrigin(100 * column, 100 * row)});
    }
    for (const bool across : {true, false}) {
        for (const int line : indices(side)) {
            Extract::Way& way = town.ways.emplace_back();
            way.tags = {{"highway", line % 10 == 9 ? "primary" : "residential"},
                        {"name", (across ? "Row " : "Column ") + std::to_string(line)}};
            for (const int step : indices(side))
                way.nodes.push_back(1 + (across ? line * side + step : step * side + line));
        }
    }
    return town;
}

}  // namespace steadyplan

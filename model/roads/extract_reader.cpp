// The one unit that sees libosmium.

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <osmium/io/pbf_input.hpp>
#include <osmium/osm.hpp>
#include <unordered_map>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/roads/raw_extract.h"

namespace steadyplan {
namespace {

using Form = StreetData::Water::Form;
using House = StreetData::House;
using ObjectKey = std::pair<osmium::item_type, OsmId>;

ObjectKey keyOf(const osmium::OSMObject& object) {
    return {object.type(), object.id()};
}

std::optional<StreetData::Town::Size> townSizeOf(std::string_view place) {
    using enum StreetData::Town::Size;
    if (place == "city") return city;
    if (place == "town") return town;
    if (place == "village") return village;
    if (place == "suburb" || place == "borough" || place == "quarter" || place == "hamlet") return district;
    return std::nullopt;
}

/// Between the numbers of an `addr:interpolation` line; 0 for any other way, or one that counts in letters.
int stepOf(std::string_view interpolation) {
    if (interpolation == "odd" || interpolation == "even") return 2;
    int step = interpolation == "all" ? 1 : 0;
    std::from_chars(interpolation.data(), interpolation.data() + interpolation.size(), step);
    return step;
}

Tags tagsOf(const osmium::OSMObject& object) {
    return [&object](const char* key) { return std::string_view(object.tags().get_value_by_key(key, "")); };
}

bool isWaterArea(const Tags& tags) {
    return tags("natural") == "water" || tags("waterway") == "riverbank" || tags("landuse") == "reservoir";
}

/// Relations, ways and nodes are read in that order, each in a pass of its own, so that only what is needed is kept.
class ExtractReader {
public:
    ExtractReader(std::string path, const LongTask& task) : path_(std::move(path)), task_(task) {}

    RawExtract read() {
        pass<osmium::Relation>(osmium::osm_entity_bits::relation, 0,
                               [&](const auto& relation) { readRelation(relation); });
        pass<osmium::Way>(osmium::osm_entity_bits::way, 1, [&](const auto& way) { readWay(way); });
        for (const std::vector<OsmId>& ways : lakes_) joinShores(ways);
        for (auto& [key, corners, house] : buildings_) {
            if (complete(house, key)) raw_.buildings.emplace_back(corners, house);
        }
        listNodes();
        pass<osmium::Node>(osmium::osm_entity_bits::node, 2, [&](const auto& node) { readNode(node); });
        return std::move(raw_);
    }

private:
    struct Building {
        ObjectKey key;
        std::array<OsmId, 2> corners{};
        House house;
    };

    template <class Object>
    void pass(osmium::osm_entity_bits::type kinds, int number, const auto& use) {
        // As an absolute path, since libosmium would fetch a name that looks like a web address.
        osmium::io::Reader reader(osmium::io::File(std::filesystem::absolute(path_).string(), "pbf"), kinds,
                                  osmium::io::read_meta::no);
        const auto refuseHistory = [&] {
            throw InputError(
                phrase("%1: this extract holds the map's history, with roads that are gone; "
                       "get one of the present map",
                       path_));
        };
        if (reader.header().has_multiple_object_versions()) refuseHistory();
        std::optional<OsmId> previous;
        while (const osmium::memory::Buffer buffer = reader.read()) {
            task_.report((number + static_cast<double>(reader.offset()) / static_cast<double>(reader.file_size() + 1)) /
                         3);
            for (const Object& object : buffer.select<Object>()) {
                if (std::exchange(previous, object.id()) == object.id()) refuseHistory();
                use(object);
            }
        }
        reader.close();
    }

    int nameOf(std::string_view text) {
        if (text.empty()) return 0;
        const auto [entry, isNew] = names_.emplace(text, sizeOf(raw_.data.names));
        if (isNew) raw_.data.names.emplace_back(text);
        return entry->second;
    }

    House addressOf(const Tags& tags) {
        const std::string_view street = tags("addr:street").empty() ? tags("addr:place") : tags("addr:street");
        return {{},
                nameOf(street),
                nameOf(tags("addr:housenumber")),
                nameOf(tags("addr:city")),
                nameOf(tags("addr:postcode"))};
    }

    /// Fills the gaps in an address from its associatedStreet. False if it still has no street.
    bool complete(House& house, const ObjectKey& key) const {
        if (const auto member = associates_.find(key); member != associates_.end())
            house.fillFrom(associations_[member->second]);
        return house.street != 0;
    }

    void readAssociation(const osmium::Relation& relation, const Tags& tags) {
        House& shared = associations_.emplace_back(addressOf(tags));
        if (shared.street == 0) shared.street = nameOf(tags("name"));
        for (const osmium::RelationMember& member : relation.members()) {
            associates_.emplace(ObjectKey(member.type(), member.ref()), sizeOf(associations_) - 1);
        }
    }

    void readAddresses(const osmium::Way& way, const Tags& tags) {
        const std::array corners{way.nodes().front().ref(), way.nodes()[way.nodes().size() / 2].ref()};
        if (!tags("addr:housenumber").empty()) buildings_.push_back({keyOf(way), corners, addressOf(tags)});
        for (auto [entry, end] = outlines_.equal_range(way.id()); entry != end; ++entry)
            buildings_.emplace_back(entry->second).corners = corners;
        // An association with no name of its own takes its street's.
        const auto member = tags("highway").empty() ? associates_.end() : associates_.find(keyOf(way));
        if (member != associates_.end()) associations_[member->second].fillFrom({.street = nameOf(tags("name"))});
        if (const int step = stepOf(tags("addr:interpolation")); step > 0 && !way.is_closed()) {
            auto& line = raw_.interpolations.emplace_back(RawExtract::Interpolation{{}, step, addressOf(tags)});
            complete(line.shared, keyOf(way));
            for (const osmium::NodeRef& node : way.nodes()) {
                line.nodes.push_back(node.ref());
                raw_.interpolationNodes.try_emplace(node.ref());
            }
        }
    }

    void readRelation(const osmium::Relation& relation) {
        const Tags tags = tagsOf(relation);
        const auto members = [&](osmium::item_type type, std::string_view role) {
            std::vector<OsmId> ids;
            for (const osmium::RelationMember& member : relation.members()) {
                if (member.type() == type && member.role() == role) ids.push_back(member.ref());
            }
            return ids;
        };
        if (tags("type") == "multipolygon" && isWaterArea(tags)) {
            for (const OsmId way : lakes_.emplace_back(members(osmium::item_type::way, "outer")))
                shores_.try_emplace(way);
        }
        if (tags("type") == "associatedStreet" || tags("type") == "street") readAssociation(relation, tags);
        if (tags("type") == "multipolygon" && !tags("addr:housenumber").empty()) {
            const std::vector<OsmId> outer = members(osmium::item_type::way, "outer");
            if (!outer.empty()) outlines_.emplace(outer.front(), Building{keyOf(relation), {}, addressOf(tags)});
        }
        const std::string_view kind = restrictionOf(tags);
        const std::vector<OsmId> via = members(osmium::item_type::node, "via");
        if (via.size() != 1 || (!kind.starts_with("no_") && !kind.starts_with("only_"))) return;
        for (const OsmId from : members(osmium::item_type::way, "from")) {
            for (const OsmId to : members(osmium::item_type::way, "to"))
                raw_.restrictions.push_back(
                    {from, via.front(), to, kind.starts_with("only_"), kind.ends_with("u_turn")});
        }
    }

    void readWay(const osmium::Way& way) {
        if (way.nodes().size() < 2) return;
        const Tags tags = tagsOf(way);
        const auto nodes = [&] {
            std::vector<OsmId> ids;
            ids.reserve(way.nodes().size());
            for (const osmium::NodeRef& node : way.nodes()) ids.push_back(node.ref());
            return ids;
        };
        if (const auto rules = roadRulesOf(tags))
            raw_.roads.push_back({{way.id(), nodes()},
                                  *rules,
                                  nameOf(tags("name")),
                                  rules->ferry ? parseCrossingTime(tags("duration")) : 0});
        readAddresses(way, tags);
        if (const auto shore = shores_.find(way.id()); shore != shores_.end()) shore->second = nodes();
        if (isWaterArea(tags) && way.is_closed()) raw_.waters.emplace_back(nodes(), Form::area);
        if ((tags("waterway") == "river" || tags("waterway") == "canal") && tags("tunnel").empty())
            raw_.waters.emplace_back(nodes(), Form::river);
        if (tags("natural") == "coastline") raw_.waters.emplace_back(nodes(), Form::coast);
    }

    /// Chains a lake's outer ways into rings. A ring that the extract cuts shows as a line.
    void joinShores(const std::vector<OsmId>& ways) {
        std::vector<std::vector<OsmId>> pieces;
        for (const OsmId way : ways) {
            if (!shores_[way].empty()) pieces.push_back(shores_[way]);
        }
        while (!pieces.empty()) {
            std::vector<OsmId> ring = std::move(pieces.back());
            pieces.pop_back();
            while (ring.front() != ring.back()) {
                const auto next = std::ranges::find_if(pieces, [&](const auto& piece) {
                    return piece.front() == ring.back() || piece.back() == ring.back();
                });
                if (next == pieces.end()) break;
                if (next->front() != ring.back()) std::ranges::reverse(*next);
                ring.insert(ring.end(), next->begin() + 1, next->end());
                pieces.erase(next);
            }
            raw_.waters.emplace_back(ring, ring.front() == ring.back() ? Form::area : Form::river);
        }
    }

    void listNodes() {
        std::vector<OsmId>& ids = raw_.nodeIds;
        for (const RawExtract::Road& road : raw_.roads) ids.insert(ids.end(), road.nodes.begin(), road.nodes.end());
        for (const auto& water : raw_.waters) ids.insert(ids.end(), water.first.begin(), water.first.end());
        for (const auto& building : raw_.buildings) ids.insert(ids.end(), building.first.begin(), building.first.end());
        for (const auto& node : raw_.interpolationNodes) ids.push_back(node.first);
        std::ranges::sort(ids);
        ids.erase(std::ranges::unique(ids).begin(), ids.end());
        raw_.nodePoints.resize(ids.size());
        raw_.nodeBlocks.resize(ids.size());
    }

    void readNode(const osmium::Node& node) {
        if (!node.location().valid()) return;
        const MapPoint at{node.location().y(), node.location().x()};
        const int index = raw_.indexOf(node.id());
        if (index != kNone) raw_.nodePoints[index] = at;
        raw_.data.bounds.cover(at.degrees());
        if (node.tags().empty()) return;
        const Tags tags = tagsOf(node);
        if (index != kNone) raw_.nodeBlocks[index] = blocksTheWay(tags);
        if (!tags("addr:housenumber").empty()) {
            House house = addressOf(tags);
            house.at = at;
            if (complete(house, keyOf(node))) raw_.data.houses.push_back(house);
            if (const auto end = raw_.interpolationNodes.find(node.id()); end != raw_.interpolationNodes.end())
                end->second = house;
        }
        if (const auto size = townSizeOf(tags("place")); size && !tags("name").empty())
            raw_.data.towns.push_back({at, nameOf(tags("name")), nameOf(tags("name:en")), *size});
    }

    std::string path_;
    const LongTask& task_;
    RawExtract raw_;
    std::unordered_map<std::string, int> names_;
    std::vector<std::vector<OsmId>> lakes_;
    std::unordered_map<OsmId, std::vector<OsmId>> shores_;
    std::vector<Building> buildings_;
    std::multimap<OsmId, Building> outlines_;  ///< the buildings that are multipolygons, by an outer way
    std::vector<House> associations_;          ///< what each associatedStreet tells of its houses
    std::map<ObjectKey, int> associates_;
};

}  // namespace

RawExtract readRawExtract(const std::string& path, const LongTask& task) {
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        throw InputError(phrase("%1: there is no such file", path));
    try {
        return ExtractReader(path, task).read();
    } catch (const Cancelled&) {
        throw;
    } catch (const InputError&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::system_error& error) {
        throw SystemError(phrase("%1: cannot read: %2", path, error.what()));
    } catch (const std::exception& error) {
        throw InputError(phrase("%1: this is not a whole .osm.pbf extract; it may be cut short or damaged (%2)", path,
                                error.what()));
    }
}

}  // namespace steadyplan

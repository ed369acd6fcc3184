#include "model/roads/road_network.h"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range.hpp>
#include <cmath>
#include <numbers>

#include "model/roads/road_access.h"

namespace steadyplan {

/// Not local to this file, as RoadNetwork::Graphs holds them.
struct RoadArc {
    float minutes = 0;
    float metres = 0;
    int way = 0;
};

namespace {

constexpr float kUnreached = std::numeric_limits<float>::infinity();
/// Less than this, counting each direction, is a yard or a slip of the map, and no network of its own.
constexpr double kSmallestPartMetres = 600;

using Vertex = std::uint32_t;
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, RoadArc, boost::no_property,
                                                 Vertex, Vertex>;

template <class Value>
auto byVertex(std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.begin(), boost::typed_identity_property_map<Vertex>());
}

/// Where a spot joins the graph, and the drive between the two.
struct Gate {
    Vertex vertex = 0;
    double minutes = 0;
    double metres = 0;
    int way = 0;
};

struct Tree {
    std::vector<float> minutes;
    std::vector<float> metres;  ///< of the quickest drive
    std::vector<Vertex> parents;

    /// The quickest of the gates.
    const Gate& best(const std::vector<Gate>& gates) const {
        return *std::ranges::min_element(gates, {}, [&](const Gate& gate) { return through(gate); });
    }
    double through(const Gate& gate) const { return minutes[gate.vertex] + gate.minutes; }
};

/// Boost.Graph's way to end a search early is to throw from its visitor.
struct AllReached {};

struct UntilReached : boost::default_dijkstra_visitor {
    const std::vector<bool>* wanted = nullptr;
    int* missing = nullptr;
    std::vector<float>* metres = nullptr;

    void edge_relaxed(Graph::edge_descriptor arc, const Graph& graph) const {
        (*metres)[boost::target(arc, graph)] = (*metres)[boost::source(arc, graph)] + graph[arc].metres;
    }
    void examine_vertex(Vertex vertex, const Graph& /*graph*/) const {
        if ((*wanted)[vertex] && --*missing == 0) throw AllReached();
    }
};

Tree grow(const Graph& graph, const std::vector<Gate>& sources, const std::vector<std::vector<Gate>>& goals) {
    const Vertex count = boost::num_vertices(graph);
    Tree tree{std::vector(count, kUnreached), std::vector(count, 0.0F), std::vector(count, count)};
    std::vector<bool> wanted(count);
    int missing = 0;
    for (const std::vector<Gate>& gates : goals) {
        for (const Gate& gate : gates) missing += wanted[gate.vertex] ? 0 : (wanted[gate.vertex] = true, 1);
    }
    std::vector<Vertex> starts;
    for (const Gate& gate : sources) {
        if (tree.minutes[gate.vertex] == kUnreached) starts.push_back(gate.vertex);
        if (gate.minutes >= tree.minutes[gate.vertex]) continue;
        tree.minutes[gate.vertex] = static_cast<float>(gate.minutes);
        tree.metres[gate.vertex] = static_cast<float>(gate.metres);
    }
    try {
        boost::dijkstra_shortest_paths_no_init(graph, starts.begin(), starts.end(), byVertex(tree.parents),
                                               byVertex(tree.minutes), boost::get(&RoadArc::minutes, graph),
                                               boost::get(boost::vertex_index, graph), std::less<>(), std::plus<>(),
                                               0.0F, UntilReached{{}, &wanted, &missing, &tree.metres});
    } catch (const AllReached&) {
        return tree;
    }
    return tree;
}

}  // namespace

class RoadNetwork::Graphs {
public:
    Graphs(const StreetData& data, const std::map<std::string, double>& speeds)
        : data_(data), minutes_(2 * data.edges.size(), kUnreached), heads_(minutes_.size()) {
        Vertex vertices = data.junctions;
        for (int way = 0; way < sizeOf(minutes_); ++way) {
            const StreetData::Edge& edge = data.edges[way / 2];
            const RoadRules& rules = data.roads[edge.road].rules;
            if (rules.open[way % 2])
                minutes_[way] = static_cast<float>(0.06 * edge.metres / speedOf(rules, way % 2, speeds));
            heads_[way] = edge.junctions[1 - way % 2];
        }
        for (const StreetData::BannedTurn& turn : data.bannedTurns) {
            if (heads_[turn.from] >= static_cast<Vertex>(data.junctions)) continue;
            restricted_.emplace(heads_[turn.from], turn.from);
            heads_[turn.from] = vertices++;
        }
        std::vector<std::pair<Vertex, Vertex>> ends;
        std::vector<RoadArc> arcs;
        for (int way = 0; way < sizeOf(minutes_); ++way) {
            for (const Vertex tail : minutes_[way] < kUnreached ? tailsOf(way) : std::vector<Vertex>()) {
                ends.emplace_back(tail, heads_[way]);
                arcs.push_back({minutes_[way], data.edges[way / 2].metres, way});
            }
        }
        forwards_ = Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), vertices);
        for (auto& [tail, head] : ends) std::swap(tail, head);
        backwards_ = Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), vertices);
        findParts();
    }

    int parts() const { return parts_; }

    /// `wanted` if the edge is in that part, any that it is in for kAnyPart, and otherwise kNone.
    int partOf(int edge, int wanted) const {
        for (const int way : {2 * edge, 2 * edge + 1}) {
            const int part = minutes_[way] < kUnreached ? partOf_[heads_[way]] : kNone;
            if (part != kNone && (part == wanted || wanted == kAnyPart)) return part;
        }
        return kNone;
    }

    std::vector<Gate> gatesOf(const RoadSpot& spot, bool leaving) const {
        std::vector<Gate> gates;
        for (const int way : {2 * spot.edge, 2 * spot.edge + 1}) {
            if (minutes_[way] == kUnreached || partOf_[heads_[way]] != spot.part) continue;
            const double done = way % 2 == 0 ? spot.share : 1 - spot.share;
            const double driven = leaving ? 1 - done : done;
            for (const Vertex vertex : leaving ? std::vector{heads_[way]} : tailsOf(way)) {
                if (partOf_[vertex] == spot.part)
                    gates.push_back({vertex, minutes_[way] * driven, data_.edges[spot.edge].metres * driven, way});
            }
        }
        // On a junction itself, one need not first drive the edge that the spot happens to belong to.
        const int junction = spot.share <= 0   ? data_.edges[spot.edge].junctions[0]
                             : spot.share >= 1 ? data_.edges[spot.edge].junctions[1]
                                               : kNone;
        if (junction != kNone && partOf_[junction] == spot.part)
            gates.push_back({static_cast<Vertex>(junction), 0, 0, kNone});
        return gates;
    }

    /// Without leaving their edge.
    double directly(const RoadSpot& origin, const RoadSpot& target) const {
        if (origin.at == target.at) return 0;
        return origin.edge == target.edge && origin.share != target.share
                   ? minutes_[2 * origin.edge + (target.share < origin.share ? 1 : 0)] *
                         std::abs(target.share - origin.share)
                   : kUnreached;
    }

    std::vector<Drive> drives(const RoadSpot& spot, std::span<const RoadSpot> others, bool outwards) const {
        std::vector<std::vector<Gate>> goals;
        for (const RoadSpot& other : others) goals.push_back(gatesOf(other, !outwards));
        const Tree tree = grow(outwards ? forwards_ : backwards_, gatesOf(spot, outwards), goals);
        std::vector<Drive> found;
        for (const RoadSpot& other : others) {
            const Gate& gate = tree.best(goals[found.size()]);
            const double direct = outwards ? directly(spot, other) : directly(other, spot);
            const double along = spot.at == other.at ? 0 : std::abs(spot.share - other.share);
            found.push_back(direct > tree.through(gate)
                                ? Drive{tree.through(gate), (tree.metres[gate.vertex] + gate.metres) / 1000}
                                : Drive{direct, along * data_.edges[spot.edge].metres / 1000});
        }
        return found;
    }

    std::vector<LatLon> path(const RoadSpot& origin, const RoadSpot& target) const {
        const std::vector<Gate> exits = gatesOf(origin, true);
        const std::vector<Gate> entries = gatesOf(target, false);
        const Tree tree = grow(forwards_, exits, {entries});
        const Gate& entry = tree.best(entries);
        std::vector<LatLon> backwards{target.at};
        const auto addPoints = [&](int way, int from, int to) {
            const auto points = data_.pointsOf(data_.edges[way / 2].line).subspan(from, to - from);
            for (int index = 0; index < sizeOf(points); ++index)
                backwards.push_back(points[way % 2 == 0 ? sizeOf(points) - 1 - index : index].degrees());
        };
        const auto addSide = [&](int way, const RoadSpot& spot, bool low) {
            if (way != kNone)
                addPoints(way, low ? 0 : spot.pointsBefore,
                          low ? spot.pointsBefore : data_.edges[spot.edge].line.count);
        };
        if (directly(origin, target) > tree.through(entry)) {
            addSide(entry.way, target, entry.way % 2 == 0);
            Vertex vertex = entry.vertex;
            for (; tree.parents[vertex] < tree.parents.size(); vertex = tree.parents[vertex]) {
                const int way = quickestWay(tree.parents[vertex], vertex);
                addPoints(way, 0, data_.edges[way / 2].line.count);
            }
            const int way = std::ranges::min(exits, {}, [&](const Gate& gate) {
                                return gate.vertex == vertex ? gate.minutes : kUnreached;
                            }).way;
            addSide(way, origin, way % 2 == 1);
        } else if (origin.edge == target.edge) {
            addPoints(2 * origin.edge + (target.share < origin.share ? 1 : 0),
                      std::min(origin.pointsBefore, target.pointsBefore),
                      std::max(origin.pointsBefore, target.pointsBefore));
        }
        backwards.push_back(origin.at);
        backwards.erase(std::ranges::unique(backwards).begin(), backwards.end());
        return {backwards.rbegin(), backwards.rend()};
    }

private:
    /// The vertices from which a way may be entered.
    std::vector<Vertex> tailsOf(int way) const {
        const auto junction = static_cast<Vertex>(data_.edges[way / 2].junctions[way % 2]);
        std::vector tails{junction};
        for (auto [in, end] = restricted_.equal_range(junction); in != end; ++in) {
            if (!std::ranges::binary_search(data_.bannedTurns, StreetData::BannedTurn{in->second, way}))
                tails.push_back(heads_[in->second]);
        }
        return tails;
    }

    int quickestWay(Vertex from, Vertex to) const {
        RoadArc best{kUnreached};
        for (const auto arc : boost::make_iterator_range(boost::out_edges(from, forwards_))) {
            if (boost::target(arc, forwards_) == to && forwards_[arc].minutes < best.minutes) best = forwards_[arc];
        }
        return best.way;
    }

    /// By length of road, since a car park can have more junctions than a village.
    void findParts() {
        std::vector<Vertex> parts(boost::num_vertices(forwards_));
        std::vector<double> metres(boost::strong_components(forwards_, byVertex(parts)));
        for (const auto arc : boost::make_iterator_range(boost::edges(forwards_))) {
            const Vertex part = parts[boost::source(arc, forwards_)];
            if (part == parts[boost::target(arc, forwards_)])
                metres[part] += data_.edges[forwards_[arc].way / 2].metres;
        }
        const auto main = static_cast<Vertex>(std::ranges::max_element(metres) - metres.begin());
        std::vector<int> numbers(metres.size(), kNone);
        for (Vertex part = 0; part < metres.size(); ++part) {
            if (part != main && metres[part] >= kSmallestPartMetres) numbers[part] = parts_++;
        }
        numbers[main] = kMainPart;
        for (const Vertex part : parts) partOf_.push_back(numbers[part]);
        for (int way = 0; way < sizeOf(minutes_); ++way) {
            const int part = partOf_[heads_[way]];
            if (part == kNone || std::ranges::none_of(tailsOf(way), [&](Vertex tail) { return partOf_[tail] == part; }))
                minutes_[way] = kUnreached;
        }
    }

    const StreetData& data_;
    std::vector<float> minutes_;             ///< by way; infinite for one that is closed or in no part
    std::vector<Vertex> heads_;              ///< by way
    std::multimap<Vertex, int> restricted_;  ///< the ways into a junction that have vertices of their own
    std::vector<int> partOf_;                ///< by vertex, or kNone
    int parts_ = 1;
    Graph forwards_, backwards_;
};

RoadNetwork::RoadNetwork(std::shared_ptr<const StreetMap> map, std::map<std::string, double> speeds)
    : map_(std::move(map)), speeds_(std::move(speeds)), graphs_(std::make_unique<const Graphs>(map_->data, speeds_)) {}

RoadNetwork::~RoadNetwork() = default;

namespace {

RoadSpot nearestOn(const StreetData& data, int edge, LatLon place) {
    const double squeeze = std::cos(place.lat * std::numbers::pi / 180);
    const auto points = data.pointsOf(data.edges[edge].line);
    RoadSpot best{.edge = edge, .metresOff = kUnreached};
    double along = 0;
    for (int index = 1; index < sizeOf(points); ++index) {
        const LatLon a = points[index - 1].degrees();
        const LatLon b = points[index].degrees();
        const double east = (b.lon - a.lon) * squeeze;
        const double north = b.lat - a.lat;
        const double share = std::clamp(((place.lon - a.lon) * squeeze * east + (place.lat - a.lat) * north) /
                                            std::max(east * east + north * north, 1e-30),
                                        0.0, 1.0);
        const LatLon at{std::lerp(a.lat, b.lat, share), std::lerp(a.lon, b.lon, share)};
        if (const double off = metresBetween(place, at); off < best.metresOff)
            best = {edge, along + share * metresBetween(a, b), at, index, off};
        along += metresBetween(a, b);
    }
    // Within a few centimetres of a junction is on it.
    constexpr double kClose = 0.05;
    best.share = best.share < kClose ? 0 : best.share > along - kClose ? 1 : best.share / along;
    return best;
}

}  // namespace

int RoadNetwork::partFor(std::span<const LatLon> places) const {
    if (graphs_->parts() == 1) return kMainPart;
    std::vector<int> votes(graphs_->parts());
    for (const LatLon place : places) {
        if (const auto spot = snap(place, kAnyPart)) ++votes[spot->part];
    }
    const auto nearest = static_cast<int>(std::ranges::max_element(votes) - votes.begin());
    // Most places may lie in a gated estate, which the main part serves from its gate along with all the others.
    const auto shortfall = [&](int part) {
        std::pair<int, double> unservedAndMetres;
        for (const LatLon place : places) {
            const auto spot = snap(place, part);
            unservedAndMetres.first += spot ? 0 : 1;
            unservedAndMetres.second += spot ? spot->metresOff : 0;
        }
        return unservedAndMetres;
    };
    return nearest != kMainPart && shortfall(nearest) < shortfall(kMainPart) ? nearest : kMainPart;
}

std::optional<RoadSpot> RoadNetwork::snap(LatLon place, int part) const {
    const StreetData& data = map_->data;
    const RoadAccess access(*map_, place);
    std::optional<RoadSpot> best;
    std::pair<double, int> bestRank(kUnreached, 0);
    for (const double reach : {100.0, kFarthestMetres}) {
        for (const BoxIndex& tier : map_->roads) {
            for (const int road : tier.within(GeoBox::around(place, reach))) {
                for (int edge = map_->firstEdge[road]; edge < map_->firstEdge[road + 1]; ++edge) {
                    const int own = graphs_->partOf(edge, part);
                    if (own == kNone) continue;
                    RoadSpot spot = nearestOn(data, edge, place);
                    spot.part = own;
                    if (spot.metresOff > std::min(kFarthestMetres, bestRank.first)) continue;
                    const auto metres = access.countedMetres(data.roads[road], spot.at);
                    if (metres && std::pair(*metres, edge) < bestRank) {
                        best = spot;
                        bestRank = {*metres, edge};
                    }
                }
            }
        }
        if (bestRank.first <= reach) break;
    }
    return best;
}

std::vector<Drive> RoadNetwork::drivesFrom(const RoadSpot& origin, std::span<const RoadSpot> targets) const {
    return graphs_->drives(origin, targets, true);
}

std::vector<Drive> RoadNetwork::drivesTo(const RoadSpot& target, std::span<const RoadSpot> origins) const {
    return graphs_->drives(target, origins, false);
}

std::vector<LatLon> RoadNetwork::path(const RoadSpot& origin, const RoadSpot& target) const {
    return graphs_->path(origin, target);
}

}  // namespace steadyplan

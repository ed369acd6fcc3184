#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/roads/raw_extract.h"

namespace steadyplan {
namespace {

class Assembler {
public:
    explicit Assembler(RawExtract& raw)
        : raw_(raw), data_(raw.data), uses_(raw.nodeIds.size()), junctionOf_(raw.nodeIds.size(), kNone) {}

    void run() {
        for (RawExtract::Road& road : raw_.roads) {
            for (OsmId& node : road.nodes) {
                node = raw_.indexOf(node);
                if (isOpen(road) && uses_[node] < 2) ++uses_[node];
            }
        }
        for (const RawExtract::Restriction& restriction : raw_.restrictions) {
            if (const int via = raw_.indexOf(restriction.via); via != kNone) arrivals_.try_emplace(via);
        }
        for (const RawExtract::Road& road : raw_.roads)
            forEachRun(road.nodes,
                       [&](std::span<const OsmId> nodes, StreetData::Line line) { addRoad(road, nodes, line); });
        banTurns();
        for (auto& water : raw_.waters) {
            for (OsmId& node : water.first) node = raw_.indexOf(node);
            forEachRun(water.first, [&](auto nodes, StreetData::Line line) {
                data_.waters.push_back({line, nodes.size() == water.first.size()
                                                  ? water.second
                                                  : std::max(water.second, StreetData::Water::Form::river)});
            });
        }
        for (const auto& [corners, house] : raw_.buildings) {
            const auto& a = raw_.nodePoints[raw_.indexOf(corners[0])];
            const auto& b = raw_.nodePoints[raw_.indexOf(corners[1])];
            if (a && b)
                data_.houses.emplace_back(house).at = {std::midpoint(a->lat, b->lat), std::midpoint(a->lon, b->lon)};
        }
        for (const RawExtract::Interpolation& line : raw_.interpolations) interpolate(line);
        std::ranges::stable_sort(data_.houses, {}, [](const StreetData::House& house) { return house.at.lat; });
    }

private:
    /// A way that ends at a node with turn rules.
    struct Arrival {
        OsmId road = 0;
        int way = 0;
    };

    static bool isOpen(const RawExtract::Road& road) { return road.rules.open[0] || road.rules.open[1]; }

    /// An extract lacks the nodes beyond its border, so a way may come in several runs. `nodes` are indices by now.
    void forEachRun(std::span<const OsmId> nodes, const auto& use) {
        while (!nodes.empty()) {
            const std::size_t length =
                std::ranges::find_if(nodes, [&](OsmId node) { return !raw_.nodePoints[node]; }) - nodes.begin();
            if (length >= 2) {
                const StreetData::Line line{sizeOf(data_.points), static_cast<int>(length)};
                for (const OsmId node : nodes.first(length)) data_.points.push_back(*raw_.nodePoints[node]);
                use(nodes.first(length), line);
            }
            nodes = nodes.subspan(std::min(length + 1, nodes.size()));
        }
    }

    static double lengthOf(std::span<const MapPoint> points) {
        double metres = 0;
        for (int index = 1; index < sizeOf(points); ++index)
            metres += metresBetween(points[index - 1].degrees(), points[index].degrees());
        return metres;
    }

    static MapPoint pointAlong(std::span<const MapPoint> points, double share) {
        double left = share * lengthOf(points);
        for (; points.size() > 2 && left > lengthOf(points.first(2)); points = points.subspan(1))
            left -= lengthOf(points.first(2));
        const double part = std::min(left / std::max(lengthOf(points.first(2)), 1e-9), 1.0);
        const auto between = [&](double a, double b) { return static_cast<int>(std::lround(std::lerp(a, b, part))); };
        return {between(points[0].lat, points[1].lat), between(points[0].lon, points[1].lon)};
    }

    /// 0 if it does not begin with a digit.
    int numberOf(const StreetData::House& house) const {
        const std::string& text = data_.names[house.number];
        int number = 0;
        std::from_chars(text.data(), text.data() + text.size(), number);
        return std::max(number, 0);
    }

    void interpolate(const RawExtract::Interpolation& line) {
        constexpr int kMostBetween = 1000;
        StreetData::House last;
        std::vector<MapPoint> points;  // since `last`
        for (const OsmId node : line.nodes) {
            const auto& at = raw_.nodePoints[raw_.indexOf(node)];
            if (!at) return;
            points.push_back(*at);
            StreetData::House next = raw_.interpolationNodes.at(node);
            if (numberOf(next) == 0) continue;
            const bool lackedStreet = next.street == 0;
            next.fillFrom(line.shared);
            next.fillFrom(last);
            if (lackedStreet && next.street != 0) data_.houses.push_back(next);
            const int first = numberOf(last);
            const int gap = std::abs(numberOf(next) - first);
            const bool spreads = first > 0 && next.street != 0 && gap / line.step <= kMostBetween;
            for (int count = 1; spreads && count <= (gap - 1) / line.step; ++count) {
                StreetData::House& house = data_.houses.emplace_back(next);
                house.at = pointAlong(points, static_cast<double>(count) * line.step / gap);
                house.number = nameOfNumber(first + count * (numberOf(next) > first ? line.step : -line.step));
                house.interpolated = true;
            }
            last = next;
            points = {*at};
        }
    }

    int nameOfNumber(int number) {
        const auto [entry, isNew] = numberNames_.emplace(number, sizeOf(data_.names));
        if (isNew) data_.names.push_back(std::to_string(number));
        return entry->second;
    }

    /// Each road that reaches a barrier ends at a junction of its own.
    int junctionAt(OsmId node) {
        if (raw_.nodeBlocks[node] || junctionOf_[node] == kNone) junctionOf_[node] = data_.junctions++;
        return junctionOf_[node];
    }

    void addRoad(const RawExtract::Road& road, std::span<const OsmId> nodes, StreetData::Line line) {
        data_.roads.push_back({line, road.rules, road.name});
        // The duration is that of the whole crossing, of which the extract may have only a part.
        if (road.minutes > 0 && nodes.size() == road.nodes.size())
            data_.roads.back().rules.ferryKmh =
                static_cast<float>(0.06 * lengthOf(data_.pointsOf(line)) / road.minutes);
        double metres = 0;
        for (int from = 0, to = 1; to < line.count && isOpen(road); ++to) {
            metres +=
                metresBetween(data_.points[line.first + to - 1].degrees(), data_.points[line.first + to].degrees());
            if (to + 1 < line.count && uses_[nodes[to]] < 2 && !raw_.nodeBlocks[nodes[to]]) continue;
            for (const int direction : {0, 1}) {
                const auto ruled = arrivals_.find(static_cast<int>(nodes[direction == 0 ? to : from]));
                if (ruled != arrivals_.end()) ruled->second.push_back({road.id, 2 * sizeOf(data_.edges) + direction});
            }
            data_.edges.push_back({{line.first + from, to - from + 1},
                                   sizeOf(data_.roads) - 1,
                                   {junctionAt(nodes[from]), junctionAt(nodes[to])},
                                   static_cast<float>(std::exchange(metres, 0))});
            from = to;
        }
    }

    /// A way that arrives at a node, reversed, is one that leaves it.
    void banTurns() {
        for (const RawExtract::Restriction& rule : raw_.restrictions) {
            const std::vector<Arrival>& ends = arrivals_[raw_.indexOf(rule.via)];
            if (std::ranges::count(ends, rule.to, &Arrival::road) == 0) continue;
            for (const Arrival& in : ends) {
                for (const Arrival& out : in.road == rule.from ? ends : std::vector<Arrival>()) {
                    const bool named =
                        out.road == rule.to && (rule.from != rule.to || (out.way == in.way) == rule.uTurn);
                    if (named != rule.only) data_.bannedTurns.push_back({in.way, out.way ^ 1});
                }
            }
        }
        std::ranges::sort(data_.bannedTurns);
    }

    RawExtract& raw_;
    StreetData& data_;
    std::vector<std::uint8_t> uses_;  ///< by node: how often open roads pass it, up to 2
    std::vector<int> junctionOf_;
    std::unordered_map<int, std::vector<Arrival>> arrivals_;
    std::unordered_map<int, int> numberNames_;
};

}  // namespace

int RawExtract::indexOf(OsmId node) const {
    const auto found = std::ranges::lower_bound(nodeIds, node);
    return found != nodeIds.end() && *found == node ? static_cast<int>(found - nodeIds.begin()) : kNone;
}

StreetData assembleStreets(RawExtract raw) {
    Assembler(raw).run();
    if (raw.data.edges.empty()) throw InputError(phrase("the extract has no roads for cars; it may be cut short"));
    return std::move(raw.data);
}

}  // namespace steadyplan

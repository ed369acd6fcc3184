#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/common/fields.h"

namespace steadyplan {

/// An invented OpenStreetMap extract. Nodes and ways are numbered from 1 in the order they are added.
struct Extract {
    using TagList = std::map<std::string, std::string>;
    struct Node {
        LatLon at;
        TagList tags;
    };
    struct Way {
        std::vector<int> nodes;
        TagList tags;
    };
    struct Restriction {
        int from = 0, via = 0, to = 0;
        std::string kind;
    };
    struct Member {
        char type = 'w';  ///< or 'n'
        int id = 0;
        std::string role;
    };
    struct Relation {
        std::vector<Member> members;
        TagList tags;
    };

    std::vector<Node> nodes;
    std::vector<Way> ways;
    std::vector<Restriction> restrictions;
    std::vector<Relation> relations;
    bool hasHistory = false;

    /// As an .osm.pbf file.
    void write(const std::string& path) const;
};

/// A point so many metres from a fixed origin.
LatLon metresFromOrigin(double east, double north);

/// `side` streets each way, 100 m apart, with every tenth a main road. Node 1 is at the origin, and nodes count along
/// the rows; ways are the rows, then the columns.
Extract gridTown(int side);

}  // namespace steadyplan

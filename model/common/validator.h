#pragma once

#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "model/common/fields.h"

namespace steadyplan {

/// Something wrong with a project's data.
struct Fault {
    std::string path;   ///< as in the file: "customers[3].latest"
    std::string owner;  ///< the name of the row it belongs to; may be empty
    std::string cause;

    /// "customers[3].latest (Rynek): closes before it opens"
    std::string describe() const;
};

/// A row or section of a project, for naming its fields in faults.
struct Spot {
    std::string path;
    std::string owner;

    static Spot row(const std::string& list, int index, const Label& label);
};

/// Collects all of a project's faults, through the checks that the kinds share.
class Validator {
public:
    void fail(const Spot& spot, const std::string& field, std::string cause);

    /// From 0 to limits::kNumber, where given.
    void amount(const Spot& spot, const std::string& field, std::optional<double> value);
    void within(const Spot& spot, const std::string& field, std::optional<double> value, double low, double high);
    void duration(const Spot& spot, const std::string& field, const Duration& duration);
    void count(const std::string& list, int count, int least, int most);

    /// The id is not empty, and new to `seen`.
    void id(const Spot& spot, const Label& label, std::unordered_set<std::string>& seen);
    /// Each of `first` is one of `stops`, and is locked nowhere else.
    void locks(const Spot& spot, const std::vector<std::string>& first, const std::unordered_set<std::string>& stops);

    /// Checks `travel` and the depot, and learns what place() must ask of the other places.
    void travel(const Travel& travel, const Place& depot);
    /// It has the coordinates or the row of the matrix that travel needs.
    void place(const Spot& spot, const Place& place);

    std::vector<Fault> takeFaults() { return std::move(faults_); }

private:
    void matrices(const Travel& travel);
    void matrix(const std::vector<std::string>& ids, const char* key, const Grid<double>& cells,
                const std::string& lack);

    enum class Need { nothing, latLon, xy };

    std::vector<Fault> faults_;
    std::unordered_set<std::string> locked_;
    std::unordered_set<std::string> matrixIds_;
    Need need_ = Need::nothing;
    bool needsRow_ = false;
};

}  // namespace steadyplan

// Saved plans carry a fingerprint, so the order and choice of what is hashed here is part of the file format.

#include <bit>
#include <charconv>
#include <map>

#include "model/project.h"

namespace steadyplan {
namespace {

class Hasher {
public:
    std::string text() const {
        std::array<char, 16> digits{};
        return {digits.data(), std::to_chars(digits.begin(), digits.end(), state_, 16).ptr};
    }

    template <class... Parts>
    void all(const Parts&... parts) {
        (add(parts), ...);
    }

    void project(const Deliveries& data) {
        const DeliveryRules& rules = data.rules;
        all(data.depot, data.start, data.customers, data.vehicles, data.travel);
        all(rules.penalty, rules.waitIfEarly, rules.deadlineOn, rules.returnToDepot, rules.travelCost);
    }
    void project(const Construction& data) { all(data.brigades, data.sites, data.rules.flow, data.first); }
    void project(const Couriers& data) { all(data.depot, data.firms, data.couriers, data.rules.wait, data.travel); }

private:
    void add(double number) { state_ = scramble(state_ + std::bit_cast<std::uint64_t>(number + 0.0) + 1); }
    template <class Enum>
        requires std::is_enum_v<Enum>
    void add(Enum value) {
        add(static_cast<double>(static_cast<int>(value)));
    }
    /// An id counts by its order of first appearance, so that renaming it everywhere changes nothing.
    void add(const std::string& id) { add(numberOf_.try_emplace(id, sizeOf(numberOf_)).first->second); }
    template <class T>
    void add(const std::optional<T>& value) {
        add(value.has_value());
        if (value) add(*value);
    }
    template <class T>
    void add(const std::vector<T>& items) {
        add(sizeOf(items));
        for (const T& item : items) add(item);
    }

    void add(const Duration& days) { all(days.form, days.nominal, days.sd, days.min, days.max); }
    void add(const Place& place) { all(place.label.id, place.lat, place.lon, place.x, place.y); }
    void add(const Travel& travel) {
        all(travel.ids, travel.speedKmh, travel.detour, travel.speed);
        if (!travel.matrix) return;
        for (const double minutes : travel.matrix->cells()) add(minutes);
    }
    void add(const Customer& c) {
        all(c.place, c.earliest, c.latest, c.service, c.earlyPenalty, c.latePenalty, c.demand.of());
    }
    void add(const Vehicle& v) { all(v.capacity.find(""), v.start, v.end, v.overtimePenalty, v.fixedCost, v.first); }
    void add(const Brigade& brigade) { add(brigade.lagAfter); }
    void add(const Site& site) { all(site.label.id, site.durations); }
    void add(const Office& office) { all(office.place, office.service); }
    void add(const Firm& firm) { all(firm.headOffice, firm.branches); }
    void add(const Courier& courier) { add(courier.first); }

    std::uint64_t state_ = 0;
    std::map<std::string, int> numberOf_;
};

}  // namespace

std::string fingerprint(const Project& project) {
    Hasher hasher;
    const Uncertainty& u = project.uncertainty;
    hasher.all(project.kind(), u.travelCv, u.serviceCv, u.workCv, u.windowCv, u.sharedCv, u.shape);
    std::visit([&](const auto& data) { hasher.project(data); }, project.data);
    return hasher.text();
}

}  // namespace steadyplan

#pragma once

#include <nlohmann/json.hpp>

#include "tests/support/scratch.h"

namespace steadyplan {

/// An invented day that can be worked on paper: the places lie on one road, at the kilometres below, and a kilometre
/// takes a minute. Its saved plan leaves out the piano, which no van takes.
///
///     yard 0   a 10   b 20   c 30   dairy 40   hotel 50   piano 55   north 60
///
/// big leaves the yard at 8:20 with 8 crates, serves a 8:30-8:35 and b 8:45-8:50, rests 9:10-9:40, reloads 9:40-9:55,
/// reaches c at 10:25, 5 minutes after its second window, and is back at 11:00.
/// cold leaves north at 8:00, serves dairy 8:20-8:25 and hotel 8:35-8:40, and is back at 8:50.
inline nlohmann::json wholesaleDay() {
    nlohmann::json day = nlohmann::json::parse(R"({
        "format": "steadyplan", "version": 2, "kind": "deliveries", "currency": "PLN", "start": 480,
        "depot": {"id": "yard"}, "depots": [{"id": "north"}], "calendar": {"start": "2027-03-01"},
        "customers": [
            {"id": "a", "service": 5, "earliest": 510, "demand": {"crates": 5, "kg": 50}},
            {"id": "b", "service": 5, "demand": {"crates": 3, "kg": 30}, "pickup": {"crates": 1}},
            {"id": "c", "service": 5, "demand": {"crates": 6, "kg": 60}, "windows": [[480, 490], [600, 620]]},
            {"id": "dairy", "service": 5, "needs": ["fridge"]},
            {"id": "hotel", "service": 5, "demand": {"crates": 2}, "pickup_from": "dairy"},
            {"id": "piano", "demand": {"kg": 900}}],
        "vehicles": [
            {"id": "big", "capacity": {"crates": 10, "kg": 500}, "reload": 15, "latest_start": 560, "fixed_cost": 100,
             "km_cost": 2, "break": {"earliest": 540, "latest": 600, "minutes": 30}},
            {"id": "cold", "capacity": {"crates": 4, "kg": 100}, "skills": ["fridge"], "from": "north", "duty_cost": 1},
            {"id": "spare", "capacity": {"crates": 4, "kg": 100}, "fixed_cost": 900}],
        "plans": [{"name": "Monday", "routes": [["a", "b", "yard", "c"], ["dairy", "hotel"], []],
                   "departures": [500, null, null], "breaks": [2, null, null], "unserved": ["piano"]}]})");
    const std::vector<int> kilometres{0, 10, 20, 30, 40, 50, 55, 60};
    std::vector places{&day["depot"]};
    for (auto& customer : day["customers"]) places.push_back(&customer);
    places.push_back(&day["depots"][0]);
    for (std::size_t from = 0; from < places.size(); ++from) {
        (*places[from])["lat"] = 50 + kilometres[from] / 100.0;
        (*places[from])["lon"] = 17;
        day["travel"]["ids"].push_back((*places[from])["id"]);
        for (const int to : kilometres) day["travel"]["matrix"][from].push_back(std::abs(to - kilometres[from]));
    }
    day["travel"]["km"] = day["travel"]["matrix"];
    return day;
}

inline std::string wholesaleFile(const nlohmann::json& day = wholesaleDay()) {
    return scratchFile("wholesale.splan", day.dump());
}

}  // namespace steadyplan

#include "model/io/tables/units.h"

#include <algorithm>
#include <map>

#include "model/common/phrase.h"
#include "model/fields/field_spec.h"
#include "model/io/tables/cells.h"

namespace steadyplan {
namespace {

struct Unit {
    const char* name;
    const char* dimension;
    double size;        ///< in kilograms or litres; 0 for a word that names only the dimension
    const char* words;  ///< folded
};

constexpr std::array kUnits{
    Unit{"kg", "weight", 1, "kg kgs kilo kilos kilogram kilograms kilogramy kilogramach kilogramm"},
    Unit{"t", "weight", 1000, "t tonne tonnes ton tons tony tonach tonnen toneladas tonnellate"},
    Unit{"g", "weight", 0.001, "g grams gramy gramm grammes gramos grammi"},
    Unit{"lb", "weight", 0.45359237, "lb lbs"},
    Unit{"weight", "weight", 0, "weight mass"},
    Unit{"waga", "weight", 0, "waga masa ciezar"},
    Unit{"gewicht", "weight", 0, "gewicht"},
    Unit{"poids", "weight", 0, "poids"},
    Unit{"peso", "weight", 0, "peso"},
    Unit{"m3", "volume", 1000, "m3 cbm"},
    Unit{"l", "volume", 1, "l litre litres liter liters litry litrow litrach litros litri"},
    Unit{"volume", "volume", 0, "volume vol cube volumen"},
    Unit{"objętość", "volume", 0, "objetosc kubatura"},
    Unit{"ldm", "ldm", 1, "ldm"},
    Unit{"pallets", "pallets", 1,
         "pallets pallet plt plts pal epal europallets paletten palettes palets pales paletes bancali"},
    Unit{"palety", "pallets", 1, "palety palet paleta paletach paletowe paletowych europalety"},
    Unit{"crates", "crates", 1, "crates crate kisten caisses kratten"},
    Unit{"skrzynki", "crates", 1, "skrzynki skrzynek skrzynie skrzyn"},
    Unit{"boxes", "boxes", 1, "boxes cartons kartons cajas scatole dozen caixas"},
    Unit{"kartony", "boxes", 1, "kartony kartonow pudelka pudelek"},
    Unit{"parcels", "parcels", 1, "parcels packages pakete colis bultos paquetes colli pacchi pakketten pacotes"},
    Unit{"paczki", "parcels", 1, "paczki paczek"},
    Unit{"pieces", "pieces", 1, "pieces pcs stuck stk piezas pezzi stuks unidades"},
    Unit{"units", "pieces", 1, "units"},
    Unit{"sztuki", "pieces", 1, "sztuki sztuk szt"},
    Unit{"trays", "trays", 1, "trays"},
    Unit{"tace", "trays", 1, "tace tac"},
    Unit{"cages", "cages", 1, "cages rollcages"},
    Unit{"kegs", "kegs", 1, "kegs"},
    Unit{"beczki", "kegs", 1, "beczki beczek kegi"},
    Unit{"totes", "totes", 1, "totes"},
    Unit{"pojemniki", "totes", 1, "pojemniki pojemnikow"},
};

const Unit* findUnit(const std::string& word) {
    static const auto known = [] {
        std::map<std::string, const Unit*> units;
        for (const Unit& unit : kUnits) {
            for (const std::string& own : splitList(unit.words, " ")) units.emplace(own, &unit);
        }
        return units;
    }();
    const auto found = known.find(word);
    return found == known.end() ? nullptr : found->second;
}

/// The amount keeps its place among the load's units.
void rename(Loads& loads, const std::string& from, const std::string& to, double factor = 1) {
    for (Load* load : loads.all) {
        Load renamed;
        for (const auto& [unit, amount] : load->amounts()) {
            const std::string& name = unit == from ? to : unit;
            renamed.set(name, renamed.of(name) + (unit == from ? amount * factor : amount));
        }
        *load = std::move(renamed);
    }
}

bool has(const std::vector<std::string>& units, const std::string& unit) {
    return std::ranges::find(units, unit) != units.end();
}

void convert(Loads& added, const std::string& unit, const std::string& name, const std::string& to,
             Warnings& warnings) {
    const double factor = conversion(name, to).value_or(1);
    if (factor != 1) warnings.push_back(phrase("amounts in %1 were converted to %2", name, to));
    rename(added, unit, to, factor);
}

/// Both sides have plain numbers only. False if they are known to count different things.
bool matchPlain(Loads& own, Loads& added, Warnings& warnings) {
    if (added.mainUnit.empty()) return true;
    if (own.mainUnit.empty()) {
        if (!own.units().empty())
            warnings.push_back(phrase("the loads have no unit, and are taken to be in %1", added.mainUnit));
        own.mainUnit = added.mainUnit;
    }
    if (!conversion(added.mainUnit, own.mainUnit)) return false;
    convert(added, "", added.mainUnit, own.mainUnit, warnings);
    rename(added, own.mainUnit, "");
    return true;
}

void matchNamed(const Loads& own, Loads& added, Warnings& warnings) {
    const std::vector<std::string> wanted = own.units();
    for (const std::string& unit : added.units()) {
        if (unit.empty() || has(wanted, unit)) continue;
        const auto alike = std::ranges::find_if(wanted, [&](const std::string& name) {
            return !name.empty() && conversion(unit, name) && !has(added.units(), name);
        });
        if (alike != wanted.end()) convert(added, unit, unit, *alike, warnings);
    }
    const std::vector<std::string> given = added.units();
    if (!has(given, "") || has(wanted, "")) return;
    std::vector<std::string> open = wanted;
    if (!own.mainUnit.empty()) open.insert(open.begin(), own.mainUnit);
    std::erase_if(open, [&](const std::string& unit) { return has(given, unit); });
    if (open.empty()) return;
    if (wanted.size() > 1) warnings.push_back(phrase("amounts without a unit are taken to be in %1", open.front()));
    rename(added, "", open.front());
}

}  // namespace

std::string unitNamed(const std::string& word) {
    const Unit* unit = findUnit(word);
    return unit == nullptr ? "" : unit->name;
}

bool isMeasure(const std::string& unit) {
    const Unit* known = findUnit(folded(unit));
    return known != nullptr && known->size == 0;
}

std::string dimensionOf(const std::string& unit) {
    const Unit* known = findUnit(folded(unit));
    return known != nullptr ? known->dimension : caseless(unit);
}

std::optional<double> conversion(const std::string& from, const std::string& to) {
    if (dimensionOf(from) != dimensionOf(to)) return std::nullopt;
    const Unit* source = findUnit(folded(from));
    const Unit* target = findUnit(folded(to));
    const bool sized = source != nullptr && target != nullptr && source->size > 0 && target->size > 0;
    return sized ? source->size / target->size : 1;
}

std::vector<std::string> Loads::units() const {
    std::vector<std::string> found;
    for (const Load* load : all) {
        for (const Load::Amount& own : load->amounts()) {
            if (!has(found, own.unit)) found.push_back(own.unit);
        }
    }
    return found;
}

Loads loadsOf(Deliveries& data, std::string mainUnit, bool withFleet) {
    Loads loads{.mainUnit = std::move(mainUnit)};
    for (Customer& customer : data.customers) loads.all.insert(loads.all.end(), {&customer.demand, &customer.pickup});
    for (Vehicle& vehicle : data.vehicles) {
        if (withFleet) loads.all.push_back(&vehicle.capacity);
    }
    return loads;
}

void mergeUnits(Loads& loads, Warnings& warnings) {
    const std::vector<std::string> units = loads.units();
    for (const std::string& unit : units) {
        const auto first = std::ranges::find(units, dimensionOf(unit), dimensionOf);
        if (*first != unit) convert(loads, unit, unit, *first, warnings);
    }
    if (units.size() > 1 && has(units, ""))
        warnings.push_back(phrase("some amounts have a unit and some have none, so they are counted apart"));
}

void makePlain(Loads& loads) {
    const std::vector<std::string> units = loads.units();
    if (units.size() != 1 || units.front().empty() || (!loads.mainUnit.empty() && loads.mainUnit != units.front()))
        return;
    loads.mainUnit = units.front();
    rename(loads, loads.mainUnit, "");
}

void matchUnits(Loads& own, Loads added, Warnings& warnings) {
    const auto isPlain = [](const Loads& loads) { return std::ranges::all_of(loads.all, &Load::isPlain); };
    if (added.units().empty()) return;
    makePlain(added);
    if (isPlain(own) && isPlain(added) && matchPlain(own, added, warnings)) return;
    if (isPlain(added)) rename(added, "", added.mainUnit);
    if (isPlain(own) && own.mainUnit.empty() && !has(added.units(), "") && !own.units().empty()) {
        own.mainUnit = added.units().front();
        warnings.push_back(phrase("the loads have no unit, and are taken to be in %1", own.mainUnit));
    }
    if (isPlain(own)) rename(own, "", own.mainUnit);
    matchNamed(own, added, warnings);
}

}  // namespace steadyplan

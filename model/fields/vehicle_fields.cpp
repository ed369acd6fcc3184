#include "model/fields/row_maker.h"

namespace steadyplan {
namespace {

using enum FieldType;

FieldTable<Vehicle> shiftRows() {
    return {
        Row(&Vehicle::capacity, "capacity", room, sayLater("Capacity"), sayLater("Empty for no limit"))
            .alwaysShown()
            .headed("capacity payload maxload loadcapacity maxweight ladownosc pojemnosc nosnosc"),
        Row(&Vehicle::start, "start", clock, sayLater("Leaves"), sayLater("Empty for the start of the day"))
            .alwaysShown()
            .headed("start leaves shiftstart starttime earlieststart availablefrom departure wyjazd poczatekzmiany "
                    "poczatekpracy poczatek pracaod od"),
        Row(&Vehicle::end, "end", clock, sayLater("Back by"), sayLater("The end of the shift; empty for none"))
            .alwaysShown()
            .headed("end backby shiftend endtime availableuntil finish until powrot powrotdo konieczmiany koniecpracy "
                    "koniec pracado do"),
        Row(&Vehicle::overtimePenalty, "overtime_penalty", number, sayLater("Overtime"),
            sayLater("The penalty for each minute, or each miss"))
            .alwaysShown()
            .headed("overtimepenalty overtime overtimecost karazanadgodziny nadgodziny"),
        Row(&Vehicle::fixedCost, "fixed_cost", number, sayLater("Fixed cost"), sayLater("Paid if the vehicle is used"))
            .alwaysShown()
            .headed("fixedcost costperday dailycost kosztstaly kosztdzienny"),
        locksRow(&Vehicle::first),
    };
}

}  // namespace

template <>
const FieldTable<Vehicle>& fieldsOf() {
    static const auto kRows = joined<Vehicle>({
        rowsOf(&Vehicle::label,
               labelRows(text,
                         "id vehicleid vanid truckid registration plate no number identyfikator idpojazdu "
                         "nrrejestracyjny rejestracja nr numer lp",
                         "name vehiclename vehicle van truck driver nazwa nazwapojazdu pojazd samochod auto kierowca")),
        shiftRows(),
    });
    return kRows;
}

}  // namespace steadyplan

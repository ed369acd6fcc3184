#include "model/fields/row_maker.h"

namespace steadyplan {
namespace {

using enum FieldType;

FieldTable<Vehicle> shiftRows() {
    return {
        Row(&Vehicle::capacity, "capacity", room, sayLater("Capacity"), sayLater("Empty for no limit"))
            .alwaysShown()
            .headed("capacity payload maxload loadcapacity maxweight ladownosc pojemnosc nosnosc maxcapacity "
                    "vehiclecapacity maxpayload"),
        Row(&Vehicle::start, "start", clock, sayLater("Leaves"), sayLater("Empty for the start of the day"))
            .alwaysShown()
            .headed("start leaves shiftstart starttime earlieststart availablefrom departure wyjazd poczatekzmiany "
                    "poczatekpracy poczatek pracaod od starts shiftfrom workfrom workstart earliest godzinaod "
                    "godzinawyjazdu zmianaod dostepnyod"),
        Row(&Vehicle::end, "end", clock, sayLater("Back by"), sayLater("The end of the shift; empty for none"))
            .alwaysShown()
            .headed("end backby shiftend endtime availableuntil finish until powrot powrotdo konieczmiany koniecpracy "
                    "koniec pracado do ends shiftto workto workend availableto latest godzinado godzinapowrotu "
                    "zmianado dostepnydo"),
        Row(&Vehicle::overtimePenalty, "overtime_penalty", number, sayLater("Overtime"),
            sayLater("The penalty for each minute, or each miss"))
            .alwaysShown()
            .headed("overtimepenalty overtime overtimecost karazanadgodziny nadgodziny overtimeperhour "
                    "overtimecostperhour"),
        Row(&Vehicle::fixedCost, "fixed_cost", number, sayLater("Fixed cost"), sayLater("Paid if the vehicle is used"))
            .alwaysShown()
            .headed("fixedcost costperday dailycost kosztstaly kosztdzienny"),
        locksRow(&Vehicle::first),
    };
}

FieldTable<Vehicle> workingDayRows() {
    return {
        Row(&Vehicle::skills, "skills", words, sayLater("Has"),
            sayLater("What orders may need of it, parted by commas, as in: fridge, tail lift"))
            .since(2)
            .headed("skills skill has equipment features capabilities wyposazenie umiejetnosci cechy uprawnienia"),
        Row(&Vehicle::from, "from", depotId, sayLater("Starts at"),
            sayLater("The depot where it is loaded and sets out; empty for the main one"))
            .since(2)
            .headed("from startsat startdepot depot homedepot home base startlocation baza bazastartowa magazyn skad "
                    "miejscestartu"),
        Row(&Vehicle::to, "to", depotId, sayLater("Ends at"),
            sayLater("The depot or home where its day ends; empty for where it starts"))
            .since(2)
            .headed("to endsat enddepot endlocation bazakoncowa dokad miejscepowrotu miejscezakonczenia"),
        Row(&Vehicle::reload, "reload", duration, sayLater("Reload (minutes)"),
            sayLater("Lets it go back and load again, which takes this long; empty for one trip a day"))
            .since(2)
            .headed("reload reloadtime reloading turnaround doladunek czasdoladunku przeladunek ponownyzaladunek"),
        Row(&Vehicle::latestStart, "latest_start", clock, sayLater("Leaves by"),
            sayLater("Lets the plan choose a departure up to this time, so that it does not set out only to wait"))
            .since(2)
            .headed("lateststart leavesby leaveby latestdeparture najpozniejszywyjazd wyjazdnajpozniej wyjazddo"),
        Row(&Vehicle::maxDuty, "max_duty", minutes, sayLater("Longest duty (minutes)"),
            sayLater("From leaving to the end of the route, as in 480 for eight hours; more is overtime"))
            .since(2)
            .headed("maxduty longestduty maxduration maxworkingtime maxrouteduration maxshift maksczaspracy "
                    "maksymalnyczaspracy limitczasupracy czaspracy maxhours maxdutyhours maxworkinghours maxtime "
                    "maxdutytime maksgodzin limitgodzin"),
        Row(&Vehicle::dutyCost, "duty_cost", number, sayLater("Cost a minute on duty"),
            sayLater("The driver's pay for each minute from leaving to the end of the route, waiting included"))
            .since(2)
            .headed("dutycost costaminuteonduty costperminute timecost kosztminutypracy kosztpracy stawkazaminute "
                    "costperhour costanhour costhour hourlycost hourlyrate wageperhour kosztgodziny kosztzagodzine "
                    "kosztgodzinypracy stawkagodzinowa stawkazagodzine"),
        Row(&Vehicle::kmCost, "km_cost", number, sayLater("Cost a km"), sayLater("Fuel and wear for each kilometre"))
            .since(2)
            .headed("kmcost costakm costperkm costkm distancecost kosztkm kosztzakm kosztkilometra stawkazakm "
                    "costperkilometre costperkilometer rateperkm perkm kosztzakilometr stawkazakilometr"),
        Row(&Vehicle::travelCost, "travel_cost", number, sayLater("Cost a minute driven"),
            sayLater("In place of the cost under Settings; empty for that one"))
            .since(2)
            .headed("travelcost costaminutedriven drivingcost kosztjazdy kosztminutyjazdy"),
    };
}

}  // namespace

template <>
const FieldTable<Break>& fieldsOf() {
    static const FieldTable<Break> kRows{
        Row(&Break::earliest, "earliest", FieldType::clock, sayLater("Break from"),
            sayLater("The driver's break begins at this time at the earliest"))
            .since(2)
            .headed("breakearliest breakfrom breakstart lunchfrom lunchstart przerwaod poczatekprzerwy"),
        Row(&Break::latest, "latest", FieldType::clock, sayLater("Break by"),
            sayLater("The break begins by this time; a route that ends sooner needs none"))
            .since(2)
            .headed("breaklatest breakby breakto breakuntil lunchby lunchto przerwado przerwanajpozniej breakend "
                    "lunchend koniecprzerwy"),
        Row(&Break::minutes, "minutes", FieldType::minutes, sayLater("Break (minutes)"),
            sayLater("How long the break lasts"))
            .since(2)
            .headed("breakminutes break breakduration breaklength lunch przerwa czasprzerwy dlugoscprzerwy breaktime "
                    "lunchbreak lunchminutes"),
    };
    return kRows;
}

template <>
const FieldTable<Vehicle>& fieldsOf() {
    static const auto kRows = joined<Vehicle>({
        rowsOf(&Vehicle::label,
               labelRows(text,
                         "id vehicleid vanid truckid registration plate no number identyfikator idpojazdu "
                         "nrrejestracyjny rejestracja nr numer lp numberplate licenseplate licenceplate "
                         "registrationnumber numerrejestracyjny nrrej",
                         "name vehiclename vehicle van truck driver nazwa nazwapojazdu pojazd samochod auto kierowca "
                         "vehicletype type model typpojazdu typ")),
        shiftRows(),
        workingDayRows(),
        rowsOf(&Vehicle::rest, fieldsOf<Break>(), "break."),
    });
    return kRows;
}

}  // namespace steadyplan

#include "model/fields/driver_fields.h"
#include "model/fields/row_maker.h"

namespace steadyplan {

using enum FieldType;

FieldTable<Label> labelRows(FieldType idType, const char* idHeaders, const char* nameHeaders) {
    return {Row(&Label::id, "id", idType, sayLater("Id"), sayLater("Tells the rows apart; each needs its own"))
                .mandatory()
                .alwaysShown()
                .headed(idHeaders),
            Row(&Label::name, "name", text, sayLater("Name")).alwaysShown().headed(nameHeaders)};
}

FieldTable<Label> stopLabelRows() {
    return labelRows(ownId,
                     "id customerid clientid stopid siteid locationid orderid identifier code ref reference customerno "
                     "customernumber no number identyfikator idklienta kod nrklienta numerklienta nr numer lp",
                     "name customername clientname stopname sitename locationname customer client stop site building "
                     "shop store recipient place location label nazwa nazwaklienta nazwapunktu klient odbiorca "
                     "kontrahent punkt sklep obiekt budynek budowa miejsce nom kunde");
}

template <>
const FieldTable<Project>& fieldsOf() {
    static const FieldTable<Project> kRows{
        Row(&Project::name, "name", text, sayLater("Name")).alwaysWritten().alwaysShown(),
        Row(&Project::description, "description", text, sayLater("Notes")).alwaysShown(),
        Row(&Project::currency, "currency", text, sayLater("Currency"), sayLater("Shown after costs, as in zł or EUR")),
        Row(&Project::uid, "uid", text, sayLater("Calendar id"),
            sayLater("Exports with the same id update each other's events. Change it in a copy that is another job")),
    };
    return kRows;
}

template <>
const FieldTable<Uncertainty>& fieldsOf() {
    const auto spread = [](double Uncertainty::* member, const char* key, const char* title, const char* help) {
        return Row(member, key, share, title, help).within(0, limits::kVariation).alwaysShown();
    };
    static const FieldTable<Uncertainty> kRows{
        spread(&Uncertainty::travelCv, "travel_cv", sayLater("Each drive"),
               sayLater("At 20%, a drive of 10 minutes takes 8 to 12 on two days out of three.")),
        spread(&Uncertainty::serviceCv, "service_cv", sayLater("Time at each stop"),
               sayLater("A time written as 12±2 or 10/12/18 keeps its own range.")),
        spread(&Uncertainty::workCv, "work_cv", sayLater("Each work"),
               sayLater("At 20%, a work of 10 days takes 8 to 12 in two cases out of three. A duration written as 12±2 "
                        "or 10/12/18 keeps its own range.")),
        spread(&Uncertainty::windowCv, "window_cv", sayLater("Opening hours"),
               sayLater("As a share of the time from the start of the day.")),
        spread(&Uncertainty::sharedCv, "shared_cv", sayLater("The day's traffic"),
               sayLater("Slows or speeds all the drives of one day together.")),
        Row(&Uncertainty::shape, "shape", choice, sayLater("Delays are"),
            sayLater("The normal or the lognormal distribution."))
            .choosing({sayLater("As likely as gains"), sayLater("Now and then long")})
            .alwaysShown(),
    };
    return kRows;
}

template <>
const FieldTable<Place>& fieldsOf() {
    static const auto kRows = joined<Place>({
        rowsOf(&Place::label, stopLabelRows()),
        {Row(&Place::lat, "lat", degrees, sayLater("Latitude"), sayLater("Degrees north, as in 51.1079"))
             .within(-90, 90)
             .alwaysShown()
             .headed("lat latitude gpslat gpslatitude szerokosc szerokoscgeograficzna szerokoscgeogr szerokoscgeo "
                     "szergeogr szer breite breitengrad"),
         Row(&Place::lon, "lon", degrees, sayLater("Longitude"), sayLater("Degrees east, as in 17.0385"))
             .within(-180, 180)
             .alwaysShown()
             .headed("lon longitude lng long gpslon gpslng gpslongitude dlugosc dlugoscgeograficzna dlugoscgeogr "
                     "dlugoscgeo dlgeogr dlug dl lange langengrad"),
         Row(&Place::x, "x", number, "x")
             .within(-limits::kNumber, limits::kNumber)
             .alwaysShown()
             .headed("x xcoord xcoordinate easting wspolrzednax"),
         Row(&Place::y, "y", number, "y")
             .within(-limits::kNumber, limits::kNumber)
             .alwaysShown()
             .headed("y ycoord ycoordinate northing wspolrzednay"),
         Row(&Place::address, "address", text, sayLater("Address"), sayLater("Street and house number"))
             .alwaysShown()
             .headed("address deliveryaddress streetaddress street adres adresdostawy ulica adresse voie strasse")},
        rowsOf(&Place::forDriver, driverFields()),
    });
    return kRows;
}

template <>
const FieldTable<Travel>& fieldsOf() {
    static const FieldTable<Travel> kRows{
        Row(&Travel::speedKmh, "speed_kmh", number, sayLater("Speed (km/h)"), sayLater("30 if empty"))
            .within(0.01, limits::kNumber)
            .alwaysShown(),
        Row(&Travel::detour, "detour", number, sayLater("Detour"), sayLater("Road over straight line; 1.3 if empty"))
            .within(0.01, 100)
            .alwaysShown(),
        Row(&Travel::speed, "speed", number, sayLater("Speed"), sayLater("Units of x and y a minute; 1 if empty"))
            .within(1e-6, limits::kNumber)
            .alwaysShown(),
        Row(&Travel::byHour, "by_hour", factors, sayLater("Rush hours"),
            sayLater("How many times longer driving takes at each time of day"))
            .since(2)
            .within(0.001, 1000),
        Row(&Travel::parking, "parking", minutes, sayLater("Parking (minutes)"),
            sayLater("Added to every drive, so that several orders at one door pay it once"))
            .since(2),
    };
    return kRows;
}

}  // namespace steadyplan

#include "model/fields/row_maker.h"

namespace steadyplan {
namespace {

using enum FieldType;

FieldTable<Customer> visitRows() {
    const char* clockHelp = sayLater("As in 6:30, or 0:30 +1d for the next day; empty if always open");
    const char* penaltyHelp = sayLater("The penalty for each minute, or each miss");
    return {
        Row(&Customer::earliest, "earliest", clock, sayLater("Opens"), clockHelp)
            .alwaysShown()
            .headed("earliest earliesttime earliestarrival earlieststart windowstart timewindowstart twstart "
                    "windowfrom windowopen openfrom opens open opening openingtime opensat readytime ready timefrom "
                    "from starttime start notbefore od oknood godzinaod godzod czasod dostawaod otwarteod czynneod "
                    "najwczesniej otwarcie godzinaotwarcia poczatekokna poczatek horairedebut debut von"),
        Row(&Customer::latest, "latest", clock, sayLater("Closes"), clockHelp)
            .alwaysShown()
            .headed("latest latesttime latestarrival latestend windowend timewindowend twend windowto windowclose "
                    "opento openuntil closes close closing closingtime closesat deadline duetime duedate due timeto to "
                    "until endtime end notafter do oknodo godzinado godzdo czasdo dostawado otwartedo czynnedo "
                    "najpozniej zamkniecie godzinazamkniecia koniecokna koniec termin horairefin fin bis"),
        serviceRow(&Customer::service),
        Row(&Customer::earlyPenalty, "early_penalty", number, sayLater("If early"), penaltyHelp)
            .alwaysShown()
            .headed("earlypenalty penaltyearly earlinesspenalty earlycost ifearly karazawczesnie karazawczesnosc "
                    "karazaprzedwczesnosc karazawczesnyprzyjazd karawczesnie"),
        Row(&Customer::latePenalty, "late_penalty", number, sayLater("If late"), penaltyHelp)
            .alwaysShown()
            .headed("latepenalty penaltylate latenesspenalty latecost iflate penalty karazaspoznienie karazaopoznienie "
                    "karaspoznienie karazapozno kara"),
        Row(&Customer::demand, "demand", goods, sayLater("Load"), sayLater("In the unit of the vehicles' capacity"))
            .alwaysWritten()
            .alwaysShown()
            .headed("demand load quantity qty weight amount neededamount volume pallets crates parcels packages units "
                    "popyt zapotrzebowanie ladunek ilosc waga masa liczbapalet palety skrzynki paczki sztuki quantite "
                    "menge"),
    };
}

}  // namespace

template <>
const FieldTable<Customer>& fieldsOf() {
    static const auto kRows = joined<Customer>({rowsOf(&Customer::place, fieldsOf<Place>()), visitRows()});
    return kRows;
}

}  // namespace steadyplan

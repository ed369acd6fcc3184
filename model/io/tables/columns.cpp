#include "model/io/tables/columns.h"

#include <map>
#include <sstream>

#include <algorithm>
#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/tables/cell_values.h"

namespace steadyplan {
namespace {

constexpr int kRowsSearched = 50;

/// Folded headers, the plainest first: English, then Polish, then a few that French and German exports use.
constexpr std::array<std::pair<Column, const char*>, 20> kSynonyms{{
    {Column::id,
     "id customerid clientid stopid siteid locationid orderid identifier code ref reference customerno customernumber "
     "no number identyfikator idklienta kod nrklienta numerklienta nr numer lp"},
    {Column::name,
     "name customername clientname stopname sitename locationname customer client stop site building shop store "
     "recipient place location label nazwa nazwaklienta nazwapunktu klient odbiorca kontrahent punkt sklep obiekt "
     "budynek budowa miejsce nom kunde"},
    {Column::role, "role type kind stoptype rola typ rodzaj"},
    {Column::firm,
     "firm company firmname companyname organisation organization firma nazwafirmy przedsiebiorstwo spolka"},
    {Column::lat,
     "lat latitude gpslat gpslatitude szerokosc szerokoscgeograficzna szerokoscgeogr szerokoscgeo szergeogr szer "
     "breite breitengrad"},
    {Column::lon,
     "lon longitude lng long gpslon gpslng gpslongitude dlugosc dlugoscgeograficzna dlugoscgeogr dlugoscgeo dlgeogr "
     "dlug dl lange langengrad"},
    {Column::coordinates,
     "coordinates latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude coords gps "
     "gpscoordinates wspolrzedne wspolrzednegps wspolrzednegeograficzne"},
    {Column::x, "x xcoord xcoordinate easting wspolrzednax"},
    {Column::y, "y ycoord ycoordinate northing wspolrzednay"},
    {Column::address, "address deliveryaddress streetaddress street adres adresdostawy ulica adresse voie strasse"},
    {Column::houseNumber, "housenumber houseno streetnumber nrdomu numerdomu nrbudynku hausnummer"},
    {Column::city, "city town miasto miejscowosc ville ort"},
    {Column::date, "date deliverydate data datadostawy"},
    {Column::earliest,
     "earliest earliesttime earliestarrival earlieststart windowstart timewindowstart twstart windowfrom windowopen "
     "openfrom opens open opening openingtime opensat readytime ready timefrom from starttime start notbefore "
     "od oknood godzinaod godzod czasod dostawaod otwarteod czynneod najwczesniej otwarcie godzinaotwarcia "
     "poczatekokna poczatek horairedebut debut von"},
    {Column::latest,
     "latest latesttime latestarrival latestend windowend timewindowend twend windowto windowclose opento openuntil "
     "closes close closing closingtime closesat deadline duetime duedate due timeto to until endtime end notafter "
     "do oknodo godzinado godzdo czasdo dostawado otwartedo czynnedo najpozniej zamkniecie godzinazamkniecia "
     "koniecokna koniec termin horairefin fin bis"},
    {Column::window,
     "window timewindow deliverywindow openinghours hours timeslot slot okno oknoczasowe oknodostawy godziny "
     "godzinyotwarcia godzinydostawy przedzialczasowy zeitfenster"},
    {Column::service,
     "service servicetime serviceduration duration stoptime unloading unloadingtime unloadtime dwelltime visittime "
     "visitduration timeatstop minutes "
     "obsluga czasobslugi rozladunek czasrozladunku postoj czaspostoju czastrwania czaswizyty dureevisite duree dauer"},
    {Column::demand,
     "demand load quantity qty weight amount neededamount volume pallets crates parcels packages units popyt "
     "zapotrzebowanie "
     "ladunek ilosc waga masa liczbapalet palety skrzynki paczki sztuki quantite menge"},
    {Column::earlyPenalty,
     "earlypenalty penaltyearly earlinesspenalty earlycost ifearly karazawczesnie karazawczesnosc karazaprzedwczesnosc "
     "karazawczesnyprzyjazd karawczesnie"},
    {Column::latePenalty,
     "latepenalty penaltylate latenesspenalty latecost iflate penalty karazaspoznienie karazaopoznienie karaspoznienie "
     "karazapozno kara"},
}};

constexpr auto kNoBrigades =
    " notes note comment comments remarks description address total sum uwagi komentarz opis adres razem suma lacznie ";

bool listed(const char* words, const std::string& word) {
    return !word.empty() && std::string_view(words).find(" " + word + " ") != std::string_view::npos;
}

/// The header's words, and what stands in brackets or as a unit after them; both folded.
std::pair<std::string, std::string> splitUnit(const std::string& header) {
    const std::size_t bracket = header.find_first_of("([");
    if (bracket != std::string::npos && bracket > 0)
        return {folded(header.substr(0, bracket)), folded(header.substr(bracket))};
    const std::size_t gap = header.find_last_of(" _,/-");
    const std::string last = gap == std::string::npos ? "" : folded(header.substr(gap));
    if (listed(" min mins minutes minuty minut h hours godz s sec seconds kg t szt m3 ", last))
        return {folded(header.substr(0, gap)), last};
    return {folded(header), ""};
}

/// A meaning, and a rank that is lower for a plainer header.
std::pair<Column, int> meaningOf(const std::string& header, Kind kind) {
    static const auto known = [] {
        std::map<std::string, std::pair<Column, int>> meanings;
        for (const auto& [column, words] : kSynonyms) {
            std::istringstream list(words);
            for (std::string word; list >> word;) meanings.emplace(word, std::pair(column, sizeOf(meanings)));
        }
        return meanings;
    }();
    const std::string words = splitUnit(header).first;
    const std::size_t gap = std::min(header.find_last_of(" _"), header.size());
    for (const std::string& form :
         {folded(header), words, words.ends_with('1') ? words.substr(0, words.size() - 1) : words,
          folded(header.substr(gap)) + folded(header.substr(0, gap))}) {
        const auto found = known.find(form);
        if (found == known.end()) continue;
        if (std::ranges::count(columnsFor(kind), found->second.first) > 0) return found->second;
        // Where firms mean nothing, a company is just the customer's name.
        if (found->second.first == Column::firm && kind == Kind::deliveries) return {Column::name, sizeOf(known)};
    }
    return {Column::unused, 0};
}

int filledCells(const std::vector<TableCell>& row) {
    return static_cast<int>(std::ranges::count_if(row, [](const TableCell& cell) { return !cell.text.empty(); }));
}

/// The first row that is about as wide as the table; titles are narrower.
int firstWideRow(const TableSheet& sheet) {
    int widest = 2;
    for (const auto& row : std::span(sheet.rows).first(std::min(sizeOf(sheet.rows), kRowsSearched)))
        widest = std::max(widest, filledCells(row));
    for (int row = 0; row < std::min(sizeOf(sheet.rows), kRowsSearched); ++row) {
        const bool cornerOnly = sheet.at(row, 0).text.empty() && sizeOf(sheet.rows[row]) == 2 && widest == 2;
        if (filledCells(sheet.rows[row]) >= std::max(2, (3 * widest + 4) / 5) || cornerOnly) return row;
    }
    return kNone;
}

/// The names come first, and every other headed column is a brigade.
void assignBrigades(TableLayout& layout, const TableSheet& sheet) {
    const auto isUsed = [&](int column) {
        return std::ranges::any_of(indices(sizeOf(sheet.rows)), [&](int row) {
            return row >= layout.headerRow && !sheet.at(row, column).text.empty();
        });
    };
    for (int column = 0; column < sizeOf(layout.columns); ++column) {
        const std::string& header = sheet.at(layout.headerRow, column).text;
        if (layout.columns[column] != Column::unused || listed(kNoBrigades, folded(header)) ||
            (header.empty() && !isUsed(column)))
            continue;
        const bool wantsName = layout.find(Column::name) == kNone && layout.find(Column::brigade) == kNone;
        if (wantsName &&
            (layout.find(Column::id) == kNone || !looksLikeDuration(sheet.at(layout.headerRow + 1, column).text))) {
            layout.columns[column] = Column::name;
        } else if (!header.empty()) {
            layout.columns[column] = Column::brigade;
        }
    }
}

Kind guessKind(const TableSheet& sheet, const TableLayout& asCouriers) {
    const auto has = [&](Column meaning) { return asCouriers.find(meaning) != kNone; };
    if (!has(Column::lat) && !has(Column::coordinates) && !has(Column::x) && !has(Column::address) &&
        !has(Column::role)) {
        const TableLayout asDeliveries = layoutAt(sheet, Kind::deliveries, asCouriers.headerRow);
        const bool timed =
            std::ranges::any_of(std::array{Column::earliest, Column::latest, Column::window, Column::demand},
                                [&](Column own) { return asDeliveries.find(own) != kNone; });
        return timed ? Kind::deliveries : Kind::construction;
    }
    const bool offices = std::ranges::any_of(indices(sizeOf(sheet.rows)), [&](int row) {
        return roleNamed(sheet.at(row, asCouriers.find(Column::role)).text).value_or(Role::depot) != Role::depot;
    });
    return offices ? Kind::couriers : Kind::deliveries;
}

TableLayout mostKnownRow(const TableSheet& sheet, Kind kind) {
    TableLayout best{kind, kNone, std::vector(sheet.width(), Column::unused)};
    for (int row = 0; row < std::min(sizeOf(sheet.rows), kRowsSearched); ++row) {
        const TableLayout own = layoutAt(sheet, kind, row);
        if (std::ranges::count(own.columns, Column::unused) < std::ranges::count(best.columns, Column::unused))
            best = own;
    }
    return best.headerRow == kNone ? layoutAt(sheet, kind, firstWideRow(sheet)) : best;
}

}  // namespace

std::string columnTitle(Column column) {
    return std::array{phrase("Not used"),    phrase("Id"),       phrase("Name"),      phrase("Role"),
                      phrase("Firm"),        phrase("Latitude"), phrase("Longitude"), phrase("Coordinates"),
                      std::string("x"),      std::string("y"),   phrase("Address"),   phrase("House number"),
                      phrase("Town"),        phrase("Date"),     phrase("Opens"),     phrase("Closes"),
                      phrase("Time window"), phrase("Minutes"),  phrase("Load"),      phrase("If early"),
                      phrase("If late"),     phrase("Brigade")}[static_cast<int>(column)];
}

std::vector<Column> columnsFor(Kind kind) {
    using enum Column;
    if (kind == Kind::construction) return {unused, id, name, brigade};
    if (kind == Kind::couriers)
        return {unused, id, name, firm, role, lat, lon, coordinates, x, y, address, houseNumber, city, service};
    return {unused, id,       name,   role,   lat,     lon,    coordinates,  x,          y, address, houseNumber, city,
            date,   earliest, latest, window, service, demand, earlyPenalty, latePenalty};
}

int TableLayout::find(Column meaning) const {
    const auto found = std::ranges::find(columns, meaning);
    return found == columns.end() ? kNone : static_cast<int>(found - columns.begin());
}

TableLayout layoutAt(const TableSheet& sheet, Kind kind, int headerRow) {
    TableLayout layout{kind, headerRow, std::vector(sheet.width(), Column::unused)};
    if (headerRow == kNone || headerRow >= sizeOf(sheet.rows)) return layout;
    std::vector<std::pair<Column, int>> meanings;
    std::map<Column, int> plainest;
    for (const TableCell& cell : sheet.rows[headerRow]) {
        const auto [column, rank] = meanings.emplace_back(meaningOf(cell.text, kind));
        int& best = plainest.try_emplace(column, rank).first->second;
        best = std::min(best, rank);
    }
    for (int index = 0; index < sizeOf(meanings); ++index) {
        if (meanings[index].second == plainest[meanings[index].first]) layout.columns[index] = meanings[index].first;
    }
    if (kind == Kind::construction) assignBrigades(layout, sheet);
    return layout;
}

TableLayout guessLayout(const TableSheet& sheet, std::optional<Kind> kind) {
    if (!kind) kind = guessKind(sheet, mostKnownRow(sheet, Kind::couriers));
    return *kind == Kind::construction ? layoutAt(sheet, *kind, firstWideRow(sheet)) : mostKnownRow(sheet, *kind);
}

void overrideColumns(TableLayout& layout, const TableSheet& sheet, const std::vector<std::string>& choices) {
    for (const std::string& choice : choices) {
        const std::size_t equals = choice.find('=');
        const std::string field = choice.substr(0, equals);
        const Column meaning = fromKeyword<Column>(field).value_or(meaningOf(field, layout.kind).first);
        std::vector<std::string> known;
        std::ranges::transform(columnsFor(layout.kind), std::back_inserter(known), keyword<Column>);
        if (equals == std::string::npos || std::ranges::count(known, keyword(meaning)) == 0 ||
            (meaning == Column::unused && field != "unused")) {
            throw InputError(phrase("--column %1: write FIELD=HEADER, where FIELD is one of %2", choice,
                                    formatList(known, known.size())));
        }
        const std::string header = choice.substr(equals + 1);
        int column = sizeOf(layout.columns) - 1;
        while (column >= 0 && caseless(sheet.at(layout.headerRow, column).text) != caseless(header)) --column;
        for (int other = 0; column < 0 && other < sizeOf(layout.columns); ++other) {
            if (!folded(header).empty() && folded(sheet.at(layout.headerRow, other).text) == folded(header))
                column = other;
        }
        if (column < 0)
            throw InputError(phrase("--column %1: row %2 has no header “%3”", choice, layout.headerRow + 1, header));
        if (meaning != Column::brigade) std::ranges::replace(layout.columns, meaning, Column::unused);
        layout.columns[column] = meaning;
    }
}

std::optional<double> unitOfHeader(const std::string& header) {
    const std::string unit = splitUnit(header).second;
    if (listed(" min mins minutes minuty minut wminutach inminutes ", unit)) return 1;
    if (listed(" h hours hrs godz godziny wgodzinach inhours ", unit)) return 60;
    if (listed(" s sec secs seconds sek sekundy inseconds ", unit)) return 1.0 / 60;
    return std::nullopt;
}

std::optional<Role> roleNamed(const std::string& text) {
    const std::string word = folded(text);
    if (listed(" depot magazyn ", word)) return Role::depot;
    if (listed(" headoffice headquarters hq ho mainoffice head centrala siedziba siedzibaglowna siedzibafirmy "
               "biuroglowne ",
               word))
        return Role::headOffice;
    if (listed(" branch branchoffice outlet oddzial filia placowka ", word)) return Role::branch;
    return std::nullopt;
}

}  // namespace steadyplan

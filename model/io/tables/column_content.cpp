#include "model/io/tables/column_content.h"

#include <QRegularExpression>
#include <algorithm>

#include "model/io/tables/cell_values.h"

namespace steadyplan {
namespace {

constexpr auto kMoneyWords =
    " eur euro euros usd gbp pln zl chf czk sek nok dkk huf brl aud price cost costs value paid vat tax cod "
    "budget cena koszt kwota wartosc budzet preis betrag kosten prix montant precio importe prezzo importo prijs "
    "bedrag "
    "preco valor ";
constexpr auto kPredecessors =
    " predecessor predecessors successor successors depends dependencies dependency poprzednik poprzedniki nastepniki "
    "vorganger nachfolger predecesseurs predecesoras predecessori voorgangers predecessoras ";

bool namesMoney(const std::string& header) {
    static const QRegularExpression sign(R"(\p{Sc})");
    return mentions(header, kMoneyWords) || QString::fromStdString(header).contains(sign);
}

bool anyCell(const TableSheet& sheet, int headerRow, int column, const QRegularExpression& pattern) {
    for (int row = headerRow + 1; row < std::min(sizeOf(sheet.rows), headerRow + kRowsSearched); ++row) {
        if (QString::fromStdString(sheet.at(row, column).text).contains(pattern)) return true;
    }
    return false;
}

bool isDegrees(const TableCell& cell) {
    static const QRegularExpression degrees(R"(^-?\d{1,3}[.,]\d+$)");
    return QString::fromStdString(cell.text).contains(degrees);
}

/// A latitude and a longitude with the decimals that a position needs, and no duration has.
bool holdsPositions(const TableSheet& sheet, int firstRow, int column) {
    static const QRegularExpression fine(R"([.,](?!25$|75$|50$|00$)\d{2,}$)");
    return isDegrees(sheet.at(firstRow, column)) && isDegrees(sheet.at(firstRow, column + 1)) &&
           anyCell(sheet, firstRow - 1, column, fine) && anyCell(sheet, firstRow - 1, column + 1, fine);
}

}  // namespace

bool holdsMoney(const TableSheet& sheet, int headerRow, int column) {
    static const QRegularExpression price(R"(\p{Sc}|\d[.,](\d\d|[1-9])$|\d ?(zł|PLN|EUR|USD|GBP|CHF)$)");
    const std::string& header = sheet.at(headerRow, column).text;
    if (namesMoney(header)) return true;
    if (!listed(" amount totalamount amounttotal orderamount grossamount ", folded(header))) return false;
    if (anyCell(sheet, headerRow, column, price)) return true;
    // Where another column counts the goods, "Amount" is what they cost.
    return std::ranges::any_of(sheet.rows[headerRow], [&](const TableCell& other) {
        return !mentions(other.text, " amount ") &&
               meaningOf(other.text, Kind::deliveries, Subject::stops).column == Column::kDemand;
    });
}

bool ticksFewRows(const TableSheet& sheet, int headerRow, int column) {
    int ticked = 0;
    for (int row = headerRow + 1; row < sizeOf(sheet.rows); ++row) {
        const std::string& text = sheet.at(row, column).text;
        if (text.empty() || isDash(text)) continue;
        const std::optional<bool> tick = yesOrNo(text);
        if (!tick) return false;
        ticked += *tick ? 1 : 0;
    }
    return 2 * ticked <= sizeOf(sheet.rows) - headerRow - 1;
}

bool mayCountFloors(const std::string& header) {
    return listed(" floors floor levels ", folded(header));
}

Column meaningAmongSites(const std::string& header, bool afterBrigade) {
    constexpr auto kWaits =
        " curing cure drying hardening wait waiting lag dojrzewanie schniecie sezonowanie przerwa aushartung "
        "trocknung wartezeit sechage curado fraguado secado stagionatura uitharding droogtijd cura ";
    constexpr auto kMeasures =
        " sqm sqft storeys stories kondygnacje kondygnacji pietra pieter powierzchnia pow metraz kubatura "
        "flache "
        "wohnflache geschosse etagen stockwerke etages superficie oppervlakte verdiepingen number count qty quantity "
        "liczba ilosc anzahl date deadline priority priorytet termin ";
    constexpr auto kWholeHeaders =
        " notes note comment comments remarks description address total sum uwagi komentarz opis adres razem suma "
        "lacznie area floorarea grossarea totalarea plotarea sitearea size volume height units flats "
        "apartments "
        "bedrooms rooms mieszkania nooffloors floorsno nrfloors totaldays year type status city postcode ";
    static const QRegularExpression squared(R"((?<!\p{L})(m|ft)[23²³](?!\d)|(?i:sq\.? ?(m|ft))\b)");
    const std::string stem = folded(header.substr(0, header.find_first_of("([")));
    if (listed(kWholeHeaders, stem) || mentions(header, kMeasures) || mentions(header, kPredecessors) ||
        namesMoney(header) || QString::fromStdString(header).contains(squared))
        return Column::kUnused;
    // "Pour and cure" is work.
    if (mentions(header, kWaits) && !mentions(header, " and i und et y "))
        return afterBrigade ? Column::kWait : Column::kUnused;
    // Nobody begins a building with its flooring.
    return mayCountFloors(header) && !afterBrigade ? Column::kUnused : Column::kBrigade;
}

bool listsTasks(const std::vector<TableCell>& headers) {
    const auto any = [&](const char* words) {
        return std::ranges::any_of(headers, [&](const TableCell& cell) { return mentions(cell.text, words); });
    };
    const bool tasks =
        any(" task tasks activity wbs zadanie zadania czynnosc vorgang vorgangsname tache tarea attivita taak tarefa ");
    const bool durations = any(" duration trwania dauer duree duracion durata duur duracao ");
    const bool scheduled = any(" finish ") && any(" start ") && any(" resource resources outline milestone ");
    return any(kPredecessors) || scheduled ? tasks || durations : tasks && durations;
}

void readNeighbours(TableLayout& layout, const TableSheet& sheet) {
    const auto header = [&](int column) { return folded(sheet.at(layout.headerRow, column).text); };
    // "Van" is Dutch for "from" only beside "Tot".
    if (const int opens = layout.find(Column::kEarliest); header(opens) == "van" && header(opens + 1) != "tot")
        layout.columns[opens] = Column::kUnused;
    const int street = layout.find(Column::kAddress);
    if (street != kNone && layout.find(Column::kHouseNumber) == kNone &&
        listed(" nr no n number numer nummer numero num ", header(street + 1))) {
        // An address that has its numbers needs no column of them.
        static const QRegularExpression numbered(R"(^\d+\p{L}? |\d\p{L}?(,|$))");
        if (!anyCell(sheet, layout.headerRow, street, numbered)) layout.columns[street + 1] = Column::kHouseNumber;
    }
    for (int column = 0; column < sizeOf(layout.columns); ++column) {
        if (layout.columns[column] != Column::kUnused || header(column) != "name" ||
            !sheet.at(layout.headerRow + 1, column).text.starts_with('#'))
            continue;
        std::ranges::replace(layout.columns, Column::kId, Column::kUnused);
        layout.columns[column] = Column::kId;
    }
}

std::optional<TableLayout> layoutWithoutHeader(const TableSheet& sheet, Kind kind) {
    const auto filled = std::ranges::find_if(sheet.rows, [](const auto& row) { return !row.empty(); });
    if (filled == sheet.rows.end()) return std::nullopt;
    const int first = static_cast<int>(filled - sheet.rows.begin());
    int latitude = 0;
    while (latitude < sizeOf(*filled) && !holdsPositions(sheet, first, latitude)) ++latitude;
    if (latitude == sizeOf(*filled)) return std::nullopt;
    TableLayout layout{kind, Subject::stops, first, std::vector(sheet.width(), Column::kUnused), {}, true};
    layout.columns[latitude] = Column::kLat;
    layout.columns[latitude + 1] = Column::kLon;
    static const QRegularExpression spaced(" ");
    static const QRegularExpression words(R"(\p{L}{3})");
    const bool hasIds = latitude > 1 && !anyCell(sheet, first - 1, 0, spaced);
    if (hasIds) layout.columns[0] = Column::kId;
    const int names = latitude == 0 ? 2 : hasIds ? 1 : 0;
    if (names < latitude || anyCell(sheet, first - 1, names, words)) layout.columns[names] = Column::kName;
    return layout;
}

}  // namespace steadyplan

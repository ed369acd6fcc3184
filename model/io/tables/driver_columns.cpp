#include "model/io/tables/driver_columns.h"

#include <QRegularExpression>
#include <algorithm>

#include "model/common/phrase.h"
#include "model/fields/driver_fields.h"
#include "model/io/tables/column_content.h"

namespace steadyplan {
namespace {

constexpr Column kPhone{"phone"};
constexpr Column kOrder{"order"};

constexpr auto kPhoneWords =
    " phone telephone tel mobile mob cell cellphone gsm whatsapp contact telefon telefonu komorka kom kontakt handy "
    "mobil telefonnummer rufnummer portable telefono movil contacto cellulare contatto telefoon mobiel telefone "
    "telemovel celular contato ";
constexpr auto kOtherPeople = " fax driver courier sender seller kierowcy kierowca nadawcy fahrer absender chauffeur ";
constexpr auto kPayers = " billing bill invoice buyer facturation facturacion fatturazione platnika ";

/// Whether there are filled cells under the header, and most of the first ones match.
bool mostMatch(const TableSheet& sheet, int headerRow, int column, const QRegularExpression& pattern) {
    int balance = 0;
    for (int row = headerRow + 1; row < std::min(sizeOf(sheet.rows), headerRow + kRowsSearched); ++row) {
        const std::string& text = sheet.at(row, column).text;
        if (!text.empty() && !isDash(text)) balance += QString::fromStdString(text).contains(pattern) ? 1 : -1;
    }
    return balance > 0;
}

/// Of a column that can be the id: whether its header says that the ids are those of orders.
bool namesOrders(const std::string& header) {
    const std::string word = folded(header);
    return std::ranges::any_of(std::array{"order", "zamowien", "auftrag", "bestell", "commande", "pedido", "ordine"},
                               [&](const char* stem) { return word.find(stem) != std::string::npos; });
}

bool idsAreOrderNumbers(const TableReader& table, int row) {
    const std::string& header = table.header(table.layout().find(Column::kId));
    // Web shops head "#1001" with "Name".
    return namesOrders(header) || (folded(header) == "name" && table.text(row, Column::kId).starts_with('#'));
}

void addOnce(std::string& list, const std::string& item, const std::string& gap) {
    if (item.empty() || (gap + list + gap).find(gap + item + gap) != std::string::npos) return;
    list += (list.empty() ? "" : gap) + item;
}

}  // namespace

bool holdsPhones(const TableSheet& sheet, int headerRow, int column) {
    static const QRegularExpression phone(R"(^'?\+?[ (]*(?:\d[-. ()/]{0,3}){7,15}$)");
    static const QRegularExpression international(R"(^'?\+(?:\d[- ()]{0,3}){9,15}$)");
    const std::string& header = sheet.at(headerRow, column).text;
    const auto isLetter = [](unsigned char c) { return c >= 'A'; };
    if (std::ranges::none_of(header, isLetter)) return false;
    if (listed(" no nr number numer nummer numero ", folded(header)))
        return mostMatch(sheet, headerRow, column, international);
    return mostMatch(sheet, headerRow, column, phone) && mentions(header, kPhoneWords) &&
           !mentions(header, kOtherPeople) && !mentions(header, " id date ");
}

bool holdsOrderSizes(const TableSheet& sheet, int headerRow, int column) {
    static const QRegularExpression amount(R"(^(?:[1-9]\d{0,2}|0|\d+[.,]\d+)(?: ?\p{L}+)?$)");
    const std::string& header = sheet.at(headerRow, column).text;
    const bool bare = listed(" order zamowienie bestellung auftrag commande pedido ordine bestelling encomenda ",
                             folded(header.substr(0, header.find_first_of("(["))));
    // The field's very key is how Steadyplan heads the column itself.
    return bare && header != kOrder.key && header.find('#') == std::string::npos &&
           mostMatch(sheet, headerRow, column, amount);
}

void settleDriverColumns(TableLayout& layout, const TableSheet& sheet) {
    std::vector<int> payersPhones;
    for (int column = 0; column < sizeOf(layout.columns); ++column) {
        const std::string& header = sheet.at(layout.headerRow, column).text;
        Column& meaning = layout.columns[column];
        if (meaning == kPhone && mentions(header, kPayers)) payersPhones.push_back(column);
        if (meaning == Column::kUnused && meaningOf(header, layout.kind, layout.subject).column == Column::kId &&
            namesOrders(header))
            meaning = kOrder;
    }
    if (std::ranges::count(layout.columns, kPhone) == sizeOf(payersPhones)) return;
    for (const int column : payersPhones) layout.columns[column] = Column::kUnused;
}

void addDriverNotes(TableReader& table, int row, StopNotes& notes) {
    if (!table.has(kOrder) && idsAreOrderNumbers(table, row))
        addOnce(notes.orderNumber, table.text(row, Column::kId), ", ");
    for (int column = 0; column < sizeOf(table.layout().columns); ++column) {
        const Column meaning = table.layout().columns[column];
        if (!isForDriver(meaning.key)) continue;
        table.read(row, column, [&](const TableCell& cell) {
            std::string text = cell.text;
            if (!table.isLiteral() && isDash(text)) return;
            // Exports put an apostrophe before a number to keep its zeros.
            if (!table.isLiteral() && meaning == kPhone && text.starts_with('\'')) text.erase(0, 1);
            if (meaning == kPhone || meaning == kOrder) {
                addOnce(meaning == kPhone ? notes.phone : notes.orderNumber, text, ", ");
            } else {
                addOnce(notes.notes, text, "; ");
            }
        });
    }
}

void doubtRoundedNumbers(TableReader& table) {
    static const QRegularExpression rounded(R"(^\d[.,]\d+[eE]\+\d+$)");
    std::vector<int> rows;
    for (int column = 0; column < sizeOf(table.layout().columns); ++column) {
        if (table.layout().columns[column] != kPhone && table.layout().columns[column] != kOrder) continue;
        std::ranges::copy_if(table.rows(), std::back_inserter(rows), [&](int row) {
            return QString::fromStdString(table.cell(row, column).text).contains(rounded);
        });
    }
    if (!rows.empty())
        table.warn(
            phrase("a spreadsheet has rounded the phone or the order number in these rows: %1", formatRows(rows)));
}

}  // namespace steadyplan

// What a header says of its column.

#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <tuple>

#include "model/fields/driver_fields.h"
#include "model/io/tables/columns.h"
#include "model/io/tables/header_synonyms.h"
#include "model/io/tables/time_units.h"
#include "model/io/tables/units.h"

namespace steadyplan {
namespace {

using Words = std::vector<std::string>;
using Synonyms = std::map<std::string, HeaderMeaning>;

/// After that of any header in a list of synonyms.
constexpr int kRankOfComposed = 100'000;

/// Words that say nothing of which load a column holds.
constexpr auto kFillers =
    " of in to w do no nr number total gross max maximum maks maksymalna count quantity qty amount load liczba ilosc "
    "laczna brutto spaces miejsca miejsc en em de di nombre numero anzahl aantal ";
constexpr auto kDeliveryWords = " delivery deliver delivered drop dropoff order dostawa dostawy zamowienia ";

Synonyms listSynonyms(Kind kind, Subject subject) {
    Synonyms known;
    const auto add = [&](const FieldSpec& field, std::string_view words, bool classic) {
        for (const std::string& word : splitList(words, " "))
            known.emplace(word, HeaderMeaning{{field.key}, sizeOf(known), classic});
    };
    const std::vector<FieldSpec>& columns = columnsFor(kind, subject);
    const FieldSpec& name = *findColumn(kind, subject, "name");
    // A newer field never takes a header from an older one.
    for (const bool classic : {true, false}) {
        for (const FieldSpec& field : columns) {
            if ((field.version == 1) == classic && !isForDriver(field.key)) add(field, field.headers, classic);
        }
    }
    for (const FieldSpec& field : std::span(columns).subspan(1)) {
        if (isForDriver(field.key)) add(field, field.headers, false);
        if (field.key != Column::kBrigade.key && field.key != Column::kWait.key) add(field, folded(field.key), false);
    }
    // Where firms mean nothing, a company is just the customer's name.
    if (subject == Subject::stops && kind == Kind::deliveries)
        add(name, findColumn(Kind::couriers, subject, "firm")->headers, true);
    if (subject == Subject::depots) {
        add(name, "depotname depot warehouse yard base nazwamagazynu magazyn baza", false);
        add(*findColumn(kind, subject, "id"), "depotid warehouseid idmagazynu kodmagazynu", false);
    }
    for (const auto& [key, headers] : furtherSynonyms(subject)) {
        if (const FieldSpec* field = findColumn(kind, subject, key)) add(*field, headers, false);
    }
    return known;
}

const Synonyms& synonymsFor(Kind kind, Subject subject) {
    static const std::array kLists{
        listSynonyms(Kind::deliveries, Subject::stops),  listSynonyms(Kind::construction, Subject::stops),
        listSynonyms(Kind::couriers, Subject::stops),    listSynonyms(Kind::deliveries, Subject::vehicles),
        listSynonyms(Kind::deliveries, Subject::depots), listSynonyms(Kind::construction, Subject::brigades)};
    return kLists[subject == Subject::stops ? static_cast<int>(kind) : 2 + static_cast<int>(subject)];
}

/// The header's words, and what stands in brackets or as a unit after them; both folded.
std::pair<std::string, std::string> splitUnit(const std::string& header) {
    const std::size_t bracket = header.find_first_of("([");
    if (bracket != std::string::npos && bracket > 0)
        return {folded(header.substr(0, bracket)), folded(header.substr(bracket))};
    const std::size_t gap = header.find_last_of(" _,/-");
    const std::string last = gap == std::string::npos ? "" : folded(header.substr(gap));
    if (!minutesIn(last) && !listed(" kg t szt m3 ", last)) return {folded(header), ""};
    const std::size_t before = std::min(header.substr(0, gap).find_last_of(" _"), gap);
    const bool linked = listed(" in w en em ", folded(header.substr(before, gap - before)));
    return {folded(header.substr(0, linked ? before : gap)), last};
}

std::optional<HeaderMeaning> lookUp(const std::string& header, const Synonyms& known) {
    const std::string words = splitUnit(header).first;
    const std::size_t gap = std::min(header.find_last_of(" _"), header.size());
    for (const std::string& form :
         {folded(header), words, words.ends_with('1') ? words.substr(0, words.size() - 1) : words,
          folded(header.substr(gap)) + folded(header.substr(0, gap))}) {
        if (const auto found = known.find(form); found != known.end()) return found->second;
    }
    return std::nullopt;
}

std::string joinedWords(const Words& words, const char* gap = "") {
    std::string text;
    for (const std::string& word : words) text += (text.empty() ? "" : gap) + word;
    return text;
}

/// A web shop lists two addresses: "Shipping City" outranks "City", which outranks "City (Billing)".
std::optional<HeaderMeaning> partOfAddress(const std::string& header, const Synonyms& known) {
    constexpr auto kShipping = " shipping ship delivery recipient livraison envio entrega spedizione consegna wysylki ";
    constexpr auto kBilling = " billing bill invoice buyer facturation facturacion fatturazione platnika ";
    const bool billing = mentions(header, kBilling);
    if (!billing && !mentions(header, kShipping)) return std::nullopt;
    Words words = wordsOf(header);
    std::erase_if(words, [&](const std::string& word) {
        return listed(kShipping, word) || listed(kBilling, word) || listed(" to de di ", word);
    });
    std::optional<HeaderMeaning> meaning = lookUp(joinedWords(words, " "), known);
    if (!meaning || !listed(" name address house_number city lat lon coordinates ", std::string(meaning->column.key)))
        return std::nullopt;
    meaning->rank += billing ? kRankOfComposed : -kRankOfComposed;
    return meaning;
}

/// "ServiceTimeSeconds", where nothing but a capital parts the unit from the rest.
std::optional<HeaderMeaning> beforeUnitOfTime(Words words, const Synonyms& known) {
    if (words.size() < 2 || !minutesIn(words.back())) return std::nullopt;
    words.pop_back();
    if (words.back() == "in") words.pop_back();
    return lookUp(joinedWords(words, " "), known);
}

/// "Opens 2", "Window 1 start" or "Drugie okno".
std::optional<HeaderMeaning> numberedWindow(Words words, const Synonyms& known) {
    constexpr std::array kOrdinals{" 1 first pierwsze ", " 2 second drugie ii ", " 3 third trzecie iii "};
    for (int window = 0; window < sizeOf(kOrdinals); ++window) {
        if (std::erase_if(words, [&](const std::string& word) { return listed(kOrdinals[window], word); }) == 0)
            continue;
        std::erase_if(words, [](const std::string& word) { return listed(" st nd rd ", word); });
        const auto plain = lookUp(joinedWords(words, " "), known);
        for (const auto part : {&SpanColumns::opens, &SpanColumns::closes, &SpanColumns::both}) {
            if (plain && plain->column == kWindowColumns.front().*part)
                return HeaderMeaning{kWindowColumns[window].*part, kRankOfComposed + plain->rank};
        }
        break;
    }
    return std::nullopt;
}

/// Reads headers that put a word for a load beside a unit: "Pickup weight (kg)", "Pallets max", "Liczba palet".
class LoadHeaders {
public:
    LoadHeaders(Kind kind, Subject subject) : kind_(kind), subject_(subject), known_(synonymsFor(kind, subject)) {}

    std::optional<HeaderMeaning> read(const std::string& header) const {
        if (kind_ != Kind::deliveries || subject_ == Subject::depots) return std::nullopt;
        const std::size_t stop = std::min(header.find('.'), header.size());
        if (const FieldSpec* field = findColumn(kind_, subject_, header.substr(0, stop)); field && holdsLoads(*field))
            return HeaderMeaning{
                {field->key}, kRankOfComposed, false, header.substr(std::min(stop + 1, header.size())), true};
        const Words words = wordsOf(header);
        if (auto meaning = fromWords(words)) return meaning;
        // The user's own unit: "Quantity (buns)", "capacity_buns".
        const std::size_t bracket = std::min(header.find_first_of("(["), header.size());
        std::optional<HeaderMeaning> stem = fromWords(wordsOf(header.substr(0, bracket)));
        if (stem && stem->unit.empty())
            stem->unit = caseless(header.substr(bracket + 1, header.find_first_of(")]", bracket) - bracket - 1));
        if (!stem && words.size() == 2 && words[0] == usual().key)
            return HeaderMeaning{usual(), kRankOfComposed, false, words[1]};
        return stem;
    }

private:
    Column usual() const { return subject_ == Subject::vehicles ? Column::kCapacity : Column::kDemand; }

    std::optional<Column> loadNamed(const Words& words) const {
        const auto found = known_.find(joinedWords(words));
        if (found == known_.end() || !holdsLoads(*findColumn(kind_, subject_, found->second.column.key)))
            return std::nullopt;
        return found->second.column;
    }

    std::optional<HeaderMeaning> fromWords(const Words& words) const {
        std::string unit;
        Words rest;
        for (const std::string& word : words) {
            const std::string named = words.size() > 1 || word.size() > 1 ? unitNamed(word) : "";
            if (named.empty()) rest.push_back(word);
            if (!named.empty() && (unit.empty() || isMeasure(unit))) unit = named;
        }
        std::optional<Column> column = loadNamed(rest);
        std::erase_if(rest, [](const std::string& word) { return listed(kFillers, word); });
        if (!column) column = loadNamed(rest);
        const bool counted = !unit.empty() || std::ranges::any_of(words, [](const std::string& word) {
            return listed(" quantity qty ilosc ", word);
        });
        std::erase_if(rest, [](const std::string& word) { return listed(kDeliveryWords, word); });
        if (!column && rest.empty() && (subject_ == Subject::stops ? counted : !unit.empty())) column = usual();
        return column ? std::optional(HeaderMeaning{*column, kRankOfComposed, false, unit}) : std::nullopt;
    }

    Kind kind_;
    Subject subject_;
    const Synonyms& known_;
};

HeaderMeaning readHeader(const std::string& header, Kind kind, Subject subject) {
    const Synonyms& known = synonymsFor(kind, subject);
    if (const auto part = subject == Subject::stops ? partOfAddress(header, known) : std::nullopt) return *part;
    std::optional<HeaderMeaning> meaning = lookUp(header, known);
    if (!meaning) meaning = beforeUnitOfTime(wordsOf(header), known);
    const std::optional<HeaderMeaning> load = LoadHeaders(kind, subject).read(header);
    // "Order (kg)" is no order number, and "Weight (pickup)" no delivery.
    if (load && meaning && meaning->column.key == "order") return *load;
    if (load && (!meaning || (meaning->column == Column::kDemand && load->column != meaning->column))) return *load;
    if (load && load->column == meaning->column) {
        meaning->unit = load->unit;
        meaning->exact = load->exact;
    }
    if (kind == Kind::deliveries && subject == Subject::stops) {
        const auto numbered = numberedWindow(wordsOf(header), known);
        if (numbered && (!meaning || numbered->column != meaning->column)) return *numbered;
    }
    return meaning.value_or(HeaderMeaning());
}

}  // namespace

HeaderMeaning meaningOf(const std::string& header, Kind kind, Subject subject) {
    constexpr std::size_t kLongest = 500;
    constexpr std::size_t kMostRemembered = 10'000;
    const auto mayBeLetter = [](unsigned char c) { return c >= 'A'; };
    if (header.size() > kLongest || std::ranges::none_of(header, mayBeLetter)) return {};
    // The search for a table's header, kind and subject asks about each of its first cells many times over.
    thread_local std::map<std::tuple<Kind, Subject, std::string>, HeaderMeaning> remembered;
    std::tuple key(kind, subject, header);
    if (const auto found = remembered.find(key); found != remembered.end()) return found->second;
    if (remembered.size() >= kMostRemembered) remembered.clear();
    return remembered[std::move(key)] = readHeader(header, kind, subject);
}

std::vector<std::string> wordsOf(const std::string& header) {
    static const QRegularExpression word(R"((?<!\p{L})[mM]3|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\d+)");
    Words words;
    for (const auto& match : word.globalMatch(QString::fromStdString(header).normalized(QString::NormalizationForm_KC)))
        words.push_back(folded(match.captured().toStdString()));
    return words;
}

bool listed(std::string_view words, const std::string& word) {
    return !word.empty() && words.find(" " + word + " ") != std::string_view::npos;
}

bool mentions(const std::string& text, std::string_view words) {
    return std::ranges::any_of(wordsOf(text), [&](const std::string& word) { return listed(words, word); });
}

std::optional<bool> yesOrNo(const std::string& text) {
    if (listed(" yes y true x tak t prawda 1 ja wahr waar oui vrai si sim vero verdadero ", folded(text))) return true;
    if (listed(" no n false nie falsz 0 none brak nein falsch nee onwaar non faux nao falso ", folded(text)))
        return false;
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

#include "model/roads/address_words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <span>

#include "model/common/fields.h"

namespace steadyplan {
namespace {

using WordKind = AddressWord::Kind;

/// The first of each list stands for the others.
constexpr std::array kTypes{" street ul ulica ulicy st str rue r strasse straat calle via rua ",
                            " avenue al aleja aleje av ave allee avenida avda viale ",
                            " square pl plac place sq platz plein plaza piazza praca ",
                            " boulevard bd blvd bld boul bulwar ",
                            " estate os osiedle ",
                            " road rd route rte ",
                            " lane ln laan gasse ",
                            " way weg ",
                            " drive dr ",
                            " court ct ",
                            " crescent cres ",
                            " terrace terr ",
                            " highway hwy ",
                            " parkway pkwy ",
                            " quai qu ",
                            " chemin ch ",
                            " impasse imp "};
/// The types that German and Dutch join to the name.
constexpr std::array<std::string_view, 10> kEndings{"strasse", "straat", "str",   "weg",  "platz",
                                                    "gasse",   "allee",  "plein", "laan", "pl"};
constexpr std::array kTitles{" saint st sw swietego swietej sainte ste sankt ",
                             " gen generala general ",
                             " ks ksiedza ",
                             " prof profesora professor ",
                             " marsz marszalka ",
                             " kard kardynala ",
                             " doctor dr doktora docteur doktor ",
                             " prince pce ",
                             " princesse pcesse psse ",
                             " mount mt ",
                             " northeast ne ",
                             " northwest nw ",
                             " southeast se "};
constexpr std::array kOrdinals{
    " 1 first premier ier ", " 2 second ii ", " 3 third iii ", " 4 fourth iv ", " 5 fifth ",     " 6 sixth ",
    " 7 seventh ",           " 8 eighth ",    " 9 ninth ",     " 10 tenth ",    " 11 eleventh ", " 12 twelfth "};
constexpr std::string_view kOrdinalEndings = " st nd rd th er ere re eme go ";
constexpr std::string_view kFillers = " de la le l du des d the im imienia nr no go ";
constexpr std::string_view kFlatMarks =
    " # m lok lokal mieszkanie kl klatka apt app appt apartment appartement flat suite saint unit room office building "
    "bldg bat batiment bloc esc escalier porte whg wohnung top tur stiege bus int interno ";
constexpr std::string_view kFloorMarks = " floor fl level stock og etage pietro p piso piano andar verdieping ";
constexpr std::string_view kAsides =
    " rear back front left right ground floor basement upstairs entrance hinterhaus vorderhaus links rechts "
    "erdgeschoss "
    "parter oficyna rdc gauche droite cedex polska poland deutschland germany france osterreich austria schweiz suisse "
    "switzerland nederland netherlands belgie belgique belgium espana spain italia italy portugal england scotland "
    "wales the united kingdom states usa canada australia ireland ";

bool listed(std::string_view words, std::string_view word) {
    return words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

std::string standardOf(const auto& lists, std::string_view word) {
    const auto list = std::ranges::find_if(lists, [&](std::string_view words) { return listed(words, word); });
    return list == lists.end() ? "" : std::string(*list + 1, std::string_view(*list).find(' ', 1) - 1);
}

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

std::string replaced(std::string text, std::string_view old, std::string_view fresh) {
    for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size())
        text.replace(at, old.size(), fresh);
    return text;
}

/// "Mueller" is "Müller", which folds to "muller".
std::string withoutUmlauts(const std::string& word) {
    return replaced(replaced(replaced(word, "ue", "u"), "oe", "o"), "ae", "a");
}

/// The words as they are written. A number keeps its dashes and slashes.
AddressWords cut(std::string_view written) {
    std::string text(written);
    for (const auto& [old, fresh] : {std::pair("’", " "),
                                     {"\u00a0", " "},
                                     {"–", "-"},
                                     {"n°", " "},
                                     {"N°", " "},
                                     {"#", " # "},
                                     {" / ", "/"},
                                     {"º", "th"}})
        text = replaced(text, old, fresh);
    AddressWords words;
    AddressWord word;
    const auto finish = [&] {
        if (!word.text.empty()) words.push_back(word);
        word = {.part = word.part};
    };
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        const bool inNumber = isDigit(word.text.c_str()[0]);
        const bool endsPart = std::string_view(",;\n()").find(letter) != std::string_view::npos;
        const bool joins = inNumber && (letter == '/' || (letter == '-' && isDigit(text[at + 1])));
        if (endsPart || (!joins && std::string_view(" .-/'\t\r").find(letter) != std::string_view::npos)) {
            word.dotted = letter == '.';
            finish();
            word.part += endsPart ? 1 : 0;
            continue;
        }
        // "Erlenstrasse19", but not the postcode "SW1A".
        if (isDigit(letter) && !inNumber && word.text.size() > 3) finish();
        word.text += letter;
    }
    finish();
    return words;
}

/// In lower case, with no spaces, and with no flat as in "5m3".
std::string plainNumber(std::string_view written) {
    std::string number;
    for (const char letter : written) {
        if (isDigit(letter) && number.ends_with('m')) return number.substr(0, number.size() - 1);
        if (letter != ' ') number += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return number;
}

void addNumber(AddressWords& words, AddressWord word, const std::string& folded) {
    const std::size_t digits = std::min(folded.find_first_not_of("0123456789"), folded.size());
    const bool ordinal = listed(kOrdinalEndings, folded.substr(digits));
    word.kind = ordinal ? WordKind::ordinal : WordKind::number;
    word.text = ordinal ? folded.substr(0, digits) : plainNumber(word.text);
    words.push_back(std::move(word));
}

void addName(AddressWords& words, AddressWord word, const std::string& folded) {
    const auto* ending = std::ranges::find_if(
        kEndings, [&](std::string_view own) { return folded.size() > own.size() + 1 && folded.ends_with(own); });
    if (ending != kEndings.end()) {
        words.push_back({withoutUmlauts(folded.substr(0, folded.size() - ending->size())), WordKind::name, word.part});
        words.push_back({standardOf(kTypes, *ending), WordKind::type, word.part});
        return;
    }
    const std::string ordinal = standardOf(kOrdinals, folded);
    const std::string title = standardOf(kTitles, folded);
    word.kind = !ordinal.empty() ? WordKind::ordinal : listed(kFillers, folded) ? WordKind::filler : WordKind::name;
    word.text = !ordinal.empty() ? ordinal : !title.empty() ? title : withoutUmlauts(folded);
    words.push_back(std::move(word));
}

/// 0 unless the text is all digits.
int valueOf(std::string_view text) {
    int value = 0;
    return std::from_chars(text.data(), text.data() + text.size(), value).ptr == text.data() + text.size() ? value : 0;
}

/// "1-5" has 1, 3 and 5, as one side of a street does; "1-4" has all four. Of "12/14" only the first is certain.
bool covers(std::string_view range, std::string_view number) {
    constexpr int kWidestRange = 50;
    const std::size_t mark = range.find_first_of("-/");
    if (mark == std::string_view::npos) return false;
    if (range.substr(0, mark) == number) return true;
    const int low = valueOf(range.substr(0, mark));
    const int high = valueOf(range.substr(mark + 1));
    const int value = valueOf(number);
    const bool oneSide = (high - low) % 2 == 0;
    return low > 0 && value > low && value <= high && high - low <= (range[mark] == '-' ? kWidestRange : 2) &&
           (!oneSide || (value - low) % 2 == 0);
}

}  // namespace

AddressWords addressWords(std::string_view text, Fold fold) {
    const AddressWords written = cut(text);
    AddressWords words;
    for (int index = 0; index < sizeOf(written); ++index) {
        const AddressWord& word = written[index];
        const std::string folded = word.text == "#" ? word.text : fold(word.text);
        if (folded.empty()) continue;
        // Before a name "St" is a saint and "Dr" a doctor; after one they are a street and a drive.
        const bool followsName = !words.empty() && words.back().part == word.part &&
                                 (words.back().kind == WordKind::name || words.back().kind == WordKind::ordinal);
        const bool isTitle = listed(" st dr ", folded) && !followsName && index + 1 < sizeOf(written) &&
                             written[index + 1].part == word.part;
        const std::string type = isTitle ? "" : standardOf(kTypes, folded);
        if (isDigit(word.text.front())) {
            addNumber(words, word, folded);
        } else if (type.empty()) {
            addName(words, word, folded);
        } else {
            words.push_back({type, WordKind::type, word.part, word.dotted, folded.starts_with("ul")});
        }
    }
    return words;
}

void dropFlatsAndFloors(AddressWords& words) {
    for (int index = 0; index + 1 < sizeOf(words); ++index) {
        const AddressWord& first = words[index];
        const AddressWord& second = words[index + 1];
        const auto earlier = std::span(words).first(index);
        const bool opensPart = index == 0 || earlier.back().part != first.part;
        const bool endsPart = index + 2 == sizeOf(words) || words[index + 2].part != first.part;
        const bool afterNumber = std::ranges::any_of(
            earlier, [&](const AddressWord& word) { return word.isNumber() && word.part == first.part; });
        const bool marked = (listed(kFlatMarks, first.text) || listed(kFloorMarks, first.text)) &&
                            (opensPart || afterNumber) && (second.isNumber() || (endsPart && second.text.size() == 1));
        const bool counted = listed(kFloorMarks, second.text) &&
                             (first.kind == WordKind::ordinal || (first.isNumber() && first.dotted) ||
                              (first.isNumber() && ((opensPart && endsPart) || afterNumber)));
        // An address's only number is its house's.
        const auto others = std::ranges::count_if(words, &AddressWord::isNumber) - static_cast<int>(first.isNumber()) -
                            static_cast<int>(second.isNumber());
        if (first.part != second.part || others == 0 || (!marked && !counted)) continue;
        words.erase(words.begin() + index, words.begin() + index + 2);
        --index;
    }
}

bool isAside(const std::string& word) {
    return word.size() <= 2 || listed(withoutUmlauts(std::string(kAsides)), word);
}

int houseNumberFit(std::string_view mapped, std::string_view asked, bool leads) {
    const std::size_t mark = asked.find_first_of("-/");
    const bool flatFirst = leads && mark != std::string_view::npos && asked[mark] == '/';
    const std::string_view house = flatFirst ? asked.substr(mark + 1) : asked.substr(0, mark);
    int best = kNone;
    for (std::size_t from = 0, to = 0; from < mapped.size(); from = to + 1) {
        to = std::min(mapped.find_first_of(";,", from), mapped.size());
        const std::string own = plainNumber(mapped.substr(from, to - from));
        const int fit = own == asked ? 0 : own == house ? 1 : covers(own, house) ? 2 : kNone;
        if (fit != kNone && (best == kNone || fit < best)) best = fit;
    }
    return best;
}

}  // namespace steadyplan

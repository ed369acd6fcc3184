#include "model/roads/address_reading.h"

#include <algorithm>

namespace steadyplan {
namespace {

using WordKind = AddressWord::Kind;

/// Words of an address, from `begin` up to `end`.
struct Run {
    int begin = 0;
    int end = 0;

    bool empty() const { return begin == end; }
    bool has(int index) const { return index >= begin && index < end; }
    auto operator<=>(const Run&) const = default;
};

struct Fit {
    const NamedStreet* street = nullptr;
    bool whole = false;  ///< no word of its name is left out
};

class AddressReader {
public:
    AddressReader(AddressWords words, const Towns& towns, Fold fold)
        : words_(std::move(words)), towns_(towns), fold_(fold) {}

    AddressReading read(const StreetsByLastWord& streets) {
        for (int last = 0; last < sizeOf(words_); ++last) {
            const std::string& word = words_[last].text;
            const char* point = word == "n" ? "north" : word == "s" ? "south" : word == "e" ? "east" : "west";
            const bool isPoint = word == "n" || word == "s" || word == "e" || word == "w";
            for (const std::string& key : isPoint ? std::vector<std::string>{word, point} : std::vector{word}) {
                for (auto [entry, end] = streets.equal_range(key); entry != end; ++entry) fit(*entry->second, last);
            }
        }
        const std::optional<Run> name = bestRun();
        if (!name) return {};
        const Run number = numberBeside(*name);
        for (const AddressWord& word : wordsOf(number)) reading_.number += word.text;
        reading_.numberLeads = number.begin < name->begin;
        sortStreets(*name);
        readPlaces(*name, number);
        return std::move(reading_);
    }

private:
    std::span<const AddressWord> wordsOf(Run run) const {
        return std::span(words_).subspan(run.begin, run.end - run.begin);
    }
    bool inPart(int index, int part) const {
        return index >= 0 && index < sizeOf(words_) && words_[index].part == part;
    }

    /// A street fits if the last word of its name is in the address. Earlier ones may be initials, or be left
    /// out unless they are numbers: "1 Maja" is no house on "3 Maja".
    void fit(const NamedStreet& street, int last) {
        const int part = words_[last].part;
        const auto isSpare = [&](int index) { return inPart(index, part) && !words_[index].isTelling(); };
        Run run{last, last + 1};
        int matched = 1;
        const auto isNumeric = [](const std::string& word) { return word.front() >= '0' && word.front() <= '9'; };
        auto numbersLeft = std::count_if(street.words.begin(), street.words.end() - 1, isNumeric);
        for (auto word = street.words.rbegin() + 1;; ++word) {
            while (isSpare(run.begin - 1)) --run.begin;
            if (word == street.words.rend() || !inPart(run.begin - 1, part)) break;
            const AddressWord& asked = words_[run.begin - 1];
            const bool initial =
                asked.kind == WordKind::name && asked.text.size() == 1 && word->starts_with(asked.text);
            if (*word != asked.text && !initial) continue;
            --run.begin;
            ++matched;
            numbersLeft -= isNumeric(*word) ? 1 : 0;
        }
        while (isSpare(run.end)) ++run.end;
        const bool whole = matched == sizeOf(street.words);
        // The end of one street's name may be the beginning of another's.
        Run tail{run.end, run.end};
        while (inPart(tail.end, part) && !words_[tail.end].isNumber()) ++tail.end;
        if (numbersLeft == 0 && (whole || tail.empty() || !towns_.meantBy(wordsOf(tail)).empty()))
            fits_[run].push_back({&street, whole});
    }

    /// With its letter. Beyond a comma only a number that stands alone counts: "5, rue Haute" or "Calle Mayor, 5".
    Run numberBeside(Run name) const {
        const auto isLetter = [&](int index) {
            const std::string& text = words_[index].text;
            return (text.size() == 1 && words_[index].kind != WordKind::ordinal && !words_[index].isNumber()) ||
                   text == "bis" || text == "ter";
        };
        const auto numberAt = [&](int index) {
            if (index < 0 || index >= sizeOf(words_) || !words_[index].isNumber()) return Run{};
            const bool lettered = inPart(index + 1, words_[index].part) && !name.has(index + 1) && isLetter(index + 1);
            return Run{index, index + (lettered ? 2 : 1)};
        };
        const int part = words_[name.begin].part;
        Run before = numberAt(name.begin - 1);
        if (before.empty() && numberAt(name.begin - 2).end == name.begin) before = numberAt(name.begin - 2);
        const Run after = numberAt(name.end);
        for (const Run run : {before, after}) {
            if (!run.empty() && words_[run.begin].part == part) return run;
        }
        for (const Run run : {before, after}) {
            if (!run.empty() && !inPart(run.begin - 1, words_[run.begin].part) &&
                !inPart(run.end, words_[run.begin].part))
                return run;
        }
        return {};
    }

    bool canBeStreet(Run name) const {
        const int part = words_[name.begin].part;
        const Run number = numberBeside(name);
        Run lead{0, !number.empty() && number.begin < name.begin ? number.begin : name.begin};
        for (lead.begin = lead.end; inPart(lead.begin - 1, part);) --lead.begin;
        // Words before the street's are a town's name, or else part of another street's.
        if (const std::string key = Towns::keyOf(wordsOf(lead)); !key.empty() && !towns_.has(key)) return false;
        // A village without streets is a street to its houses, but not to an address that names some other street.
        if (towns_.has(Towns::keyOf(wordsOf(name))) && std::ranges::all_of(wordsOf(name), &AddressWord::isTelling) &&
            lead.end > 0 && std::ranges::any_of(wordsOf({0, name.begin}), &AddressWord::isNumber))
            return false;
        // The 5 of "5 Rue Haute" is not 5th Street.
        const bool bare = std::ranges::all_of(
            wordsOf(name), [](const AddressWord& word) { return word.isNumber() || !word.isTelling(); });
        return !bare || (name.end - name.begin > 1 && (!number.empty() || !inPart(name.end, part))) ||
               (!number.empty() && !words_[name.begin].isNumber());
    }

    /// The first with a number that is no town's name, and no part of a longer one.
    std::optional<Run> bestRun() const {
        std::vector<Run> runs;
        for (const auto& entry : fits_) {
            if (canBeStreet(entry.first)) runs.push_back(entry.first);
        }
        if (runs.empty()) return std::nullopt;
        return std::ranges::min(runs, {}, [&](Run run) {
            const bool inside = std::ranges::any_of(
                runs, [&](Run other) { return other != run && other.begin <= run.begin && other.end >= run.end; });
            return std::tuple(inside, numberBeside(run).empty(), towns_.has(Towns::keyOf(wordsOf(run))), run.begin);
        });
    }

    void sortStreets(Run name) {
        const auto words = wordsOf(name);
        const auto type = std::ranges::find(words, WordKind::type, &AddressWord::kind);
        const auto orStreet = [](const std::string& own) { return own.empty() ? "street" : own; };
        reading_.streets.resize(4);
        for (const auto& [street, whole] : fits_.at(name)) {
            const bool same = orStreet(street->type) == orStreet(type == words.end() ? "" : type->text);
            if (!same && type != words.end() && !type->generic && !street->type.empty()) {
                reading_.ofOtherType.push_back(street);
            } else {
                reading_.streets[(same ? 0 : 2) + (whole ? 0 : 1)].push_back(street);
            }
        }
    }

    /// How many words at `index` make a postcode, which is noted.
    int readPostcode(int index) {
        const std::string first = fold_(words_[index].text);
        const auto digits = std::ranges::count_if(first, [](char letter) { return letter >= '0' && letter <= '9'; });
        if (digits == 0) return 0;
        const std::string both = inPart(index + 1, words_[index].part) ? first + fold_(words_[index + 1].text) : "";
        if (!both.empty() && towns_.hasPostcode(both)) {
            reading_.postcode = both;
            return 2;
        }
        if (digits >= 4 || towns_.hasPostcode(first)) reading_.postcode = first;
        return 1;
    }

    void readPlaces(Run name, Run number) {
        std::vector<Run> runs;
        for (int index = 0; index < sizeOf(words_); ++index) {
            if (name.has(index) || number.has(index)) continue;
            if (const int length = readPostcode(index); length > 0) {
                index += length - 1;
            } else if (!runs.empty() && runs.back().end == index && inPart(index - 1, words_[index].part)) {
                ++runs.back().end;
            } else {
                runs.push_back({index, index + 1});
            }
        }
        // What comes before the street is more often a firm's name than a town's.
        std::ranges::stable_partition(runs, [&](Run run) { return run.begin >= name.end; });
        bool placed = false;
        for (const Run run : runs) {
            const auto words = wordsOf(run);
            const bool aside = std::ranges::all_of(words, [](const AddressWord& word) { return isAside(word.text); });
            if ((aside && !towns_.has(Towns::keyOf(words))) || (placed && run.begin < name.begin)) continue;
            placed = placed || run.begin >= name.end;
            std::vector<std::string> keys = towns_.meantBy(words);
            // The letters of a Dutch postcode.
            if (keys.empty() && words.front().text.size() == 2) keys = towns_.meantBy(words.subspan(1));
            reading_.hasUnknownPlace = reading_.hasUnknownPlace || keys.empty();
            if (!keys.empty()) reading_.towns.push_back(std::move(keys));
        }
        if (!reading_.postcode.empty() && !towns_.hasPostcode(reading_.postcode)) reading_.hasUnknownPlace = true;
    }

    AddressWords words_;
    const Towns& towns_;
    Fold fold_;
    std::map<Run, std::vector<Fit>> fits_;
    AddressReading reading_;
};

}  // namespace

AddressReading readAddress(std::string_view address, const StreetsByLastWord& streets, const Towns& towns, Fold fold) {
    constexpr std::size_t kLongest = 400;
    AddressWords words = addressWords(address.substr(0, kLongest), fold);
    dropFlatsAndFloors(words);
    return AddressReader(std::move(words), towns, fold).read(streets);
}

}  // namespace steadyplan

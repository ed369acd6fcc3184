#pragma once

#include <algorithm>
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "ui/editors/sheets/field.h"

namespace steadyplan {

/// How one sort of value reads and shows as text, for the few fields that are in no table of the model.
template <class T>
struct Codec {
    Field::Type type;
    std::string (*format)(const T&);
    T (*parse)(const std::string&);
};

namespace codecs {
extern const Codec<std::optional<double>> kOptionalNumber;
extern const Codec<std::optional<Duration>> kOptionalDuration;
extern const Codec<bool> kFlag;
extern const Codec<std::optional<Date>> kOptionalDate;
extern const Codec<std::vector<Date>> kDates;
}  // namespace codecs

/// Finds a value in a row of a project. Reading goes through it too, and changes nothing.
template <class T>
using Access = std::function<T&(Project&, int row)>;

template <class T>
Field fieldOf(std::string key, std::string title, std::string help, const Codec<T>& codec,
              std::type_identity_t<Access<T>> access) {
    return {std::move(key),
            std::move(title),
            std::move(help),
            codec.type,
            [access, &codec](const Project& project, int row) {
                return codec.format(access(const_cast<Project&>(project), row));
            },
            [access, &codec](Project& project, int row, const std::string& text) {
                access(project, row) = codec.parse(text);
            }};
}

/// A member of what `owner` finds.
template <class Owner, class T>
Access<T> member(Access<Owner> owner, T Owner::* part) {
    return [owner = std::move(owner), part](Project& project, int row) -> T& { return owner(project, row).*part; };
}

template <class Data>
Access<Data> dataOf() {
    return [](Project& project, int /*row*/) -> Data& { return std::get<Data>(project.data); };
}

/// The row's item in a list of the project's data.
template <class Data, class Item>
Access<Item> itemOf(std::vector<Item> Data::* list) {
    return [list](Project& project, int row) -> Item& { return (std::get<Data>(project.data).*list)[row]; };
}

/// `index` gives and takes the position in `choices`.
Field choiceOf(std::string key, std::string title, std::string help, std::vector<std::string> choices,
               std::function<int(const Project&, int row)> index,
               std::function<void(Project&, int row, int index)> choose);

/// The lowest whole number that none of `items` has as its id.
std::string freeId(const auto& items) {
    int number = 1;
    while (std::ranges::any_of(items, [&](const auto& item) { return item.label.id == std::to_string(number); }))
        ++number;
    return std::to_string(number);
}

/// A sheet with a row for each item of a list in the project's data.
template <class Data, class Item>
Sheet listSheet(const std::string& key, std::string title, std::vector<Item> Data::* list) {
    return {.key = key,
            .title = std::move(title),
            .count = [list](const Project& project) { return sizeOf(std::get<Data>(project.data).*list); },
            .path = [key](const Project&, int row) { return Spot::row(key, row, {}).path; }};
}

/// Inserts after `row`, or at the end for kNone, and returns the new row.
template <class Item>
int insertAfter(std::vector<Item>& items, int row, Item item) {
    const int at = row == kNone ? sizeOf(items) : row + 1;
    items.insert(items.begin() + at, std::move(item));
    return at;
}

/// Gives the copy of a stop an id of its own, and the same travel times.
void relabelCopy(Project& project, Label& label);

}  // namespace steadyplan

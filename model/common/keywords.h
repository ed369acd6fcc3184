#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/common/indexing.h"

namespace steadyplan {

/// Specialised for each enum that files and the command line spell out: `kWords`, in the order of its values.
template <class Enum>
struct Keywords;

template <class Enum>
std::string keyword(Enum value) {
    return std::string(Keywords<Enum>::kWords[static_cast<std::size_t>(value)]);
}

template <class Enum>
std::vector<std::string> allKeywords() {
    return {Keywords<Enum>::kWords.begin(), Keywords<Enum>::kWords.end()};
}

template <class Enum>
std::optional<Enum> fromKeyword(std::string_view word) {
    for (int index = 0; index < sizeOf(Keywords<Enum>::kWords); ++index) {
        if (word == Keywords<Enum>::kWords[index]) return static_cast<Enum>(index);
    }
    return std::nullopt;
}

}  // namespace steadyplan

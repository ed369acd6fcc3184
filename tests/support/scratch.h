#pragma once

#include <gmock/gmock.h>

#include <string>

#include "model/common/errors.h"

namespace steadyplan {

/// In a folder that is empty when each test begins. The user's settings, data and cache folders lie in it too.
std::string scratchPath(const std::string& name);

/// Writes a file there, and returns its path.
std::string scratchFile(const std::string& name, std::string_view bytes);

/// Of a file in the checkout.
std::string sourcePath(const std::string& name);

/// The message of the InputError that `action` throws; empty if it throws none.
std::string refusalOf(const std::function<void()>& action);

/// Matches a text that holds all of `parts`.
template <class... Parts>
auto Says(const Parts&... parts) {
    return testing::AllOf(testing::HasSubstr(parts)...);
}

}  // namespace steadyplan

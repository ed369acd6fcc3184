#pragma once

#include <string>
#include <string_view>

namespace steadyplan {

using Translator = std::string (*)(std::string_view pattern);

/// Makes phrase() look its patterns up, from any thread. Null, as at the start, leaves them in English.
void setTranslator(Translator translator);

}  // namespace steadyplan

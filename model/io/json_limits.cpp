#include "model/io/json_limits.h"

#include <algorithm>
#include <unordered_set>
#include <vector>

#include "model/common/errors.h"
#include "model/common/indexing.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"

namespace steadyplan {

void checkStructure(std::string_view text) {
    struct Open {
        std::unordered_set<std::string_view> keys;
        int commas = 0;
        int children = 0;
    };
    std::vector<Open> open(1);
    std::string_view lastString;
    int objects = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto line = [&] { return 1 + std::ranges::count(text.substr(0, i), '\n'); };
        const auto countUpTo = [&](int& count, int limit) {
            if (++count > limit) throw InputError(phrase("line %1: more entries than the limit of %2", line(), limit));
        };
        const char c = text[i];
        if (c == '"') {
            const std::size_t first = ++i;
            while (i < text.size() && text[i] != '"') i += text[i] == '\\' ? 2 : 1;
            lastString = text.substr(first, i - first);
        } else if (c == ',') {
            countUpTo(open.back().commas, limits::kJsonListEntries);
        } else if (c == '{' || c == '[') {
            if (sizeOf(open) > limits::kJsonDepth)
                throw InputError(
                    phrase("line %1: nested deeper than the limit of %2 levels", line(), limits::kJsonDepth));
            countUpTo(open.back().children, limits::kJsonListObjects);
            countUpTo(objects, limits::kJsonObjects);
            open.emplace_back();
        } else if ((c == '}' || c == ']') && open.size() > 1) {
            open.pop_back();
        } else if (c == ':' && open.size() > 1) {
            if (!open.back().keys.insert(lastString).second)
                throw InputError(phrase("line %1: the field \"%2\" is given twice", line(), lastString));
            // Fields keep their order, and so are found by a linear search.
            if (sizeOf(open.back().keys) > limits::kJsonFields)
                throw InputError(phrase("line %1: more entries than the limit of %2", line(), limits::kJsonFields));
        }
    }
}

}  // namespace steadyplan

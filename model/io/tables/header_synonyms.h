#pragma once

#include <span>

#include "model/io/tables/columns.h"

namespace steadyplan {

struct HeaderSynonyms {
    const char* key;      ///< of a column
    const char* headers;  ///< as FieldSpec::headers
};

/// What other programs and other languages call the columns. These rank after a field's own headers.
std::span<const HeaderSynonyms> furtherSynonyms(Subject subject);

}  // namespace steadyplan

#pragma once

#include "model/common/validator.h"
#include "model/fields/field_table.h"

namespace steadyplan {

/// Each of the value's numbers is within the field's range.
void checkRange(const FieldSpec& field, const FieldValue& value, const Spot& spot, Validator& check);

template <class Record>
void checkRanges(const Record& record, const Spot& spot, Validator& check) {
    for (const FieldRow<Record>& field : fieldsOf<Record>()) checkRange(field, field.get(record), spot, check);
}

}  // namespace steadyplan

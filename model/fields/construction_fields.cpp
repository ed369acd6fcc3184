#include "model/fields/row_maker.h"

namespace steadyplan {

using enum FieldType;

template <>
const FieldTable<Construction>& fieldsOf() {
    static const FieldTable<Construction> kRows{locksRow(&Construction::first)};
    return kRows;
}

template <>
const FieldTable<ConstructionRules>& fieldsOf() {
    static const FieldTable<ConstructionRules> kRows{
        Row(&ConstructionRules::flow, "flow", choice, sayLater("Breaks"))
            .choosing({sayLater("Brigades and sites may wait"), sayLater("A brigade never idles"),
                       sayLater("A site never waits")})
            .alwaysShown(),
    };
    return kRows;
}

template <>
const FieldTable<Brigade>& fieldsOf() {
    static const auto kRows = joined<Brigade>({
        rowsOf(&Brigade::label,
               labelRows(text, "id brigadeid identyfikator nr", "name brigade trade nazwa brygada branza")),
        {Row(&Brigade::lagAfter, "lag_after", days, sayLater("Wait after (days)"),
             sayLater("Before the next trade may enter the site, as for curing"))
             .alwaysShown()
             .headed("lagafter lag waitafter przerwatechnologiczna przerwa")},
    });
    return kRows;
}

/// Its durations are a column for each brigade, and no one field.
template <>
const FieldTable<Site>& fieldsOf() {
    static const auto kRows = rowsOf(&Site::label, stopLabelRows());
    return kRows;
}

}  // namespace steadyplan

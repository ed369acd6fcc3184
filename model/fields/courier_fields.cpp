#include "model/fields/row_maker.h"

namespace steadyplan {

using enum FieldType;

template <>
const FieldTable<Couriers>& fieldsOf() {
    static const FieldTable<Couriers> kRows{dayStartRow(&Couriers::start)};
    return kRows;
}

template <>
const FieldTable<CourierRules>& fieldsOf() {
    static const FieldTable<CourierRules> kRows{
        Row(&CourierRules::wait, "wait_for_head_office", choice, sayLater("Wait for a head office"),
            sayLater("A branch is served only after its head office"))
            .choosing({sayLater("Before setting out"), sayLater("At the branch")})
            .alwaysShown(),
    };
    return kRows;
}

template <>
const FieldTable<Courier>& fieldsOf() {
    static const auto kRows = joined<Courier>({
        rowsOf(&Courier::label, labelRows(text, "id courierid identyfikator nr", "name courier nazwa kurier")),
        {locksRow(&Courier::first)},
    });
    return kRows;
}

template <>
const FieldTable<Firm>& fieldsOf() {
    static const FieldTable<Firm> kRows{
        Row(&Firm::name, "name", text, sayLater("Firm"))
            .alwaysWritten()
            .alwaysShown()
            .headed("firm company firmname companyname organisation organization firma nazwafirmy przedsiebiorstwo "
                    "spolka"),
    };
    return kRows;
}

template <>
const FieldTable<Office>& fieldsOf() {
    static const auto kRows =
        joined<Office>({rowsOf(&Office::place, fieldsOf<Place>()), {serviceRow(&Office::service)}});
    return kRows;
}

}  // namespace steadyplan

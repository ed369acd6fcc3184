#include "model/fields/row_maker.h"

namespace steadyplan {

using enum FieldType;

template <>
const FieldTable<Deliveries>& fieldsOf() {
    static const FieldTable<Deliveries> kRows{dayStartRow(&Deliveries::start)};
    return kRows;
}

template <>
const FieldTable<DeliveryRules>& fieldsOf() {
    static const FieldTable<DeliveryRules> kRows{
        Row(&DeliveryRules::penalty, "penalty", choice, sayLater("A missed window"))
            .choosing({sayLater("Costs for each minute"), sayLater("Costs once"), sayLater("Is not allowed")})
            .alwaysShown(),
        Row(&DeliveryRules::waitIfEarly, "wait_if_early", flag, sayLater("An early vehicle waits")).alwaysShown(),
        Row(&DeliveryRules::deadlineOn, "deadline_on", choice, sayLater("By closing time"))
            .choosing({sayLater("Service must begin"), sayLater("Service must end")})
            .alwaysShown(),
        Row(&DeliveryRules::returnToDepot, "return_to_depot", flag, sayLater("Vehicles return to the depot"))
            .alwaysShown(),
        Row(&DeliveryRules::travelCost, "travel_cost", number, sayLater("A minute's driving costs")).alwaysShown(),
    };
    return kRows;
}

}  // namespace steadyplan

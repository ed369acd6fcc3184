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
        Row(&DeliveryRules::skipPenalty, "skip_penalty", number, sayLater("A stop left out costs"),
            sayLater("Lets plans leave out any stop at this price; empty if every stop must be served"))
            .since(2),
        Row(&DeliveryRules::longestDutyCost, "longest_duty_cost", number,
            sayLater("A minute of the longest duty costs"),
            sayLater("Shares the work evenly: the higher it is, the more alike the drivers' days"))
            .since(2),
    };
    return kRows;
}

}  // namespace steadyplan

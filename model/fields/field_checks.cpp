#include "model/fields/field_checks.h"

namespace steadyplan {

void checkRange(const FieldSpec& field, const FieldValue& value, const Spot& spot, Validator& check) {
    const auto checkNumber = [&](const std::string& key, std::optional<double> number) {
        if (field.low == 0 && field.high == limits::kNumber) {
            check.amount(spot, key, number);
        } else {
            check.within(spot, key, number, field.low, field.high);
        }
    };
    if (const auto* number = std::get_if<double>(&value)) checkNumber(field.key, *number);
    if (const auto* duration = std::get_if<Duration>(&value)) check.duration(spot, field.key, *duration);
    if (const auto* load = std::get_if<Load>(&value)) {
        for (const auto& [unit, amount] : load->amounts())
            checkNumber(unit.empty() ? field.key : field.key + "." + unit, amount);
    }
    if (const auto* factors = std::get_if<std::vector<double>>(&value)) {
        for (int index = 0; const double factor : *factors)
            checkNumber(field.key + "[" + std::to_string(index++) + "]", factor);
    }
}

}  // namespace steadyplan

#pragma once

#include <string>

#include "model/io/tables/cells.h"

// How a workbook's numbers are meant, by their number formats (ECMA-376, part 1, 18.8.30 and 18.8.31).
namespace steadyplan {

struct NumberStyle {
    bool date = false;
    bool time = false;
    bool elapsed = false;  ///< hours go on past 24
    int digits = 0;        ///< that show before the point, as in "000"
    int decimals = 0;
    std::string prefix;  ///< a plus and digits that show before a phone number, as in "+48"

    static NumberStyle builtIn(int id);
    static NumberStyle fromCode(const std::string& code);
};

/// A number keeps all its digits, and gains the zeros that its style shows. Times are rounded to the second.
TableCell spellNumber(double value, const NumberStyle& style, bool from1904);

}  // namespace steadyplan

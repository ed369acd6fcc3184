// A new algorithm is a file of its own and a row here.

#include "model/common/phrase.h"
#include "solvers/algorithms.h"
#include "solvers/construction/auto_construction.h"
#include "solvers/couriers/auto_couriers.h"
#include "solvers/deliveries/auto_deliveries.h"

namespace steadyplan {

std::vector<Algorithm> allAlgorithms() {
    using enum Objective;
    return {
        {"auto",
         Kind::deliveries,
         phrase("The strongest search for the project's rules"),
         {nominal, expected, cautious, meanPlusSpread},
         planDeliveries},
        {"auto",
         Kind::construction,
         phrase("The strongest search for the project's rules"),
         {nominal, expected, cautious, meanPlusSpread, fuzzy},
         planConstruction},
        {"auto",
         Kind::couriers,
         phrase("The strongest search for the project's rules"),
         {nominal, expected, cautious, meanPlusSpread},
         planCouriers},
    };
}

}  // namespace steadyplan

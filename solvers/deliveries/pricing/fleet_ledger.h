#pragma once

#include "model/common/plan.h"

namespace steadyplan {

/// What a model of deliveries tells one that times its routes in another way.
class FleetLedger {
public:
    /// What the plan comes to apart from its routes' times.
    struct Untimed {
        double skipPenalties = 0;
        double overload = 0;
        double violation = 0;  ///< the overload, and what the locks break
        int unserved = 0;
        double guidedCost = 0;
    };

    virtual ~FleetLedger() = default;

    virtual Untimed untimed() const = 0;
    virtual RouteTiming timingOf(int vehicle) const = 0;
};

}  // namespace steadyplan

#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// A day on which many orders share an address, as a smaller day with one stop for those that can go together. A search
/// that takes out ten stops at a time would otherwise seldom move a whole door.
class Doors {
public:
    /// Nothing unless that makes the day clearly smaller. The stops in `apart` join no other. The problem must outlive
    /// the result.
    static std::optional<Doors> of(const DeliveryProblem& problem, std::span<const int> apart);

    const DeliveryProblem& joined() const { return joined_; }

    /// Each door goes where the plan has its first order.
    Plan shrink(const Plan& plan) const;
    Plan expand(const Plan& plan) const;

private:
    Doors(const DeliveryProblem& whole, StopGroups groups);

    const DeliveryProblem* whole_;
    StopGroups groups_;
    DeliveryProblem joined_;
};

}  // namespace steadyplan

#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// Splits one vehicle's route, with due dates on the finish, into the blocks of Bożejko, Walczyński and Wodecki.
/// Gives for each position where its block begins; a position outside all blocks begins its own.
///
/// A block is grown from the left while it stays a run of on-time customers with a length near the best, or a run of
/// customers who would be late even at its front, with a length and a cost near the best. "Near" is within `theta` of
/// the way from the best to the worst. Those are estimated by giving each customer its shortest, or longest, drive from
/// within the run, and for the cost by taking them in the order of Smith's rule, or against it.
std::vector<int> thetaBlocks(const DeliveryProblem& problem, const Route& route, double theta);

}  // namespace steadyplan

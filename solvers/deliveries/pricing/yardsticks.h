#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/search/random.h"

// Rough measures of a problem, by which searches for deliveries set their weights and orders.
namespace steadyplan {

/// What a search for deliveries is after.
enum class Aim {
    value,        ///< where driving is free, a small charge for it still guides the search
    lessDriving,  ///< among plans of the value that it starts from
};

/// Whether no vehicle pays for driving, by the minute, on duty or by the kilometre.
bool isDrivingFree(const DeliveryProblem& problem);

/// What a search charges for a minute of driving where it is free, and else 0.
double freeDrivingWeight(const DeliveryProblem& problem, Aim aim);

/// Minutes of driving, plus some of the wait or lateness that visiting one right after the other must bring.
double remoteness(const DeliveryProblem& problem, int a, int b);

/// At random, or by one of several figures.
void orderStopsForInsertion(const DeliveryProblem& problem, std::vector<int>& stops, Random& random);

/// The vehicles, grouped with those that could trade routes with them.
std::vector<std::vector<int>> vehiclesBySort(const DeliveryProblem& problem);

/// A mean of the minutes from a stop to one of the few nearest; above 0.
double typicalLeg(const DeliveryProblem& problem);

/// About what a minute's delay at one late stop costs; above 0.
double typicalRate(const DeliveryProblem& problem);

}  // namespace steadyplan

#pragma once

#include "model/project.h"

// Reading and changing a project that need not be valid, whatever its kind.
namespace steadyplan {

/// With a depot and one vehicle or courier, or with one brigade, and with times that vary a little.
Project emptyProject(Kind kind);

/// As Roster::locations.
std::vector<Location> locationsOf(const Project& project);

/// The places, in the order of locationsOf(); none for construction.
std::vector<Place*> placesOf(Project& project);

/// Null for construction.
Travel* travelOf(Project& project);
const Travel* travelOf(const Project& project);

/// The locks of each route.
std::vector<std::vector<std::string>*> locksOf(Project& project);

/// Every demand, collection and capacity.
std::vector<Load*> loadsOf(Project& project);

/// The lowest whole number that no location has as its id.
std::string freeStopId(const Project& project);

/// Gives a location a new id. Locks, pairs, vehicles, plans and the matrices follow, unless either id also belongs
/// to another location.
void renameStop(Project& project, Label& label, const std::string& id);

/// Drops the locks on a stop that has been removed, and its pair. Saved plans that serve it keep it, and so show that
/// they no longer fit.
void forgetStop(Project& project, const std::string& id);

/// Removes a further depot of deliveries. Vehicles that started or ended there go back to the defaults.
void removeDepot(Project& project, int index);

/// Orders that need the vehicle by its id follow, unless another vehicle answers to either word.
void renameVehicle(Deliveries& data, int index, const std::string& id);

/// Drops a removed vehicle's or courier's route from the saved plans, so that the other routes keep their owners.
void forgetRoute(Project& project, int route);

/// In a matrix: a time or distance that has yet to be typed.
constexpr double kUnknownMinutes = -1;

/// A place's row in the matrices, which is added if it is missing: a copy of the row of `like`, or else unknown.
int matrixRowFor(Travel& travel, const std::string& id, const std::string& like = "");

/// The matrix of minutes or kilometres, copied first if other projects share it.
Grid<double>& ownMatrix(std::shared_ptr<const Grid<double>>& matrix);

}  // namespace steadyplan

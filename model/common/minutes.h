#pragma once

// Times of day are in minutes after the first day's midnight.
namespace steadyplan {

constexpr double kMinutesPerDay = 24 * 60;
/// When a day begins whose table does not say.
constexpr double kUsualStart = 8 * 60;

}  // namespace steadyplan

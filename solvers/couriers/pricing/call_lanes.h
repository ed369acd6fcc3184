#pragma once

namespace steadyplan {

/// One call of a courier in a sample of scenarios. Each pointer is an aligned row with a lane for each scenario.
struct CallLanes {
    const float* ready = nullptr;     ///< the end of the courier's last call
    const float* released = nullptr;  ///< the end of service at the head office
    const float* legFactor = nullptr;
    const float* service = nullptr;
    float leg = 0;  ///< nominal minutes
    float* done = nullptr;
};

using CallKernel = void (*)(const CallLanes& call, int lanes);

CallKernel callKernel(bool driveAhead);

}  // namespace steadyplan

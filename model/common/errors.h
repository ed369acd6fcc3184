#pragma once

#include <stdexcept>

namespace steadyplan {

/// The user's file, plan or option is wrong. The message names the place and the cause, one fault to a line.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The system refused: a full disk, a missing permission.
class SystemError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace steadyplan

#pragma once

#include <string>

#include "model/project.h"

// The id that tells a project's calendar events from those of other projects.
namespace steadyplan {

std::string randomUid();

/// The project's own, or else one that follows from all of its content but the plans.
std::string uidOf(const Project& project);

/// Makes that one its own, so that it outlasts edits; unless another program's field has the id's place in the file.
void fixUid(Project& project);

/// 32 hexadecimal digits that depend on all of the text.
std::string digestOf(const std::string& text);

}  // namespace steadyplan

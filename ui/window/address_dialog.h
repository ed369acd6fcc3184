#pragma once

#include "model/roads/address_book.h"
#include "ui/document/workspace.h"

namespace steadyplan {

class MapPage;

/// Lists how well each address was matched, beside the map on which the doubtful ones are settled.
void showAddresses(Workspace& workspace, MapPage& page, std::vector<PlacedAddress> results);

}  // namespace steadyplan

#pragma once

#include "model/roads/address_book.h"

namespace steadyplan {

/// Keeps, in the user's settings, where the user has put addresses, so that tomorrow's orders land there too.
class AddressMemory {
public:
    static std::optional<LatLon> recall(const std::string& address);

    /// These positions are the program's own, and so no corrections.
    void noteLookups(const std::vector<PlacedAddress>& results);

    /// A change that moves just one place with an address is a correction, unless it undoes the last one.
    void noteChange(const Project& before, const Project& after);

private:
    struct Correction {
        std::string address;
        std::optional<LatLon> from, to;
        std::optional<LatLon> recalledBefore;
    };

    std::vector<Correction> corrections_;
    std::map<std::string, LatLon> lookedUp_;
};

}  // namespace steadyplan

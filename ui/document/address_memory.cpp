#include "ui/document/address_memory.h"

#include <QCryptographicHash>
#include <QPointF>
#include <QSettings>

#include "model/common/ways.h"
#include "model/edits.h"
#include "model/io/tables/cells.h"

namespace steadyplan {
namespace {

/// Alike for the spellings of an address, and no readable list of customers.
QString keyOf(const std::string& address) {
    QByteArray words;
    for (const AddressWord& word : addressWords(address, folded)) words += QByteArray::fromStdString(word.text + " ");
    return "addresses/" +
           QString::fromLatin1(QCryptographicHash::hash(words, QCryptographicHash::Sha256).toHex().left(32));
}

void store(const std::string& address, std::optional<LatLon> at) {
    if (!at) return QSettings().remove(keyOf(address));
    QSettings().setValue(keyOf(address), QPointF(at->lon, at->lat));
}

std::optional<LatLon> positionOf(const Place& place) {
    return place.onGlobe() ? std::optional(latLonOf(place)) : std::nullopt;
}

}  // namespace

std::optional<LatLon> AddressMemory::recall(const std::string& address) {
    const QVariant stored = QSettings().value(keyOf(address));
    if (stored.typeId() != QMetaType::QPointF) return std::nullopt;
    return LatLon{stored.toPointF().y(), stored.toPointF().x()};
}

void AddressMemory::noteLookups(const std::vector<PlacedAddress>& results) {
    for (const PlacedAddress& result : results) {
        if (result.match.isSettled()) lookedUp_[result.address] = result.match.candidates.front().at;
    }
}

void AddressMemory::noteChange(const Project& before, const Project& after) {
    const std::vector<Location> old = locationsOf(before);
    const std::vector<Location> now = locationsOf(after);
    if (old.size() != now.size()) return;
    std::vector<Correction> moves;
    for (int index = 0; index < sizeOf(now); ++index) {
        const Place& was = old[index].place;
        const Place& is = now[index].place;
        if (was.address != is.address || was.label.id != is.label.id) return;
        if (positionOf(was) != positionOf(is)) moves.push_back({is.address, positionOf(was), positionOf(is)});
    }
    if (moves.size() != 1 || moves.front().address.empty()) return;
    Correction& move = moves.front();
    const Correction* last = corrections_.empty() ? nullptr : &corrections_.back();
    if (last != nullptr && last->address == move.address && last->from == move.to && last->to == move.from) {
        store(move.address, last->recalledBefore);
        return corrections_.pop_back();
    }
    const auto found = lookedUp_.find(move.address);
    if (!move.to || (!move.from && found != lookedUp_.end() && found->second == *move.to)) return;
    move.recalledBefore = recall(move.address);
    store(move.address, move.to);
    corrections_.push_back(std::move(move));
}

}  // namespace steadyplan

#include "ui/editors/sheets/paired_fields.h"

#include <algorithm>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/fields/field_table.h"
#include "model/io/tables/typed_values.h"

namespace steadyplan {
namespace {

using Setter = decltype(Field::set);

Field* find(std::vector<Field>& fields, const std::string& key) {
    const auto found = std::ranges::find(fields, key, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

std::string edgeText(std::optional<double> time) {
    return time ? formatClock(*time, true) : "";
}

void pairCoordinates(Field& lat, Field& lon) {
    const Setter setLat = lat.set;
    const Setter setLon = lon.set;
    for (Field* field : {&lat, &lon}) {
        field->set = [setLat, setLon, setOwn = field->set](Project& project, int row, const std::string& text) {
            const std::optional<LatLon> position = readTypedPosition(text);
            if (!position) return setOwn(project, row, text);
            setLat(project, row, formatExactly(position->lat));
            setLon(project, row, formatExactly(position->lon));
        };
    }
}

}  // namespace

void pairTimes(std::vector<Field>& fields, const std::string& opensKey, const std::string& closesKey) {
    Field* opens = find(fields, opensKey);
    Field* closes = find(fields, closesKey);
    if (opens == nullptr || closes == nullptr) return;
    closes->set = [get = closes->get, set = closes->set](Project& project, int row, const std::string& text) {
        set(project, row, text);
        // As in a table, closing at midnight is closing at the end of the day.
        if (get(project, row) == formatClock(0)) set(project, row, "24:00");
    };
    const Field* all = find(fields, "windows");
    const auto setWindows = [setOpens = opens->set, setCloses = closes->set,
                             setAll = all != nullptr ? all->set : Setter()](Project& project, int row,
                                                                            const std::vector<Window>& windows) {
        if (windows.size() > 1) {
            if (!setAll) throw InputError(phrase("there is room for only one window here"));
            return setAll(project, row, formatField(fieldOf<Customer>("windows"), windows));
        }
        setOpens(project, row, edgeText(windows.front().earliest));
        setCloses(project, row, edgeText(windows.front().latest));
    };
    for (Field* field : {opens, closes}) {
        field->set = [setWindows, setOwn = field->set](Project& project, int row, const std::string& text) {
            try {
                setOwn(project, row, text);
            } catch (const InputError&) {
                const std::vector<Window> windows = readTypedWindows(text);
                if (windows.empty()) throw;
                setWindows(project, row, windows);
            }
        };
    }
}

void pairFields(std::vector<Field>& fields, const std::string& prefix) {
    pairTimes(fields, prefix + "earliest", prefix + "latest");
    pairTimes(fields, prefix + "start", prefix + "end");
    pairTimes(fields, prefix + "break.earliest", prefix + "break.latest");
    Field* lat = find(fields, prefix + "lat");
    Field* lon = find(fields, prefix + "lon");
    if (lat != nullptr && lon != nullptr) pairCoordinates(*lat, *lon);
}

}  // namespace steadyplan

#include "model/io/learned_json.h"

#include <algorithm>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/io/record_json.h"
#include "model/learning/learned_delays.h"

namespace steadyplan {

template <>
struct Keywords<DriveBasis::Source> {
    static constexpr std::array kWords{"air", "plane", "given"};
};

namespace {

constexpr double kMostFactor = 1e4;
constexpr double kLeastPositive = 1e-9;

// Each record is described once, for both directions: `io` is a LearnedReader or a LearnedWriter, and `own` may be
// const.

void describe(auto& io, auto& own, std::type_identity<CurvePoint> /*record*/) {
    io.number("planned", own.planned, kLeastPositive);
    io.number("minutes", own.minutes, kLeastPositive);
    io.count("drives", own.drives);
}

void describe(auto& io, auto& own, std::type_identity<LengthBand> /*record*/) {
    io.number("from", own.from);
    io.count("drives", own.drives);
    io.table("spread", own.spread);
}

void describe(auto& io, auto& own, std::type_identity<LearnedDrives> /*record*/) {
    io.count("count", own.count);
    io.value("basis", own.basis.source);
    io.number("minutes_per_unit", own.basis.minutesPerUnit, kLeastPositive);
    io.number("typical_planned", own.typicalPlanned);
    io.number("door_minutes", own.doorMinutes);
    io.number("day_cv", own.dayCv, 0, limits::kVariation);
    io.number("route_cv", own.routeCv, 0, limits::kVariation);
    io.hours("by_hour", own.byHour);
    io.ascending("curve", own.curve, &CurvePoint::planned);
    io.ascending("bands", own.bands, &LengthBand::from);
}

void describe(auto& io, auto& own, std::type_identity<LearnedService> /*record*/) {
    io.count("count", own.count);
    io.number("minutes", own.minutes);
    io.number("route_cv", own.routeCv, 0, limits::kVariation);
    io.number("with_drives", own.withDrives, 0, 1);
    io.table("spread", own.spread);
    io.table("spread_at_new", own.spreadAtNew);
}

void describe(auto& io, auto& own, std::type_identity<LearnedPlace> /*record*/) {
    io.value("id", own.place.label.id);
    io.value("name", own.place.label.name);
    io.value("address", own.place.address);
    io.optional("lat", own.place.lat, -90, 90);
    io.optional("lon", own.place.lon, -180, 180);
    io.optional("x", own.place.x, -limits::kNumber, limits::kNumber);
    io.optional("y", own.place.y, -limits::kNumber, limits::kNumber);
    io.count("drives", own.drives);
    io.number("drive_factor", own.driveFactor, kLeastPositive, kMostFactor, 1);
    io.number("drive_extra", own.driveExtra, -limits::kNumber);
    io.hours("by_hour", own.byHour);
    io.count("services", own.services);
    io.optional("service", own.service, 0, limits::kNumber);
}

void describe(auto& io, auto& own, std::type_identity<LearnedTrade> /*record*/) {
    io.value("name", own.name);
    io.count("count", own.count);
    io.table("factor", own.factor);
}

void describe(auto& io, auto& own, std::type_identity<LearnedWorks> /*record*/) {
    io.number("project_cv", own.projectCv, 0, limits::kVariation);
    io.number("brigade_cv", own.brigadeCv, 0, limits::kVariation);
    io.record("all", own.all);
    io.list("trades", own.trades);
}

void describe(auto& io, auto& own, std::type_identity<Coverage> /*record*/) {
    io.shares("below", own.below);
    io.shares("inside", own.inside);
    io.number("width", own.width);
    io.number("loss", own.loss);
}

void describe(auto& io, auto& own, std::type_identity<Backtest::Trial> /*record*/) {
    io.count("count", own.count);
    io.record("learned", own.learned);
    io.record("assumed", own.assumed);
}

void describe(auto& io, auto& own, std::type_identity<Backtest> /*record*/) {
    io.count("tested_days", own.testedDays);
    io.record("each", own.each);
    io.record("totals", own.totals);
}

void describe(auto& io, auto& own, std::type_identity<LearnedDelays> /*record*/) {
    io.value("source", own.source);
    io.date("from", own.firstDate);
    io.date("to", own.lastDate);
    io.count("days", own.days);
    io.count("routes", own.routes);
    io.record("drives", own.drives);
    io.record("service", own.service);
    io.record("works", own.works);
    io.record("backtest", own.backtest);
    io.list("places", own.places);
}

class LearnedReader {
public:
    explicit LearnedReader(JsonFields& fields) : fields_(fields) {}

    template <class Record>
    static Record whole(JsonFields fields) {
        Record own;
        LearnedReader reader(fields);
        describe(reader, own, std::type_identity<Record>());
        return own;
    }

    void value(const char* key, auto& own) { fields_.read(key, own); }

    void optional(const char* key, std::optional<double>& own, double least, double most) {
        fields_.read(key, own);
        if (own && !(*own >= least && *own <= most)) fail(key, phrase("%1 is not from %2 to %3", *own, least, most));
    }

    void number(const char* key, double& own, double least = 0, double most = limits::kNumber, double unset = 0) {
        if (unset < least) fields_.require(key);
        std::optional<double> given;
        optional(key, given, least, most);
        own = std::clamp(given.value_or(unset), least, most);
    }

    void count(const char* key, int& own) {
        double given = 0;
        number(key, given);
        own = static_cast<int>(given);
    }

    void date(const char* key, std::optional<Date>& own) {
        std::string text;
        fields_.read(key, text);
        try {
            if (!text.empty()) own = parseDate(text);
        } catch (const InputError& error) {
            fail(key, error.what());
        }
    }

    void table(const char* key, QuantileTable& own) {
        const std::vector<double> given = numbers(key, 0, kMostFactor);
        if (sizeOf(given) != QuantileTable::kPoints || !std::ranges::is_sorted(given))
            return fail(key, phrase("must be a list of %1 factors that never fall", QuantileTable::kPoints));
        QuantileTable::Points points{};
        std::ranges::copy(given, points.begin());
        own = QuantileTable(points);
    }

    void hours(const char* key, std::vector<double>& own) {
        own = numbers(key, 0.01, kMostFactor);
        if (!own.empty() && own.size() != 24 && own.size() != 48 && own.size() != 96)
            fail(key, phrase("must be a list of 24, 48 or 96 factors"));
    }

    void shares(const char* key, auto& own) {
        const std::vector<double> given = numbers(key, 0, 1);
        if (given.size() != own.size()) return fail(key, phrase("must be a list of %1 shares", own.size()));
        std::ranges::copy(given, own.begin());
    }

    template <class Record>
    void record(const char* key, Record& own) {
        own = whole<Record>(fields_.object(key));
    }
    template <class Record>
    void record(const char* key, std::optional<Record>& own) {
        if (fields_.find(key) != nullptr) own = whole<Record>(fields_.object(key));
    }
    template <class Record>
    void list(const char* key, std::vector<Record>& own) {
        fields_.readList(key, own, whole<Record>);
    }
    template <class Record>
    void ascending(const char* key, std::vector<Record>& own, double Record::* by) {
        list(key, own);
        if (own.empty() || std::ranges::adjacent_find(own, std::greater_equal(), by) != own.end())
            fail(key, phrase("must have at least one entry, and ascend"));
    }

private:
    void fail(const char* key, const std::string& cause) { fields_.notes().fail(fields_.pathOf(key), cause); }

    std::vector<double> numbers(const char* key, double least, double most) {
        std::vector<double> all;
        const Json* given = fields_.findArray(key);
        for (int index = 0; given != nullptr && index < sizeOf(*given); ++index) {
            const Json& entry = (*given)[index];
            if (entry.is_number() && entry.get<double>() >= least && entry.get<double>() <= most) {
                all.push_back(entry.get<double>());
            } else {
                fields_.notes().expected(phrase("%1[%2]", fields_.pathOf(key), index),
                                         phrase("a number from %1 to %2", least, most), entry);
            }
        }
        return all;
    }

    JsonFields& fields_;
};

/// Leaves out what is empty or at its default.
class LearnedWriter {
public:
    template <class Record>
    static Json whole(const Record& own) {
        LearnedWriter writer;
        describe(writer, own, std::type_identity<Record>());
        return std::move(writer.object_);
    }

    void value(const char* key, const std::string& own) {
        if (!own.empty()) object_[key] = own;
    }
    void value(const char* key, DriveBasis::Source own) { object_[key] = keyword(own); }
    void optional(const char* key, std::optional<double> own, double /*least*/, double /*most*/) {
        if (own) object_[key] = numberJson(*own);
    }
    void number(const char* key, double own, double /*least*/ = 0, double /*most*/ = 0, double unset = 0) {
        if (own != unset) object_[key] = numberJson(own);
    }
    void count(const char* key, int own) { number(key, own); }
    void date(const char* key, std::optional<Date> own) { value(key, own ? formatDate(*own) : ""); }
    void table(const char* key, const QuantileTable& own) { shares(key, own.points()); }
    void hours(const char* key, const std::vector<double>& own) { shares(key, own); }
    void shares(const char* key, std::span<const double> own) {
        for (const double entry : own) object_[key].push_back(numberJson(entry));
    }
    void record(const char* key, const auto& own) { object_[key] = whole(own); }
    template <class Record>
    void record(const char* key, const std::optional<Record>& own) {
        if (own) record(key, *own);
    }
    void list(const char* key, const auto& own) {
        for (const auto& entry : own) object_[key].push_back(whole(entry));
    }
    void ascending(const char* key, const auto& own, auto /*by*/) { list(key, own); }

private:
    Json object_ = Json::object();
};

}  // namespace

Learned readLearned(JsonFields fields, Kind kind) {
    Learned learned;
    fields.read("on", learned.on);
    fields.read("replace_services", learned.replacesServices);
    const bool builds = kind == Kind::construction;
    fields.require(builds ? "works" : "drives");
    if (const char* other = builds ? "drives" : "works"; fields.find(other) != nullptr)
        fields.notes().fail(fields.pathOf(other), phrase("was learned for another kind of project"));
    LearnedDelays delays;
    LearnedReader reader(fields);
    describe(reader, delays, std::type_identity<LearnedDelays>());
    delays.extras = fields.extras();
    learned.delays = std::make_shared<LearnedDelays>(std::move(delays));
    return learned;
}

Json learnedJson(const Learned& learned) {
    Json object{{"on", learned.on}, {"replace_services", learned.replacesServices}};
    object.update(LearnedWriter::whole(*learned.delays));
    return withExtras(std::move(object), learned.delays->extras);
}

}  // namespace steadyplan

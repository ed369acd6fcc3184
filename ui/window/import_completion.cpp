#include "ui/window/import_completion.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

#include "model/edits.h"
#include "model/fields/field_table.h"
#include "model/io/input.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/window/day_form.h"

namespace steadyplan {
namespace {

constexpr int kWidth = 300;
constexpr auto kLastDepot = "importDepot";

/// Calls `read` unless the line is hidden or blank, and names it in what that throws.
void readLine(const QLineEdit& line, const std::function<void(const std::string&)>& read) {
    try {
        if (!line.isHidden() && !line.text().trimmed().isEmpty()) read(line.text().toStdString());
    } catch (const InputError& error) {
        throw InputError(locate(line.accessibleName().toStdString(), error.what()));
    }
}

bool lacksDepot(const Project& project) {
    if (travelOf(project) == nullptr || travelOf(project)->matrix) return false;
    const std::vector<Location> locations = locationsOf(project);
    return !locations.back().place.onGlobe() && locations.back().place.address.empty() &&
           std::ranges::none_of(locations, &Place::onPlane, &Location::place);
}

}  // namespace

ImportCompletion::ImportCompletion(const std::function<void()>& onChange)
    : rows_(new QFormLayout),
      depot_(new QLineEdit),
      vehicles_(new QSpinBox),
      capacity_(new QLineEdit),
      day_(new DayForm) {
    setMinimumWidth(kWidth);
    const auto add = [this](QWidget* field, const char* name, const QString& title, const QString& help) {
        field->setObjectName(name);
        field->setAccessibleName(title);
        field->setToolTip(plainTip(help));
        rows_->addRow(title, field);
    };
    add(depot_, "importDepot", say("Depot"), say("Its latitude and longitude. It can also be put on the map later."));
    add(vehicles_, "importVehicles", say("Vehicles"),
        say("Vehicles that differ can be edited or imported afterwards."));
    add(capacity_, "importCapacity", say("Capacity"), say("Of each vehicle, as in 40, or 1200 kg, 8 pallets"));
    depot_->setPlaceholderText(say("latitude, longitude"));
    capacity_->setPlaceholderText(say("no limit"));
    vehicles_->setRange(1, limits::kResources);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 0, 0);
    layout->addLayout(rows_);
    layout->addSpacing(6);
    layout->addWidget(makeHeading(say("Working day")));
    layout->addWidget(day_);
    layout->addStretch();
    for (QLineEdit* line : {depot_, capacity_}) connect(line, &QLineEdit::textEdited, this, onChange);
    connect(vehicles_, &QSpinBox::valueChanged, this, onChange);
    connect(day_, &DayForm::changed, this, onChange);
}

std::optional<double> ImportCompletion::typedStart() const {
    return day_->typedStart();
}

void ImportCompletion::rememberDepot() const {
    if (!depot_->isHidden() && !depot_->text().trimmed().isEmpty()) QSettings().setValue(kLastDepot, depot_->text());
}

void ImportCompletion::offerLastDepot(const Project& project) {
    constexpr double kRegionDegrees = 1;
    const QString last = QSettings().value(kLastDepot).toString();
    if (offeredDepot_ || !depot_->text().isEmpty() || last.isEmpty()) return;
    try {
        const std::array<double, 2> at = readDegreePair(last.toStdString());
        offeredDepot_ = std::ranges::any_of(locationsOf(project), [&](const Location& own) {
            return own.place.onGlobe() && std::hypot(*own.place.lat - at[0], *own.place.lon - at[1]) < kRegionDegrees;
        });
    } catch (const InputError&) {
        return;
    }
    if (offeredDepot_) depot_->setText(last);
}

void ImportCompletion::complete(TableImport& import, bool hasFleet, bool isOwnWorkbook) {
    Project& project = import.project;
    const bool needsTeam = !hasFleet && !isOwnWorkbook && project.kind() != Kind::construction;
    const bool isDeliveries = project.kind() == Kind::deliveries;
    rows_->setRowVisible(depot_, lacksDepot(project));
    if (lacksDepot(project)) offerLastDepot(project);
    rows_->setRowVisible(vehicles_, needsTeam);
    rows_->setRowVisible(capacity_, needsTeam && isDeliveries);
    static_cast<QLabel*>(rows_->labelForField(vehicles_))->setText(isDeliveries ? say("Vehicles") : say("Couriers"));
    day_->suggest(isOwnWorkbook ? dayChoicesOf(project) : suggestedDayFor(project), project.kind());

    ImportOptions options;
    if (needsTeam) (isDeliveries ? options.vehicles : options.couriers) = vehicles_->value();
    readLine(*depot_, [&](const std::string& text) {
        const auto [lat, lon] = readDegreePair(text);
        if (std::abs(lat) > 90 || std::abs(lon) > 180) throw InputError(phrase("there is no such place on the globe"));
        options.depot = {lat, lon};
    });
    readLine(*capacity_, [&](const std::string& text) { options.capacity = parseCapacity(text); });
    applyOptions(project, options, import.warnings, import.mainUnit);
    applyDayChoices(project, changesTo(project, day_->choices()));
}

}  // namespace steadyplan

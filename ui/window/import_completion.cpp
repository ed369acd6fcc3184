#include "ui/window/import_completion.h"

#include <QFile>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

#include "model/edits.h"
#include "model/fields/field_table.h"
#include "model/io/input.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/document/streets.h"
#include "ui/window/day_form.h"
#include "ui/window/import_depot.h"

namespace steadyplan {
namespace {

constexpr int kWidth = 300;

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

/// The open project's, or else the last that was used; empty if neither is there.
QString extractFor(const Project* open) {
    const Travel* travel = open != nullptr ? travelOf(*open) : nullptr;
    for (const QString& path : {travel != nullptr ? qs(travel->roads) : QString(), lastExtract()}) {
        if (QFile::exists(path)) return path;
    }
    return {};
}

}  // namespace

ImportCompletion::ImportCompletion(const Project* open, const std::function<void()>& onChange)
    : rows_(new QFormLayout),
      depot_(new ImportDepot(extractFor(open), onChange)),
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
    add(vehicles_, "importVehicles", say("Vehicles"),
        say("Vehicles that differ can be edited or imported afterwards."));
    add(capacity_, "importCapacity", say("Capacity"), say("Of each vehicle, as in 40, or 1200 kg, 8 pallets"));
    capacity_->setPlaceholderText(say("no limit"));
    vehicles_->setRange(1, limits::kResources);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 0, 0);
    layout->addWidget(depot_);
    layout->addLayout(rows_);
    layout->addSpacing(6);
    layout->addWidget(makeHeading(say("Working day")));
    layout->addWidget(day_);
    layout->addStretch();
    connect(capacity_, &QLineEdit::textEdited, this, onChange);
    connect(vehicles_, &QSpinBox::valueChanged, this, onChange);
    connect(day_, &DayForm::changed, this, onChange);
}

std::optional<double> ImportCompletion::typedStart() const {
    return day_->typedStart();
}

void ImportCompletion::rememberDepot() const {
    depot_->remember();
}

void ImportCompletion::complete(TableImport& import, bool hasFleet, bool isOwnWorkbook) {
    Project& project = import.project;
    const bool needsTeam = !hasFleet && !isOwnWorkbook && project.kind() != Kind::construction;
    const bool isDeliveries = project.kind() == Kind::deliveries;
    depot_->setVisible(lacksDepot(project));
    rows_->setRowVisible(vehicles_, needsTeam);
    rows_->setRowVisible(capacity_, needsTeam && isDeliveries);
    static_cast<QLabel*>(rows_->labelForField(vehicles_))->setText(isDeliveries ? say("Vehicles") : say("Couriers"));
    day_->suggest(isOwnWorkbook ? dayChoicesOf(project) : suggestedDayFor(project), project.kind());

    ImportOptions options;
    if (needsTeam) (isDeliveries ? options.vehicles : options.couriers) = vehicles_->value();
    if (lacksDepot(project)) depot_->complete(import);
    readLine(*capacity_, [&](const std::string& text) { options.capacity = parseCapacity(text); });
    applyOptions(project, options, import.warnings, import.mainUnit);
    applyDayChoices(project, changesTo(project, day_->choices()));
}

}  // namespace steadyplan

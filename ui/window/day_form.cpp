#include "ui/window/day_form.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "model/common/errors.h"
#include "model/common/minutes.h"
#include "model/common/notation.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {
namespace {

QLineEdit* makeClock(const char* name, const QString& title) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(title);
    return edit;
}

QCheckBox* makeTick(const char* name, const QString& text, const QString& help) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setToolTip(plainTip(help));
    return box;
}

/// What was suggested stands as it is, and is not rounded by being shown.
std::optional<double> timeIn(const QLineEdit& edit, std::optional<double> suggested) {
    if (!edit.isModified()) return suggested;
    return edit.text().trimmed().isEmpty() ? std::nullopt : std::optional(parseClock(edit.text().toStdString()));
}

}  // namespace

DayForm::DayForm()
    : rows_(new QFormLayout(this)),
      start_(makeClock("dayStart", say("Work starts at"))),
      end_(makeClock("dayEnd", say("Everyone is back by"))),
      ticks_{{{makeTick("leaveLate", say("Leave as late as is safe"),
                        say("A vehicle sets out when it is needed, and not only to wait at a closed door.")),
               &DayChoices::leaveLate},
              {makeTick("shareEvenly", say("Share the work evenly"),
                        say("The longest day is kept short, even if that takes some more driving.")),
               &DayChoices::shareEvenly},
              {makeTick("fewVehicles", say("Use as few vans as possible"),
                        say("Each vehicle that goes out has a fixed cost, at first that of two hours of driving.")),
               &DayChoices::fewVehicles},
              {makeTick("typicalDelays", say("Allow for typical delays (assumed)"),
                        say("They are assumed, and not measured: each drive and stop varies by 20%, and the day's "
                            "traffic by 10%. Put your own under Delays.")),
               &DayChoices::typicalDelays}}} {
    rows_->setContentsMargins(0, 0, 0, 0);
    for (QLineEdit* edit : {start_, end_}) {
        rows_->addRow(edit->accessibleName(), edit);
        connect(edit, &QLineEdit::textEdited, this, &DayForm::changed);
    }
    end_->setPlaceholderText(say("no common end"));
    for (Tick& tick : ticks_) {
        rows_->addRow(tick.box);
        connect(tick.box, &QCheckBox::clicked, this, [this, &tick] {
            tick.touched = true;
            Q_EMIT changed();
        });
    }
}

void DayForm::suggest(const DayChoices& choices, Kind kind) {
    suggested_ = choices;
    const Window hours = choices.hours.value_or(Window());
    for (const auto& [edit, time] : {std::pair(start_, hours.earliest), std::pair(end_, hours.latest)}) {
        if (!edit->isModified()) edit->setText(time ? qs(formatClock(*time, true)) : "");
    }
    rows_->setRowVisible(start_, choices.hours.has_value());
    rows_->setRowVisible(end_, kind == Kind::deliveries);
    for (const Tick& tick : ticks_) {
        rows_->setRowVisible(tick.box, (choices.*tick.choice).has_value());
        if (!tick.touched) tick.box->setChecked(choices.*tick.choice == true);
    }
    if (kind == Kind::construction)
        ticks_.back().box->setToolTip(plainTip(say("They are assumed, and not measured: each work varies by 15%.")));
}

std::optional<double> DayForm::typedStart() const {
    return timeIn(*start_, std::nullopt);
}

DayChoices DayForm::choices() const {
    DayChoices choices = suggested_;
    if (auto& hours = choices.hours) {
        const std::optional<double> start = timeIn(*start_, hours->earliest);
        hours = {start ? start : hours->earliest, timeIn(*end_, hours->latest)};
        if (hours->latest && hours->latest <= hours->earliest && (start_->isModified() || end_->isModified()))
            *hours->latest += kMinutesPerDay;
    }
    for (const Tick& tick : ticks_) {
        if (choices.*tick.choice) choices.*tick.choice = tick.box->isChecked();
    }
    return choices;
}

std::optional<DayChoices> askForDay(QWidget& parent, const QString& acceptance, const DayChoices& suggested,
                                    Kind kind) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(say("Working day"));
    auto* form = new DayForm;
    form->suggest(suggested, kind);
    QLabel* note = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->addButton(acceptance, QDialogButtonBox::AcceptRole);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(form);
    layout->addWidget(note, 1);
    layout->addWidget(buttons);
    accept->setDefault(true);
    note->setMinimumSize(340, 3 * note->fontMetrics().lineSpacing());
    const auto check = [=] {
        try {
            form->choices();
            note->setText(say("You can change all this later, under Plan, Working day."));
            accept->setEnabled(true);
        } catch (const InputError& error) {
            note->setText(qs(error.what()));
            accept->setEnabled(false);
        }
    };
    check();
    QObject::connect(form, &DayForm::changed, &dialog, check);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted ? std::optional(form->choices()) : std::nullopt;
}

}  // namespace steadyplan

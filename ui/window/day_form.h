#pragma once

#include <QWidget>
#include <array>

#include "model/day_choices.h"

class QCheckBox;
class QFormLayout;
class QLineEdit;

namespace steadyplan {

/// Asks for the working hours and the few choices that make a day sensible.
class DayForm : public QWidget {
    Q_OBJECT

public:
    DayForm();

    /// Shows the choices that are set, hides the others, and leaves alone those that the user has changed.
    void suggest(const DayChoices& choices, Kind kind);
    /// Throws InputError if the hours cannot be read.
    DayChoices choices() const;
    /// The start, if the user has typed one. Throws as choices() does.
    std::optional<double> typedStart() const;

Q_SIGNALS:
    void changed();

private:
    struct Tick {
        QCheckBox* box = nullptr;
        std::optional<bool> DayChoices::* choice = nullptr;
        bool touched = false;
    };

    QFormLayout* rows_;
    QLineEdit* start_;
    QLineEdit* end_;
    std::array<Tick, 4> ticks_;
    DayChoices suggested_;
};

/// The form in a dialog, where Enter takes what is suggested. Nothing if it was cancelled.
std::optional<DayChoices> askForDay(QWidget& parent, const QString& acceptance, const DayChoices& suggested, Kind kind);

}  // namespace steadyplan

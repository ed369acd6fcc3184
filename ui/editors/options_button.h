#pragma once

#include <QPushButton>

#include "ui/editors/shown_options.h"

class QMenu;

namespace steadyplan {

/// Opens a menu that shows or hides the optional ones among some fields, and changes the units of their loads.
class OptionsButton : public QPushButton {
public:
    using Fields = std::function<std::vector<Field>()>;

    OptionsButton(const char* name, const QString& text, ShownOptions& options, Fields fields);

    /// Whether any of the fields is optional.
    bool offersAny() const;

private:
    void openMenu();
    void addUnitActions(QMenu& menu);
    /// Nothing if the user gives up.
    std::optional<std::string> askForUnit(const QString& title, const std::string& present);

    ShownOptions& options_;
    Fields fields_;
};

}  // namespace steadyplan

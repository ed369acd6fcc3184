#pragma once

#include <QBoxLayout>
#include <QKeySequence>
#include <functional>
#include <optional>

#include "ui/common/icons.h"

class QAction;
class QComboBox;
class QLabel;
class QToolBar;

// Small builders that keep the panels short and alike. `name` is an object name, by which tests find a widget.
namespace steadyplan {

/// The action belongs to `owner`, and its shortcut works while the focus is within it.
QAction* makeAction(QWidget* owner, const char* name, const QString& text, Glyph glyph, const QKeySequence& keys,
                    std::function<void()> run);

QComboBox* makeChoice(const char* name, const QString& accessibleName, const QStringList& items = {});

/// Asks to which time zone times are to be converted.
QComboBox* makeZoneChoice(const char* name);
/// In minutes. Nothing for times as they are written.
std::optional<double> chosenUtcOffset(const QComboBox& zones);

/// For a file dialog.
QStringList spreadsheetFilters();

/// With small icons.
QToolBar* makeToolBar();

/// Pushes what follows in a tool bar to its far end.
QWidget* makeSpring();

QLabel* makeHeading(const QString& text, double scale = 1);

/// Widgets one under another, with no margins. The one at `stretched` takes the spare room.
QVBoxLayout* stackIn(QWidget* parent, std::initializer_list<QWidget*> widgets, int stretched);

/// Plain text, so that a name in it cannot pass for markup.
void showError(QWidget* parent, const QString& title, const QString& message);

}  // namespace steadyplan

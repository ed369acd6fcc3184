#pragma once

#include <QString>

class QMenu;

namespace steadyplan {

/// Names the program for its settings, and applies the stored appearance and language. Call it once, before any
/// window is made.
void setUpApplication();

/// "en" or "pl"; anything else follows the system. Windows that are already open keep their words.
void useLanguage(const QString& code);

/// Adds the submenus for appearance and language.
void addPreferenceMenus(QMenu& menu);

}  // namespace steadyplan

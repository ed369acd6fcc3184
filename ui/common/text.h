#pragma once

#include <QString>

#include "model/common/phrase.h"

class QLabel;
class QWidget;

// Qt guesses whether a label or a tooltip is HTML. Users' text goes through these, and so stays text.
namespace steadyplan {

inline QString qs(const std::string& text) {
    return QString::fromStdString(text);
}

/// phrase(), for Qt.
template <class... Arguments>
QString say(std::string_view pattern, const Arguments&... arguments) {
    return qs(phrase(pattern, arguments...));
}

/// It wraps its words.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

QString plainTip(const QString& text);

/// For a menu entry, a button or a tab, where "&" marks a shortcut.
QString withoutMnemonics(QString text);

QString capitalised(QString text);

/// A reader's message may end with advice on a flag of the command line, which is of no use in the window.
QString withoutFlagAdvice(const std::string& message);

}  // namespace steadyplan

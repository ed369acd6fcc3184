#pragma once

#include <QString>
#include <string>

namespace steadyplan {

/// Users' text, with a space for each character that XML 1.0 cannot hold.
inline QString xmlText(const std::string& text) {
    QString own = QString::fromStdString(text);
    for (QChar& c : own) {
        if ((c < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xfffe) c = u' ';
    }
    return own;
}

}  // namespace steadyplan

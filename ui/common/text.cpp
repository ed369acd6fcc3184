#include "ui/common/text.h"

#include <QLabel>
#include <QRegularExpression>

namespace steadyplan {

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString plainTip(const QString& text) {
    constexpr int kLongestUnwrapped = 70;
    const QStringList lines = text.split('\n');
    const bool wraps = std::ranges::any_of(lines, [](const QString& line) { return line.size() > kLongestUnwrapped; });
    return text.isEmpty()
               ? text
               : QString("<p style='white-space:%1'>%2</p>").arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString withoutMnemonics(QString text) {
    return text.replace("&", "&&");
}

QString capitalised(QString text) {
    return text.isEmpty() ? text : text.replace(0, 1, text.front().toUpper());
}

QString withoutFlagAdvice(const std::string& message) {
    static const QRegularExpression advice("; --[a-z-]+ [^;“”\n]*$", QRegularExpression::MultilineOption);
    return qs(message).remove(advice);
}

}  // namespace steadyplan

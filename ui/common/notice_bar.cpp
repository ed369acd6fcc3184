#include "ui/common/notice_bar.h"

#include <QPainter>

#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace steadyplan {

NoticeBar::NoticeBar(const char* name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(10, 5, 6, 5);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hide();
}

void NoticeBar::tell(const QString& message, bool alarming) {
    constexpr int kMostLines = 4;
    const QStringList lines = message.split('\n');
    const bool cut = lines.size() > kMostLines;
    alarming_ = alarming;
    setText(cut ? lines.first(kMostLines - 1).join('\n') + "\n" + say("and %1 more", lines.size() - kMostLines + 1)
                : message);
    setToolTip(cut ? plainTip(message) : "");
    setVisible(!message.isEmpty());
    update();
}

void NoticeBar::paintEvent(QPaintEvent* event) {
    {
        const Theme theme(palette());
        const QColor tone = alarming_ ? theme.alarm : theme.accent;
        QPainter painter(this);
        painter.fillRect(rect(), mixed(theme.ground, tone, 0.13));
        painter.fillRect(0, 0, 4, height(), tone);
    }
    QLabel::paintEvent(event);
}

}  // namespace steadyplan

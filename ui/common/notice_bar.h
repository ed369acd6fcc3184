#pragma once

#include <QLabel>

namespace steadyplan {

/// A tinted line of text that takes no room while it has none.
class NoticeBar : public QLabel {
public:
    explicit NoticeBar(const char* name);

    void tell(const QString& message, bool alarming = false);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool alarming_ = false;
};

}  // namespace steadyplan

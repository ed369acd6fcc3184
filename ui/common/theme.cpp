#include "ui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <array>

namespace steadyplan {
namespace {

constexpr std::array<QRgb, 12> kResources{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0x8c6d31,
                                          0x6a51a3, 0x999933, 0x44aa99, 0x882255, 0x117733, 0x667788};
constexpr std::array<QRgb, 6> kPlans{0xee7733, 0x0077bb, 0x009988, 0xaa4499, 0x999933, 0x33bbee};

QPalette paletteOf(bool dark) {
    QPalette palette(QColor(dark ? 0x3a3d42 : 0xf0f0f0), QColor(dark ? 0x2e3034 : 0xf0f0f0));
    const QColor ground(dark ? 0x1f2023 : 0xffffff);
    const QColor ink(dark ? 0xe8e8e8 : 0x1a1a1a);
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase}) palette.setColor(role, ground);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, mixed(ground, ink, 0.45));
    }
    palette.setColor(QPalette::AlternateBase, mixed(ground, ink, 0.04));
    palette.setColor(QPalette::PlaceholderText, mixed(ground, ink, 0.6));
    palette.setColor(QPalette::Highlight, QColor(0x2f77c0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x7db8f0 : 0x1a5fa8));
    return palette;
}

/// Qt's own outline of a check box is darker than the window, and so lost on a dark one.
class VisibleCheckBoxes final : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !Theme(option->palette).dark) return;
        painter->save();
        painter->setPen(Theme(option->palette).faintInk);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

}  // namespace

Theme::Theme(const QPalette& palette)
    : ground(palette.color(QPalette::Active, QPalette::Base)),
      ink(palette.color(QPalette::Active, QPalette::Text)),
      faintInk(mixed(ground, ink, 0.65)),
      grid(mixed(ground, ink, 0.13)),
      shade(mixed(ground, ink, 0.05)),
      accent(palette.color(QPalette::Active, QPalette::Highlight)),
      dark(ground.lightness() < 128) {
    alarm = QColor(dark ? 0xff7a5c : 0xcc3311);
    caution = QColor(dark ? 0xf0b840 : 0x9a6200);
}

Theme Theme::forPrint() {
    return Theme(paletteOf(false));
}

QColor Theme::resource(int index) const {
    return mixed(kResources[index % kResources.size()], Qt::white, dark ? 0.2 : 0);
}

QColor Theme::plan(int index) const {
    return mixed(kPlans[std::max(index, 0) % kPlans.size()], Qt::white, dark ? 0.15 : 0);
}

QColor Theme::lateness(double chance) const {
    return mixed(ground, alarm, std::sqrt(std::clamp(chance, 0.0, 1.0)));
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [&](int a, int b) { return qRound(a + share * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor inkOn(const QColor& fill) {
    return qGray(fill.rgb()) > 135 ? Qt::black : Qt::white;
}

void applyAppearance(Appearance appearance) {
    if (dynamic_cast<VisibleCheckBoxes*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new VisibleCheckBoxes);
    QApplication::setPalette(appearance == Appearance::system ? QPalette() : paletteOf(appearance == Appearance::dark));
}

}  // namespace steadyplan

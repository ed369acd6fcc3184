#pragma once

#include <QPainter>
#include <functional>
#include <vector>

namespace steadyplan {

/// Keys and their meanings, in lines that wrap.
class Legend {
public:
    using Sample = std::function<void(QPainter&, const QRectF&)>;

    void add(QString text, Sample sample) { items_.emplace_back(std::move(text), std::move(sample)); }
    /// A filled box for each name; past a dozen, the rest are only counted.
    void addColours(const QStringList& names, const std::function<QColor(int)>& colour);

    double height(const QFont& font, double width) const;
    void paint(QPainter& painter, const QRectF& area, const QColor& ink) const;

private:
    std::vector<QRectF> layOut(const QFont& font, double width) const;

    std::vector<std::pair<QString, Sample>> items_;
};

}  // namespace steadyplan

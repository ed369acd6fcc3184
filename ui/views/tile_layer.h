#pragma once

#include <QCache>
#include <QImage>
#include <QSet>

#include <QObject>
#include "ui/views/map_painter.h"

class QNetworkAccessManager;
class QNetworkReply;

namespace steadyplan {

/// Raster tiles from a server, by OpenStreetMap's tile usage policy: the program names itself, asks only for tiles in
/// sight, and keeps them on disk for as long as their headers allow.
class TileLayer : public QObject {
    Q_OBJECT

public:
    /// `pattern` has {z}, {x} and {y}.
    TileLayer(QString pattern, QObject* parent);

    /// Whether it is a web address with all three.
    static bool isPattern(const QString& text);

    /// Draws the tiles that have arrived, and asks for the others. Returns whether it drew any.
    bool paint(QPainter& painter, const MapPainter& map);

Q_SIGNALS:
    void arrived();
    /// Only the first time.
    void unreachable(const QString& reason);

private:
    void request(const QString& url);

    QString pattern_;
    QNetworkAccessManager* network_;
    QCache<QString, QImage> tiles_{300};
    QHash<QString, QNetworkReply*> pending_;
    QSet<QString> failed_;  ///< not asked for again
};

}  // namespace steadyplan

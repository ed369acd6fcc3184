#include "ui/views/tile_layer.h"

#include <QCoreApplication>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QStandardPaths>

namespace steadyplan {
namespace {

constexpr double kTilePixels = 256;
constexpr int kDeepestZoom = 19;
constexpr int kMostInSight = 200;
constexpr qint64 kCacheBytes = 300 << 20;

}  // namespace

TileLayer::TileLayer(QString pattern, QObject* parent)
    : QObject(parent), pattern_(std::move(pattern)), network_(new QNetworkAccessManager(this)) {
    auto* cache = new QNetworkDiskCache(network_);
    cache->setCacheDirectory(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
                             "/steadyplan/tiles");
    cache->setMaximumCacheSize(kCacheBytes);
    network_->setCache(cache);
    network_->setTransferTimeout();
}

bool TileLayer::isPattern(const QString& text) {
    return (text.startsWith("https://") || text.startsWith("http://")) && text.contains("{z}") &&
           text.contains("{x}") && text.contains("{y}");
}

void TileLayer::request(const QString& url) {
    QNetworkRequest request{QUrl(url)};
    request.setHeader(QNetworkRequest::UserAgentHeader,
                      "Steadyplan/" + QCoreApplication::applicationVersion() + " (desktop route planner)");
    QNetworkReply* reply = pending_[url] = network_->get(request);
    connect(reply, &QNetworkReply::finished, this, [this, reply, url] {
        reply->deleteLater();
        if (pending_.take(url) == nullptr) return;
        const QImage tile = reply->error() == QNetworkReply::NoError ? QImage::fromData(reply->readAll()) : QImage();
        if (!tile.isNull()) {
            tiles_.insert(url, new QImage(tile));
            Q_EMIT arrived();
            return;
        }
        if (failed_.isEmpty()) Q_EMIT unreachable(reply->errorString());
        failed_.insert(url);
    });
}

bool TileLayer::paint(QPainter& painter, const MapPainter& map) {
    const int zoom = std::clamp(qRound(std::log2(map.scale() / kTilePixels)), 0, kDeepestZoom);
    const int across = 1 << zoom;
    const QPointF low = map.toMap(map.plot().topLeft()) * across;
    const QPointF high = map.toMap(map.plot().bottomRight()) * across;
    QSet<QString> inSight;
    bool drew = false;
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setOpacity(0.55);
    for (int y = std::max(0, qFloor(low.y())); y < std::min(across, qCeil(high.y())); ++y) {
        for (int x = qFloor(low.x()); x < qCeil(high.x()) && inSight.size() < kMostInSight; ++x) {
            const QString url = QString(pattern_)
                                    .replace("{z}", QString::number(zoom))
                                    .replace("{x}", QString::number(x & (across - 1)))
                                    .replace("{y}", QString::number(y));
            inSight.insert(url);
            if (const QImage* tile = tiles_.object(url)) {
                painter.drawImage(QRectF(map.toScreen(QPointF(x, y) / across).toPoint(),
                                         map.toScreen(QPointF(x + 1, y + 1) / across).toPoint()),
                                  *tile);
                drew = true;
            } else if (!pending_.contains(url) && !failed_.contains(url)) {
                request(url);
            }
        }
    }
    painter.restore();
    for (const QString& url : pending_.keys()) {
        if (!inSight.contains(url)) pending_.take(url)->abort();
    }
    return drew;
}

}  // namespace steadyplan

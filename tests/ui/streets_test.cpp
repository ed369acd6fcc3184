#include <QTcpServer>
#include <QTcpSocket>
#include <QtWidgets>

#include "model/edits.h"
#include "model/roads/road_times.h"
#include "tests/support/extracts.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/views/map_view.h"

namespace steadyplan {
namespace {

/// Serves red tiles on loopback, and notes the requests.
struct TileServer : QTcpServer {
    TileServer() {
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::red);
        QBuffer buffer(&png);
        tile.save(&buffer, "PNG");
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, [this] {
            while (QTcpSocket* socket = nextPendingConnection())
                connect(socket, &QTcpSocket::readyRead, [this, socket] { serve(*socket); });
        });
    }
    void serve(QTcpSocket& socket) {
        if (!socket.peek(9999).endsWith("\r\n\r\n")) return;
        requests.push_back(socket.readAll().toStdString());
        socket.write(
            "HTTP/1.1 200 OK\r\nCache-Control: max-age=3600\r\nDate: " +
            QLocale::c().toString(QDateTime::currentDateTimeUtc(), "ddd, dd MMM yyyy hh:mm:ss 'GMT'").toLatin1() +
            "\r\nContent-Length: " + QByteArray::number(png.size()) + "\r\n\r\n" + png);
    }
    QString pattern() const { return QString("http://127.0.0.1:%1/{z}/{x}/{y}.png").arg(serverPort()); }

    QByteArray png;
    std::vector<std::string> requests;
};

class StreetsInWindow : public WindowTest {
protected:
    void trigger(const char* action) {
        window_->findChild<QAction*>(action)->trigger();
        settle();
    }
    void showMap() {
        click("example-deliveries");
        showTab("views", "Map");
    }
    void turnTilesOn(const QString& pattern) {
        expectDialog([=](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText(pattern);
            clickButton(dialog, "OK");
        });
        trigger("onlineMap");
    }
    bool cornersAreRed() {
        const QImage image = find("map").grab().toImage();
        return std::ranges::all_of(
            std::array{QPoint(1, 1), QPoint(image.width() - 2, 1), QPoint(1, image.height() - 70)},
            [&](QPoint at) { return image.pixelColor(at).red() > image.pixelColor(at).blue() + 80; });
    }
};

TEST_F(StreetsInWindow, AddressesArePlacedSettledAndRoutedAndTheStreetsReturnOnOpening) {
    Extract town = gridTown(6);
    for (const auto& [east, number, city] :
         {std::tuple(120, "1", "Olszyna"), {400, "2", "Olszyna"}, {3000, "2", "Brzezina"}})
        town.nodes.push_back({metresFromOrigin(east, 205),
                              {{"addr:street", "Długa"}, {"addr:housenumber", number}, {"addr:city", city}}});
    town.write(scratchPath("town.osm.pbf"));
    open(projectFrom(Kind::deliveries, R"("depot": {"id": "d", "lat": 50, "lon": 20},
        "customers": [{"id": "A", "address": "ul. Dluga 1"}, {"id": "B", "address": "Długa 2"}])"));
    showTab("views", "Map");
    expectQuestion(".osm.pbf", "Choose the file…");
    expectFileDialog(scratchPath("town.osm.pbf"));
    click("useStreets");
    waitUntil([&] { return window_->findChild<QTreeWidget*>("matches") != nullptr; });
    auto& matches = find<QTreeWidget>("matches");
    EXPECT_EQ(matches.topLevelItem(0)->text(1), "several");
    EXPECT_EQ(matches.topLevelItem(1)->text(1), "house");
    matches.setCurrentItem(matches.findItems("Olszyna", Qt::MatchContains | Qt::MatchRecursive).at(0));
    find("addresses").close();
    waitUntil([&] { return findFaults(project()).empty(); });
    runBriefly();
    waitUntil([&] { return !lacksRoadPaths(project()); });
    settle();
    EXPECT_GT(find<MapView>("map").scene().legs().front().size(), 3);
    find("mapSearch").setFocus();
    type("dluga 1");
    press(Qt::Key_Return);
    EXPECT_THAT(textOf("notice"), Says("Długa 1", "house"));

    const Project planned = project();
    openWindow();
    open(planned);
    waitUntil([&] { return window_->findChild<QAction*>("lookUpAddresses")->isEnabled(); });
}

TEST_F(StreetsInWindow, ACorrectionIsRememberedForItsAddressUnlessItIsUndone) {
    Extract town = gridTown(6);
    for (const int east : {50, 450})
        town.nodes.push_back({metresFromOrigin(east, 205), {{"addr:street", "Długa"}, {"addr:housenumber", "2"}}});
    town.write(scratchPath("town.osm.pbf"));
    const auto lookUp = [&](const std::string& address) -> QTreeWidget& {
        Project orders = projectFrom(Kind::deliveries, R"("depot": {"id": "d", "lat": 50, "lon": 20},
            "customers": [{"id": "A", "address": ")" + address +
                                                           R"("}])");
        travelOf(orders)->roads = scratchPath("town.osm.pbf");
        openWindow();
        open(orders);
        waitUntil([&] { return window_->findChild<QTreeWidget*>("matches") != nullptr; });
        return find<QTreeWidget>("matches");
    };
    const auto place = [&] { return std::get<Deliveries>(project().data).customers.front().place; };
    for (const bool undone : {true, false}) {
        QTreeWidget& matches = lookUp("Długa 2");
        ASSERT_EQ(matches.topLevelItem(0)->text(1), "several");
        matches.setCurrentItem(matches.topLevelItem(0)->child(1));
        ASSERT_TRUE(place().onGlobe());
        if (undone) history().undo();
    }
    const Place corrected = place();
    EXPECT_EQ(lookUp("DLUGA 2").topLevelItem(0)->text(1), "remembered");
    EXPECT_EQ(place().lon, corrected.lon);
}

TEST_F(StreetsInWindow, TilesAreOffAtFirstThenNamedVisibleAndCached) {
    TileServer server;
    QSettings().setValue("tiles/url", server.pattern());
    showMap();
    EXPECT_FALSE(cornersAreRed());
    EXPECT_TRUE(server.requests.empty());
    turnTilesOn(server.pattern());
    waitUntil([&] { return cornersAreRed(); });
    EXPECT_THAT(server.requests, testing::Each(Says("User-Agent: Steadyplan")));
    EXPECT_LE(server.requests.size(), 25U);
    const QString pattern = server.pattern();
    server.close();
    server.requests.clear();
    trigger("onlineMap");
    turnTilesOn(pattern);
    waitUntil([&] { return cornersAreRed(); });
}

TEST_F(StreetsInWindow, WithoutAServerTheMapSaysSoOnce) {
    TileServer server;
    // It hangs up on everyone.
    server.disconnect();
    QObject::connect(&server, &QTcpServer::newConnection, [&] { server.nextPendingConnection()->abort(); });
    showMap();
    int notices = 0;
    QObject::connect(&workspace(), &Workspace::noticeChanged, &server, [&] { ++notices; });
    turnTilesOn(server.pattern());
    waitUntil([&] { return notices > 0; });
    click("zoomIn");
    EXPECT_THAT(textOf("notice"), Says("cannot be reached"));
    EXPECT_EQ(notices, 1);
}

}  // namespace
}  // namespace steadyplan

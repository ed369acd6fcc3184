#include <QBuffer>
#include <QPaintEngine>
#include <QPdfWriter>

#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/report/report.h"

namespace steadyplan {
namespace {

/// Notes where each text is drawn, and draws nothing.
class TextEngine : public QPaintEngine {
public:
    TextEngine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    Type type() const override { return User; }
    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        const QRectF box(at.x(), at.y() - item.ascent() / 2, item.width(), item.ascent() / 2);
        pages.back().emplace_back(painter()->transform().mapRect(box), item.text());
    }

    std::vector<std::vector<std::pair<QRectF, QString>>> pages{1};
};

class Paper : public QPdfWriter {
public:
    explicit Paper(QBuffer& buffer) : QPdfWriter(&buffer) {
        setResolution(96);
        setPageOrientation(QPageLayout::Landscape);
    }
    QPaintEngine* paintEngine() const override { return &engine; }
    bool newPage() override { return engine.pages.emplace_back().empty(); }

    mutable TextEngine engine;
};

class Printing : public WindowTest {
protected:
    /// The driver's sheet, as the texts that begin at each distance from the left, without their spaces. Expects that
    /// none of them leaves the page or touches another.
    std::vector<std::string> columnsOfSheet(const Project& round) {
        open(round);
        runBriefly();
        waitUntil([this] { return workspace().shown() != nullptr && workspace().shown()->risk != nullptr; });
        QBuffer buffer;
        Paper paper(buffer);
        Warnings notes;
        printReport(paper, {.review = workspace().review(), .choices = {.resource = 0}, .notes = notes});
        std::map<double, std::string> columns;
        for (const auto& page : paper.engine.pages) {
            for (const auto& own : page) {
                const auto& [box, text] = own;
                EXPECT_TRUE(QRectF(0, 0, paper.width() + 1, paper.height()).contains(box)) << text.toStdString();
                const auto touches = [&](const auto& other) { return other.first.intersects(own.first); };
                EXPECT_LE(std::ranges::count_if(page, touches), 1) << text.toStdString();
                columns[box.left()] += squeezed(text.toStdString());
            }
        }
        std::vector<std::string> texts;
        for (const auto& column : columns) texts.push_back(column.second);
        return texts;
    }
    static std::string squeezed(const std::string& text) { return qs(text).simplified().remove(' ').toStdString(); }
    static std::string words(const std::string& stem, int count, const std::string& gap = " ") {
        std::string text;
        for (int number = 0; number < count; ++number) text += stem + std::to_string(number) + gap;
        return text;
    }
};

TEST_F(Printing, LongNamesAddressesAndNotesWrapAndAreNeverCut) {
    Project round = plainProject(Kind::deliveries, 3, 1);
    auto& customers = std::get<Deliveries>(round.data).customers;
    customers[0].place.label.name = words("Pharmacy", 40);
    customers[0].place.address = words("Unbroken", 40, "");
    customers[1].place.address = words("Street", 300);  // taller than a page
    customers[2].place.forDriver = {"+48 600 100 200", words("<b>ring", 200) + "\nthen wait", "007"};
    const std::vector<std::string> columns = columnsOfSheet(round);
    for (const std::string& text :
         {customers[0].place.label.name, customers[0].place.address, customers[1].place.address,
          "Phone: +48 600 100 200 · Order number: 007 · " + customers[2].place.forDriver.notes})
        EXPECT_THAT(columns, testing::Contains(Says(squeezed(text))));
}

}  // namespace
}  // namespace steadyplan

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "model/io/street_cache.h"
#include "model/io/tables/cells.h"
#include "model/roads/address_book.h"
#include "tests/support/extracts.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using Quality = AddressMatch::Quality;

/// An invented region whose streets run east from where they are put.
class AddressLookup : public testing::Test {
protected:
    int addNode(double east, double north, Extract::TagList tags = {}) {
        region_.nodes.push_back({metresFromOrigin(east, north), std::move(tags)});
        return sizeOf(region_.nodes);
    }
    int addWay(std::vector<int> nodes, Extract::TagList tags = {}) {
        region_.ways.push_back({std::move(nodes), std::move(tags)});
        return sizeOf(region_.ways);
    }
    int addStreet(const std::string& name, double north) {
        return addWay({addNode(0, north), addNode(1000, north)}, {{"highway", "residential"}, {"name", name}});
    }
    void addHouse(const std::string& street, const std::string& number, double east, double north,
                  Extract::TagList tags = {}) {
        tags.insert({{"addr:street", street}, {"addr:housenumber", number}});
        addNode(east, north, std::move(tags));
    }
    /// Houses 3, 19 and 48 in Oberfeld, and 120 in Unterfeld, each as many metres east as its number.
    void addTwoVillages(bool tagged) {
        for (const auto& [town, postcode, north] : {std::tuple("Oberfeld", "4410", 0), {"Unterfeld", "4420", 6000}}) {
            addNode(200, north + 100, {{"place", "village"}, {"name", town}});
            addStreet("Mühlenstraße", north);
            const Extract::TagList tags{{"addr:city", town}, {"addr:postcode", postcode}};
            for (const int number : north == 0 ? std::vector{3, 19, 48} : std::vector{120})
                addHouse("Mühlenstraße", std::to_string(number), number, north, tagged ? tags : Extract::TagList());
        }
    }

    AddressMatch find(const std::string& address) {
        if (!book_) {
            const std::string path =
                scratchPath(testing::UnitTest::GetInstance()->current_test_info()->name() + std::string(".osm.pbf"));
            region_.write(path);
            book_.emplace(loadStreets(path), folded);
        }
        return book_->find(address);
    }
    void expectAt(const std::string& address, double east, double north, Quality quality = Quality::house) {
        const AddressMatch match = find(address);
        EXPECT_EQ(match.quality, quality) << address << ": " << match.describe();
        ASSERT_EQ(match.candidates.size(), 1U) << address;
        EXPECT_LT(metresBetween(match.candidates.front().at, metresFromOrigin(east, north)), 1) << address;
    }

    Extract region_;
    std::optional<AddressBook> book_;
};

TEST_F(AddressLookup, StayInTheTownOrPostcodeThatTheyName) {
    addTwoVillages(true);
    addStreet("Talweg", 300);
    addHouse("Talweg", "7", 7, 300);
    for (const char* address : {"Mühlenstraße 19, Unterfeld", "Unterfeld, Mühlenstraße 19", "Mühlenstraße 19, 4420",
                                "Unterfeld Mühlenstraße 19", "Oberfeld, Mühlenstraße 19, Unterfeld"})
        expectAt(address, 500, 6000, Quality::street);
    expectAt("Talweg 7, Unterfeld", 7, 300, Quality::similar);
    expectAt("Talweg 7, Unterfeld, Oberfeld", 7, 300, Quality::unconfirmed);
    expectAt("Talstraße 7, Oberfeld", 7, 300, Quality::similar);
    for (const char* address : {"Mühlenstraße 19, Fernau", "Fernau, Mühlenstraße 19", "Mühlenstraße 19, 9999",
                                "Mühlenstraße 19, Neu Oberfeld", "Mühlenstraße 19, 9999 Oberfeld"})
        expectAt(address, 19, 0, Quality::unconfirmed);

    Project project = plainProject(Kind::deliveries, 1, 1);
    Place& place = std::get<Deliveries>(project.data).customers.front().place;
    place.address = "Talweg 7, Unterfeld";
    EXPECT_EQ(placeAddresses(project, *book_).size(), 1U);
    EXPECT_FALSE(place.onGlobe());
}

TEST_F(AddressLookup, TakeTheTownFromTheMapWhereHousesHaveNone) {
    addTwoVillages(false);
    addNode(0, 900, {{"place", "suburb"}, {"name", "Au am Bach"}, {"name:en", "Brookside"}});
    expectAt("Mühlenstraße 19, Unterfeld", 500, 6000, Quality::street);
    for (const std::string town : {"Oberfeld", "Au", "Brookside", "Oberfeld-Au am Bach"})
        expectAt("Mühlenstraße 19, " + town, 19, 0);
}

TEST_F(AddressLookup, AreNotMisledByFloorsFlatsPostcodesOrFirms) {
    addTwoVillages(true);
    for (const char* address : {"Mühlenstraße 48, 3. Stock, Oberfeld",
                                "Mühlenstraße 48 3. OG",
                                "Mühlenstr.48 Suite 19",
                                "Muehlenstr 48/3",
                                "Mühlen Str. 48, 4410 Oberfeld",
                                "Mühlenstrasse48, CH-4410 Oberfeld, Schweiz",
                                "Flat 3, 48 Mühlenstraße",
                                "Flat 3 48 Mühlenstraße",
                                "3/48 Mühlenstraße",
                                "48 Mühlenstraße #19",
                                "48 Mühlenstraße, 3rd floor",
                                "48 Mühlenstraße 4410 Oberfeld",
                                "48, Mühlenstraße",
                                "Mühlenstraße, 48",
                                "Mühlenstraße nr 48 m. 3",
                                "Mühlenstraße 48m3",
                                "Kiosk 19, Mühlenstraße 48, Oberfeld",
                                "Mühlenstraße 48-50",
                                "Mühlenstraße 48, 4410 AB Oberfeld",
                                "Mühlenstraße 48, Hinterhaus"})
        expectAt(address, 48, 0);
}

TEST_F(AddressLookup, TellAStreetsNumberFromAHouses) {
    const std::vector<std::string> names{"4th Avenue", "West 12th Street",    "East 12th Street",  "Quai Antoine 1er",
                                         "3 Maja",     "Straße des 17. Juni", "Main Street North", "Rue Saint-Jean",
                                         "5th Street", "Aleja Jana Pawła II", "Avenue Road"};
    for (int index = 0; index < sizeOf(names); ++index) {
        addStreet(names[index], 200 * index);
        for (const int number : {1, 3, 4, 6, 12, 17})
            addHouse(names[index], std::to_string(number), 10 * number, 200 * index);
    }
    for (const auto& [address, street] : std::map<std::string, int>{{"6 4th Avenue", 0},
                                                                    {"6 Fourth Ave", 0},
                                                                    {"4th Avenue 6", 0},
                                                                    {"6 W 12th St", 1},
                                                                    {"6 E. 12 St, Apt 4", 2},
                                                                    {"6 Quai Antoine 1er", 3},
                                                                    {"6, quai Antoine Ier", 3},
                                                                    {"ul. 3-go Maja 6", 4},
                                                                    {"3 Maja 6/12", 4},
                                                                    {"Str. des 17. Juni 6", 5},
                                                                    {"6 Main St N", 6},
                                                                    {"6 r. St Jean", 7},
                                                                    {"al. Jana Pawla 2 6", 9},
                                                                    {"6 Avenue Rd", 10}})
        expectAt(address, 60, 200 * street);
    expectAt("3 Maja", 500, 800, Quality::street);
    EXPECT_EQ(find("6 12th Street").quality, Quality::several);
    for (const char* address : {"5 Rue Haute", "6 North 12th Street", "1 Maja 6", "", ", ,", "6"})
        EXPECT_EQ(find(address).quality, Quality::none) << address;
}

TEST_F(AddressLookup, AreFoundInRangesAndLists) {
    addStreet("Polna", 0);
    for (const auto& [number, east] :
         std::map<std::string, int>{{"1-5", 10}, {"2;4", 20}, {"12/14", 30}, {"21-25", 40}, {"23", 50}, {"7 bis", 60}})
        addHouse("Polna", number, east, 0);
    for (const auto& [number, east] : std::map<std::string, int>{
             {"3", 10}, {"1-5", 10}, {"4", 20}, {"12/14", 30}, {"14", 30}, {"25", 40}, {"23", 50}, {"7bis", 60}})
        expectAt("Polna " + number, east, 0);
    for (const std::string number : {"15", "22", "24", "1214"}) expectAt("Polna " + number, 500, 0, Quality::street);
}

TEST_F(AddressLookup, ComeFromRelationsAndInterpolationLines) {
    const int street = addStreet("Polna", 0);
    const auto outline = [&](double east) {
        const int first = addNode(east - 5, 15);
        return std::vector{first, addNode(east - 5, 25), addNode(east + 5, 25), addNode(east + 5, 15), first};
    };
    const int door = addNode(100, 20, {{"addr:housenumber", "1"}});
    const int building = addWay(outline(200), {{"addr:housenumber", "2"}});
    region_.relations = {
        {{{'w', street, "street"}, {'n', door, "house"}, {'w', building, "house"}}, {{"type", "associatedStreet"}}},
        {{{'w', addWay(outline(300)), "outer"}},
         {{"type", "multipolygon"}, {"addr:street", "Polna"}, {"addr:housenumber", "3"}}}};
    addWay({addNode(500, 20, {{"addr:housenumber", "60"}}), addNode(560, 20),
            addNode(560, 60, {{"addr:housenumber", "50"}})},
           {{"addr:interpolation", "even"}, {"addr:street", "Polna"}});
    addHouse("Polna", "56", 900, 20);
    for (const int number : {1, 2, 3}) expectAt("Polna " + std::to_string(number), 100 * number, 20);
    expectAt("Polna 60", 500, 20);
    expectAt("Polna 58", 520, 20);
    expectAt("Polna 52", 560, 40);
    expectAt("Polna 56", 900, 20);
    expectAt("Polna 55", 500, 0, Quality::street);
}

TEST_F(AddressLookup, OfAVillageWithoutStreetsDoNotCatchUnknownStreets) {
    addStreet("Polna", 0);
    addNode(0, 0, {{"place", "village"}, {"name", "Olszyna"}});
    addNode(50, 0, {{"addr:place", "Olszyna"}, {"addr:housenumber", "5"}});
    expectAt("Olszyna 5, 55-100 Olszyna", 50, 0);
    for (const char* address : {"Krótka 5, Olszyna", "Krótka 5 Olszyna", "Krótka, 5, Olszyna"})
        EXPECT_EQ(find(address).quality, Quality::none) << address;
}

TEST_F(AddressLookup, OfAnyJumbleOfWordsNeverSettleOutsideTheTownNamed) {
    addTwoVillages(true);
    const std::array pieces{"19", "48", "3.",  ",", "/",   "-",    "m",   "Stock",
                            "#",  "St", "4th", "a", "ul.", "\xff", "4410"};
    Random random(1);
    int settled = 0;
    for (int round = 0; round < 5000; ++round) {
        std::string address;
        for (const char* fixed : {"Mühlenstr.", ", Unterfeld"}) {
            for (int count = random.below(4); count > 0; --count)
                address += pieces[random.below(sizeOf(pieces))] + std::string(random.below(2), ' ');
            address += " " + std::string(fixed) + " ";
        }
        const AddressMatch match = find(address);
        if (!match.isSettled()) continue;
        ++settled;
        EXPECT_LT(metresBetween(match.candidates.at(0).at, metresFromOrigin(0, 6000)), 1000) << address;
    }
    EXPECT_GT(settled, 500);
}

}  // namespace
}  // namespace steadyplan

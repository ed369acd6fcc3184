#include "app/study/taillard.h"

namespace steadyplan::cli {
namespace {

constexpr std::array<std::int64_t, kGeneratedInstances> kSeeds{
    873654221,  379008056,  1866992158, 216771124,  495070989,  402959317,  1369363414, 2021925980, 573109518,
    88325120,   587595453,  1401007982, 873136276,  268827376,  1634173168, 691823909,  73807235,   1273398721,
    2065119309, 1672900551, 479340445,  268827376,  1958948863, 918272953,  555010963,  2010851491, 1519833303,
    1748670931, 1923497586, 1829909967, 1328042058, 200382020,  496319842,  1203030903, 1730708564, 450926852,
    1303135678, 1273398721, 587288402,  248421594,  1958948863, 575633267,  655816003,  1977864101, 93805469,
    1803345551, 49612559,   1899802599, 2013025619, 578962478,  1539989115, 691823909,  655816003,  1315102446,
    1949668355, 1923497586, 1805594913, 1861070898, 715643788,  464843328};

}  // namespace

Project taillardInstance(int number) {
    constexpr std::int64_t kModulus = 2'147'483'647;
    constexpr std::int64_t kMultiplier = 16'807;
    constexpr std::array kBrigades{5, 10, 20};
    const int group = (number - 1) / 10;
    Construction data;
    for (int site = 1; site <= (group < 3 ? 20 : 50); ++site) data.sites.push_back({{std::to_string(site), ""}});
    std::int64_t state = kSeeds.at(number - 1);
    for (int brigade = 1; brigade <= kBrigades[group % 3]; ++brigade) {
        data.brigades.push_back({{std::to_string(brigade), ""}});
        for (Site& site : data.sites) {
            state = state * kMultiplier % kModulus;
            const std::int64_t days = 1 + state * 99 / kModulus;
            site.durations.emplace_back(Duration::plain(static_cast<double>(days)));
        }
    }
    return {.data = std::move(data)};
}

}  // namespace steadyplan::cli

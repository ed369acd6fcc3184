#include "solvers/risk/difference.h"

#include <boost/math/distributions/students_t.hpp>
#include <cmath>

#include "model/common/phrase.h"
#include "solvers/risk/margin.h"
#include "solvers/search/objective.h"

namespace steadyplan {
namespace {

Margin marginBetween(double a, double b, const Terms& terms) {
    return {std::abs(a - b), std::max(a, b), terms};
}

/// Whether the means differ by more than noise, and by enough to matter.
bool meansDiffer(const Contender& first, const Contender& second) {
    return first.risk.values.size() >= 2 && !differenceOf(first.risk, second.risk).isNoise() &&
           !marginBetween(first.risk.mean, second.risk.mean, first.schedule.roster->terms).isNegligible();
}

bool tailsDiffer(const Contender& first, const Contender& second) {
    const Margin margin = marginBetween(first.risk.worstTenth, second.risk.worstTenth, first.schedule.roster->terms);
    return !margin.isSmall() && margin.hasAmount();
}

/// Empty unless `own` is clearly the better in bad cases.
std::string safetyOf(const Contender& own, const Contender& other) {
    if (!tailsDiffer(own, other) || own.risk.worstTenth > other.risk.worstTenth) return "";
    const Terms& terms = own.schedule.roster->terms;
    return " " + phrase("In the worst tenth of cases, though, “%1” does better: %2 against %3.", own.name,
                        formatValue(own.risk.worstTenth, terms), formatValue(other.risk.worstTenth, terms));
}

std::string recommend(const std::string& winner, const std::string& loser, const Margin& margin, bool costs) {
    if (!margin.hasAmount()) {
        return costs
                   ? phrase("Use “%1”: on average it costs %2% less than “%3”.", winner, margin.percent(), loser)
                   : phrase("Use “%1”: on average it takes %2% less time than “%3”.", winner, margin.percent(), loser);
    }
    return costs ? phrase("Use “%1”: on average it costs %2 less (%3%) than “%4”.", winner, margin.amount(),
                          margin.percent(), loser)
                 : phrase("Use “%1”: on average it finishes %2 sooner (%3%) than “%4”.", winner, margin.amount(),
                          margin.percent(), loser);
}

std::string winnerAndMargin(const Contender& winner, const Contender& loser, double wins, double losses) {
    const Terms& terms = winner.schedule.roster->terms;
    const Margin margin = marginBetween(winner.risk.mean, loser.risk.mean, terms);
    std::string text = recommend(winner.name, loser.name, margin, terms.valueIsCost);
    const std::string better = formatNumber(100 * wins, 0);
    const std::string worse = formatNumber(100 * losses, 0);
    text += " " + (terms.unit == TimeUnit::clockMinutes
                       ? phrase("It is better on %1 %1{day/days} out of 100, and worse on %2.", better, worse)
                       : phrase("It is better in %1 %1{case/cases} out of 100, and worse in %2.", better, worse));
    if (losses > wins) text += " " + phrase("Its gains are rarer than its losses, but larger.");
    if (margin.isSmall()) text += " " + phrase("The gain is real but small.");
    return text;
}

}  // namespace

double confidenceRadius(std::vector<double> values) {
    if (values.size() < 2) return 0;
    const double freedom = sizeOf(values) - 1;
    const double sd = summarise(Objective::meanPlusSpread, values) - summarise(Objective::expected, values);
    return boost::math::quantile(boost::math::students_t(freedom), 0.975) * sd / std::sqrt(freedom);
}

Difference differenceOf(const Risk& first, const Risk& second) {
    std::vector<double> gaps(first.values.size());
    Difference difference;
    for (int scenario = 0; scenario < sizeOf(gaps); ++scenario) {
        gaps[scenario] = second.values[scenario] - first.values[scenario];
        if (gaps[scenario] > kTolerance) ++difference.firstBetter;
        if (gaps[scenario] < -kTolerance) ++difference.secondBetter;
    }
    difference.firstBetter /= sizeOf(gaps);
    difference.secondBetter /= sizeOf(gaps);
    difference.mean = summarise(Objective::expected, gaps);
    const double radius = confidenceRadius(std::move(gaps));
    difference.ciLow = difference.mean - radius;
    difference.ciHigh = difference.mean + radius;
    return difference;
}

bool areLevel(const Contender& first, const Contender& second) {
    return first.schedule.feasible() && second.schedule.feasible() && !meansDiffer(first, second) &&
           !tailsDiffer(first, second);
}

std::string verdict(const Contender& first, const Contender& second) {
    if (!first.schedule.feasible() && !second.schedule.feasible()) {
        return phrase("Neither plan keeps the hard rules; they are the least bad that were found.");
    }
    if (first.schedule.feasible() != second.schedule.feasible()) {
        const bool firstHolds = first.schedule.feasible();
        return phrase("Use “%1”: “%2” breaks a hard rule.", firstHolds ? first.name : second.name,
                      firstHolds ? second.name : first.name);
    }
    const Difference difference = differenceOf(first.risk, second.risk);
    if (first.risk.sd == 0 && second.risk.sd == 0 && difference.isNoise()) {
        return phrase("The plans are as good as each other, and chance affects neither.");
    }
    if (difference.firstBetter == 0 && difference.secondBetter == 0) {
        return phrase("The plans are as good as each other in every simulated case; use either.");
    }
    if (areLevel(first, second)) return phrase("The plans are as good as each other; use either.");
    if (!meansDiffer(first, second))
        return phrase("On average the plans are as good as each other.") + safetyOf(first, second) +
               safetyOf(second, first);
    const bool secondWins = difference.mean < 0;
    const Contender& winner = secondWins ? second : first;
    const Contender& loser = secondWins ? first : second;
    return winnerAndMargin(winner, loser, secondWins ? difference.secondBetter : difference.firstBetter,
                           secondWins ? difference.firstBetter : difference.secondBetter) +
           safetyOf(loser, winner);
}

std::string gainOverPadding(const Contender& forDelays, const Contender& padded, double percent) {
    const Terms& terms = padded.schedule.roster->terms;
    const Difference difference = differenceOf(padded.risk, forDelays.risk);
    std::string text = percent > 0 ? phrase("The best padding found is %1% on every drive and stop.", percent)
                                   : phrase("No padding that was tried beats the plan on paper.");
    text += " ";
    const Margin margin = marginBetween(padded.risk.mean, forDelays.risk.mean, terms);
    const std::string amount = margin.amount();
    const std::string share = margin.percent();
    if (!meansDiffer(padded, forDelays)) {
        text += phrase("On average “%1” does no better than that.", forDelays.name);
    } else if (!margin.hasAmount()) {
        text += difference.mean < 0 ? phrase("On average “%1” costs %2% less than that.", forDelays.name, share)
                                    : phrase("On average “%1” costs %2% more than that.", forDelays.name, share);
    } else {
        text += difference.mean < 0
                    ? phrase("On average “%1” costs %2 less (%3%) than that.", forDelays.name, amount, share)
                    : phrase("On average “%1” costs %2 more (%3%) than that.", forDelays.name, amount, share);
    }
    if (tailsDiffer(padded, forDelays)) {
        text += " " + phrase("In the worst tenth of cases it costs %1 against %2.",
                             formatValue(forDelays.risk.worstTenth, terms), formatValue(padded.risk.worstTenth, terms));
    }
    return text;
}

}  // namespace steadyplan

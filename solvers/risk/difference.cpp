#include "solvers/risk/difference.h"

#include <boost/math/distributions/students_t.hpp>
#include <cmath>

#include "model/common/phrase.h"
#include "solvers/search/objective.h"

namespace steadyplan {
namespace {

/// A gain below this share of the value is called small.
constexpr double kSmallGain = 0.01;

std::string percentOf(double gain, double whole) {
    return formatNumber(100 * gain / whole, gain < kSmallGain * whole ? 2 : 1);
}

std::string winnerAndMargin(const Contender& winner, const Contender& loser, double wins, double losses) {
    const Terms& terms = winner.schedule.roster->terms;
    const double gain = loser.risk.mean - winner.risk.mean;
    const std::string percent = percentOf(gain, loser.risk.mean);
    std::string text = terms.hasWindows ? phrase("Use “%1”: on average it costs %2 less (%3%) than “%4”.", winner.name,
                                                 formatValue(gain, terms), percent, loser.name)
                                        : phrase("Use “%1”: on average it finishes %2 sooner (%3%) than “%4”.",
                                                 winner.name, formatValue(gain, terms), percent, loser.name);
    const std::string better = formatNumber(100 * wins, 0);
    const std::string worse = formatNumber(100 * losses, 0);
    text += " " + (terms.unit == TimeUnit::clockMinutes
                       ? phrase("It is better on %1 days out of 100, and worse on %2.", better, worse)
                       : phrase("It is better in %1 cases out of 100, and worse in %2.", better, worse));
    if (gain < kSmallGain * loser.risk.mean) text += " " + phrase("The gain is real but small.");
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
        return phrase("The two plans are equally good, and chance affects neither.");
    }
    if (difference.firstBetter == 0 && difference.secondBetter == 0) {
        return phrase("The two plans fare the same in every simulated case; use either.");
    }
    if (difference.isNoise() || first.risk.values.size() < 2) {
        return phrase("The difference between the plans is noise: %1 on average, give or take %2. Use either.",
                      formatValue(std::abs(difference.mean), first.schedule.roster->terms),
                      formatValue(difference.ciHigh - difference.mean, first.schedule.roster->terms));
    }
    const bool secondWins = difference.mean < 0;
    const Contender& winner = secondWins ? second : first;
    const Contender& loser = secondWins ? first : second;
    std::string text = winnerAndMargin(winner, loser, secondWins ? difference.secondBetter : difference.firstBetter,
                                       secondWins ? difference.firstBetter : difference.secondBetter);
    if (loser.risk.worstTenth < (1 - kSmallGain) * winner.risk.worstTenth) {
        const Terms& terms = winner.schedule.roster->terms;
        text += " " + phrase("In the worst tenth of cases, though, “%1” does better: %2 against %3.", loser.name,
                             formatValue(loser.risk.worstTenth, terms), formatValue(winner.risk.worstTenth, terms));
    }
    return text;
}

std::string gainOverPadding(const Contender& forDelays, const Contender& padded, double percent) {
    const Terms& terms = padded.schedule.roster->terms;
    const Difference difference = differenceOf(padded.risk, forDelays.risk);
    std::string text = percent > 0 ? phrase("The best padding found is %1% on every drive and stop.", percent)
                                   : phrase("No padding that was tried beats the plan on paper.");
    text += " ";
    if (difference.isNoise() || padded.risk.values.size() < 2) {
        text += phrase("On average “%1” does no better than that.", forDelays.name);
    } else {
        const std::string amount = formatValue(std::abs(difference.mean), terms);
        const std::string share = percentOf(std::abs(difference.mean), std::max(padded.risk.mean, forDelays.risk.mean));
        text += difference.mean < 0
                    ? phrase("On average “%1” costs %2 less (%3%) than that.", forDelays.name, amount, share)
                    : phrase("On average “%1” costs %2 more (%3%) than that.", forDelays.name, amount, share);
    }
    if (std::abs(padded.risk.worstTenth - forDelays.risk.worstTenth) > kSmallGain * padded.risk.worstTenth) {
        text += " " + phrase("In the worst tenth of cases it costs %1 against %2.",
                             formatValue(forDelays.risk.worstTenth, terms), formatValue(padded.risk.worstTenth, terms));
    }
    return text;
}

}  // namespace steadyplan

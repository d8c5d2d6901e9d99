#include "mvt/frontend/emulated_board.hpp"

#include "mvt/frontend/low_pass.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt {
namespace {

/// A comparator switches once its overdrive has added up enough, so the delay goes with the root of the time that an
/// edge takes to gain the overdrive. It levels off at the dispersion.
double delayAgainstSlope(const FrontEndModel& model, const PulseCrossings& pulse, double scale, double level,
                         double CrossingPair::*edge, double time) {
    const double depth = std::min(model.overdrive, (level - pulse.baseline) / 2);
    const auto lower = depth > 0 ? pulse.at(level - depth, scale) : std::nullopt;
    if (!lower) {
        return model.dispersion;
    }
    const double taken = std::abs(time - (*lower).*edge) * model.overdrive / depth;
    return model.dispersion * std::sqrt(taken / (taken + model.dispersion));
}

std::optional<CrossingPair> comparatorOutput(const FrontEndModel& model, const PulseCrossings& pulse, double scale,
                                             double level) {
    const double upper = level + model.hysteresis / 2;
    const double lower = level - model.hysteresis / 2;
    const auto on = pulse.at(upper, scale);
    const auto off = on && model.hysteresis > 0 ? pulse.at(lower, scale) : on;
    if (!off) {
        return std::nullopt;
    }
    CrossingPair output{on->rise, off->fall};
    if (model.dispersion > 0) {
        output.rise += delayAgainstSlope(model, pulse, scale, upper, &CrossingPair::rise, output.rise);
        output.fall += delayAgainstSlope(model, pulse, scale, lower, &CrossingPair::fall, output.fall);
    }
    return output.fall - output.rise > model.shortestPulse ? std::optional(output) : std::nullopt;
}

} // namespace

BoardSeries BoardSeries::of(const FrontEndModel& model, FrontEnd ideal) {
    ideal.lowPass = model.bandwidth > 0 ? std::make_shared<const LowPass>(model.bandwidth) : nullptr;
    return {model, std::move(ideal)};
}

EmulatedBoard BoardSeries::nominal(std::size_t thresholds) const {
    return {*this, std::vector(thresholds, ComparatorErrors{.fallDelay = model.fallDelay})};
}

EmulatedBoard BoardSeries::drawn(std::size_t thresholds, std::uint64_t seed, std::size_t number) const {
    Random random(seed, number);
    EmulatedBoard board = nominal(thresholds);
    board.gain = std::exp(model.gain * random.normal());
    for (ComparatorErrors& comparator : board.comparators) {
        comparator.offset = model.offset * random.normal();
    }
    for (ComparatorErrors& comparator : board.comparators) {
        comparator.riseDelay = model.skew * random.normal();
        comparator.fallDelay += comparator.riseDelay + model.fallSkew * random.normal();
    }
    board.baselineShift = model.baseline * random.normal();
    board.jitterSeed = random.below(std::numeric_limits<std::size_t>::max());
    return board;
}

double EmulatedBoard::realLevel(const Ladder& ladder, std::size_t threshold, double baseline) const {
    return baseline + (ladder[threshold] + comparators[threshold].offset - baselineShift - baseline) / gain;
}

EdgeTimes EmulatedBoard::edges(const PulseCrossings& pulse, const Ladder& ladder, std::size_t event,
                               double scale) const {
    const FrontEndModel& model = series.model;
    const double origin = series.frontEnd.tdcStep > 0 ? clockOriginOf(event) : 0;
    EdgeTimes written(ladder.size(), {noValue, noValue});
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        const ComparatorErrors& errors = comparators[i];
        const auto output = comparatorOutput(model, pulse, gain * scale, ladder[i] + errors.offset - baselineShift);
        if (!output) {
            continue;
        }
        const double rise = output->rise + errors.riseDelay;
        const double fall = output->fall + errors.fallDelay;
        const auto [first, second] =
            model.jitter > 0 ? Random::normalPair(jitterSeed, event * maxThresholds + i) : std::pair(0.0, 0.0);
        const auto stamp = [&](double time) { return series.frontEnd.stamped(time + origin) - origin; };
        const bool fallIsLost = model.deadTime > 0 && fall - rise < model.deadTime;
        written[i] = {stamp(rise + model.jitter * first), fallIsLost ? noValue : stamp(fall + model.jitter * second)};
    }
    return written;
}

} // namespace mvt

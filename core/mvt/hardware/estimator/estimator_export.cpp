#include "mvt/hardware/estimator/estimator_export.hpp"

#include <algorithm>
#include <numeric>

namespace mvt {
namespace {

/// Makes one pulse for each count of crossed thresholds, and a run of heights that visits the rows of each.
std::vector<CheckEvent> modelEvents(const Pulse& typical, const Ladder& ladder) {
    const double top = ladder.levels().back() - typical.baseline();
    std::vector<double> heights;
    for (std::size_t i = 1; i < ladder.size(); ++i) {
        heights.push_back(std::midpoint(ladder[i - 1], ladder[i]) - typical.baseline());
    }
    for (int step = -6; step <= 5; ++step) {
        heights.push_back(top * std::exp(0.4 * step + 0.1));
    }
    std::vector<CheckEvent> events;
    for (const double height : heights) {
        if (height > 0) {
            const double amplitude = typical[parameter::amplitude] * height / typical.height().value;
            const Pulse pulse = typical.with(parameter::onset, 0).with(parameter::amplitude, amplitude);
            events.push_back({crossingTimes(pulse, ladder), targetsOf(pulse)});
        }
    }
    return events;
}

/// Makes an event for every refusal, edges out of order, and widths beyond the clamps.
std::vector<CrossingTimes> faultyEvents(std::size_t thresholds, double tick, bool onBoard) {
    const auto lowestOnly = [&](double rise, double fall) {
        CrossingTimes times(thresholds);
        times.front() = {rise * tick, fall * tick};
        return times;
    };
    std::vector events{CrossingTimes(thresholds), lowestOnly(9, 5), lowestOnly(5, 5), lowestOnly(5, 6),
                       CrossingTimes(thresholds, CrossingPair{-5 * tick, std::min(2e7 * tick, 1e-4)})};
    if (thresholds > 1) {
        std::ranges::reverse(events.emplace_back(lowestOnly(5, 90)));
    }
    if (thresholds > 1 && onBoard) {
        // The second rise comes just before the first, which is answered.
        events.emplace_back(lowestOnly(5, 9000))[1] = {4 * tick, 6000 * tick};
    }
    return events;
}

CrossingTimes inTicks(CrossingTimes times, double tick) { return FrontEnd{.tdcStep = tick}.stamped(std::move(times)); }

void measureFixedPointLoss(EstimatorCheck& check, const BoardReadout& readout, const std::vector<CheckEvent>& events) {
    PerTarget<std::vector<double>> differences;
    PerTarget<std::vector<double>> floatingErrors;
    PerTarget<std::vector<double>> fixedErrors;
    for (const CheckEvent& event : events) {
        const CrossingTimes ticks = inTicks(event.crossings, check.fixed.tick());
        const Estimate floating = readout.estimate(edgesOf(event.crossings));
        const FixedEstimator::Result fixed = check.fixed.estimate(ticks);
        if (floating.status != EstimateStatus::Ok || fixed.status != EstimateStatus::Ok) {
            continue;
        }
        ++check.compared;
        for (const Target target : standardTargets) {
            const TargetKind& kind = kindOf(target);
            const double value =
                kind.afterDelay(static_cast<double>(fixed.values[target]) * check.fixed.units()[target],
                                ticks[readout.corrections().comparators.front().place]->rise);
            differences[target].push_back(std::abs(kind.errorOf(value, floating.values[target])));
            floatingErrors[target].push_back(kind.errorOf(floating.values[target], event.truth[target]));
            fixedErrors[target].push_back(kind.errorOf(value, event.truth[target]));
        }
    }
    for (const Target target : standardTargets) {
        FixedPointLoss& loss = check.loss[target];
        std::vector<double>& sizes = differences[target];
        loss.largest = sizes.empty() ? noValue : std::ranges::max(sizes);
        std::ranges::transform(sizes, sizes.begin(), square);
        loss.rms = std::sqrt(mean(sizes));
        if (check.onHeldOut) {
            loss.floatingSigma = summariseErrors(floatingErrors[target], target).sigma;
            loss.fixedSigma = summariseErrors(fixedErrors[target], target).sigma;
        }
    }
}

} // namespace

std::shared_ptr<const EstimatorExport> calibratedExport(const ReadoutBasis& basis, const BoardCalibration& channel,
                                                        const Pulse& typical) {
    return std::make_shared<const EstimatorExport>(EstimatorExport{
        .estimator = std::dynamic_pointer_cast<const RegressionEstimator>(basis.calibrated(channel).estimator()),
        .typical = typical,
        .tdcStep = basis.tdcStep,
        .corrections = channel.corrections,
        .realLevels = channel.levels});
}

std::vector<Message> EstimatorCheck::lossSentences() const {
    const std::string step = formatQuantity(fixed.tick(), Unit::Second, 3);
    std::vector lines{
        onHeldOut
            ? Message("Fixed point in ticks of %1, against floating point, on %2 held-out pulses:", step, compared)
            : Message("Fixed point in ticks of %1, against floating point, on %2 model pulses:", step, compared)};
    for (const TargetKind& kind : targetKinds().first(standardTargets.size())) {
        const auto shown = [&](double value, int digits) { return kind.formatTinyError(value, digits); };
        const FixedPointLoss& one = loss[kind.target];
        lines.push_back(
            onHeldOut ? Message("%1: %2 rms, at most %3, so its sigma goes from %4 to %5", kind.name, shown(one.rms, 2),
                                shown(one.largest, 2), shown(one.floatingSigma, 4), shown(one.fixedSigma, 4))
                      : Message("%1: %2 rms, at most %3", kind.name, shown(one.rms, 2), shown(one.largest, 2)));
    }
    return lines;
}

EstimatorCheck checkEstimator(const Board& board) {
    const EstimatorExport& exported = *board.design.estimator;
    const Ladder& ladder = board.inputs.front().source.ladder;
    const auto& profile = board.design.profile;
    const BoardReadout readout(exported.estimator, exported.edgeCorrections());
    EstimatorCheck check{.fixed = FixedEstimator(*exported.estimator, readout.corrections(),
                                                 profile && profile->tdcStep ? *profile->tdcStep : exported.tdcStep),
                         .onHeldOut = !exported.heldOut.empty()};
    const auto addVector = [&](std::string_view source, const CrossingTimes& times) {
        const CrossingTimes ticks = inTicks(times, check.fixed.tick());
        check.vectors.push_back({source, ticks, readout.estimate(edgesOf(ticks)), check.fixed.estimate(ticks)});
    };
    constexpr std::size_t mostHeldOutVectors = 24;
    for (const CheckEvent& event :
         std::span(exported.heldOut).first(std::min(exported.heldOut.size(), mostHeldOutVectors))) {
        addVector("held-out", event.crossings);
    }
    std::vector<CheckEvent> model = modelEvents(exported.typical, exported.realLevels.value_or(ladder));
    for (CheckEvent& event : model) {
        event.crossings = readout.corrections().undone(event.crossings);
        addVector("model", event.crossings);
    }
    const bool onBoard = exported.realLevels || readout.corrections().allowedShare == 0;
    for (const CrossingTimes& times : faultyEvents(ladder.size(), check.fixed.tick(), onBoard)) {
        addVector("faulty", times);
    }
    measureFixedPointLoss(check, readout, check.onHeldOut ? exported.heldOut : model);
    return check;
}

} // namespace mvt

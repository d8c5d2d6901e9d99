#include "mvt/calibrate/board_calibration.hpp"

#include "mvt/calibrate/board_fit.hpp"
#include "mvt/calibrate/spectrum_match.hpp"
#include "mvt/calibrate/wiring_check.hpp"

#include <numbers>
#include <numeric>

namespace mvt {
namespace {

/// Boards and channels differ in gain by about this much, whatever a front end says of its drift.
constexpr double usualGainSpread = 0.1;

Error notThisLadder(const Message& reason) {
    return {Message("The table does not seem to come from this ladder on this detector: %1", reason),
            Message("Check the project, the unit of time, and that the lowest comparator is clear of the noise. If the "
                    "board is further from ideal than the front end says, state its fall delay, wider spreads, and a "
                    "jitter that covers its TDC's step. A dead time must be shorter than most pulses.")};
}

/// Offsets can reverse two close levels, but only swapped wires reverse them by as much as they should lie apart.
void requireUnswapped(const BoardFit& fit, const Ladder& ladder, double offsetSpread) {
    // The swap must be over a thousand times as likely as the offsets.
    constexpr double decisiveChiSquare = 14;
    const Ladder levels = fit.levels();
    const std::vector<EdgeCorrections::Comparator> found = fit.corrections().comparators;
    for (std::size_t i = 1; i < found.size(); ++i) {
        const double designedGap = ladder[found[i - 1].place] - ladder[found[i].place];
        if (2 * designedGap * (levels[i] - levels[i - 1]) > decisiveChiSquare * square(offsetSpread)) {
            throw swappedWires(found[i].place, found[i - 1].place);
        }
    }
}

void requirePlausible(const BoardFit& fit, std::size_t events) {
    // These leave room for a board whose spreads are somewhat larger than stated, and for effects that are not.
    constexpr double mostDeparture = 1.5;
    constexpr double mostMisfit = 3;
    if (2 * fit.placedEvents() < events) {
        throw notThisLadder(Message("only %1 of %2 events have whole pairs of edges from the lowest threshold up.",
                                    fit.placedEvents(), events));
    }
    if (fit.departureFromSpreads() > mostDeparture) {
        throw notThisLadder(Message("its levels and delays would have to be far beyond the expected spreads."));
    }
    if (fit.misfit() > mostMisfit) {
        throw notThisLadder(Message("even corrected, its edges scatter %1 times as widely as the recorded pulses do.",
                                    formatNumber(fit.misfit(), 2)));
    }
}

bool looksAsDesigned(const BoardFit& fit) {
    // A library's own faults can make an ideal board seem this far off. Real errors of any size give hundreds.
    constexpr double libraryFaults = 3;
    constexpr double chanceSigmas = 2;
    const double departure = fit.departureFromNominal();
    return departure < 1 ||
           (departure < libraryFaults && fit.effectOnLinearity() < chanceSigmas * fit.findings().linearitySigma);
}

std::optional<SpectrumShift> excessOfCharges(std::span<const double> charges, const PulseLibrary& library,
                                             const GainChoice& gain) {
    std::vector<double> known;
    if (gain.source == GainSource::Spectrum) {
        for (const LibraryPulse& pulse : library.pulses()) {
            known.push_back(pulse.references[Target::Charge]);
        }
        return matchSpectra(charges, known);
    }
    constexpr std::size_t fewestNear = 30;
    const double height = gain.lineLevel - library.typical().baseline;
    for (const LibraryPulse& pulse : library.near(height, fewestNear)) {
        known.push_back(pulse.references[Target::Charge] * height / pulse.height);
    }
    const auto found = matchLine(charges, median(known));
    if (!found) {
        throw Error(Message("The table's spectrum has no peak near the named line."),
                    Message("Record more events, name another line, or take the gain from the recording's source."));
    }
    return found;
}

/// Takes the calibration's steps in turn.
class Calibrator {
public:
    Calibrator(const LibraryTrainer& trainer, const Ladder& ladder, std::span<const EdgeTimes> events,
               const GainChoice& gain)
        : trainer_(trainer), ladder_(ladder), events_(events), gain_(gain),
          spreads_(assumedSpreads(trainer.boards.model, *trainer.library)),
          fit_(trainer, ladder, spreads_, events, checkWiring(events, ladder, trainer, spreads_)) {}

    BoardCalibration run(Progress& progress) {
        fit_.converge(progress);
        fit_.widenDelays();
        fit_.learnJitter(progress);
        requireUnswapped(fit_, ladder_, spreads_.offset);
        requirePlausible(fit_, events_.size());
        const bool asDesigned = looksAsDesigned(fit_);
        if (asDesigned) {
            fit_.reset(1);
        }
        const std::optional<SpectrumShift> excess = measureScale();
        if (excess) {
            fit_.setScale(excess->shift, excess->sigma, std::max(spreads_.gain, usualGainSpread));
        }
        if (asDesigned) {
            // A board that shows no other error keeps the recording's gain too, unless the spectrum clearly differs.
            constexpr double clearSigmas = 2.5;
            fit_.reset(excess && std::abs(excess->shift) > clearSigmas * excess->sigma ? std::exp(excess->shift) : 1);
        } else if (excess) {
            // The curve is measured on pulses of the right height only now.
            fit_.converge(progress);
            if (const auto left = measureScale()) {
                fit_.setScale(left->shift, left->sigma, std::max(spreads_.gain, usualGainSpread));
            }
            requirePlausible(fit_, events_.size());
        }
        return result(asDesigned, excess);
    }

private:
    [[nodiscard]] std::vector<double> charges() const {
        return chargesOf(events_, fit_.trainer().calibrated(fit_.levels(), fit_.corrections(), Target::Charge));
    }

    [[nodiscard]] std::optional<SpectrumShift> measureScale() const {
        return gain_.source == GainSource::None ? std::nullopt : excessOfCharges(charges(), *trainer_.library, gain_);
    }

    [[nodiscard]] BoardCalibration result(bool asDesigned, const std::optional<SpectrumShift>& excess) const {
        // So many place a photopeak to a fraction of a per cent, and keep an array's project small.
        constexpr std::size_t keptCharges = 300;
        BoardCalibration calibration{fit_.levels(),
                                     fit_.corrections(),
                                     fit_.findings(),
                                     events_.size(),
                                     excess ? gain_.source : GainSource::None,
                                     asDesigned};
        calibration.jitter = fit_.trainer().boards.model.jitter;
        std::vector<double> all = charges();
        std::ranges::sort(all);
        for (const double charge : spreadSample(all, keptCharges)) {
            calibration.charges.push_back(static_cast<float>(charge));
        }
        const double logGain = calibration.findings.logGain.value;
        // A ladder that is scaled as a whole looks just like another gain, so only its size tells.
        constexpr double rareSigmas = 4;
        constexpr double alwaysAllowed = 0.3;
        const double allowed = std::max(alwaysAllowed, rareSigmas * spreads_.gain);
        if (std::abs(logGain) > allowed) {
            throw notThisLadder(Message("the board's gain would have to be %1 times the recording's.",
                                        formatNumber(std::exp(logGain), 2)));
        }
        // A looser match than this says less than the offsets' spreads do.
        constexpr double loosestMatch = 0.03;
        if (!excess && gain_.source == GainSource::Spectrum) {
            calibration.warnings.push_back(
                Message("The table's spectrum is unlike the recording's at any gain, so the gain "
                        "is not determined. If the source is another, name one of its lines."));
        } else if (excess && excess->sigma > loosestMatch) {
            calibration.warnings.push_back(
                Message("The spectrum has no clear peak or edge, so the gain is poorly determined."));
        } else if (excess && std::abs(logGain) > 2 * allowed / 3) {
            calibration.warnings.push_back(
                Message("The gain comes out at %1 times the recording's. That is wrong if the "
                        "board saw another source or ran another ladder.",
                        formatNumber(std::exp(logGain), 3)));
        }
        if (fit_.departureFromSpreads() > 1) {
            calibration.warnings.push_back(
                Message("The board is further from its design than the spreads allow. Check that it ran this ladder."));
        }
        if (hasSunkIntoNoise()) {
            calibration.warnings.push_back(
                Message("The lowest comparator seems to sit in the noise, which no calibration corrects, so the "
                        "error may be far larger than the study's. Raise its level and record again."));
        }
        return calibration;
    }

    /// The study has already measured a level that was designed so low, so only one that has sunk there counts.
    [[nodiscard]] bool hasSunkIntoNoise() const {
        constexpr double clearSigmas = 4;
        constexpr double keptFraction = 0.8;
        const double baseline = trainer_.library->typical().baseline;
        return fit_.levels()[0] - baseline <
               std::min(clearSigmas * trainer_.library->noise(), keptFraction * (ladder_[0] - baseline));
    }

    const LibraryTrainer& trainer_;
    const Ladder& ladder_;
    std::span<const EdgeTimes> events_;
    GainChoice gain_;
    FrontEndModel spreads_;
    BoardFit fit_;
};

} // namespace

FrontEndModel assumedSpreads(const FrontEndModel& model, const PulseLibrary& library) {
    // For a pulse of 100 mV that rises in 2 ns and lasts 30 ns, these are what FPGA inputs are reported to have.
    constexpr double offsetPerHeight = 0.03;
    constexpr double skewPerRise = 0.5;
    constexpr double fallSkewPerWidth = 0.07;
    const auto stated = [](double value, double otherwise) { return value > 0 ? value : otherwise; };
    FrontEndModel spreads = model;
    spreads.offset = stated(model.offset, offsetPerHeight * library.typical().height);
    spreads.skew = stated(model.skew, std::max(1_ns, skewPerRise * library.riseTime()));
    spreads.fallSkew = stated(model.fallSkew, std::max(2_ns, fallSkewPerWidth * library.width()));
    spreads.gain = stated(model.gain, usualGainSpread);
    return spreads;
}

std::vector<double> chargesOf(std::span<const EdgeTimes> events, const BoardReadout& readout) {
    std::vector<double> charges(events.size());
    std::ranges::transform(events, charges.begin(),
                           [&](const EdgeTimes& edges) { return readout.estimate(edges).values[Target::Charge]; });
    return finiteValues(charges);
}

BoardCalibration calibrateBoard(const LibraryTrainer& trainer, const Ladder& ladder, std::span<const EdgeTimes> events,
                                const GainChoice& gain, Progress& progress) {
    return Calibrator(trainer, ladder, events, gain).run(progress);
}

std::optional<Message> driftSince(const BoardCalibration& calibration, const BoardReadout& readout,
                                  const LibraryTrainer& trainer, std::span<const EdgeTimes> events,
                                  Progress& progress) {
    constexpr std::size_t fewestToJudge = 100;
    if (events.size() < fewestToJudge) {
        return std::nullopt;
    }
    // The calibrated board is the nominal one of a new fit, which should then find nothing.
    const EdgeCorrections nominal = trainer.nominalCorrections(calibration.levels.size());
    std::vector<EdgeTimes> corrected(events.size());
    std::ranges::transform(events, corrected.begin(), [&](const EdgeTimes& written) {
        EdgeTimes edges = calibration.corrections.applied(written);
        for (CrossingPair& pair : edges) {
            pair.fall += nominal.comparators.front().fallDelay;
        }
        return edges;
    });
    std::vector<std::size_t> ranks(calibration.levels.size());
    std::iota(ranks.begin(), ranks.end(), 0);
    BoardFit fit(calibration.withJitter(trainer), calibration.levels,
                 assumedSpreads(trainer.boards.model, *trainer.library), corrected, ranks);
    // Where two levels nearly coincide, a whole fit can wander off to another optimum. One step shows whether the
    // events pull away from this one.
    progress.throwIfCancelled();
    fit.takeOneStep();
    // The calibration's own error adds to chance, and a change that is far under any resolution is not worth a warning.
    const double allowed = 2 + static_cast<double>(events.size()) / static_cast<double>(calibration.events);
    constexpr double notableChange = 0.003;
    if (2 * fit.placedEvents() < events.size() ||
        (fit.departureFromNominal() > allowed && fit.effectOnLinearity() > notableChange)) {
        return Message("its levels or delays have moved");
    }
    constexpr double clearSigmas = 4;
    constexpr double notableGain = 0.015;
    const auto moved = matchSpectra(chargesOf(events, readout), calibration.charges);
    if (moved && std::abs(moved->shift) > std::max(notableGain, clearSigmas * moved->sigma)) {
        return Message("its spectrum has moved by %1, which is the gain unless the source is another",
                       formatPercent(std::expm1(moved->shift), true));
    }
    return std::nullopt;
}

} // namespace mvt

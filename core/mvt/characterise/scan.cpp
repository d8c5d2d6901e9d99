#include "mvt/characterise/scan.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pulse_survey.hpp"
#include "mvt/characterise/saturation.hpp"
#include "mvt/characterise/usual_pulse.hpp"
#include "mvt/characterise/waveform_fit.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace mvt {
namespace {

PulseStatus statusOfRecord(const Record& record, const RecordShape& shape, const Isolation& isolation,
                           const Baseline& baseline) {
    const std::size_t highest =
        (isolation.kept ? isolation.kept->first : 0) + record.waveform.edgeSamples() + shape.peakIndex;
    const bool inClearPulse =
        isolation.clearPulse && highest >= isolation.clearPulse->first && highest < isolation.clearPulse->end;
    if (!inClearPulse && isEmpty(record.waveform, shape, baseline)) {
        return PulseStatus::Empty;
    }
    if (shape.peak >= record.highestValue || shape.flatTop) {
        return PulseStatus::Clipped;
    }
    if (shape.samplesAboveHalf < 2) {
        return PulseStatus::Spike;
    }
    if (!shape.landmarks || isolation.endsEarly) {
        return PulseStatus::CutOff;
    }
    return isolation.piledUp ? PulseStatus::PiledUp : PulseStatus::Ok;
}

/// A fit can converge on a spike between two samples, or on the baseline's drift.
bool isPhysical(const Pulse& fit, const RecordShape& shape) {
    // A poor model misses the height by a third at most. Noise and single photons stand out further over a good one.
    constexpr double mostOverRecord = 2;
    constexpr double mostUnderRecord = 4;
    const double height = fit.height().value;
    return height < mostOverRecord * shape.height() && mostUnderRecord * height > shape.landmarks->height;
}

void probeEdges(const Waveform& waveform, PulseSummary& summary) {
    const Pulse& fit = *summary.fit;
    // One sample, not an interpolation, which would average part of the noise away.
    const auto residualAfter = [&](double time) {
        const std::size_t sample = waveform.sampleAfter(time);
        return static_cast<float>(sample < waveform.size() ? waveform.values[sample] - fit.value(waveform.time(sample))
                                                           : noValue);
    };
    const double height = fit.height().value;
    for (std::size_t probe = 0; probe < edgeProbes; ++probe) {
        const CrossingPair pair =
            fit.crossings(fit.baseline() + probeFraction(probe) * height).value_or(CrossingPair{infinity, infinity});
        summary.riseResiduals.at(probe) = residualAfter(pair.rise);
        summary.fallResiduals.at(probe) = residualAfter(pair.fall);
    }
}

double largestMisfit(const Waveform& waveform, const Pulse& fit, std::size_t block) {
    // Sixteen samples a block average the noise well enough.
    const std::size_t stride = (block + 15) / 16;
    const std::size_t perBlock = block / stride;
    const std::size_t edge = waveform.edgeSamples();
    std::vector<double> model((waveform.interior().size() + stride - 1) / stride);
    if (waveform.times.empty()) {
        fit.family().sample(fit.parameters(), waveform.time(edge), static_cast<double>(stride) * waveform.interval,
                            model);
    } else {
        for (std::size_t i = 0; i < model.size(); ++i) {
            model[i] = fit.value(waveform.times[edge + i * stride]);
        }
    }
    double largest = 0;
    for (std::size_t first = 0; first + perBlock <= model.size(); first += perBlock) {
        double sum = 0;
        for (std::size_t i = first; i < first + perBlock; ++i) {
            sum += waveform.values[edge + i * stride] - model[i];
        }
        largest = std::max(largest, std::abs(sum));
    }
    return largest / static_cast<double>(perBlock);
}

PulseSummary summarise(Record record, const Baseline& baseline, const std::optional<UsualPulse>& usual,
                       const ScanOptions& options) {
    const Waveform& waveform = record.waveform;
    if (!waveform.allFinite()) {
        return {.status = PulseStatus::BadSamples};
    }
    const Isolation isolation = usual ? isolateTriggeringPulse(waveform, *usual) : Isolation();
    record.waveform = trimmed(std::move(record.waveform), isolation.kept);
    PulseSummary summary{.secondEdge = isolation.piledUp,
                         .kept = isolation.kept,
                         .shape = measureShape(waveform),
                         .clockShift = record.clockShift};
    summary.status = statusOfRecord(record, summary.shape, isolation, baseline);
    const bool clipped = summary.status == PulseStatus::Clipped;
    if (summary.shape.landmarks &&
        (clipped || summary.status == PulseStatus::Ok || summary.status == PulseStatus::PiledUp)) {
        summary.fit = fitWaveform(waveform, Pulse(*options.family, options.family->guess(*summary.shape.landmarks)),
                                  clipped ? FitDepth::NearestMinimum : FitDepth::Thorough);
    }
    if (summary.fit && !clipped && !isPhysical(*summary.fit, summary.shape)) {
        summary.fit.reset();
    }
    if (summary.status != PulseStatus::Ok) {
        return summary;
    }
    if (!summary.fit) {
        summary.status = PulseStatus::FitFailed;
        return summary;
    }
    summary.misfit = largestMisfit(waveform, *summary.fit, 1 + summary.shape.samplesAboveHalf / 8);
    probeEdges(waveform, summary);
    if (options.gate) {
        summary.area = gatedArea(waveform, summary.shape, *options.gate);
    }
    if (options.keepEnvelopes) {
        summary.envelope = CrossingEnvelope(waveform, summary.shape.peakIndex);
    }
    return summary;
}

template <typename Predicate> void setAside(Scan& scan, PulseStatus status, Predicate applies) {
    for (PulseSummary& pulse : scan.pulses) {
        if ((pulse.status == PulseStatus::Ok || pulse.status == PulseStatus::FitFailed) && applies(pulse)) {
            pulse.status = status;
            pulse.envelope = {};
        }
    }
}

/// Limits are learnt from the even records, which train, unless the trigger alternates and leaves them under a fifth of
/// the pulses.
std::vector<const PulseSummary*> pulsesThatSetLimits(const Scan& scan) {
    std::array<std::vector<const PulseSummary*>, 2> evenAndOdd;
    for (std::size_t index = 0; index < scan.pulses.size(); ++index) {
        const PulseSummary& pulse = scan.pulses[index];
        if (pulse.shape.landmarks && pulse.status != PulseStatus::Empty && pulse.status != PulseStatus::Spike) {
            evenAndOdd.at(index % 2).push_back(&pulse);
        }
    }
    const bool alternates = 4 * evenAndOdd[0].size() < evenAndOdd[1].size();
    return evenAndOdd.at(alternates ? 1 : 0);
}

/// A pulse that only just reaches the ADC's limit has no flat top, but others show where that limit is.
void setAsideAtCeiling(Scan& scan, double noise) {
    std::vector<double> clippedPeaks;
    std::vector<double> usablePeaks;
    for (const PulseSummary* pulse : pulsesThatSetLimits(scan)) {
        if (pulse->status == PulseStatus::Clipped || pulse->status == PulseStatus::Ok) {
            (pulse->status == PulseStatus::Ok ? usablePeaks : clippedPeaks).push_back(pulse->shape.peak);
        }
    }
    // An ADC's limit is exact; an amplifier's has noise on it. Neither is one if pulses pass it.
    const double ceiling = median(clippedPeaks);
    constexpr double blurSigmas = 3;
    constexpr double shareUnderACeiling = 0.99;
    const double blur = robustSigma(clippedPeaks) > 0 ? blurSigmas * noise : 0;
    if (quantile(usablePeaks, shareUnderACeiling) <= ceiling + blur) {
        setAside(scan, PulseStatus::Clipped,
                 [&](const PulseSummary& pulse) { return pulse.shape.peak >= ceiling - blur; });
    }
}

void setAsideSoftlySaturated(Scan& scan, double noise) {
    std::vector<HeightAndWidth> sizes;
    for (const PulseSummary* pulse : pulsesThatSetLimits(scan)) {
        sizes.push_back({pulse->shape.height(), pulse->shape.landmarks->fall50 - pulse->shape.halfRise});
    }
    const double limit = softSaturationHeight(std::move(sizes), noise).value_or(infinity);
    const auto saturates = [&](const PulseSummary& pulse) { return pulse.shape.height() >= limit; };
    setAside(scan, PulseStatus::Clipped, saturates);
    // A saturated pulse departs from the usual shape, which is then no sign of a second pulse.
    for (PulseSummary& pulse : scan.pulses) {
        pulse.status = pulse.status == PulseStatus::PiledUp && saturates(pulse) ? PulseStatus::Clipped : pulse.status;
    }
}

/// The shares of a pulse's height beyond which a sign of a second pulse is far out in its distribution.
struct PileUpLimits {
    double ofWhole = 0;
    double ofTrimmed = 0;
};

PileUpLimits pileUpLimits(PulseList training, double (*sign)(const PulseSummary&)) {
    // A smaller bump hardly moves a result. With too few pulses to learn from, only a large one is sure.
    constexpr double smallestLimit = 0.05;
    constexpr double limitUnlearned = 0.2;
    constexpr double outlierSigmas = 8;
    const auto shareOf = [&](const PulseSummary& pulse) { return sign(pulse) / pulse.shape.height(); };
    const auto farOut = [&](const std::vector<double>& shares) {
        return shares.size() < fewestPulsesToLearnFrom
                   ? limitUnlearned
                   : std::max(smallestLimit, median(shares) + outlierSigmas * robustSigma(shares));
    };
    const double ofAll = farOut(collect(training, shareOf));
    // A whole record shows more of an undershoot than a trimmed one, so the whole ones set their own limit.
    std::erase_if(training, [](const RecordedPulse& pulse) { return pulse.summary().kept.has_value(); });
    if (training.size() < fewestPulsesToLearnFrom) {
        return {ofAll, ofAll};
    }
    // When most of them are piled up, the median no longer describes the clean ones, but the cleanest fifth still does.
    constexpr double cleanestShare = 0.2;
    constexpr double overCleanest = 5;
    const std::vector<double> shares = collect(training, shareOf);
    const double ofWhole = std::clamp(overCleanest * quantile(shares, cleanestShare), smallestLimit, farOut(shares));
    return {ofWhole, std::max(ofWhole, ofAll)};
}

/// This catches what the search for edges misses: glitches, and pulses too near to show an edge of their own.
/// Ringing and photon statistics mark every pulse, so a second one must stand out from what is usual.
/// `sign` is a voltage that a second pulse raises; thermal noise alone can bring it to `noiseReach`.
void setAsidePileUp(Scan& scan, double (*sign)(const PulseSummary&), double noiseReach) {
    const PulseList training = scan.halves().training;
    const double typicalHeight = median(heightsOf(training));
    const PileUpLimits limits = pileUpLimits(training, sign);
    setAside(scan, PulseStatus::PiledUp, [&](const PulseSummary& pulse) {
        const double limit = pulse.kept ? limits.ofTrimmed : limits.ofWhole;
        // Photon noise falls only as the root of the height, so small pulses are allowed more.
        const double height = pulse.shape.height();
        return sign(pulse) > std::max({limit * height, limit * std::sqrt(height * typicalHeight), noiseReach});
    });
}

} // namespace

std::span<const PulseStatusKind> pulseStatusKinds() {
    using enum PulseStatus;
    static const std::array table{
        PulseStatusKind{"ok", Ok, Message("usable")},
        PulseStatusKind{"empty", Empty, Message("empty")},
        PulseStatusKind{"clipped", Clipped, Message("clipped")},
        PulseStatusKind{"piled-up", PiledUp, Message("piled up")},
        PulseStatusKind{"cut-off", CutOff, Message("cut off by the record's ends")},
        PulseStatusKind{"spike", Spike, Message("one sample wide")},
        PulseStatusKind{"bad-samples", BadSamples, Message("with samples that are not numbers")},
        PulseStatusKind{"fit-failed", FitFailed, Message("not fitted")},
    };
    return table;
}

const PulseStatusKind& kindOf(PulseStatus status) { return pulseStatusKinds()[static_cast<std::size_t>(status)]; }

RecordedPulse::RecordedPulse(const Scan& scan, std::size_t record)
    : scan_(&scan), summary_(&scan.pulses.at(record)), record_(record) {}

Waveform RecordedPulse::waveform() const { return scan_->waveform(record_); }

double RecordedPulse::sampleInterval() const { return scan_->data.interval(); }

std::size_t RecordedPulse::samplesPerRecord() const { return scan_->data.channel().samples; }

std::vector<double> peaksOf(Pulses pulses) {
    return collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.peak; });
}

std::vector<double> heightsOf(Pulses pulses) {
    return collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.height(); });
}

std::vector<std::size_t> recordsOf(Pulses pulses) {
    std::vector<std::size_t> records(pulses.size());
    std::ranges::transform(pulses, records.begin(), &RecordedPulse::record);
    return records;
}

PulseList Scan::usable() const {
    PulseList list;
    for (std::size_t index = 0; index < pulses.size(); ++index) {
        if (pulses[index].status == PulseStatus::Ok) {
            list.emplace_back(*this, index);
        }
    }
    return list;
}

Halves Scan::halves() const {
    const PulseList all = usable();
    const auto splitBy = [&](std::size_t bit) {
        Halves split;
        std::ranges::partition_copy(all, std::back_inserter(split.training), std::back_inserter(split.heldOut),
                                    [&](const RecordedPulse& pulse) { return (pulse.record() & bit) == 0; });
        return split;
    };
    // Each half must get a fifth of the pulses.
    for (const std::size_t bit : {1U, 2U, 4U, 8U}) {
        if (Halves split = splitBy(bit); 5 * std::min(split.training.size(), split.heldOut.size()) >= all.size()) {
            return split;
        }
    }
    return splitBy(1);
}

std::size_t Scan::count(PulseStatus status) const {
    return static_cast<std::size_t>(std::ranges::count(pulses, status, &PulseSummary::status));
}

std::size_t Scan::trimmedCount() const {
    return static_cast<std::size_t>(std::ranges::count_if(
        pulses, [](const PulseSummary& pulse) { return pulse.status == PulseStatus::Ok && pulse.kept; }));
}

Waveform Scan::waveform(std::size_t index) const { return trimmed(wholeRecord(index), pulses.at(index).kept); }

Waveform Scan::wholeRecord(std::size_t index) const { return readUpright(data, index, polarity).waveform; }

Scan scanRecords(const DataSet& data, const ScanOptions& options, Progress& progress) {
    data.requireInterval();
    progress.begin(Message("Fitting pulses"), data.size());
    Scan scan{.data = data,
              .polarity = options.polarity ? *options.polarity : detectPolarity(data),
              .family = options.family,
              .gate = options.gate};
    progress.throwIfCancelled();
    // One record's quiet stretch can be too short to judge it by.
    const Baseline baseline = typicalBaseline(data, scan.polarity);
    const double noise = baseline.noise;
    const std::optional<UsualPulse> usual = surveyPulses(data, scan.polarity, baseline);
    progress.throwIfCancelled();
    scan.pulses.reserve(data.size());
    while (scan.pulses.size() < data.size()) {
        // Each part is half as long as all before it, so that looking at them costs no more than a few passes.
        const std::size_t first = scan.pulses.size();
        constexpr std::size_t firstPreviewRecords = 64;
        const std::size_t part = options.onPartial ? std::max(firstPreviewRecords, first / 2) : data.size();
        scan.pulses.resize(std::min(data.size(), first + part));
        forEachIndex(scan.pulses.size() - first, progress, [&](std::size_t i) {
            scan.pulses[first + i] = summarise(readUpright(data, first + i, scan.polarity), baseline, usual, options);
        });
        if (options.onPartial && scan.pulses.size() < data.size()) {
            options.onPartial(scan);
        }
    }
    setAsideAtCeiling(scan, noise);
    setAsideSoftlySaturated(scan, noise);
    // A distant second pulse is a bump of its own; a close one only spoils the fit. Noise alone makes higher bumps,
    // which count from valley to crest, than misfits, which are averages.
    constexpr double bumpSigmas = 8;
    constexpr double misfitSigmas = 5;
    setAsidePileUp(
        scan, [](const PulseSummary& pulse) { return pulse.shape.secondPeak; }, bumpSigmas * noise);
    setAsidePileUp(
        scan, [](const PulseSummary& pulse) { return pulse.misfit; }, misfitSigmas * noise);
    return scan;
}

} // namespace mvt

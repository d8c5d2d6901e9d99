#include "mvt/api/conversions.hpp"

#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/pulse/template_pulse.hpp"

namespace mvt::api {
namespace {

ErrorFigures figuresOf(const ErrorStatistics& error) {
    return {error.tested, error.reconstructed, error.median, error.sigma, error.within1, error.within5, error.error68};
}

template <typename LowAndHigh> Range rangeOf(const LowAndHigh& range) { return {range.low, range.high}; }

std::vector<ErrorInBand> bandsOf(const std::vector<EnergyBand>& bands) {
    std::vector<ErrorInBand> plain(bands.size());
    std::ranges::transform(bands, plain.begin(), [](const EnergyBand& band) {
        return ErrorInBand{rangeOf(band.peaks), figuresOf(band.statistics)};
    });
    return plain;
}

Detector detectorOf(const DesignPoint& point) {
    const Pulse pulse =
        templateShapeOf(point.pulse.family()) != nullptr ? nearestBiExponential(point.pulse) : point.pulse;
    return {pulse[parameter::amplitude], pulse[parameter::decay], pulse[parameter::rise], pulse.baseline(),
            point.noise.thermal,         point.noise.kappa,       point.noise.tdcJitter};
}

void addBoards(StudyResults& results, const BoardStudy& study) {
    for (const RatePoint& point : study.rates) {
        results.rates.push_back({point.rate, point.error68, point.median, point.lost, point.edgesPerSecond});
    }
    if (study.model.isIdeal()) {
        return;
    }
    const auto plain = [](const BoardErrors& errors) {
        return BoardFigures{errors.error68, errors.error68AtP95, errors.answered};
    };
    results.boards = {plain(study.uncalibrated), plain(study.calibrated.errors), study.budget.required};
    for (const BudgetRow& row : study.budget.rows) {
        results.boards->budget.push_back({std::string(row.effect->name), row.value, row.error68, row.limit});
    }
}

} // namespace

PulseValues pulseValuesOf(const PerTarget<double>& values) {
    return {values[Target::Charge], values[Target::Amplitude], values[Target::Time], values[Target::Peak]};
}

std::size_t validThresholdCount(std::size_t count) {
    if (count < 1 || count > maxThresholds) {
        throw Error(Message("\"%1\" is not allowed.", count),
                    Message("Give a whole number from %1 to %2.", 1, maxThresholds));
    }
    return count;
}

LadderScore scoreOf(const StudyResult& result, Target target) {
    const Trial& trial = result.trial;
    const ErrorIntervals& intervals = result.intervals;
    LadderScore score{.ladder = std::string(result.label.name),
                      .thresholds = trial.estimator->usesLadder() ? trial.ladder().levels() : std::vector<double>(),
                      .estimator = std::string(trial.estimator->name),
                      .error = figuresOf(trial.measured.statistics[target]),
                      .intervals = {rangeOf(intervals.median), rangeOf(intervals.sigma), rangeOf(intervals.within1),
                                    rangeOf(intervals.within5), rangeOf(intervals.error68)},
                      .predictedSigma = trial.bound(target),
                      .byEnergy = bandsOf(result.byEnergy),
                      .coincidenceFwhm = result.coincidence.fwhm};
    for (const TargetKind& kind : targetKinds()) {
        score.byTarget.emplace(kind.name, figuresOf(trial.measured.statistics[kind.target]));
    }
    return score;
}

StudyResults resultsOf(const mvt::Study& study) {
    const Scan& scan = study.recording().scan;
    const PulseSplit& split = study.setup.split.value();
    const Mismatch& mismatch = study.mismatch;
    StudyResults results{.simulated = scan.data.channel().simulated,
                         .inCounts = scan.unit() == Unit::Count,
                         .negative = scan.polarity == Polarity::Negative,
                         .records = scan.data.size(),
                         .usable = scan.count(PulseStatus::Ok),
                         .photopeak = study.recording().spectrum.photopeak.value_or(notKnown),
                         .window = rangeOf(split.window),
                         .inWindow = split.pulsesInWindow,
                         .trainedOn = split.training.window().size(),
                         .family = std::string(kindOf(*scan.family).name),
                         .designPoint = detectorOf(study.setup.problem.point()),
                         .mismatch = {mismatch.quantileOf(&PulseMismatch::rho, 0.5),
                                      mismatch.quantileOf(&PulseMismatch::rho, 0.95), mismatch.rhoNoiseOnlyMedian,
                                      mismatch.rhoSystematic},
                         .target = std::string(kindOf(study.target()).name),
                         .recommended = scoreOf(study.best(), study.target()),
                         .clearlyBetterThanUniform = study.clearlyBeatsUniform,
                         .answeredOfAll = study.breakdown.answered,
                         .linearity = bandsOf(study.breakdown.linearity),
                         .energyResolution = study.breakdown.resolution.estimated,
                         .waveformEnergyResolution = study.breakdown.resolution.waveform,
                         .findings = findingsOf(study)};
    for (const PulseStatusKind& kind : pulseStatusKinds().subspan(1)) {
        results.setAside.emplace(kind.name, scan.count(kind.status));
    }
    for (const StudyResult& result : study.results) {
        results.scores.push_back(scoreOf(result, study.target()));
    }
    if (study.board) {
        addBoards(results, *study.board);
    }
    return results;
}

} // namespace mvt::api

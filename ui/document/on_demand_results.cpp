#include "ui/document/on_demand_results.hpp"

#include "mvt/characterise/reference_noise.hpp"

namespace mvt::ui {

OnDemandResults::OnDemandResults(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&analysis, &Analysis::resumed, this, [this] {
        tolerances_.forgetIfUnfinished();
        scan_.forgetIfUnfinished();
        families_.forgetIfUnfinished();
        referenceNoise_.forgetIfUnfinished();
    });
    connect(&document, &Document::edited, this, [this] {
        if (scan_.inputs && std::get<0>(*scan_.inputs) != analysis_.basis()) {
            scan_ = {};
            jobs_.drop(Lane::Scan);
        }
        if (sizing_.inputs != sizingInputs()) {
            jobs_.drop(Lane::Sweep);
        }
    });
}

const ToleranceAnalysis* OnDemandResults::toleranceAnalysis() {
    const std::shared_ptr<const DesignBasis> basis = analysis_.basis();
    const auto active = analysis_.ladder(document_.selection().active);
    if (!basis || !active) {
        return nullptr;
    }
    const StudySettings& settings = document_.state().settings;
    if (tolerances_.retarget({basis, active->ladder, settings})) {
        toleranceError_.clear();
        const auto work = [basis, ladder = active->ladder, settings](JobRunner::Job& job) {
            return analyseTolerances(
                basis->setup, ladder,
                {settings.tolerance, settings.target, settings.estimator, measuredResidual(basis->setup)},
                job.progress);
        };
        const auto done = [this](ToleranceAnalysis analysis) {
            tolerances_.result = std::move(analysis);
            emit changed();
        };
        jobs_.start(Lane::Audit, work, done, [this](const QString& text) {
            toleranceError_ = text;
            emit changed();
        });
    }
    return tolerances_.resultFor(tolerances_.inputs);
}

QString OnDemandResults::toleranceObstacle() const {
    return analysis_.basis() && !toleranceError_.isEmpty() ? toleranceError_ : analysis_.obstacle();
}

const ThresholdScan* OnDemandResults::thresholdScan(const Ladder& ladder, std::size_t threshold) {
    const StudySettings& settings = document_.state().settings;
    std::vector<double> held = ladder.levels();
    held.erase(held.begin() + static_cast<std::ptrdiff_t>(threshold));
    if (scan_.retarget({analysis_.basis(), held, settings.estimator, settings.target})) {
        const auto work = [basis = analysis_.basis(), held, settings](JobRunner::Job& job) {
            return scanThreshold(basis->setup.trainer(), basis->problem(), *settings.estimator, settings.target, held,
                                 job.progress);
        };
        const auto done = [this](ThresholdScan scan) {
            scan_.result = std::move(scan);
            emit changed();
        };
        // The trial of the ladder itself fails in the same way, and says why.
        jobs_.start(Lane::Scan, work, done, [](const QString& /*text*/) {});
    }
    return scan_.resultFor(scan_.inputs);
}

const FamilyComparison* OnDemandResults::families() {
    const DocumentState& state = document_.state();
    if (!state.recording) {
        return nullptr;
    }
    if (families_.retarget({state.recording, state.settings.window})) {
        const auto work = [recording = state.recording, window = state.settings.window](JobRunner::Job& job) {
            return compareFamilies(recording->trainingPulses(window), recording->meanShape, job.progress);
        };
        const auto done = [this](FamilyComparison comparison) {
            families_.result = std::move(comparison);
            emit changed();
        };
        // The analysis reports a window without pulses.
        jobs_.start(Lane::Families, work, done, [](const QString& /*text*/) {});
    }
    return families_.resultFor(families_.inputs);
}

const double* OnDemandResults::referenceNoise() {
    const DocumentState& state = document_.state();
    if (!state.recording || !state.recording->scan.gate) {
        return nullptr;
    }
    if (referenceNoise_.retarget({state.recording, state.settings.window})) {
        const auto work = [recording = state.recording, window = state.settings.window](JobRunner::Job& job) {
            return mvt::referenceNoise(recording->trainingPulses(window), *recording->scan.gate, job.progress);
        };
        const auto done = [this](double noise) {
            referenceNoise_.result = noise;
            emit changed();
        };
        // The analysis reports a window without pulses.
        jobs_.start(Lane::ReferenceNoise, work, done, [](const QString& /*text*/) {});
    }
    return referenceNoise_.resultFor(referenceNoise_.inputs);
}

OnDemandResults::SizingInputs OnDemandResults::sizingInputs() const {
    // The sweep sets these two itself.
    StudySettings settings = document_.state().settings;
    settings.thresholds = 1;
    settings.tdcStep.reset();
    return {document_.state().source(), settings};
}

void OnDemandResults::startSizing(const SizingOptions& options) {
    const auto active = analysis_.activeLadder();
    if (!analysis_.basis() || !active) {
        return;
    }
    sizing_ = {sizingInputs(), std::nullopt};
    StudySettings settings = document_.state().settings;
    settings.locked = active->locked;
    const auto work = [source = analysis_.basis()->source(), settings, options](JobRunner::Job& job) {
        return sweepSizes(source, settings, options, job.progress);
    };
    jobs_.start(Lane::Sweep, work, [this](Sizing sizing) {
        sizing_.result = std::move(sizing);
        emit changed();
    });
}

const Sizing* OnDemandResults::sizing() const { return sizing_.resultFor(sizingInputs()); }

} // namespace mvt::ui

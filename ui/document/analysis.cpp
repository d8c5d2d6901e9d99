#include "ui/document/analysis.hpp"

#include "ui/text.hpp"

namespace mvt::ui {
namespace {

LadderTrials runTrials(const DesignBasis& basis, const Ladder& ladder, const EstimatorKind& kind, bool withIntervals,
                       Progress& progress) {
    LadderTrials trials{.chosen = runTrial(basis.setup, ladder, kind, progress)};
    if (kind.usesLadder() && (withIntervals || kind.needsWaveformFit())) {
        trials.paper =
            kind.needsWaveformFit() ? trials.chosen : runTrial(basis.setup, ladder, gaussNewtonEstimator(), progress);
    }
    if (withIntervals) {
        trials.intervals.emplace();
        for (const Target target : allTargets) {
            progress.throwIfCancelled();
            (*trials.intervals)[target] = bootstrapIntervals(trials.chosen.measured.errors[target], target);
        }
    }
    return trials;
}

void addTiming(ActiveLadderDetails& details, const DesignBasis& basis, const std::shared_ptr<const Recording>& partner,
               const StudySettings& settings, const Trial& trial, Progress& progress) {
    try {
        const Pairing pairing(basis.setup, partner, settings, progress);
        details.timing = {pairing.summary(), pairing.heldOutResolution(trial, progress)};
        details.coincidence = coincidenceFinding(details.timing->pair, details.timing->resolution.fwhm);
    } catch (const Error& error) {
        details.coincidence = Message("%1 %2", error.cause(), error.remedy());
    }
}

/// The partner changes the setup only for a target that learns from it.
std::shared_ptr<const Recording> timingPartnerOf(const DocumentState& state) {
    return kindOf(state.settings.target).learnsFromPartner() ? state.partner : nullptr;
}

} // namespace

Analysis::Analysis(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {
    connect(&document, &Document::changed, this, &Analysis::followDocument);
    connect(&document, &Document::gestureEnded, this, &Analysis::followDocument);
}

QString Analysis::obstacle() const {
    if (!source_) {
        return jobs_.busy(Lane::Load) ? tr("Loading…")
                                      : tr("Open a file of recorded pulses, drop one here, or try the simulated demo. "
                                           "With no data yet, choose Type a pulse.");
    }
    if (!setupError_.isEmpty()) {
        return setupError_;
    }
    if (basis_ && basis_->standard.whyNoDOptimal && document_.selection().active == dOptimalLadderId) {
        return translated(*basis_->standard.whyNoDOptimal);
    }
    if (basis_ && document_.state().away) {
        return tr("This needs the project's data.");
    }
    if (basis_ && !canMeasure()) {
        return tr("This needs a run of recorded pulses. Until one is open, errors are only predicted.");
    }
    return jobs_.busy() ? tr("Working…") : stoppedText();
}

bool Analysis::basisIsCurrent() const {
    // Others hear of an edit before this class does.
    return basisIsCurrent_ && followed_.studiesLike(document_.state()) && source_ == document_.state().source();
}

QString Analysis::stoppedText() { return tr("The work was stopped."); }

std::vector<LadderEntry> Analysis::ladders() const {
    std::vector<LadderEntry> all;
    const auto addStandard = [&](LadderId id, const NamedLadder& standard) {
        all.push_back({.id = id,
                       .name = translated(standard.label.title),
                       .ladder = standard.ladder,
                       .unit = basis_->source().unit(),
                       .wanted = standard.unrounded});
    };
    if (basis_) {
        addStandard(uniformLadderId, basis_->standard.uniform);
    }
    if (basis_ && basis_->standard.dOptimal) {
        addStandard(dOptimalLadderId, *basis_->standard.dOptimal);
    }
    const auto& recommended = document_.recommended();
    if (basis_ && (recommended || document_.selection().active == recommendedLadderId)) {
        all.push_back({.id = recommendedLadderId,
                       .name = document_.recommendedIsCurrent() ? tr("Recommended") : tr("Provisional"),
                       .ladder = recommended ? recommended->ladder : basis_->standard.uniform.ladder,
                       .locked = recommended ? recommended->locked : std::vector<double>(),
                       .unit = basis_->source().unit()});
    }
    std::ranges::copy_if(document_.state().ladders, std::back_inserter(all),
                         [&](const LadderEntry& entry) { return entry.unit == document_.signalUnit(); });
    for (LadderEntry& entry : all) {
        if (grid() != nullptr && whyUnreachable(entry.ladder).isEmpty()) {
            entry.putOn(*grid());
        }
    }
    return all;
}

QString Analysis::whyUnreachable(const Ladder& levels) const {
    try {
        static_cast<void>(basis_ ? basis_->problem().realLadder(levels) : levels);
        return {};
    } catch (const Error& error) {
        return translated(error);
    }
}

std::optional<LadderEntry> Analysis::ladder(LadderId id) const {
    const std::vector<LadderEntry> all = ladders();
    const auto found = std::ranges::find(all, id, &LadderEntry::id);
    return found != all.end() ? std::optional(*found) : std::nullopt;
}

std::optional<LadderEntry> Analysis::activeLadder() const {
    std::optional<LadderEntry> entry = ladder(document_.selection().active);
    if (entry && preview_) {
        entry->ladder = *preview_;
        entry->previewed = true;
        entry->wanted.reset();
    }
    return entry;
}

void Analysis::setPreview(std::optional<Ladder> preview) {
    preview_ = std::move(preview);
    emit changed();
}

const LadderTrials* Analysis::latestTrials(LadderId id) const {
    const auto found = trials_.find(id);
    return found != trials_.end() ? &found->second : nullptr;
}

const LadderTrials* Analysis::trials(const LadderEntry& entry) const {
    const LadderTrials* latest = latestTrials(entry.id);
    const bool current = latest != nullptr && latest->chosen.ladder() == entry.ladder &&
                         (entry.id == constantAnswerId || latest->chosen.estimator == settings_.estimator);
    return current ? latest : nullptr;
}

const Mismatch* Analysis::mismatch() const {
    const auto active = activeLadder();
    return active ? mismatch_.resultFor(active->ladder) : nullptr;
}

std::optional<Analysis::DetailInputs> Analysis::detailInputs() const {
    const auto active = ladder(document_.selection().active);
    return active ? std::optional(
                        DetailInputs{active->ladder, settings_.estimator, settings_.target, document_.state().partner})
                  : std::nullopt;
}

const ActiveLadderDetails* Analysis::activeDetails() const { return activeDetails_.resultFor(detailInputs()); }

void Analysis::recompute() {
    setupError_.clear();
    mismatch_.forgetIfUnfinished();
    activeDetails_.forgetIfUnfinished();
    emit resumed();
    followDocument();
}

void Analysis::followDocument() {
    const DocumentState& state = document_.state();
    // None of these calls for a new setup by itself.
    settings_.target = state.settings.target;
    settings_.estimator = state.settings.estimator;
    if (state.settings.design.population != PopulationSource::Tolerances) {
        settings_.tolerance = state.settings.tolerance;
    }
    const bool stopped = !basisIsCurrent_ && setupError_.isEmpty() && !jobs_.busy(Lane::SetUp);
    if (state.source() != source_ || state.settings != settings_ || timingPartnerOf(state) != timingPartner_ ||
        stopped) {
        setUpAgain();
    }
    followed_ = state;
    std::erase_if(trials_, [&](const auto& trial) { return trial.first != constantAnswerId && !ladder(trial.first); });
    if (basisIsCurrent_ && canMeasure()) {
        measureTrials();
        // These read the files, which is too slow to follow a drag.
        if (!document_.inGesture()) {
            judgeModel();
            measureActiveMismatch();
            measureActiveDetails();
            readTraces();
        }
    }
    emit changed();
}

void Analysis::setUpAgain() {
    // During a drag the old results stay on show, so that the panes do not flicker.
    if (document_.state().source() != source_ || !document_.inGesture()) {
        setBasis(nullptr);
    }
    source_ = document_.state().source();
    timingPartner_ = timingPartnerOf(document_.state());
    settings_ = document_.state().settings;
    basisIsCurrent_ = false;
    setupError_.clear();
    if (!source_) {
        jobs_.drop(Lane::SetUp);
        return;
    }
    const auto work = [state = document_.state()](JobRunner::Job& job) {
        job.progress.begin(Message("Analysing the window"), 0);
        StudySetup setup = state.setUp(state.settings, job.progress);
        StandardLadders standard = standardLadders(setup, job.progress);
        return std::make_shared<const DesignBasis>(DesignBasis{std::move(setup), std::move(standard)});
    };
    const auto done = [this](std::shared_ptr<const DesignBasis> basis) {
        setBasis(std::move(basis));
        basisIsCurrent_ = true;
        followDocument();
    };
    jobs_.start(Lane::SetUp, work, done, [this](const QString& text) {
        setBasis(nullptr);
        setupError_ = text;
        emit changed();
    });
}

void Analysis::setBasis(std::shared_ptr<const DesignBasis> basis) {
    basis_ = std::move(basis);
    trials_.clear();
    mismatch_ = {};
    activeDetails_ = {};
    traces_.reset();
    verdict_.reset();
    for (const Lane lane :
         {Lane::Replay, Lane::PaperReplay, Lane::Verdict, Lane::Mismatch, Lane::Breakdown, Lane::Traces}) {
        jobs_.drop(lane);
    }
}

void Analysis::measureTrials() {
    // A running replay is left to finish and then followed up; restarting it at every mouse move would starve it.
    if (jobs_.busy(Lane::Replay)) {
        return;
    }
    std::vector<LadderEntry> wanted = ladders();
    wanted.push_back({constantAnswerId, {}, basis_->standard.uniform.ladder});
    const bool withIntervals = !document_.inGesture();
    std::erase_if(wanted, [&](const LadderEntry& entry) {
        return trials(entry) != nullptr && (trials(entry)->intervals || !withIntervals);
    });
    if (wanted.empty()) {
        measurePaperTrial();
        return;
    }
    jobs_.drop(Lane::PaperReplay);
    const auto work = [basis = basis_, wanted, estimator = settings_.estimator, withIntervals](JobRunner::Job& job) {
        std::map<LadderId, LadderTrials> results;
        for (const LadderEntry& entry : wanted) {
            const EstimatorKind& kind = entry.id == constantAnswerId ? constantEstimator() : *estimator;
            results.emplace(entry.id, runTrials(*basis, entry.ladder, kind, withIntervals, job.progress));
        }
        return results;
    };
    jobs_.start(Lane::Replay, work, [this](std::map<LadderId, LadderTrials> results) {
        for (auto& [id, fresh] : results) {
            if (!fresh.paper && trials_.contains(id)) {
                fresh.paper = std::move(trials_.at(id).paper);
            }
        }
        results.merge(trials_);
        trials_ = std::move(results);
        measureTrials();
        emit changed();
    });
}

void Analysis::measurePaperTrial() {
    const LadderId id = document_.selection().active;
    const LadderTrials* latest = latestTrials(id);
    if (latest == nullptr || latest->paperIsCurrent() || jobs_.busy(Lane::PaperReplay)) {
        return;
    }
    const auto work = [basis = basis_, levels = latest->chosen.ladder()](JobRunner::Job& job) {
        return runTrial(basis->setup, levels, gaussNewtonEstimator(), job.progress);
    };
    jobs_.start(Lane::PaperReplay, work, [this, id](Trial trial) {
        if (trials_.contains(id)) {
            trials_.at(id).paper = std::move(trial);
            emit changed();
        }
    });
}

void Analysis::judgeModel() {
    if (verdict_ || jobs_.busy(Lane::Verdict)) {
        return;
    }
    const auto work = [basis = basis_](JobRunner::Job& job) {
        return modelVerdict(basis->setup.scorer().mismatch(basis->setup.split->training, basis->standard.uniform.ladder,
                                                           basis->problem().point(), job.progress));
    };
    jobs_.start(Lane::Verdict, work, [this](ModelVerdict verdict) {
        verdict_ = std::move(verdict);
        emit changed();
    });
}

void Analysis::measureActiveMismatch() {
    const auto active = ladder(document_.selection().active);
    if (!active || !mismatch_.retarget(active->ladder)) {
        return;
    }
    const auto work = [basis = basis_, levels = active->ladder](JobRunner::Job& job) {
        return basis->setup.scorer().mismatch(basis->setup.split->training, levels, basis->problem().point(),
                                              job.progress);
    };
    jobs_.start(Lane::Mismatch, work, [this](Mismatch mismatch) {
        mismatch_.result = std::move(mismatch);
        emit changed();
    });
}

void Analysis::measureActiveDetails() {
    const auto inputs = detailInputs();
    if (!inputs || !activeDetails_.retarget(*inputs)) {
        return;
    }
    const auto work = [basis = basis_, levels = std::get<Ladder>(*inputs), settings = settings_,
                       partner = document_.state().partner](JobRunner::Job& job) {
        const Trial trial = runTrial(basis->setup, levels, *settings.estimator, job.progress);
        ActiveLadderDetails details{
            breakDownError(basis->setup, trial, settings.target, settings.hysteresis, job.progress)};
        if (partner) {
            addTiming(details, *basis, partner, settings, trial, job.progress);
        }
        return details;
    };
    jobs_.start(Lane::Breakdown, work, [this](ActiveLadderDetails look) {
        activeDetails_.result = std::move(look);
        emit changed();
    });
}

void Analysis::readTraces() {
    if (traces_ || jobs_.busy(Lane::Traces)) {
        return;
    }
    const auto work = [basis = basis_](JobRunner::Job& job) {
        return std::make_shared<const AlignedTraces>(
            alignTraces(basis->setup.windowPulses(), basis->problem().pulse(), job.progress));
    };
    jobs_.start(Lane::Traces, work, [this](std::shared_ptr<const AlignedTraces> traces) {
        traces_ = std::move(traces);
        emit changed();
    });
}

} // namespace mvt::ui

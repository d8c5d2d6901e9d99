#include "ui/document/analysis.hpp"

#include "ui/text.hpp"

namespace mvt::ui {

Analysis::Analysis(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {
    connect(&document, &Document::changed, this, &Analysis::followDocument);
    connect(&document, &Document::gestureEnded, this, &Analysis::followDocument);
}

QString Analysis::obstacle() const {
    if (!recording_) {
        return jobs_.busy(Lane::Load) ? tr("Loading…")
                                      : tr("Open a file of recorded pulses, drop one here, or try the simulated demo.");
    }
    if (!calibrationError_.isEmpty()) {
        return calibrationError_;
    }
    return jobs_.busy() ? tr("Working…") : tr("The work was stopped. Press F5 to resume.");
}

std::vector<LadderEntry> Analysis::ladders() const {
    std::vector<LadderEntry> all;
    if (basis_) {
        const auto& [uniform, dOptimal] = basis_->standard;
        all.push_back({uniformLadderId, translated(uniform.title), uniform.ladder});
        all.push_back({dOptimalLadderId, translated(dOptimal.title), dOptimal.ladder});
    }
    std::ranges::copy(document_.state().ladders, std::back_inserter(all));
    return all;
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
    }
    return entry;
}

void Analysis::setPreview(std::optional<Ladder> preview) {
    preview_ = std::move(preview);
    emit changed();
}

const Trial* Analysis::latestTrial(LadderId id) const {
    const auto found = trials_.find(id);
    return found != trials_.end() ? &found->second : nullptr;
}

const Trial* Analysis::trial(const LadderEntry& entry) const {
    const Trial* latest = latestTrial(entry.id);
    return latest != nullptr && latest->predicted.ladder == entry.ladder ? latest : nullptr;
}

const Mismatch* Analysis::mismatch() const {
    const auto active = activeLadder();
    return mismatch_ && active && active->ladder == mismatchLadder_ ? &*mismatch_ : nullptr;
}

void Analysis::recompute() {
    if (!mismatch_) {
        mismatchLadder_.reset();
    }
    followDocument();
}

void Analysis::followDocument() {
    const DocumentState& state = document_.state();
    // Every target is scored at once, so choosing another needs no new work.
    settings_.target = state.settings.target;
    const bool stopped = !basisIsCurrent_ && calibrationError_.isEmpty() && !jobs_.busy(Lane::Calibrate);
    if (state.recording != recording_ || state.settings != settings_ || stopped) {
        calibrateAgain();
    }
    std::erase_if(trials_, [&](const auto& trial) { return trial.first != constantAnswerId && !ladder(trial.first); });
    if (basisIsCurrent_) {
        measureTrials();
        // These two read the files, which is too slow to follow a drag.
        if (!document_.inGesture()) {
            measureActiveMismatch();
            readTraces();
        }
    }
    emit changed();
}

void Analysis::calibrateAgain() {
    // During a drag the old results stay on show, so that the panes do not flicker.
    if (document_.state().recording != recording_ || !document_.inGesture()) {
        setBasis(nullptr);
    }
    recording_ = document_.state().recording;
    settings_ = document_.state().settings;
    basisIsCurrent_ = false;
    calibrationError_.clear();
    if (!recording_) {
        jobs_.drop(Lane::Calibrate);
        return;
    }
    const auto work = [recording = recording_, settings = settings_](JobRunner::Job& job) {
        job.progress.begin(Message("Calibrating"), 0);
        Calibration calibration = calibrate(*recording, settings);
        StandardLadders standard = standardLadders(calibration, job.progress);
        return std::make_shared<const DesignBasis>(DesignBasis{recording, std::move(calibration), std::move(standard)});
    };
    const auto done = [this](std::shared_ptr<const DesignBasis> basis) {
        setBasis(std::move(basis));
        basisIsCurrent_ = true;
        followDocument();
    };
    jobs_.start(Lane::Calibrate, work, done, [this](const QString& text) {
        setBasis(nullptr);
        calibrationError_ = text;
        emit changed();
    });
}

void Analysis::setBasis(std::shared_ptr<const DesignBasis> basis) {
    basis_ = std::move(basis);
    trials_.clear();
    mismatchLadder_.reset();
    mismatch_.reset();
    traces_.reset();
    for (const Lane lane : {Lane::Replay, Lane::Mismatch, Lane::Traces}) {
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
    std::erase_if(wanted, [&](const LadderEntry& entry) { return trial(entry) != nullptr; });
    if (wanted.empty()) {
        return;
    }
    const auto work = [basis = basis_, wanted](JobRunner::Job& job) {
        std::map<LadderId, Trial> trials;
        for (const LadderEntry& entry : wanted) {
            const EstimatorKind& kind = entry.id == constantAnswerId ? constantEstimator() : gaussNewtonEstimator();
            trials.emplace(entry.id, runTrial(basis->scan(), basis->calibration, entry.ladder, kind, job.progress));
        }
        return trials;
    };
    jobs_.start(Lane::Replay, work, [this](std::map<LadderId, Trial> trials) {
        trials.merge(trials_);
        trials_ = std::move(trials);
        measureTrials();
        emit changed();
    });
}

void Analysis::measureActiveMismatch() {
    const auto active = ladder(document_.selection().active);
    if (!active || active->ladder == mismatchLadder_) {
        return;
    }
    mismatchLadder_ = active->ladder;
    mismatch_.reset();
    const auto work = [basis = basis_, levels = active->ladder](JobRunner::Job& job) {
        return measureMismatch(basis->scan(), basis->calibration.inWindow(), levels, basis->calibration.point,
                               job.progress);
    };
    jobs_.start(Lane::Mismatch, work, [this](Mismatch mismatch) {
        mismatch_ = std::move(mismatch);
        emit changed();
    });
}

void Analysis::readTraces() {
    if (traces_ || jobs_.busy(Lane::Traces)) {
        return;
    }
    const auto work = [basis = basis_](JobRunner::Job& job) {
        return std::make_shared<const AlignedTraces>(
            alignTraces(basis->scan(), basis->calibration.inWindow(), basis->calibration.point.pulse, job.progress));
    };
    jobs_.start(Lane::Traces, work, [this](std::shared_ptr<const AlignedTraces> traces) {
        traces_ = std::move(traces);
        emit changed();
    });
}

} // namespace mvt::ui

#include "ui/document/recommendation.hpp"

#include "ui/text.hpp"

namespace mvt::ui {

Recommendation::Recommendation(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&document, &Document::replaced, this, [this] {
        started_.reset();
        study_.reset();
    });
    connect(&analysis, &Analysis::changed, this, &Recommendation::followDocument);
    connect(&analysis, &Analysis::resumed, this, [this] { started_ = running() ? started_ : std::nullopt; });
}

void Recommendation::followDocument() {
    if (!tried()) {
        started_.reset();
        jobs_.drop(Lane::Recommend);
    }
    if (!document_.recommended()) {
        study_.reset();
    }
    if (!document_.recommended() || document_.selection().active == recommendedLadderId) {
        bringUpToDate();
    }
}

void Recommendation::bringUpToDate() {
    if (!document_.recommendedIsCurrent() && !tried() && !document_.inGesture() && analysis_.basisIsCurrent()) {
        fillTable();
    }
}

void Recommendation::fillTable() {
    run(document_.recommended() ? document_.recommended()->locked : std::vector<double>(), false);
}

void Recommendation::start() {
    const auto active = analysis_.activeLadder();
    if (!active) {
        return;
    }
    if (const auto known = study(); known && known->settings.locked == active->locked &&
                                    known->settings.estimator == document_.state().settings.estimator) {
        adoptRecommended();
        emit finished();
    } else {
        run(active->locked, true);
    }
}

void Recommendation::run(std::vector<double> locked, bool adopting) {
    if (!analysis_.canMeasure() || !document_.state().canBeStudied()) {
        return;
    }
    const DocumentState state = document_.state();
    started_ = state;
    failure_.clear();
    StudySettings settings = state.settings;
    settings.locked = std::move(locked);
    // Unasked, the study is for the usual estimator, so that its choice does not depend on the order of the user's.
    settings.estimator = adopting ? settings.estimator : &defaultEstimator();
    const auto work = [recording = state.recording, partner = state.partner, settings](JobRunner::Job& job) {
        return std::make_shared<const Study>(runStudy(recording, settings, job.progress, partner));
    };
    const auto done = [this, state, adopting](std::shared_ptr<const Study> study) {
        study_ = std::move(study);
        const Trial& best = study_->best().trial;
        StoredLadder chosen{{}, best.ladder()};
        chosen.lockNearest(study_->settings.locked);
        document_.setRecommended({chosen.ladder, chosen.locked, best.estimator, state});
        if (adopting) {
            adoptRecommended();
            emit finished();
        }
    };
    jobs_.start(Lane::Recommend, work, done, [this, adopting](const QString& text) {
        failure_ = text;
        if (adopting) {
            emit jobs_.failed(text);
        }
    });
}

void Recommendation::adoptRecommended() {
    const EstimatorKind* estimator = document_.recommended().value().estimator;
    document_.edit(
        tr("Use the study's ladder and estimator"), [&](DocumentState& state) { state.settings.estimator = estimator; },
        recommendedLadderId);
    document_.select([](LadderSelection& selection) { selection.active = recommendedLadderId; });
}

void Recommendation::adopt(std::size_t result) {
    const std::shared_ptr<const Study> study = study_;
    const StudyResult& chosen = study->results.at(result);
    const std::vector<LadderEntry> listed = analysis_.ladders();
    const auto same = std::ranges::find(listed, chosen.trial.ladder(), &LadderEntry::ladder);
    const QString title = tr("Use the study's ladder and estimator");
    document_.beginGesture();
    if (same == listed.end()) {
        document_.addLadder(title, {0, translated(chosen.label.title), chosen.trial.ladder(),
                                    study->setup.problem.constraints().locked});
    } else {
        document_.select([&](LadderSelection& selection) { selection.active = same->id; });
    }
    document_.edit(title, [&](DocumentState& state) { state.settings.estimator = chosen.trial.estimator; });
    document_.endGesture();
}

} // namespace mvt::ui

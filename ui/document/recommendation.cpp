#include "ui/document/recommendation.hpp"

#include "ui/text.hpp"

namespace mvt::ui {

Recommendation::Recommendation(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&document, &Document::edited, this, [this] {
        if (!stillHolds(running_)) {
            jobs_.drop(Lane::Recommend);
        }
    });
}

bool Recommendation::stillHolds(const DocumentState& inputs) const {
    // Choosing among the study's estimators does not outdate it.
    DocumentState state = document_.state();
    state.settings.estimator = inputs.settings.estimator;
    state.ladders = inputs.ladders;
    state.energy = inputs.energy;
    return state == inputs;
}

void Recommendation::start() {
    const auto active = analysis_.activeLadder();
    if (!analysis_.canMeasure() || !active) {
        return;
    }
    running_ = document_.state();
    StudySettings settings = running_.settings;
    settings.locked = active->locked;
    const auto work = [recording = running_.recording, partner = running_.partner, settings](JobRunner::Job& job) {
        return std::make_shared<const Study>(runStudy(recording, settings, job.progress, partner));
    };
    jobs_.start(Lane::Recommend, work, [this](std::shared_ptr<const Study> study) {
        study_ = std::move(study);
        studied_ = running_;
        adopt(study_->recommended);
        emit finished();
    });
}

void Recommendation::adopt(std::size_t result) {
    const StudyResult& chosen = study_->results.at(result);
    const std::vector<LadderEntry> listed = analysis_.ladders();
    const auto same = std::ranges::find(listed, chosen.trial.ladder(), &LadderEntry::ladder);
    const QString title = tr("Use the study's ladder and estimator");
    document_.beginGesture();
    if (same == listed.end()) {
        const QString name = result == study_->recommended ? tr("Recommended") : translated(chosen.label.title);
        document_.addLadder(title, {0, name, chosen.trial.ladder(), study_->setup.problem.constraints().locked});
    } else {
        document_.select([&](LadderSelection& selection) { selection.active = same->id; });
    }
    document_.edit(title, [&](DocumentState& state) { state.settings.estimator = chosen.trial.estimator; });
    document_.endGesture();
}

} // namespace mvt::ui

#include "ui/document/optimisation.hpp"

#include "ui/text.hpp"

#include <QThread>

namespace mvt::ui {

Optimisation::Optimisation(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&document, &Document::edited, this, [this] {
        if (running()) {
            jobs_.drop(Lane::Optimise);
            finish(tr("Abandoned, because of an edit."));
        }
    });
}

void Optimisation::start(const CriterionKind& criterion, std::size_t thresholds) {
    const auto active = analysis_.activeLadder();
    if (!analysis_.basis() || !active) {
        return;
    }
    Constraints constraints = analysis_.basis()->calibration.constraints;
    constraints.count = thresholds;
    constraints.locked = active->locked;
    history_.clear();
    valueLabel_ = translated(criterion.valueLabel);
    outcome_.clear();

    const auto showIterate = [this](const Iterate& iterate) {
        history_.push_back(iterate.value);
        analysis_.setPreview(iterate.ladder);
        emit changed();
    };
    const auto work = [point = analysis_.basis()->calibration.point, constraints, &criterion,
                       showIterate](JobRunner::Job& job) {
        return solverKinds().front().solve(*criterion.make(point), constraints, job.progress,
                                           [&](const Iterate& iterate) {
                                               job.post([showIterate, iterate] { showIterate(iterate); });
                                               // A sweep takes less than a frame; without a pause nobody could see the
                                               // ladder move.
                                               QThread::msleep(25);
                                           });
    };
    const QString name = tr("%1, N = %2").arg(translated(criterion.title)).arg(thresholds);
    const auto done = [this, name, locked = constraints.locked](const DesignResult& result) {
        const auto iterations = static_cast<int>(result.iterations);
        const bool cancelled = result.stopReason == StopReason::Cancelled;
        if (result.stopReason == StopReason::Converged) {
            finish(tr("Converged after %n iteration(s).", nullptr, iterations));
        } else {
            finish(tr("Stopped after %n iteration(s); the best ladder is kept.", nullptr, iterations));
        }
        document_.addLadder(tr("Optimise"),
                            {0, cancelled ? tr("%1 (stopped)").arg(name) : name, result.ladder, locked});
    };
    jobs_.start(Lane::Optimise, work, done, [this](const QString& text) {
        finish({});
        emit jobs_.failed(text);
    });
    emit changed();
}

void Optimisation::finish(const QString& outcome) {
    outcome_ = outcome;
    analysis_.setPreview(std::nullopt);
    emit changed();
}

} // namespace mvt::ui

#include "ui/document/optimisation.hpp"

#include "ui/text.hpp"

#include "mvt/present/theory_tables.hpp"

#include <QThread>

namespace mvt::ui {

Optimisation::Optimisation(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&document, &Document::edited, this, &Optimisation::abandon);
    connect(&document, &Document::replaced, this, [this] {
        history_.clear();
        emit changed();
    });
}

void Optimisation::abandon() {
    if (running()) {
        jobs_.drop(Lane::Optimise);
        finish(tr("Abandoned, because of an edit."));
    }
}

void Optimisation::start(const LadderKind& kind, const SolverKind& solver, std::size_t thresholds) {
    const auto active = analysis_.activeLadder();
    if (!analysis_.basis() || !active) {
        return;
    }
    const auto& basis = analysis_.basis();
    DesignRequest request = designRequest(basis->setup, document_.state().settings);
    request.solver = &solver;
    request.problem = request.problem.withThresholds(thresholds, active->locked);
    history_.clear();
    valueLabel_ = translated(kind.valueLabel);
    outcome_.clear();

    const auto showIterate = [this](const Iterate& iterate) {
        history_.push_back(iterate.value);
        analysis_.setPreview(iterate.ladder);
        emit changed();
    };

    const auto work = [request, &kind, showIterate](JobRunner::Job& job) {
        if (request.problem.grid()) {
            request.problem.grid()->requireRoomFor(request.problem.constraints().count);
        }
        return kind.design(request, job.progress, [&](const Iterate& iterate) {
            job.post([showIterate, iterate] { showIterate(iterate); });
            // A sweep takes less than a frame; without a pause nobody could see the ladder move.
            QThread::msleep(25);
        });
    };
    const QString name = tr("%1, N = %2").arg(translated(kind.title)).arg(thresholds);
    const auto done = [this, name, locked = active->locked](const LadderDesign& result) {
        const auto iterations = static_cast<int>(result.iterations);
        const bool cancelled = result.stopReason == StopReason::Cancelled;
        if (result.efficiencyBound) {
            finish(tr("Its efficiency is proven to be at least %1.")
                       .arg(fromUtf8(formatEfficiency(*result.efficiencyBound))));
        } else if (result.stopReason == StopReason::Converged) {
            finish(tr("Converged after %n iteration(s).", nullptr, iterations));
        } else {
            finish(tr("Stopped after %n iteration(s).", nullptr, iterations));
        }
        document_.addLadder(tr("Optimise"), {.name = cancelled ? tr("%1 (stopped)").arg(name) : name,
                                             .ladder = result.ladder,
                                             .locked = locked,
                                             .wanted = result.unrounded});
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

#pragma once

#include "ui/document/analysis.hpp"

#include "mvt/study/ladder_kinds.hpp"

namespace mvt::ui {

/// One run of an optimiser. Its iterates are previewed; its result is added as a new ladder, in one undo step.
/// An edit during the run abandons it.
class Optimisation : public QObject {
    Q_OBJECT

public:
    Optimisation(Document& document, JobRunner& jobs, Analysis& analysis);

    /// Keeps the active ladder's locked thresholds.
    void start(const LadderKind& kind, const SolverKind& solver, std::size_t thresholds);

    void abandon();
    [[nodiscard]] bool running() const { return jobs_.busy(Lane::Optimise); }
    /// Lists the criterion's value at each iterate of the latest run.
    [[nodiscard]] const std::vector<double>& history() const { return history_; }
    [[nodiscard]] const QString& valueLabel() const { return valueLabel_; }
    [[nodiscard]] const QString& outcome() const { return outcome_; }

signals:
    void changed();

private:
    void finish(const QString& outcome);

    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    std::vector<double> history_;
    QString valueLabel_;
    QString outcome_;
};

} // namespace mvt::ui

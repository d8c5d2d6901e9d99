#pragma once

#include "ui/document/analysis.hpp"

namespace mvt::ui {

/// Runs the whole study, and adopts its best ladder and estimator in one undo step.
class Recommendation : public QObject {
    Q_OBJECT

public:
    Recommendation(Document& document, JobRunner& jobs, Analysis& analysis);

    /// Keeps the active ladder's locked thresholds. A change of data or settings abandons it.
    void start();
    /// Returns null unless a study has finished for the present data and settings.
    [[nodiscard]] std::shared_ptr<const Study> study() const { return stillHolds(studied_) ? study_ : nullptr; }

    /// Makes this result's ladder the active one, and its estimator the document's.
    void adopt(std::size_t result);

signals:
    void finished();

private:
    [[nodiscard]] bool stillHolds(const DocumentState& inputs) const;

    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    /// The running study and the finished one started from these states.
    DocumentState running_;
    DocumentState studied_;

    std::shared_ptr<const Study> study_;
};

} // namespace mvt::ui

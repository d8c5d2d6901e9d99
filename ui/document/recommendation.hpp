#pragma once

#include "ui/document/analysis.hpp"

namespace mvt::ui {

/// Runs the whole study, whose choice becomes the document's recommended ladder. It runs by itself for new pulses, and
/// again after a change of settings while that ladder is the active one.
class Recommendation : public QObject {
    Q_OBJECT

public:
    Recommendation(Document& document, JobRunner& jobs, Analysis& analysis);

    /// Studies with the active ladder's locked thresholds, and then takes the best pair of ladder and estimator.
    /// A change of data or settings abandons it.
    void start();
    /// Studies, if the recommended ladder is out of date, and leaves the active ladder alone.
    void bringUpToDate();
    /// Studies even if a project has brought its recommended ladder along, to fill the table of all pairs.
    void fillTable();

    [[nodiscard]] bool running() const { return jobs_.busy(Lane::Recommend); }
    /// Says why the last study for the present settings failed, and is empty if it did not.
    [[nodiscard]] QString failure() const { return tried() ? failure_ : QString(); }
    /// Returns null unless a study has finished for the present data and settings.
    [[nodiscard]] std::shared_ptr<const Study> study() const {
        return document_.recommendedIsCurrent() ? study_ : nullptr;
    }

    /// Both make a ladder the active one, and its estimator the document's.
    void adopt(std::size_t result);
    void adoptRecommended();

signals:
    /// A study that the user asked for has been adopted.
    void finished();

private:
    [[nodiscard]] bool tried() const { return started_ && document_.state().studiesLike(*started_); }
    void followDocument();
    void run(std::vector<double> locked, bool adopting);

    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    /// The last study started from this state. One that failed or was stopped is not started again unasked.
    std::optional<DocumentState> started_;
    QString failure_;
    std::shared_ptr<const Study> study_;
};

} // namespace mvt::ui

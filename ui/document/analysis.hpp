#pragma once

#include "ui/document/cached.hpp"
#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

#include "mvt/present/findings.hpp"
#include "mvt/study/answer.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt::ui {

/// What follows from the recording and the settings. It never changes, so workers share it.
struct DesignBasis {
    StudySetup setup;
    StandardLadders standard;

    [[nodiscard]] const PulseSource& source() const { return setup.source; }
    [[nodiscard]] const DesignProblem& problem() const { return setup.problem; }
    /// Returns null unless there are pulses to measure an error on.
    [[nodiscard]] const Spectrum* spectrum() const { return setup.split ? &source().recording()->spectrum : nullptr; }
    /// The basis must have a recording.
    [[nodiscard]] const Scan& scan() const { return source().recording()->scan; }
    [[nodiscard]] Evaluation evaluate(const Ladder& ladder) const { return mvt::evaluate(problem().point(), ladder); }
};

/// What the held-out pulses say of one ladder.
struct LadderTrials {
    /// This trial is with the document's estimator.
    Trial chosen;
    /// The paper's estimator is slow on pulses that barely cross. During a drag its trial follows when the mouse rests,
    /// and until then is for an earlier ladder, or absent.
    std::optional<Trial> paper;
    /// The intervals are of `chosen`. They are left out during a drag, to keep up with it.
    std::optional<PerTarget<ErrorIntervals>> intervals;

    [[nodiscard]] bool paperIsCurrent() const { return paper && paper->ladder() == chosen.ladder(); }
};

/// What takes too long to measure for any ladder but the active one.
struct ActiveLadderDetails {
    ErrorBreakdown breakdown;
    /// With a partner channel, the sentence states the timing, or why there is none.
    std::optional<PairTiming> timing;
    Message coincidence;
};

/// Keeps the results up to date with the document, recomputing only what a change touches.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(Document& document, JobRunner& jobs);

    /// The basis is null until there is one. While the window is dragged, it lags behind the settings.
    [[nodiscard]] const std::shared_ptr<const DesignBasis>& basis() const { return basis_; }
    /// Says why there is no basis or no measured result, and what to do next.
    [[nodiscard]] QString obstacle() const;
    /// This is the obstacle that resuming removes.
    [[nodiscard]] static QString stoppedText();
    /// Whether the basis is for the present data and settings.
    [[nodiscard]] bool basisIsCurrent() const;
    [[nodiscard]] bool canMeasure() const { return basis_ && basis_->setup.split; }

    /// Returns null without a hardware profile.
    [[nodiscard]] const DacGrid* grid() const {
        return basis_ && basis_->problem().grid() ? &*basis_->problem().grid() : nullptr;
    }
    /// The reason is empty if the board can hold these levels.
    [[nodiscard]] QString whyUnreachable(const Ladder& levels) const;

    /// Lists the automatic ladders and then the user's, each as the board would have it, if it can.
    [[nodiscard]] std::vector<LadderEntry> ladders() const;
    [[nodiscard]] std::optional<LadderEntry> ladder(LadderId id) const;
    /// The entry has the preview's levels, while there is one.
    [[nodiscard]] std::optional<LadderEntry> activeLadder() const;
    /// Shows these levels in place of the active ladder's, without an edit.
    void setPreview(std::optional<Ladder> preview);

    /// Returns null until they are measured for exactly these levels, the estimator and the present basis.
    [[nodiscard]] const LadderTrials* trials(const LadderEntry& entry) const;
    /// Returns the last ones measured for this ladder, which may have moved since.
    [[nodiscard]] const LadderTrials* latestTrials(LadderId id) const;
    [[nodiscard]] const LadderTrials* constantTrials() const { return latestTrials(constantAnswerId); }
    /// Both are for the active ladder, and null until measured.
    [[nodiscard]] const Mismatch* mismatch() const;
    [[nodiscard]] const ActiveLadderDetails* activeDetails() const;
    /// The verdict is the same for every ladder, and absent until it is measured.
    [[nodiscard]] const std::optional<ModelVerdict>& verdict() const { return verdict_; }
    [[nodiscard]] const std::shared_ptr<const AlignedTraces>& traces() const { return traces_; }

    /// Starts whatever is missing, as after Cancel.
    void recompute();

signals:
    /// The document or any result has changed.
    void changed();
    void resumed();

private:
    static constexpr LadderId constantAnswerId = -1;

    using DetailInputs = std::tuple<Ladder, const EstimatorKind*, Target, std::shared_ptr<const Recording>>;

    [[nodiscard]] std::optional<DetailInputs> detailInputs() const;
    void followDocument();
    void setUpAgain();
    void setBasis(std::shared_ptr<const DesignBasis> basis);
    void measureTrials();
    void measurePaperTrial();
    void judgeModel();
    void measureActiveMismatch();
    void measureActiveDetails();
    void readTraces();

    Document& document_;
    JobRunner& jobs_;
    /// These are the inputs of the basis that exists or is being computed.
    std::optional<PulseSource> source_;
    std::shared_ptr<const Recording> timingPartner_;
    StudySettings settings_;
    bool basisIsCurrent_ = false;
    DocumentState followed_;
    QString setupError_;

    std::shared_ptr<const DesignBasis> basis_;
    std::optional<Ladder> preview_;
    std::map<LadderId, LadderTrials> trials_;
    std::optional<ModelVerdict> verdict_;
    Cached<Ladder, Mismatch> mismatch_;
    Cached<DetailInputs, ActiveLadderDetails> activeDetails_;
    std::shared_ptr<const AlignedTraces> traces_;
};

} // namespace mvt::ui

#pragma once

#include "ui/document/cached.hpp"
#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

#include "mvt/study/study.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt::ui {

/// What follows from the recording and the settings. Immutable, so workers share it.
struct DesignBasis {
    PulseSource source;
    Calibration calibration;
    StandardLadders standard;
    /// What the calibration was made with.
    DesignSettings design;

    /// Null unless there are pulses to measure an error on.
    [[nodiscard]] const Spectrum* spectrum() const {
        return source.pulses() != nullptr ? &source.recording()->spectrum : nullptr;
    }
    /// Only if there are.
    [[nodiscard]] const Scan& scan() const { return *source.pulses(); }
    [[nodiscard]] Evaluation evaluate(const Ladder& ladder) const { return mvt::evaluate(calibration.point, ladder); }
    /// The document's settings, as far as they do not call for another calibration.
    [[nodiscard]] StudySettings settingsWith(StudySettings settings) const {
        settings.design = design;
        return settings;
    }
};

/// What the held-out pulses say of one ladder.
struct LadderTrials {
    /// With the document's estimator.
    Trial chosen;
    /// With the paper's, which is slow on pulses that barely cross. During a drag it follows when the mouse rests, and
    /// until then is for an earlier ladder, or absent.
    std::optional<Trial> paper;
    /// Of `chosen`. Left out during a drag, to keep up with it.
    std::optional<PerTarget<ErrorIntervals>> intervals;

    [[nodiscard]] bool paperIsCurrent() const { return paper && paper->ladder() == chosen.ladder(); }
};

struct ActiveLadderDetails {
    ErrorBreakdown breakdown;
    /// On the coincidence timing, if there is a partner channel.
    Message coincidence;
};

/// Keeps the results up to date with the document, recomputing only what a change touches.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(Document& document, JobRunner& jobs);

    /// Null until there is one. While the window is dragged, it lags behind the settings.
    [[nodiscard]] const std::shared_ptr<const DesignBasis>& basis() const { return basis_; }
    /// Why there is no basis or no measured result, and what to do next.
    [[nodiscard]] QString obstacle() const;
    [[nodiscard]] bool canMeasure() const { return basis_ && basis_->source.pulses() != nullptr; }

    /// Null without a hardware profile.
    [[nodiscard]] const DacGrid* grid() const {
        return basis_ && basis_->calibration.grid ? &*basis_->calibration.grid : nullptr;
    }
    /// Empty if the board can hold these levels.
    [[nodiscard]] QString whyUnreachable(const Ladder& levels) const;

    /// The automatic ladders, then the user's; each as the board would have it, if it can.
    [[nodiscard]] std::vector<LadderEntry> ladders() const;
    [[nodiscard]] std::optional<LadderEntry> ladder(LadderId id) const;
    /// With the levels of the preview, while there is one.
    [[nodiscard]] std::optional<LadderEntry> activeLadder() const;
    /// Shows these levels in place of the active ladder's, without an edit.
    void setPreview(std::optional<Ladder> preview);

    /// Null until measured for exactly these levels, the estimator and the present basis.
    [[nodiscard]] const LadderTrials* trials(const LadderEntry& entry) const;
    /// The last ones measured for this ladder, which may have moved since.
    [[nodiscard]] const LadderTrials* latestTrials(LadderId id) const;
    [[nodiscard]] const LadderTrials* constantTrials() const { return latestTrials(constantAnswerId); }
    /// Both are for the active ladder, and null until measured.
    [[nodiscard]] const Mismatch* mismatch() const;
    [[nodiscard]] const ActiveLadderDetails* activeDetails() const;
    [[nodiscard]] const std::shared_ptr<const AlignedTraces>& traces() const { return traces_; }

    /// Starts whatever is missing, as after Cancel.
    void recompute();

signals:
    /// The document, or any result.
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
    void measureActiveMismatch();
    void measureActiveDetails();
    void readTraces();

    Document& document_;
    JobRunner& jobs_;
    /// The inputs of the basis that exists or is being computed.
    std::optional<PulseSource> source_;
    std::shared_ptr<const Recording> timingPartner_;
    StudySettings settings_;
    bool basisIsCurrent_ = false;
    QString setupError_;

    std::shared_ptr<const DesignBasis> basis_;
    std::optional<Ladder> preview_;
    std::map<LadderId, LadderTrials> trials_;
    Cached<Ladder, Mismatch> mismatch_;
    Cached<DetailInputs, ActiveLadderDetails> activeDetails_;
    std::shared_ptr<const AlignedTraces> traces_;
};

} // namespace mvt::ui

#pragma once

#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

#include "mvt/study/study.hpp"
#include "mvt/validate/aligned_traces.hpp"

namespace mvt::ui {

/// What follows from the recording and the settings. Immutable, so workers share it.
struct DesignBasis {
    std::shared_ptr<const Recording> recording;
    Calibration calibration;
    StandardLadders standard;

    [[nodiscard]] const Scan& scan() const { return recording->scan; }
    [[nodiscard]] Evaluation evaluate(const Ladder& ladder) const {
        return mvt::evaluate(calibration.point.pulse, calibration.point.noise, ladder);
    }
};

/// What the held-out pulses say of one ladder.
struct LadderTrials {
    /// With the document's estimator, and with the paper's.
    Trial chosen;
    std::optional<Trial> paper;
    /// Of `chosen`. Left out during a drag, to keep up with it.
    std::optional<PerTarget<ErrorIntervals>> intervals;
};

struct CloserLook {
    Appraisal appraisal;
    /// On the coincidence timing, if there is a partner channel.
    QString coincidence;
};

/// Keeps the results up to date with the document, recomputing only what a change touches.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis(Document& document, JobRunner& jobs);

    /// Null until there is one. While the window is dragged, it lags behind the settings.
    [[nodiscard]] const std::shared_ptr<const DesignBasis>& basis() const { return basis_; }
    /// Why there is no basis, and what to do next.
    [[nodiscard]] QString obstacle() const;

    /// The automatic ladders, then the user's.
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
    [[nodiscard]] const CloserLook* closerLook() const;
    [[nodiscard]] const std::shared_ptr<const AlignedTraces>& traces() const { return traces_; }

    /// Starts whatever is missing, as after Cancel.
    void recompute();

signals:
    /// The document, or any result.
    void changed();

private:
    static constexpr LadderId constantAnswerId = -1;

    /// A result, and the inputs for which it exists or is being computed.
    template <typename Inputs, typename Result> struct Cached {
        std::optional<Inputs> inputs;
        std::optional<Result> result;

        /// True if the result must be computed anew.
        bool retarget(const Inputs& wanted) {
            if (inputs == wanted) {
                return false;
            }
            *this = {wanted, std::nullopt};
            return true;
        }
        void forgetIfUnfinished() { inputs = result ? inputs : std::nullopt; }
        [[nodiscard]] const Result* resultFor(const std::optional<Inputs>& wanted) const {
            return result && inputs == wanted ? &*result : nullptr;
        }
    };
    using LookInputs = std::tuple<Ladder, const EstimatorKind*, Target, std::shared_ptr<const Recording>>;

    [[nodiscard]] std::optional<LookInputs> lookInputs() const;
    void followDocument();
    void calibrateAgain();
    void setBasis(std::shared_ptr<const DesignBasis> basis);
    void measureTrials();
    void measureActiveMismatch();
    void lookCloser();
    void readTraces();

    Document& document_;
    JobRunner& jobs_;
    /// The inputs of the basis that exists or is being computed.
    std::shared_ptr<const Recording> recording_;
    std::shared_ptr<const Recording> timingPartner_;
    StudySettings settings_;
    bool basisIsCurrent_ = false;
    QString calibrationError_;

    std::shared_ptr<const DesignBasis> basis_;
    std::optional<Ladder> preview_;
    std::map<LadderId, LadderTrials> trials_;
    Cached<Ladder, Mismatch> mismatch_;
    Cached<LookInputs, CloserLook> closerLook_;
    std::shared_ptr<const AlignedTraces> traces_;
};

} // namespace mvt::ui

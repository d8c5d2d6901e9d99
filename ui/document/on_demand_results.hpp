#pragma once

#include "ui/document/analysis.hpp"

#include "mvt/characterise/family_comparison.hpp"
#include "mvt/study/sizing.hpp"
#include "mvt/study/threshold_scan.hpp"
#include "mvt/study/tolerance_analysis.hpp"

namespace mvt::ui {

/// Results that are computed only once a pane asks for them. Each is null until it is ready.
class OnDemandResults : public QObject {
    Q_OBJECT

public:
    OnDemandResults(Document& document, JobRunner& jobs, Analysis& analysis);

    /// The analysis is of the active ladder.
    [[nodiscard]] const ToleranceAnalysis* toleranceAnalysis();
    /// Says why there is no tolerance analysis.
    [[nodiscard]] QString toleranceObstacle() const;
    [[nodiscard]] const FamilyComparison* families();
    /// This is the noise of the gated areas in the window, as a share of them.
    [[nodiscard]] const double* referenceNoise();

    /// Keeps the active ladder's locked thresholds.
    void startSizing(const SizingOptions& options);
    /// Returns null unless a sweep has finished for the present data and settings.
    [[nodiscard]] const Sizing* sizing() const;

    /// The scan is of this threshold of the ladder, and null until it is ready. There must be pulses to measure on.
    [[nodiscard]] const ThresholdScan* thresholdScan(const Ladder& ladder, std::size_t threshold);

signals:
    void changed();

private:
    using SizingInputs = std::pair<std::optional<PulseSource>, StudySettings>;
    [[nodiscard]] SizingInputs sizingInputs() const;

    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    Cached<std::tuple<std::shared_ptr<const DesignBasis>, Ladder, StudySettings>, ToleranceAnalysis> tolerances_;
    QString toleranceError_;
    Cached<std::tuple<std::shared_ptr<const DesignBasis>, std::vector<double>, const EstimatorKind*, Target>,
           ThresholdScan>
        scan_;
    Cached<std::pair<std::shared_ptr<const Recording>, WindowChoice>, FamilyComparison> families_;
    Cached<std::pair<std::shared_ptr<const Recording>, WindowChoice>, double> referenceNoise_;
    Cached<SizingInputs, Sizing> sizing_;
};

} // namespace mvt::ui

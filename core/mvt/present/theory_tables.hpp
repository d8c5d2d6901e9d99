#pragma once

#include "mvt/characterise/family_comparison.hpp"
#include "mvt/present/figure_tables.hpp"
#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/sizing.hpp"
#include "mvt/study/tolerance_analysis.hpp"

namespace mvt {

/// Lists each bin's active count and bounds, then the weighted mean and the FWHM resolution.
[[nodiscard]] TextTable binTable(const PredictedPerformance& predicted, Unit signal);
/// These two need an identifiable ladder.
[[nodiscard]] TextTable couplingTable(const Evaluation& evaluation, Target target, Unit signal);
[[nodiscard]] TextTable projectedTable(const Evaluation& evaluation, Target target, Unit signal);

/// These three need an analysis of the parameters.
[[nodiscard]] TextTable fragilityTable(const ToleranceAnalysis& analysis, Unit signal);
[[nodiscard]] TextTable hessianTable(const ToleranceAnalysis& analysis);
[[nodiscard]] TextTable worstCaseTable(const ToleranceAnalysis& analysis);
[[nodiscard]] TextTable boardTable(const ToleranceAnalysis& analysis, Unit signal);

[[nodiscard]] TextTable sizingTable(const Sizing& sizing);
/// Names the smallest design that meets the requirement.
[[nodiscard]] Message sizingVerdict(const Sizing& sizing, double requirement);
[[nodiscard]] TextTable familyTable(const FamilyComparison& comparison, Unit signal);

/// Gives per cent, rounded down so that it stays a lower bound.
[[nodiscard]] std::string formatEfficiency(double bound);
/// Gives "A = 1.82 V, tau_d = 40 ns, ..."
[[nodiscard]] std::string formatShape(const Pulse& pulse, Unit signal);
/// Gives the same in words: "amplitude 1.82 V, decay time 40 ns, ..."
[[nodiscard]] Message describeShape(const Pulse& pulse, Unit signal);
[[nodiscard]] std::string formatLevels(const Ladder& ladder, Unit signal);

} // namespace mvt

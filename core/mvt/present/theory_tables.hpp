#pragma once

#include "mvt/characterise/family_comparison.hpp"
#include "mvt/present/figure_tables.hpp"
#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/sizing.hpp"
#include "mvt/study/tolerance_analysis.hpp"

namespace mvt {

/// Each bin's active count and bounds, then the weighted mean and the FWHM resolution.
[[nodiscard]] TextTable binTable(const PredictedPerformance& predicted, Unit signal);
/// These two need an identifiable ladder.
[[nodiscard]] TextTable couplingTable(const Evaluation& evaluation, Target target, Unit signal);
[[nodiscard]] TextTable projectedTable(const Evaluation& evaluation, Target target, Unit signal);

/// These three need an audit of the parameters.
[[nodiscard]] TextTable fragilityTable(const ToleranceAnalysis& audit, Unit signal);
[[nodiscard]] TextTable hessianTable(const ToleranceAnalysis& audit);
[[nodiscard]] TextTable worstCaseTable(const ToleranceAnalysis& audit);
[[nodiscard]] TextTable boardTable(const ToleranceAnalysis& audit, Unit signal);

[[nodiscard]] TextTable sizingTable(const Sizing& sizing);
[[nodiscard]] TextTable familyTable(const FamilyComparison& comparison, Unit signal);

/// In per cent, rounded down so that it stays a lower bound.
[[nodiscard]] std::string formatEfficiency(double bound);
/// "A = 1.82 V, tau_d = 40 ns, ..."
[[nodiscard]] std::string formatShape(const Pulse& pulse, Unit signal);
[[nodiscard]] std::string formatLevels(const Ladder& ladder, Unit signal);

} // namespace mvt

#pragma once

#include "mvt/settings/setting.hpp"
#include "mvt/study/design_request.hpp"
#include "mvt/study/ladder_label.hpp"

namespace mvt {

/// One way to design a ladder.
struct LadderKind {
    std::string_view name;
    Message title;
    /// This labels the axis of a convergence chart.
    Message valueLabel;
    std::function<LadderDesign(const DesignRequest&, Progress&, const IterateObserver&)> design;
    /// This is null unless the kind maximises that criterion for the request's own goal.
    const CriterionKind* criterion = nullptr;
    bool needsPulses = false;
    /// A design from the bound needs enough thresholds to identify the pulse.
    bool needsBound = true;
    bool usesBins = false;
    /// Its lowest threshold is low enough for the share of all pulses that must be answered.
    bool keepsCoverage = false;
    /// A study tries the kinds that have a label here.
    std::optional<LadderLabel> inStudy;

    [[nodiscard]] SettingUse useOfSettings(bool hasRecordedPulses) const {
        return {hasRecordedPulses, usesBins, criterion != nullptr && criterion->usesSubset, keepsCoverage};
    }
};

/// Lists each criterion, the robust ladder, and then those that need recorded pulses. The first is the default.
[[nodiscard]] std::span<const LadderKind> ladderKinds();

[[nodiscard]] const LadderKind& dOptimalKind();
[[nodiscard]] const LadderKind& measuredKind();
/// Finds the kind with the lowest bound on this target.
[[nodiscard]] const LadderKind& ladderKindFor(Target target);
/// The uniform ladder optimises nothing, so it is not among ladderKinds(); but an array can be given it.
[[nodiscard]] const LadderKind& uniformKind();

} // namespace mvt

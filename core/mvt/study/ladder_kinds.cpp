#include "mvt/study/ladder_kinds.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/information_criterion.hpp"
#include "mvt/study/searched_ladders.hpp"

#include <algorithm>

namespace mvt {
namespace {

LadderDesign solveForGrid(const DesignRequest& request, const CriterionKind& kind, const DesignGoal& goal,
                          const Constraints& constraints, Progress& progress, const IterateObserver& observer) {
    const DesignResult found = request.solver->solve(kind, goal, constraints, progress, observer);
    if (!request.problem.grid()) {
        return {found};
    }
    const InformationCriterion criterion(kind, goal);
    LadderDesign design = onRequestedGrid(found, request, criterion, criterion.withOwnConstraints(constraints));
    if (design.efficiencyBound) {
        // The bound is still proven, against the best ladder on or off the grid.
        const double kept = std::exp((design.value - criterion.value(found.ladder.levels())) / criterion.degree());
        design.efficiencyBound =
            std::isfinite(kept) ? std::optional(std::min(1.0, *found.efficiencyBound * kept)) : std::nullopt;
    }
    return design;
}

LadderDesign designRobust(const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
    if (request.problem.spansSpectrum()) {
        throw Error(Message("The robust ladder guards the tolerances of the typical pulse, not a population."),
                    Message("Design for the typical pulse, or choose another criterion."));
    }
    DesignGoal goal = request.problem.goal();
    goal.population = toleranceBox(goal.point.pulse, request.tolerances);
    goal.pooling = Pooling::WorstBin;
    return solveForGrid(request, criterionFor(request.target), goal, request.problem.constraints(), progress, observer);
}

LadderKind triedInStudy(LadderKind kind) {
    kind.inStudy = {LadderRole::Designed, kind.name, kind.title};
    return kind;
}

LadderKind biasAwareKind(std::string_view name, const Message& title, const Message& valueLabel, Pooling pooling) {
    const auto design = [pooling](const DesignRequest& request, Progress& progress, const IterateObserver& observer) {
        return designBiasAware(request, pooling, progress, observer);
    };
    return triedInStudy({.name = name,
                         .title = title,
                         .valueLabel = valueLabel,
                         .design = design,
                         .needsPulses = true,
                         .usesBins = true});
}

std::vector<LadderKind> allLadderKinds() {
    std::vector<LadderKind> kinds;
    for (const CriterionKind& criterion : criterionKinds()) {
        const auto design = [&criterion](const DesignRequest& request, Progress& progress,
                                         const IterateObserver& observer) {
            return solveForGrid(request, criterion, request.problem.goal(),
                                request.problem.spansSpectrum() ? request.populationConstraints()
                                                                : request.problem.constraints(),
                                progress, observer);
        };
        kinds.push_back({criterion.name, criterion.title, criterion.valueLabel, design, &criterion});
    }
    kinds.front().inStudy = LadderLabel::dOptimal();
    kinds.push_back({"robust", Message("Robust"), Message("−log worst variance"), designRobust});
    kinds.push_back(biasAwareKind("bias-aware", Message("Bias-aware"), Message("−log MSE"), Pooling::WeightedMean));
    kinds.push_back(biasAwareKind("minimax", Message("Minimax"), Message("−log worst MSE"), Pooling::WorstBin));
    kinds.push_back(triedInStudy({.name = "measured",
                                  .title = Message("Measured"),
                                  .valueLabel = Message("−log error"),
                                  .design = designMeasured,
                                  .needsPulses = true,
                                  .needsBound = false,
                                  .keepsCoverage = true}));
    return kinds;
}

} // namespace

std::span<const LadderKind> ladderKinds() {
    static const std::vector<LadderKind> table = allLadderKinds();
    return table;
}

const LadderKind& dOptimalKind() { return ladderKinds().front(); }

const LadderKind& measuredKind() { return ladderKinds().back(); }

const LadderKind& ladderKindFor(Target target) {
    return *std::ranges::find(ladderKinds(), &criterionFor(target), &LadderKind::criterion);
}

const LadderKind& uniformKind() {
    static const LadderKind kind{
        .name = LadderLabel::uniform().name,
        .title = LadderLabel::uniform().title,
        .design = [](const DesignRequest& request, Progress& /*progress*/,
                     const IterateObserver& /*observer*/) { return LadderDesign{{request.problem.evenLadder()}}; },
        .needsBound = false,
        .inStudy = LadderLabel::uniform()};
    return kind;
}

} // namespace mvt

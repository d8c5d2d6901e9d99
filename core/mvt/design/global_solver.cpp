#include "mvt/design/best_ladder.hpp"
#include "mvt/design/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <ranges>
#include <set>
#include <vector>

namespace mvt {
namespace {

/// A region is dropped once it cannot beat the best ladder by this share. A smaller gap proves more, but opens more
/// regions.
constexpr double provenGap = 2e-4;
/// A shortfall under this share is small enough to be made up by polishing a ladder, or to be left unproven.
constexpr double nearGap = 5 * provenGap;
/// More regions tighten the bound on a hard problem, and take longer.
constexpr std::size_t maxRegions = 300;

class BranchAndBound {
public:
    explicit BranchAndBound(BestLadder& best)
        : best_(best), grid_(best.criterion(), best.feasible()),
          regular_(best.criterion().informationOf(best.feasible().ladderOf(best.levels()).levels())) {}

    /// Explores the most promising region first. Wherever it stops, bound() holds.
    void run(Progress& progress) {
        Region whole{.ranges = grid_.wholeRanges(),
                     .slope = best_.criterion().tangentAt(regular_, anySharpness).value().slope};
        static_cast<void>(grid_.tighten(whole.ranges));
        progress.begin(Message("Searching for the best ladder"), maxRegions);
        explore(std::move(whole));
        while (!open_.empty() && open_.begin()->first > pruningBound() && explored_ < maxRegions &&
               !progress.cancelled()) {
            const Region region = std::move(open_.extract(open_.begin()).mapped());
            auto parts = split(region, grid_);
            if (!parts) {
                closedBound_ = std::max(closedBound_, region.bound);
                continue;
            }
            for (Region& part : *parts) {
                explore(std::move(part));
                progress.advance();
            }
        }
    }

    /// Polishes the mean ladder of the best open regions, which can lead to an optimum that no ladder of their mixtures
    /// leads to.
    void tryOpenRegions() {
        // Each region costs one local search, so only those with the highest bounds are tried.
        constexpr int regionsTried = 8;
        for (const auto& [bound, region] : open_ | std::views::take(regionsTried)) {
            std::vector<double> middle(best_.levels().size());
            for (const WeightedLadder& member : region.mixture) {
                const std::vector<double> levels = grid_.levelsOf(member.nodes);
                for (std::size_t i = 0; i < middle.size(); ++i) {
                    middle[i] += member.weight * levels[i];
                }
            }
            best_.offerPolished(middle);
        }
    }

    [[nodiscard]] std::size_t explored() const { return explored_; }
    [[nodiscard]] double bound() const {
        return std::max(closedBound_, open_.empty() ? -infinity : open_.begin()->first);
    }
    /// Returns the bound under which a region is not worth exploring.
    [[nodiscard]] double pruningBound() const { return best_.logMeasure() + provenGap; }

private:
    void explore(Region region) {
        ++explored_;
        relax(region, best_.criterion(), grid_, regular_, pruningBound());
        if (region.bound > best_.logMeasure()) {
            tryMixture(region.mixture);
        }
        open_.emplace(region.bound, std::move(region));
    }

    /// Polishes the mixture's best ladder if it could beat the best so far and has not been tried before.
    void tryMixture(const std::vector<WeightedLadder>& mixture) {
        const WeightedLadder* leader = nullptr;
        double lead = best_.logMeasure() - nearGap;
        for (const WeightedLadder& member : mixture) {
            const auto tangent = best_.criterion().tangentAt(member.information, anySharpness);
            if (tangent && tangent->value > lead) {
                lead = tangent->value;
                leader = &member;
            }
        }
        if (leader == nullptr || !tried_.insert(leader->nodes).second) {
            return;
        }
        const std::vector<double> levels = grid_.levelsOf(leader->nodes);
        const Constraints& constraints = best_.feasible().constraints();
        // Ladders within this share of the range are taken to polish to one optimum. A larger share saves local
        // searches, but may miss a neighbouring optimum.
        constexpr double sameOptimumShare = 0.02;
        const auto near = [&](double one, double other) {
            return std::abs(one - other) < sameOptimumShare * (constraints.top - constraints.bottom);
        };
        const auto alike = [&](const std::vector<double>& known) { return std::ranges::equal(levels, known, near); };
        if (lead > best_.logMeasure() || std::ranges::none_of(polished_, alike)) {
            polished_.push_back(levels);
            if (best_.offerPolished(levels)) {
                polished_.push_back(best_.levels());
            }
        }
    }

    BestLadder& best_;
    LevelGrid grid_;
    PackedInformation regular_;
    std::multimap<double, Region, std::greater<>> open_;
    double closedBound_ = -infinity;
    std::size_t explored_ = 0;
    std::set<Nodes> tried_;
    std::vector<std::vector<double>> polished_;
};

/// Returns the ladders made by moving one free threshold into a gap between the others, the best first.
std::vector<std::vector<double>> relocations(const BestLadder& best) {
    // Every gap is tried at its middle. Only a wide one is worth two more tries, near its ends.
    constexpr double offCentreLow = 0.15;
    constexpr double offCentreHigh = 0.85;
    constexpr double wideGapSpacings = 3;
    const FeasibleSet& feasible = best.feasible();
    std::multimap<double, std::vector<double>, std::greater<>> ranked;
    for (std::size_t moved = 0; moved < best.levels().size(); ++moved) {
        std::vector<double> others = best.levels();
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(moved));
        for (std::size_t gap = 0; gap <= others.size(); ++gap) {
            const double low = gap > 0 ? others[gap - 1] : feasible.lowest().front();
            const double high = gap < others.size() ? others[gap] : feasible.highest().back();
            for (const double share : {offCentreLow, 0.5, offCentreHigh}) {
                std::vector<double> levels = others;
                levels.insert(levels.begin() + static_cast<std::ptrdiff_t>(gap), std::lerp(low, high, share));
                levels = feasible.projected(std::move(levels));
                if (gap != moved && (share == 0.5 || high - low > wideGapSpacings * feasible.constraints().spacing())) {
                    ranked.emplace(best.valueOf(levels), std::move(levels));
                }
            }
        }
    }
    std::vector<std::vector<double>> ladders;
    for (auto& [value, levels] : ranked) {
        ladders.push_back(std::move(levels));
    }
    return ladders;
}

/// Searches on where no bound rules out better ladders: polishes the recipe's ladder, then relocates thresholds for as
/// long as that helps.
void searchWithoutProof(BestLadder& best, const Constraints& constraints, Progress& progress) {
    const InformationCriterion& criterion = best.criterion();
    const DesignResult recipe = solveByRecipe(criterion.kind(), criterion.goal(), constraints, progress, {});
    best.offerPolished(best.feasible().freeLevelsOf(recipe.ladder));
    // More ladders per round and more rounds escape more local optima, at one local search per ladder.
    constexpr std::size_t mostPolished = 24;
    constexpr std::size_t mostRounds = 8;
    progress.begin(Message("Searching for the best ladder"), mostRounds);
    // A round that gains less than this has only found the same optimum again.
    constexpr double smallestGain = 1e-6;
    for (std::size_t round = 0; round < mostRounds && !progress.cancelled(); ++round) {
        const double before = best.logMeasure();
        const std::vector<std::vector<double>> ladders = relocations(best);
        for (std::size_t i = 0; i < std::min(mostPolished, ladders.size()) && !progress.cancelled(); ++i) {
            best.offerPolished(ladders[i]);
        }
        progress.advance();
        if (best.logMeasure() < before + smallestGain) {
            break;
        }
    }
}

} // namespace

DesignResult solveGlobally(const CriterionKind& kind, const DesignGoal& goal, const Constraints& constraints,
                           Progress& progress, const IterateObserver& observer) {
    const InformationCriterion criterion(kind, goal);
    const FeasibleSet feasible(criterion.withOwnConstraints(constraints));
    BestLadder best(criterion, feasible, feasible.evenLevels(), observer);
    const auto stopReason = [&] { return progress.cancelled() ? StopReason::Cancelled : StopReason::Converged; };
    if (!criterion.additive()) {
        DesignGoal independent = goal;
        independent.point.correlation = {};
        best.offerPolished(feasible.freeLevelsOf(solveGlobally(kind, independent, constraints, progress, {}).ladder));
        searchWithoutProof(best, constraints, progress);
        return best.result(stopReason(), 1);
    }
    if (feasible.freeCount() == 0) {
        DesignResult only = best.result(StopReason::Converged, 0);
        only.efficiencyBound = 1;
        return only;
    }
    BranchAndBound search(best);
    search.run(progress);
    if (search.bound() > best.logMeasure() + nearGap && !progress.cancelled()) {
        search.tryOpenRegions();
        searchWithoutProof(best, constraints, progress);
    }
    DesignResult result = best.result(stopReason(), search.explored());
    result.efficiencyBound = std::min(1.0, std::exp(best.logMeasure() - search.bound()));
    return result;
}

} // namespace mvt

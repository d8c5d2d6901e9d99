#include "mvt/design/incumbent.hpp"
#include "mvt/design/relaxation.hpp"

#include <map>
#include <ranges>
#include <set>

namespace mvt {
namespace {

/// A region is dropped once it cannot beat the best ladder by this share.
constexpr double provenGap = 2e-4;
constexpr std::size_t maxRegions = 300;

class BranchAndBound {
public:
    explicit BranchAndBound(Incumbent& best)
        : best_(best), grid_(best.criterion(), best.feasible()),
          regular_(best.criterion().informationOf(best.feasible().ladderOf(best.levels()).levels())) {}

    /// Explores the most promising region first. Wherever it stops, bound() holds.
    void run(Progress& progress) {
        Region whole{.ranges = grid_.wholeRanges(), .slope = best_.criterion().tangentAt(regular_, 1).value().slope};
        static_cast<void>(grid_.tighten(whole.ranges));
        progress.begin(Message("Searching for the best ladder"), maxRegions);
        explore(std::move(whole));
        while (!open_.empty() && open_.begin()->first > enough() && explored_ < maxRegions && !progress.cancelled()) {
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

    /// Where the bound has not closed, the middle of a mixture can lead to an optimum that none of its ladders does.
    void tryOpenRegions() {
        for (const auto& [bound, region] : open_ | std::views::take(8)) {
            std::vector<double> middle(best_.levels().size());
            for (const Atom& atom : region.mixture) {
                const std::vector<double> levels = grid_.levelsOf(atom.nodes);
                for (std::size_t i = 0; i < middle.size(); ++i) {
                    middle[i] += atom.weight * levels[i];
                }
            }
            best_.offerPolished(middle);
        }
    }

    [[nodiscard]] std::size_t explored() const { return explored_; }
    [[nodiscard]] double bound() const {
        return std::max(closedBound_, open_.empty() ? -infinity : open_.begin()->first);
    }
    [[nodiscard]] double enough() const { return best_.logMeasure() + provenGap; }

private:
    void explore(Region region) {
        ++explored_;
        relax(region, best_.criterion(), grid_, regular_, enough());
        if (region.bound > best_.logMeasure()) {
            tryAtoms(region.mixture);
        }
        open_.emplace(region.bound, std::move(region));
    }

    /// Polishes the mixture's best ladder if it could pass the best so far, and is not that one again.
    void tryAtoms(const std::vector<Atom>& mixture) {
        const Atom* leader = nullptr;
        double lead = best_.logMeasure() - 5 * provenGap;
        for (const Atom& atom : mixture) {
            const auto tangent = best_.criterion().tangentAt(atom.information, 1);
            if (tangent && tangent->value > lead) {
                lead = tangent->value;
                leader = &atom;
            }
        }
        if (leader == nullptr || !tried_.insert(leader->nodes).second) {
            return;
        }
        const std::vector<double> levels = grid_.levelsOf(leader->nodes);
        const Constraints& constraints = best_.feasible().constraints();
        const auto near = [&](double one, double other) {
            return std::abs(one - other) < 0.02 * (constraints.top - constraints.bottom);
        };
        const auto alike = [&](const std::vector<double>& known) { return std::ranges::equal(levels, known, near); };
        if (lead > best_.logMeasure() || std::ranges::none_of(polished_, alike)) {
            polished_.push_back(levels);
            if (best_.offerPolished(levels)) {
                polished_.push_back(best_.levels());
            }
        }
    }

    Incumbent& best_;
    LevelGrid grid_;
    Stacked regular_;
    std::multimap<double, Region, std::greater<>> open_;
    double closedBound_ = -infinity;
    std::size_t explored_ = 0;
    std::set<Nodes> tried_;
    std::vector<std::vector<double>> polished_;
};

/// Each free threshold taken out and put into each gap of the others, the most promising first.
std::vector<std::vector<double>> relocations(const Incumbent& best) {
    const FeasibleSet& feasible = best.feasible();
    std::multimap<double, std::vector<double>, std::greater<>> ranked;
    for (std::size_t moved = 0; moved < best.levels().size(); ++moved) {
        std::vector<double> others = best.levels();
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(moved));
        for (std::size_t gap = 0; gap <= others.size(); ++gap) {
            const double low = gap > 0 ? others[gap - 1] : feasible.lowest().front();
            const double high = gap < others.size() ? others[gap] : feasible.highest().back();
            for (const double share : {0.15, 0.5, 0.85}) {
                std::vector<double> levels = others;
                levels.insert(levels.begin() + static_cast<std::ptrdiff_t>(gap), std::lerp(low, high, share));
                levels = feasible.projected(std::move(levels));
                if (gap != moved && (share == 0.5 || high - low > 3 * feasible.constraints().spacing())) {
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

/// For where no bound rules the rest out: polishes the recipe's ladder, then relocates thresholds while that helps.
void searchWithoutProof(Incumbent& best, const Constraints& constraints, Progress& progress) {
    const InformationCriterion& criterion = best.criterion();
    const DesignResult recipe = solveByRecipe(criterion.kind(), criterion.goal(), constraints, progress, {});
    best.offerPolished(best.feasible().freeLevelsOf(recipe.ladder));
    constexpr std::size_t mostPolished = 24;
    constexpr std::size_t mostRounds = 8;
    progress.begin(Message("Searching for the best ladder"), mostRounds);
    for (std::size_t round = 0; round < mostRounds && !progress.cancelled(); ++round) {
        const double before = best.logMeasure();
        const std::vector<std::vector<double>> ladders = relocations(best);
        for (std::size_t i = 0; i < std::min(mostPolished, ladders.size()) && !progress.cancelled(); ++i) {
            best.offerPolished(ladders[i]);
        }
        progress.advance();
        if (best.logMeasure() < before + 1e-6) {
            break;
        }
    }
}

} // namespace

DesignResult solveGlobally(const CriterionKind& kind, const DesignGoal& goal, const Constraints& constraints,
                           Progress& progress, const IterateObserver& observer) {
    const InformationCriterion criterion(kind, goal);
    const FeasibleSet feasible(criterion.restricted(constraints));
    Incumbent best(criterion, feasible, feasible.evenLevels(), observer);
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
    if (search.bound() > best.logMeasure() + 5 * provenGap && !progress.cancelled()) {
        search.tryOpenRegions();
        searchWithoutProof(best, constraints, progress);
    }
    DesignResult result = best.result(stopReason(), search.explored());
    result.efficiencyBound = std::min(1.0, std::exp(best.logMeasure() - search.bound()));
    return result;
}

} // namespace mvt

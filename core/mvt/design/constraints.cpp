#include "mvt/design/constraints.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/design/feasible_set.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// Beyond its ends the curve keeps its last spacing.
double alongCurve(const std::vector<double>& from, const std::vector<double>& to, double level) {
    const double inside = std::clamp(level, from.front(), from.back());
    return interpolate(from, to, inside) + (level - inside);
}

} // namespace

double Constraints::spacing() const {
    return spacingCurve ? above(bottom) - bottom
                        : minSpacing.value_or((top - bottom) / (2 * static_cast<double>(count)));
}

double Constraints::above(double level) const {
    return spacingCurve ? alongCurve(spacingCurve->levels, spacingCurve->neighbours, level) : level + spacing();
}

double Constraints::below(double level) const {
    return spacingCurve ? alongCurve(spacingCurve->neighbours, spacingCurve->levels, level) : level - spacing();
}

bool Constraints::isLocked(double level) const { return std::ranges::find(locked, level) != locked.end(); }

Ladder Constraints::evenLadder() const {
    const FeasibleSet feasible(*this);
    return feasible.ladderOf(feasible.evenLevels());
}

Message Constraints::breachAt(const Ladder& ladder, std::size_t index) const {
    const double level = ladder[index];
    const auto text = [&](double value) { return formatQuantity(value, unit, 3); };
    // A level typed as the table shows it is rounded, which is no breach.
    const auto crowds = [&](double lower, double upper) { return upper - lower < 0.99 * (above(lower) - lower); };
    for (const Zone& zone : zones) {
        if (level > zone.low && level < zone.high) {
            return Message("breaks %1", zone.reason);
        }
    }
    for (const Quota& quota : quotas) {
        if (index + 1 == std::min(quota.count, ladder.size()) && (level > quota.level || ladder.size() < quota.count)) {
            return Message("breaks %1", quota.reason);
        }
    }
    if (level > top) {
        return Message("above the top of %1", text(top));
    }
    if (index > 0 && crowds(ladder[index - 1], level)) {
        return Message("closer than %1 to threshold %2", text(above(ladder[index - 1]) - ladder[index - 1]), index);
    }
    if (crowds(bottom, level)) {
        return Message("closer than %1 to the baseline", text(spacing()));
    }
    return crowds(level, top) ? Message("closer than %1 to the top", text(above(level) - level)) : Message();
}

double Constraints::middleOfWidestGap(const Ladder& ladder) const {
    std::vector edges{bottom};
    std::ranges::copy_if(ladder.levels(), std::back_inserter(edges),
                         [&](double level) { return level > bottom && level < top; });
    edges.push_back(top);
    std::size_t widest = 1;
    for (std::size_t i = 2; i < edges.size(); ++i) {
        widest = edges[i] - edges[i - 1] > edges[widest] - edges[widest - 1] ? i : widest;
    }
    return (edges[widest - 1] + edges[widest]) / 2;
}

} // namespace mvt

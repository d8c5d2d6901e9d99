#include "mvt/design/feasible_set.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <ranges>

namespace mvt {
namespace {

void requireSensible(const Constraints& constraints) {
    if (constraints.count == 0 || constraints.count > maxThresholds) {
        throw Error(Message("A ladder cannot have %1 thresholds.", constraints.count),
                    Message("Use from 1 to %1.", maxThresholds));
    }
    if (!(constraints.top > constraints.bottom)) {
        throw Error(Message("The top of the range (%1) is not above the baseline (%2).",
                            formatQuantity(constraints.top, constraints.unit),
                            formatQuantity(constraints.bottom, constraints.unit)),
                    Message("Raise the top. Levels are absolute, on an axis where pulses point up."));
    }
    // The spacing must stay well above the rounding that slack() forgives. The message below quotes this share.
    constexpr double leastSpacingShare = 1e-9;
    if (!(constraints.spacing() >= leastSpacingShare * (constraints.top - constraints.bottom))) {
        throw Error(Message("The spacing must be above zero, by at least a billionth of the range."),
                    Message("Two thresholds cannot share a level."));
    }
    if (constraints.locked.size() > constraints.count) {
        throw Error(Message("%1 thresholds are locked, but the ladder is to have only %2.", constraints.locked.size(),
                            constraints.count),
                    Message("Unlock some, or ask for more thresholds."));
    }
}

} // namespace

FeasibleSet::FeasibleSet(Constraints constraints) {
    requireSensible(constraints);
    std::ranges::sort(constraints.locked);
    if (!build(constraints)) {
        explainConflict(std::move(constraints));
    }
}

void FeasibleSet::findStretches() {
    std::vector<Stretch> barred;
    barred.reserve(constraints_.zones.size() + constraints_.locked.size() + 1);
    for (const Zone& zone : constraints_.zones) {
        barred.push_back({zone.low, zone.high});
    }
    for (const double level : constraints_.locked) {
        barred.push_back({constraints_.below(level), constraints_.above(level)});
    }
    barred.push_back({constraints_.below(constraints_.top), infinity});
    std::ranges::sort(barred, {}, &Stretch::low);
    double from = constraints_.above(constraints_.bottom);
    for (const Stretch& bar : barred) {
        if (bar.low >= from - slack()) {
            stretches_.push_back({from, std::max(from, bar.low)});
        }
        from = std::max(from, bar.high);
    }
}

bool FeasibleSet::build(Constraints constraints) {
    constraints_ = std::move(constraints);
    findStretches();
    const std::size_t count = constraints_.count - constraints_.locked.size();
    highest_.assign(count, constraints_.top);
    for (const Quota& quota : constraints_.quotas) {
        const auto locked = static_cast<std::size_t>(std::ranges::count_if(
            constraints_.locked, [&](double level) { return level > constraints_.bottom && level <= quota.level; }));
        if (quota.count > locked + count) {
            return false;
        }
        if (quota.count > locked) {
            highest_[quota.count - locked - 1] = std::min(highest_[quota.count - locked - 1], quota.level);
        }
    }
    for (std::size_t i = 0; i < count; ++i) {
        lowest_.push_back(allowedFrom(constraints_.above(i > 0 ? lowest_.back() : constraints_.bottom)));
        if (!(lowest_.back() <= highest_[i] + slack())) {
            return false;
        }
    }
    highest_ = projected(highest_);
    return true;
}

void FeasibleSet::explainConflict(Constraints constraints) {
    // Whatever can be dropped without ending the conflict is no part of it.
    const auto dropBystanders = [&]<typename Item>(std::vector<Item> Constraints::*list) {
        for (std::size_t i = (constraints.*list).size(); i-- > 0;) {
            Constraints without = constraints;
            (without.*list).erase((without.*list).begin() + static_cast<std::ptrdiff_t>(i));
            if (!exists(without)) {
                constraints = std::move(without);
            }
        }
    };
    dropBystanders(&Constraints::quotas);
    dropBystanders(&Constraints::zones);
    dropBystanders(&Constraints::locked);

    const auto text = [&](double level) { return formatQuantity(level, constraints.unit); };
    std::vector<Message> others;
    others.reserve(constraints.locked.size() + constraints.zones.size() + constraints.quotas.size());
    for (const double level : constraints.locked) {
        others.push_back(Message("the lock at %1", text(level)));
    }
    for (const Zone& zone : constraints.zones) {
        others.push_back(zone.reason);
    }
    for (const Quota& quota : constraints.quotas) {
        others.push_back(quota.reason);
    }
    const Message spacing = constraints.spacingCurve ? Message("up to %1", text(constraints.spacing()))
                                                     : Message::verbatim(text(constraints.spacing()));
    if (others.empty()) {
        throw Error(Message("%1 thresholds %2 apart do not fit between %3 and %4.", constraints.count, spacing,
                            text(constraints.bottom), text(constraints.top)),
                    Message("Use fewer thresholds, a higher top or a smaller spacing."));
    }
    throw Error(Message("%1 thresholds %2 apart between %3 and %4 conflict with %5.", constraints.count, spacing,
                        text(constraints.bottom), text(constraints.top), Message::listOf(others)),
                Message("Relax that, or change the spacing or the number of thresholds."));
}

double FeasibleSet::allowedFrom(double level) const {
    const auto stretch = std::ranges::lower_bound(stretches_, level - slack(), {}, &Stretch::high);
    return stretch == stretches_.end() ? infinity : std::clamp(level, stretch->low, stretch->high);
}

double FeasibleSet::allowedUpTo(double level) const {
    const auto next = std::ranges::upper_bound(stretches_, level + slack(), {}, &Stretch::low);
    return next == stretches_.begin() ? -infinity : std::clamp(level, (next - 1)->low, (next - 1)->high);
}

FeasibleSet::Stretch FeasibleSet::stretchAt(double level) const {
    const auto next = std::ranges::upper_bound(stretches_, level + slack(), {}, &Stretch::low);
    return next == stretches_.begin() ? *next : *(next - 1);
}

std::vector<double> FeasibleSet::projected(std::vector<double> levels) const {
    for (std::size_t i = levels.size(); i-- > 0;) {
        const double room = i + 1 < levels.size() ? constraints_.below(levels[i + 1]) : infinity;
        const double limit = std::min(room, highest_[i]);
        levels[i] = std::max(lowest_[i], allowedUpTo(levels[i] <= limit + slack() ? levels[i] : limit));
    }
    return levels;
}

bool FeasibleSet::contains(const std::vector<double>& levels) const {
    return levels.size() == freeCount() && std::ranges::equal(levels, projected(levels), [&](double one, double other) {
               return std::abs(one - other) <= slack();
           });
}

std::vector<double> FeasibleSet::evenLevels() const {
    struct Span {
        double low;
        double high;
        std::size_t free = 0;
        [[nodiscard]] double gapWithOneMore() const { return (high - low) / static_cast<double>(free + 2); }
    };
    std::vector<Span> spans{{constraints_.bottom, constraints_.top}};
    for (const double level : constraints_.locked) {
        if (level > constraints_.bottom && level < constraints_.top) {
            spans.back().high = level;
            spans.push_back({level, constraints_.top});
        }
    }
    for (std::size_t placed = 0; placed < freeCount(); ++placed) {
        ++std::ranges::max_element(spans, {}, &Span::gapWithOneMore)->free;
    }
    std::vector<double> levels;
    for (const Span& span : spans) {
        if (span.free > 0) {
            std::ranges::copy(Ladder::uniform(span.low, span.high, span.free).levels(), std::back_inserter(levels));
        }
    }
    return projected(std::move(levels));
}

Ladder FeasibleSet::ladderOf(std::vector<double> levels) const {
    levels.insert(levels.end(), constraints_.locked.begin(), constraints_.locked.end());
    std::ranges::sort(levels);
    return Ladder(std::move(levels), constraints_.unit);
}

std::vector<double> FeasibleSet::freeLevelsOf(const Ladder& ladder) const {
    std::vector<double> levels = ladder.levels();
    std::erase_if(levels, [&](double level) { return constraints_.isLocked(level); });
    return levels;
}

} // namespace mvt

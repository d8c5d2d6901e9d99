#include "mvt/design/constraints.hpp"

#include "mvt/base/error.hpp"

#include <algorithm>

namespace mvt {

double Constraints::spacing() const { return minSpacing.value_or((top - bottom) / (2 * static_cast<double>(count))); }

bool Constraints::isLocked(double level) const { return std::ranges::find(locked, level) != locked.end(); }

Ladder Constraints::evenLadder() const {
    if (count == 0 || count > maxThresholds) {
        throw Error(Message("A ladder cannot have %1 thresholds.", count), Message("Use from 1 to %1.", maxThresholds));
    }
    if (!(top > bottom)) {
        throw Error(Message("The top of the range (%1) is not above the baseline (%2).", formatQuantity(top, unit),
                            formatQuantity(bottom, unit)),
                    Message("Raise the top. Levels are absolute, on an axis where pulses point up."));
    }
    if (!(spacing() > 0)) {
        throw Error(Message("The spacing must be above zero."), Message("Two thresholds cannot share a level."));
    }
    if (locked.size() > count) {
        throw Error(Message("%1 thresholds are locked, but the ladder is to have only %2.", locked.size(), count),
                    Message("Unlock some, or ask for more thresholds."));
    }

    struct Stretch {
        double low;
        double high;
        std::size_t free = 0;
        [[nodiscard]] double gapWithOneMore() const { return (high - low) / static_cast<double>(free + 2); }
    };
    std::vector<double> levels = locked;
    std::ranges::sort(levels);
    std::vector<Stretch> stretches{{bottom, top}};
    for (const double level : levels) {
        if (level > bottom && level < top) {
            stretches.back().high = level;
            stretches.push_back({level, top});
        }
    }
    for (std::size_t placed = locked.size(); placed < count; ++placed) {
        Stretch& widest = *std::ranges::max_element(stretches, {}, &Stretch::gapWithOneMore);
        if (widest.gapWithOneMore() < spacing() * (1 - 1e-12)) {
            throw Error(Message("%1 thresholds %2 apart do not fit between %3 and %4.", count,
                                formatQuantity(spacing(), unit), formatQuantity(bottom, unit),
                                formatQuantity(top, unit)),
                        Message("Use fewer thresholds, fewer locks or a smaller spacing."));
        }
        ++widest.free;
    }
    for (const Stretch& stretch : stretches) {
        if (stretch.free > 0) {
            std::ranges::copy(Ladder::uniform(stretch.low, stretch.high, stretch.free).levels(),
                              std::back_inserter(levels));
        }
    }
    std::ranges::sort(levels);
    return Ladder(std::move(levels), unit);
}

} // namespace mvt

#include "mvt/pulse/ladder.hpp"

#include "mvt/base/error.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace mvt {

Ladder::Ladder(std::vector<double> levels, Unit unit) : levels_(std::move(levels)) {
    if (levels_.empty() || levels_.size() > maxThresholds) {
        throw Error(Message("A ladder cannot have %1 thresholds.", levels_.size()),
                    Message("Use from 1 to %1.", maxThresholds));
    }
    for (std::size_t i = 0; i < levels_.size(); ++i) {
        if (!std::isfinite(levels_[i])) {
            throw Error(Message("Threshold %1 is not a finite number.", i + 1), Message("Give it a level."));
        }
        if (i > 0 && levels_[i] <= levels_[i - 1]) {
            throw Error(Message("Threshold %1 (%2) is not above threshold %3 (%4).", i + 1,
                                formatQuantity(levels_[i], unit), i, formatQuantity(levels_[i - 1], unit)),
                        Message("Keep the thresholds in rising order, each at its own level."));
        }
    }
}

Ladder Ladder::parse(std::string_view text, Unit unit) {
    std::vector<double> levels;
    // A bare number this large was probably meant in millivolts; a smaller one may really be volts.
    constexpr double implausibleVolts = 10;
    std::size_t bare = 0;
    for (const std::string_view piece : splitAt(text, ',')) {
        levels.push_back(parseQuantity(piece, unit));
        bare += !piece.ends_with(symbol(unit)) && std::abs(levels.back()) >= implausibleVolts ? 1 : 0;
    }
    // "54,105,213mV" is 54 V, 105 V and 0.213 V, which nobody means.
    if (unit == Unit::Volt && bare > 0 && text.find("mV") != std::string_view::npos) {
        throw Error(Message("Some thresholds have no unit and would be read as volts."),
                    Message("Put the unit on each one, as in 54mV,105mV."));
    }
    if (levels.size() > 1 && levels.back() < 0 && std::ranges::is_sorted(levels, std::greater())) {
        throw Error(
            Message("The levels fall, as for negative pulses."),
            Message("Type them for pulses turned upright, as in 54mV,105mV, and give the polarity as negative."));
    }
    return Ladder(std::move(levels), unit);
}

Unit Ladder::unitOf(std::string_view text) {
    return text.find(symbol(Unit::Count)) != std::string_view::npos ? Unit::Count : Unit::Volt;
}

Ladder Ladder::uniform(double bottom, double top, std::size_t count) {
    std::vector<double> levels(count);
    for (std::size_t i = 0; i < count; ++i) {
        levels[i] = std::lerp(bottom, top, static_cast<double>(i + 1) / static_cast<double>(count + 1));
    }
    return Ladder(std::move(levels));
}

void Ladder::requireAbove(double baseline, Unit unit) const {
    if (levels_.front() <= baseline) {
        throw Error(Message("The threshold at %1 is not above the baseline (%2).",
                            formatQuantity(levels_.front(), unit), formatQuantity(baseline, unit)),
                    Message("Raise it. Thresholds are absolute levels, on an axis where pulses point up."));
    }
}

} // namespace mvt

#pragma once

#include "mvt/base/units.hpp"

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace mvt {

inline constexpr std::size_t maxThresholds = 32;

/// Strictly increasing comparator levels. The constructor throws rather than build an invalid ladder.
class Ladder {
public:
    /// `unit` is used only in the message for levels that are out of order.
    explicit Ladder(std::vector<double> levels, Unit unit = Unit::Volt);

    /// Reads "54mV,105mV,213mV".
    [[nodiscard]] static Ladder parse(std::string_view text, Unit unit = Unit::Volt);
    /// Returns ADC counts if the text names that unit, and otherwise volts.
    [[nodiscard]] static Unit unitOf(std::string_view text);
    /// Returns `count` levels, equally spaced strictly between `bottom` and `top`.
    [[nodiscard]] static Ladder uniform(double bottom, double top, std::size_t count);

    [[nodiscard]] const std::vector<double>& levels() const { return levels_; }
    [[nodiscard]] std::size_t size() const { return levels_.size(); }
    [[nodiscard]] double operator[](std::size_t index) const { return levels_[index]; }

    /// Throws unless every level is above the baseline, where a pulse can cross it.
    void requireAbove(double baseline, Unit unit = Unit::Volt) const;

    bool operator==(const Ladder&) const = default;

private:
    std::vector<double> levels_;
};

} // namespace mvt

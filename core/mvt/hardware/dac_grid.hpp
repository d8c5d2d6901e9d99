#pragma once

#include "mvt/hardware/profile.hpp"
#include "mvt/pulse/ladder.hpp"

#include <array>
#include <string>
#include <vector>

namespace mvt {

/// The levels that one input of a board can have, for pulses turned upright. Thresholds count from 0, and each has a
/// grid of its own, shifted by its comparator's offset.
class DacGrid {
public:
    /// Throws for data in counts, which no voltage matches.
    DacGrid(const HardwareProfile& profile, std::size_t position, Polarity recorded, Unit unit = Unit::Volt);

    /// The DAC chip that serves this input.
    [[nodiscard]] std::size_t chip() const { return chip_; }
    /// How many thresholds the input can have.
    [[nodiscard]] std::size_t capacity() const;
    [[nodiscard]] std::size_t dacChannel(std::size_t threshold) const { return channels_.at(threshold); }
    /// Returns the distance between neighbouring levels.
    [[nodiscard]] double step() const { return codeStep_ / std::abs(slope_); }

    [[nodiscard]] double voltsOf(DacCode code) const { return lowest_ + codeStep_ * code; }
    [[nodiscard]] double levelOf(DacCode code, std::size_t threshold) const;
    /// Returns the nearest code. Throws, with the remedy, if the level is out of range.
    [[nodiscard]] DacCode codeOf(double level, std::size_t threshold) const;
    /// Returns the nearest level in range.
    [[nodiscard]] double snapped(double level, std::size_t threshold) const;
    /// The lowest and the highest level that all of this many thresholds can have.
    [[nodiscard]] std::array<double, 2> reach(std::size_t thresholds) const;

    void requireRoomFor(std::size_t thresholds) const;
    /// codesOf() and rounded() throw if the board cannot hold the ladder.
    [[nodiscard]] std::vector<DacCode> codesOf(const Ladder& ladder) const;
    [[nodiscard]] Ladder rounded(const Ladder& ladder) const;

    bool operator==(const DacGrid&) const = default;

private:
    [[nodiscard]] double voltsFor(double level, std::size_t threshold) const;
    [[nodiscard]] double nearestCode(double level, std::size_t threshold) const;

    std::string part_;
    std::size_t chip_;
    DacCode highestCode_;
    double codeStep_;
    double lowest_;
    /// The slope from a level to its DAC voltage is the polarity times the gain.
    double slope_ = 1;
    double offset_ = 0;
    std::vector<std::size_t> channels_;
    std::vector<double> comparatorOffsets_;
};

} // namespace mvt

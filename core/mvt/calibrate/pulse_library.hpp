#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/frontend/emulated_board.hpp"

#include <nlohmann/json_fwd.hpp>

namespace mvt {

/// Levels under a pulse's peak are counted by their depth, the root of log(height / level). Near the peak, crossing
/// times are linear in it.
[[nodiscard]] inline double depthOf(double shareOfHeight) { return std::sqrt(std::max(0.0, -std::log(shareOfHeight))); }

/// When a pulse crosses a fixed set of shares of its height: enough to digitise it with any ladder, without its record.
struct LibraryPulse {
    double baseline = 0;
    double height = 0;
    /// The reference time, like the crossings, counts from the peak.
    PerTarget<double> references;
    /// There is one pair for each step in depth, from the peak down as far as the record goes.
    std::vector<CrossingPair> crossings;

    [[nodiscard]] std::optional<CrossingPair> atDepth(double depth) const;
    /// The result points to this pulse.
    [[nodiscard]] PulseCrossings seen() const;
};

/// What a project keeps of its training pulses, so that a board can be calibrated without the waveforms.
class PulseLibrary {
public:
    /// The pulses are taken as the boards see them, behind their filter.
    PulseLibrary(const TrainingSet& training, const BoardSeries& boards, Reference reference);
    /// Throws a JSON exception or a DamagedValue if the library is not whole.
    explicit PulseLibrary(const nlohmann::json& saved);
    [[nodiscard]] nlohmann::json save() const;

    /// Both lists are in order of height.
    [[nodiscard]] const std::vector<LibraryPulse>& pulses() const { return pulses_; }
    [[nodiscard]] const std::vector<double>& heights() const { return heights_; }
    /// Returns at least `fewest` pulses, if there are so many, and any others that are about this high.
    [[nodiscard]] std::span<const LibraryPulse> near(double height, std::size_t fewest) const;
    /// These are the heights of the window's smallest, median and largest pulse.
    [[nodiscard]] const std::array<double, 3>& window() const { return window_; }
    /// This is the sigma of the recording's baseline.
    [[nodiscard]] double noise() const { return noise_; }
    /// The bandwidth is zero if the pulses are as they were recorded.
    [[nodiscard]] double bandwidth() const { return bandwidth_; }

    /// The typical pulse has the window's height, and the median baseline and times.
    [[nodiscard]] const LibraryPulse& typical() const { return typical_; }
    /// These two are of the typical pulse: from a fifth to four fifths of its height, and at half of it.
    [[nodiscard]] double riseTime() const;
    [[nodiscard]] double width() const;

private:
    void summarise();

    std::vector<LibraryPulse> pulses_;
    std::vector<double> heights_;
    std::array<double, 3> window_{};
    double noise_ = 0;
    double bandwidth_ = 0;
    /// Every time is a whole number of ticks, so that a library reads back exactly.
    double tick_ = 0;
    LibraryPulse typical_;
};

} // namespace mvt

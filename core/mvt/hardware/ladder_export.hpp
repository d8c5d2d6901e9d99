#pragma once

#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/polarity.hpp"

#include <filesystem>
#include <span>
#include <string>

namespace mvt {

struct LadderExport {
    Ladder ladder;
    Polarity polarity = Polarity::Positive;
    Unit unit = Unit::Volt;
    /// The ladder was designed on simulated pulses.
    bool simulated = false;

    /// As the comparators need them: with the sign of the recorded pulses. Threshold 1 is nearest the baseline.
    [[nodiscard]] std::vector<double> signedLevels() const;
};

struct ExportFormat {
    /// Also the file's ending.
    std::string_view name;
    std::string (*render)(const LadderExport& ladder);
};

[[nodiscard]] std::span<const ExportFormat> exportFormats();

/// Replaces the file whole or not at all.
void exportLadder(const LadderExport& ladder, const ExportFormat& format, const std::filesystem::path& path);

[[nodiscard]] std::string renderLadderCsv(const LadderExport& ladder);
[[nodiscard]] std::string renderLadderJson(const LadderExport& ladder);

} // namespace mvt

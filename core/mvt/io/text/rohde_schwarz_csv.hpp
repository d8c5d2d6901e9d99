#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

/// Rohde & Schwarz's RTO, RTE and RTP write bare columns to NAME.Wfm.csv, and say what they are in NAME.csv.
struct RohdeSchwarzCsv {
    struct Channel {
        std::string name;
        std::string unit;
    };

    /// All of this is absent if NAME.csv is.
    std::vector<Channel> channels;
    std::optional<double> interval;
    double start = 0;
    std::size_t acquisitions = 1;
};

/// Returns nothing unless the file is named like such an export.
[[nodiscard]] std::optional<RohdeSchwarzCsv> describeRohdeSchwarzCsv(const std::filesystem::path& path);
/// Throws, naming the file to open, if this is the NAME.csv of such an export.
void refuseRohdeSchwarzDescription(const std::filesystem::path& path);

} // namespace mvt

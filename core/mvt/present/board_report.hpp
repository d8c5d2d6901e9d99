#pragma once

#include "mvt/array/array_results.hpp"
#include "mvt/present/figure_tables.hpp"

#include <filesystem>

/// Boards and arrays as the window and the terminal show them, and as JSON.
namespace mvt {

/// States the cost of sharing, and what failed or is still to do.
[[nodiscard]] std::vector<Message> arrayFindings(const ArrayResults& results);

/// Shows what each threshold becomes on the board, in a table without a title.
[[nodiscard]] TextTable settingTable(const Board& board);

/// A file that was exported.
struct WrittenBoard {
    Board board;
    std::filesystem::path path;
    std::string_view format;
    /// The file holds the estimator.
    bool withEstimator = false;
    std::vector<Message> warnings;
};

namespace text {
[[nodiscard]] std::string report(const Board& board);
[[nodiscard]] std::string report(const WrittenBoard& written);
[[nodiscard]] std::string report(const ArrayResults& results, const std::optional<WrittenBoard>& written);
[[nodiscard]] std::string profileList();
} // namespace text

namespace json {
[[nodiscard]] std::string report(const Board& board, const std::vector<Message>& warnings);
[[nodiscard]] std::string report(const WrittenBoard& written);
[[nodiscard]] std::string report(const ArrayResults& results, const std::optional<WrittenBoard>& written);
[[nodiscard]] std::string report(const HardwareProfile& profile);
[[nodiscard]] std::string profileList();
} // namespace json

} // namespace mvt

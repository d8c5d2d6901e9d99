#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace mvt {

enum class EdgeKind : std::uint8_t { Rise, Fall };

/// Reads "L", "leading", "rise", "T", "falling" and the like, in any case.
[[nodiscard]] std::optional<EdgeKind> edgeKindNamed(std::string_view text);

/// What a TDC channel is wired to.
struct TdcWiring {
    std::string input;
    /// Thresholds count from zero here.
    std::size_t threshold = 0;
    /// Some TDCs take a comparator's two edges on two channels.
    std::optional<EdgeKind> edge;
};

/// The key is the channel's cell, after the board's and a slash if the map has boards.
struct TdcMap {
    std::map<std::string, TdcWiring, std::less<>> channels;
    bool hasBoards = false;
};

/// Whether a column with this name, in lower case, holds a TDC's board, or its channel.
[[nodiscard]] bool namesTdcBoard(std::string_view name);
[[nodiscard]] bool namesTdcChannel(std::string_view name);
/// Gives "7" for "07" too, since boards pad their numbers and people do not.
[[nodiscard]] std::string tdcKeyOf(std::string_view board, std::string_view channel);

/// Reads a table with the columns channel, input and threshold, and optionally board and edge. Thresholds count from 1.
[[nodiscard]] TdcMap readTdcMap(const std::filesystem::path& path, std::size_t thresholds);

} // namespace mvt

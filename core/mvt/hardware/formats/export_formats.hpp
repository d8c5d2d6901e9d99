#pragma once

#include "mvt/hardware/ladder_export.hpp"

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

enum class ExportContent : std::uint8_t {
    Levels,    ///< The file holds levels, and their codes too if there is a profile.
    Memory,    ///< The file holds SPI words or bare codes, which need a profile.
    SpiWords,  ///< The file holds SPI words, and cannot hold bare codes.
    Estimator, ///< The file holds the estimator of one channel.
};

/// A file's text, and what the user should know about it.
struct Rendering {
    std::string text;
    std::vector<Message> warnings;
};

struct ExportFormat {
    std::string_view name;
    Message title;
    /// The endings are separated by spaces; the first is the usual one.
    std::string_view endings;
    ExportContent content;
    Rendering (*render)(const Board& board);

    [[nodiscard]] std::string_view ending() const { return endings.substr(0, endings.find(' ')); }
    [[nodiscard]] bool endsLike(const std::filesystem::path& path) const;
};

[[nodiscard]] std::span<const ExportFormat> exportFormats();
/// Returns the first format with this file's ending; throws if there is none.
[[nodiscard]] const ExportFormat& exportFormatFor(const std::filesystem::path& path);

/// Throws for a mistake that shows before there is a ladder.
void requireSuits(const ExportFormat& format, const LadderExport& design);
/// The result includes the board's own warnings. Throws if the export lacks what the format needs.
[[nodiscard]] Rendering render(const Board& board, const ExportFormat& format);
/// Replaces the file whole or not at all, and returns the warnings.
[[nodiscard]] std::vector<Message> exportBoard(const Board& board, const ExportFormat& format,
                                               const std::filesystem::path& path);

/// Says where the file comes from, as lines that are safe in any comment.
[[nodiscard]] std::vector<std::string> originLines(const Board& board);
/// Returns originLines() and the layout of the memory, each behind `mark`.
[[nodiscard]] std::string memoryComments(const Board& board, std::string_view mark);

/// The comment lines by which an import checks its profile and the file's layout.
inline constexpr std::string_view hardwareLabel = "Hardware: ";
inline constexpr std::string_view contentLabel = "Entries: ";
inline constexpr std::string_view inputsLabel = "Inputs: ";
inline constexpr std::string_view simulatedLabel = "Designed on SIMULATED data";

[[nodiscard]] Rendering renderCsv(const Board& board);
[[nodiscard]] Rendering renderJson(const Board& board);
[[nodiscard]] Rendering renderCHeader(const Board& board);
[[nodiscard]] Rendering renderVerilog(const Board& board);
[[nodiscard]] Rendering renderVhdl(const Board& board);
[[nodiscard]] Rendering renderCoe(const Board& board);
[[nodiscard]] Rendering renderMem(const Board& board);
[[nodiscard]] Rendering renderMif(const Board& board);
[[nodiscard]] Rendering renderHexByBytes(const Board& board);
[[nodiscard]] Rendering renderHexByWords(const Board& board);
[[nodiscard]] Rendering renderTrbCodes(const Board& board);
[[nodiscard]] Rendering renderTrbMillivolts(const Board& board);
[[nodiscard]] Rendering renderUserTemplate(const Board& board);
[[nodiscard]] Rendering renderEstimatorJson(const Board& board);
[[nodiscard]] Rendering renderFloatEstimator(const Board& board);
[[nodiscard]] Rendering renderFixedEstimator(const Board& board);
[[nodiscard]] Rendering renderEstimatorVectors(const Board& board);

} // namespace mvt

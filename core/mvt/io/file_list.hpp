#pragma once

#include "mvt/base/message.hpp"

#include <filesystem>
#include <string_view>
#include <vector>

namespace mvt {

/// Something the user should know about a file that was read all the same, or left out.
struct FileWarning {
    std::string source;
    Message message;
};

/// Orders "run2" before "run10".
[[nodiscard]] bool naturalLess(std::string_view left, std::string_view right);

/// Files stay in the order given. A folder gives its waveform files in natural order; its others are warned of.
/// Throws if a file comes twice: its pulses would be both trained on and held out.
[[nodiscard]] std::vector<std::filesystem::path> listWaveformFiles(const std::vector<std::filesystem::path>& paths,
                                                                   std::vector<FileWarning>& warnings);

} // namespace mvt

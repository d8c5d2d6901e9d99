#pragma once

#include "mvt/base/error.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Something the user should know about a file that was read all the same, or left out.
struct FileWarning {
    std::string source;
    Message message;
};

/// Orders "run2" before "run10", whatever their leading zeros and letter case.
[[nodiscard]] bool naturalLess(std::string_view left, std::string_view right);

struct ListedFile {
    std::filesystem::path path;
    bool inFolder = false; ///< The file was found in a folder, not named by the user.
};

/// Files stay in the order given; a folder gives its files in natural order.
/// Throws if a file comes twice: its pulses would be both trained on and held out.
[[nodiscard]] std::vector<ListedFile> listFiles(const std::vector<std::filesystem::path>& paths);
[[nodiscard]] Error folderWithoutWaveforms(const std::filesystem::path& folder);

/// "C2Trace00017.trc" is channel "C2"; the rest is what it shares with the other channels of its trigger.
struct ChannelInName {
    std::string channel;
    std::string rest;
};
/// Knows LeCroy's "C2…", "…Ch2…" and, if asked to, WaveDump's "wave2" and "TR_0_1".
[[nodiscard]] std::optional<ChannelInName> channelInName(const std::filesystem::path& path, bool waveDump);

} // namespace mvt

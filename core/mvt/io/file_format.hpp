#pragma once

#include "mvt/io/waveform_source.hpp"

#include <filesystem>
#include <memory>
#include <span>
#include <string_view>

namespace mvt {

struct FileFormat {
    std::string_view name;
    std::string_view title;
    /// The usual endings, for file dialogs only: formats are told apart by content.
    std::string_view patterns;
    bool (*recognises)(std::string_view firstBytes);
    std::unique_ptr<WaveformSource> (*open)(const std::filesystem::path& path);
};

[[nodiscard]] std::span<const FileFormat> fileFormats();

/// Null if the file is of no known format. Throws if it cannot be read.
[[nodiscard]] const FileFormat* findFormat(const std::filesystem::path& path);
/// Throws, with the reason, if the file is of no known format.
[[nodiscard]] const FileFormat& formatOf(const std::filesystem::path& path);

[[nodiscard]] FileFormat drs4Format();
[[nodiscard]] FileFormat tektronixWfmFormat();
[[nodiscard]] FileFormat nativeHdf5Format();

} // namespace mvt

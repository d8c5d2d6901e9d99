#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/io/read_options.hpp"
#include "mvt/io/table_glance.hpp"

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace mvt {

/// A file whose format is sought.
struct FileProbe {
    explicit FileProbe(std::filesystem::path name);

    std::filesystem::path path;
    BinaryFile file;
    std::string start;
    /// This is `start` as lower-case UTF-8, and is empty unless the file is text.
    std::string text;
};

struct FileFormat {
    std::string_view name;
    Message title;
    /// The usual endings, for file dialogs only: formats are told apart by content.
    std::string_view patterns;
    bool (*recognises)(const FileProbe& probe);
    std::unique_ptr<WaveformSource> (*makeSource)(const std::filesystem::path& path, const FileLayout& layout);
    /// Only formats whose rows and columns the user may have to explain have this.
    std::optional<TableGlance> (*glance)(const std::filesystem::path& path, const ReadOptions& options) = nullptr;
    /// Only a format that spreads one recording over two files has this. It leaves one entry for each such pair.
    void (*listPairsOnce)(std::vector<ListedFile>& files) = nullptr;

    [[nodiscard]] std::unique_ptr<WaveformSource> open(const std::filesystem::path& path,
                                                       const FileLayout& layout = {}) const {
        return makeSource(path, layout);
    }
};

/// Serves as FileFormat::makeSource for a format that needs no FileLayout.
template <typename Source>
[[nodiscard]] std::unique_ptr<WaveformSource> selfDescribing(const std::filesystem::path& path,
                                                             const FileLayout& /*layout*/) {
    return std::make_unique<Source>(path);
}

/// Lists the formats in the order in which they are tried.
[[nodiscard]] std::span<const FileFormat> fileFormats();

/// Leaves one entry for each recording that its format spreads over two files, so that no pulse counts twice.
void listPairsOnce(std::vector<ListedFile>& files);

/// The usual endings of the compressed files and archives that may hold any of the formats, for file dialogs.
inline constexpr std::string_view containerPatterns = "*.zip *.gz *.bz2 *.xz *.zst *.lz4 *.tar *.tgz *.7z";

/// Returns null if the file is of no known format. Throws if it cannot be read.
[[nodiscard]] const FileFormat* findFormat(const std::filesystem::path& path);
/// Throws, with the reason, if the file is of no known format.
[[nodiscard]] const FileFormat& formatOf(const std::filesystem::path& path);

[[nodiscard]] FileFormat compassBinaryFormat();
[[nodiscard]] FileFormat compassCsvFormat();
[[nodiscard]] FileFormat drs4Format();
[[nodiscard]] FileFormat hdf5MatrixFormat();
[[nodiscard]] FileFormat keysightBinFormat();
[[nodiscard]] FileFormat keysightH5Format();
[[nodiscard]] FileFormat lecroyTrcFormat();
[[nodiscard]] FileFormat legendLh5Format();
[[nodiscard]] FileFormat matlabFormat();
[[nodiscard]] FileFormat nativeHdf5Format();
[[nodiscard]] FileFormat numpyArchiveFormat();
[[nodiscard]] FileFormat numpyFormat();
[[nodiscard]] FileFormat rawBinaryFormat();
[[nodiscard]] FileFormat rohdeSchwarzFormat();
[[nodiscard]] FileFormat tektronixIsfFormat();
[[nodiscard]] FileFormat tektronixWfmFormat();
[[nodiscard]] FileFormat textTableFormat();
[[nodiscard]] FileFormat waveCatcherBinaryFormat();
[[nodiscard]] FileFormat waveCatcherTextFormat();
[[nodiscard]] FileFormat waveDump2Format();
[[nodiscard]] FileFormat waveDumpBinaryFormat();
[[nodiscard]] FileFormat waveDumpTextFormat();

} // namespace mvt

#pragma once

#include "mvt/base/error.hpp"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

struct archive;

namespace mvt {

enum class Packing : std::uint8_t {
    None,
    /// One file is compressed with gzip, bzip2, xz, Zstandard or LZ4.
    Stream,
    /// A zip, tar or 7z archive holds files with names.
    Archive
};

/// Judges by the first bytes of a file.
[[nodiscard]] Packing packingOf(std::string_view start);
/// Returns the name of the first file in a zip archive, or empty text for any other content.
[[nodiscard]] std::string_view firstNameInZip(std::string_view start);

/// The files in an archive, or the one in a compressed stream, from front to back. Every call throws on damage.
class ArchiveReader {
public:
    using Sink = std::function<void(std::span<const char> bytes)>;

    explicit ArchiveReader(const std::filesystem::path& path);

    /// Moves to the next ordinary file, and returns the name that it was packed with. A stream's file has none.
    [[nodiscard]] std::optional<std::string> next();
    void unpackInto(const Sink& sink);

private:
    [[nodiscard]] Error failure() const;

    std::filesystem::path path_;
    /// This is null for gzip, whose checksum libarchive does not compare.
    std::shared_ptr<archive> archive_;
    bool stream_ = false;
    bool begun_ = false;
};

} // namespace mvt

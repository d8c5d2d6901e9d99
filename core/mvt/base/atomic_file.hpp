#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace mvt {

/// Has `write` fill a temporary file beside `destination`, then renames it into place.
/// If anything fails, the destination is left as it was and the temporary file is removed.
void replaceFile(const std::filesystem::path& destination,
                 const std::function<void(const std::filesystem::path& temporary)>& write);

/// The same for text, written in the C locale.
void replaceTextFile(const std::filesystem::path& destination, const std::function<void(std::ostream&)>& write);

/// Throws now what writing there would throw, to spare a long job its late failure.
void requireWritable(const std::filesystem::path& destination);

/// Throws if writing `output` would destroy `input`.
void requireDifferentFiles(const std::filesystem::path& input, const std::filesystem::path& output);

} // namespace mvt

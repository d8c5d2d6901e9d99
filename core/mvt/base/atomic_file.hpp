#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace mvt {

/// Has `write` fill a temporary file beside `destination`, then renames it into place.
/// If anything fails, the destination is left as it was and the temporary file is removed.
void replaceFile(const std::filesystem::path& destination,
                 const std::function<void(const std::filesystem::path& temporary)>& write);

/// Replaces a text file in the same way. The stream uses the C locale.
void replaceTextFile(const std::filesystem::path& destination, const std::function<void(std::ostream&)>& write);

/// Throws if `destination` cannot be written, so that a long job can fail before it starts.
void requireWritable(const std::filesystem::path& destination);

/// Throws the Error for a write that the system has just refused on this thread.
[[noreturn]] void throwLastWriteFailure();

/// Throws if writing `output` would destroy `input`.
void requireDifferentFiles(const std::filesystem::path& input, const std::filesystem::path& output);

} // namespace mvt

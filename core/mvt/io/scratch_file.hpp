#pragma once

#include "mvt/base/error.hpp"

#include <filesystem>
#include <span>

namespace mvt {

/// Limits what packed files unpack to, so that a damaged or hostile one cannot fill the disk.
class UnpackBudget {
public:
    explicit UnpackBudget(std::size_t packedBytes);

    /// Throws once the limit is passed.
    void spend(std::size_t bytes);

private:
    std::size_t limit_;
    std::size_t spent_ = 0;
};

/// A file in the folder for temporary files, written once from front to back.
class ScratchFile {
public:
    /// The file has no name, and so is gone with the last reader, however the program ends.
    ScratchFile();
    /// Creates a file that must not exist yet.
    explicit ScratchFile(const std::filesystem::path& path);
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;
    ~ScratchFile();

    void append(std::span<const char> bytes);
    [[nodiscard]] std::size_t size() const { return size_; }
    /// This opens the file for as long as the object lives.
    [[nodiscard]] std::filesystem::path path() const;

private:
    int descriptor_;
    std::size_t size_ = 0;
};

/// Reports the last failure of a system call on a temporary file.
[[nodiscard]] Error scratchFileFailure();
[[nodiscard]] std::filesystem::path scratchFolder();

} // namespace mvt

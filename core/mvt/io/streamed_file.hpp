#pragma once

#include <filesystem>
#include <string_view>

namespace mvt {

/// A long file that goes to the disk while it is still being written, so that little is left to wait for at its end.
class StreamedFile {
public:
    /// The file must exist, as the temporary one of replaceFile() does.
    explicit StreamedFile(const std::filesystem::path& path);
    StreamedFile(const StreamedFile&) = delete;
    StreamedFile& operator=(const StreamedFile&) = delete;
    ~StreamedFile();

    void append(std::string_view bytes) const;
    /// Takes note of about so many new bytes, whoever wrote them. Now and then it starts to send them to the disk.
    void noteWritten(std::size_t bytes);

private:
    int descriptor_;
    std::size_t unsentBytes_ = 0;
};

} // namespace mvt

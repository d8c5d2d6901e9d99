#include "mvt/io/streamed_file.hpp"

#include "mvt/base/atomic_file.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace mvt {

StreamedFile::StreamedFile(const std::filesystem::path& path)
    : descriptor_(::open(path.c_str(), O_WRONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) {
        throwLastWriteFailure();
    }
}

StreamedFile::~StreamedFile() { ::close(descriptor_); }

void StreamedFile::append(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            throwLastWriteFailure();
        }
        bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
}

void StreamedFile::noteWritten(std::size_t bytes) {
    // Smaller portions cost more requests to the disk, and larger ones leave more to wait for.
    constexpr std::size_t portionBytes = std::size_t{4} << 20U;
    unsentBytes_ += bytes;
    if (unsentBytes_ >= portionBytes) {
        // This is only advice. A failure to write shows when the file is synchronised.
        ::sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
        unsentBytes_ = 0;
    }
}

} // namespace mvt

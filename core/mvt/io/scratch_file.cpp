#include "mvt/io/scratch_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

namespace mvt {
namespace {

/// Waveforms hold noise, which packs to a twentieth at best. Files of any size may unpack to the allowance.
constexpr std::size_t largestUnpackRatio = 200;
constexpr std::size_t unpackAllowance = std::size_t{256} << 20U;

int createNamelessFile() {
    std::string name = (scratchFolder() / "mvt-XXXXXX").string();
    const int descriptor = ::mkostemp(name.data(), O_CLOEXEC);
    if (descriptor < 0) {
        throw scratchFileFailure();
    }
    ::unlink(name.c_str());
    return descriptor;
}

} // namespace

UnpackBudget::UnpackBudget(std::size_t packedBytes) : limit_(unpackAllowance + largestUnpackRatio * packedBytes) {}

void UnpackBudget::spend(std::size_t bytes) {
    spent_ += bytes;
    if (spent_ > limit_) {
        throw Error(Message("The file unpacks to more than %1 MB, which is over %2 times its size.", limit_ >> 20U,
                            largestUnpackRatio),
                    Message("If that is right, unpack it yourself, or save it without compression."));
    }
}

Error scratchFileFailure() {
    return {Message("A temporary file, needed to unpack the data, cannot be written: %1.",
                    std::generic_category().message(errno)),
            Message("Point TMPDIR to a folder with free space, or unpack the file yourself.")};
}

std::filesystem::path scratchFolder() {
    std::error_code failure;
    std::filesystem::path folder = std::filesystem::temp_directory_path(failure);
    if (failure) {
        errno = failure.value();
        throw scratchFileFailure();
    }
    return folder;
}

ScratchFile::ScratchFile() : descriptor_(createNamelessFile()) {}

ScratchFile::ScratchFile(const std::filesystem::path& path)
    : descriptor_(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR)) {
    if (descriptor_ < 0) {
        throw scratchFileFailure();
    }
}

ScratchFile::~ScratchFile() { ::close(descriptor_); }

void ScratchFile::append(std::span<const char> bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            throw scratchFileFailure();
        }
        const auto count = static_cast<std::size_t>(std::max<ssize_t>(written, 0));
        bytes = bytes.subspan(count);
        size_ += count;
    }
}

std::filesystem::path ScratchFile::path() const { return "/proc/self/fd/" + std::to_string(descriptor_); }

} // namespace mvt

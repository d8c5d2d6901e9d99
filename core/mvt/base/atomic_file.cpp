#include "mvt/base/atomic_file.hpp"

#include "mvt/base/error.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <locale>
#include <random>
#include <string>
#include <system_error>

namespace mvt {
namespace {

namespace fs = std::filesystem;

Error writeFailure(const std::error_code& code) {
    return {Message("The file cannot be written: %1.", code.message()),
            Message("Choose a folder that exists, is writable and has free space.")};
}

std::error_code lastSystemError() { return {errno, std::generic_category()}; }

class TemporaryFile {
public:
    explicit TemporaryFile(const fs::path& folder)
        : path_(folder / (".mvt-" + std::to_string(std::random_device()()) + ".partial")),
          descriptor_(::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) {
        if (descriptor_ < 0) {
            throw writeFailure(lastSystemError());
        }
    }
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() {
        ::close(descriptor_);
        ::unlink(path_.c_str());
    }

    [[nodiscard]] const fs::path& path() const { return path_; }

    void moveTo(const fs::path& destination) const {
        if (::fsync(descriptor_) != 0 || ::rename(path_.c_str(), destination.c_str()) != 0) {
            throw writeFailure(lastSystemError());
        }
    }

private:
    fs::path path_;
    int descriptor_;
};

/// Returns the destination with its symbolic links resolved, so that a link keeps pointing at the new content.
fs::path fileToReplace(const fs::path& destination) {
    std::error_code code;
    if (fs::exists(destination, code) && !fs::is_regular_file(destination, code)) {
        throw Error(Message("This is a folder or a device."), Message("Name an ordinary file to write."));
    }
    return fs::weakly_canonical(destination, code);
}

} // namespace

void requireWritable(const fs::path& destination) {
    withErrorSource(destination.string(), [&] { const TemporaryFile trial(fileToReplace(destination).parent_path()); });
}

void replaceFile(const fs::path& destination, const std::function<void(const fs::path&)>& write) {
    withErrorSource(destination.string(), [&] {
        std::error_code code;
        const fs::path target = fileToReplace(destination);
        const fs::file_status existing = fs::status(destination, code);
        const TemporaryFile temporary(target.parent_path());
        write(temporary.path());
        if (fs::exists(existing)) {
            fs::permissions(temporary.path(), existing.permissions(), code);
        }
        temporary.moveTo(target);
    });
}

void requireDifferentFiles(const fs::path& input, const fs::path& output) {
    if (std::error_code ignored; fs::equivalent(input, output, ignored)) {
        throw Error(Message("This file is also an input."), Message("Choose another name for the output."),
                    output.string());
    }
}

void replaceTextFile(const fs::path& destination, const std::function<void(std::ostream&)>& write) {
    replaceFile(destination, [&](const fs::path& temporary) {
        std::ofstream stream(temporary, std::ios::binary);
        stream.imbue(std::locale::classic());
        write(stream);
        stream.close();
        if (!stream) {
            throw writeFailure(lastSystemError());
        }
    });
}

} // namespace mvt

#include "mvt/base/atomic_file.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/removal_on_signal.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <locale>
#include <optional>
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

class OpenDescriptor {
public:
    /// Takes the result of opening a file, and throws if that failed.
    explicit OpenDescriptor(int opened) : number_(opened) {
        if (number_ < 0) {
            throw writeFailure(lastSystemError());
        }
    }
    OpenDescriptor(const OpenDescriptor&) = delete;
    OpenDescriptor& operator=(const OpenDescriptor&) = delete;
    ~OpenDescriptor() { ::close(number_); }

    [[nodiscard]] int number() const { return number_; }

private:
    int number_;
};

/// The file that a write creates or replaces.
struct WriteTarget {
    fs::path path;
    std::optional<struct stat> existing;
};

/// Follows symbolic links, also to a file that is not there yet, so that they point at the new content.
fs::path endOfLinks(const fs::path& destination) {
    // Linux itself gives up after this many.
    constexpr int mostLinks = 40;
    std::error_code code;
    fs::path path = fs::absolute(destination, code);
    for (int links = 0; fs::is_symlink(path, code); ++links) {
        if (links == mostLinks) {
            throw writeFailure(std::make_error_code(std::errc::too_many_symbolic_link_levels));
        }
        path = path.parent_path() / fs::read_symlink(path, code);
    }
    return path;
}

WriteTarget writeTargetOf(const fs::path& destination) {
    struct stat status {};
    if (::stat(destination.c_str(), &status) != 0) {
        // The system may forbid following a link in a shared folder, and then so must we.
        if (errno != ENOENT) {
            throw writeFailure(lastSystemError());
        }
        return {endOfLinks(destination), std::nullopt};
    }
    if (!S_ISREG(status.st_mode)) {
        throw Error(Message("This is a folder or a device."), Message("Name an ordinary file to write."));
    }
    // Renaming asks only the folder's permission. The bits count too, since root may write anything.
    if ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 ||
        ::faccessat(AT_FDCWD, destination.c_str(), W_OK, AT_EACCESS) != 0) {
        throw Error(Message("The file is read-only."), Message("Choose another name, or make the file writable."));
    }
    return {endOfLinks(destination), status};
}

class TemporaryFile {
public:
    /// The file lies beside the target. Until it takes over the access to an existing one, it is private.
    explicit TemporaryFile(WriteTarget target)
        : target_(std::move(target)),
          folder_(::open(target_.path.parent_path().c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC)),
          removal_(folder_.number(), std::random_device()()), path_(target_.path.parent_path() / removal_.fileName()),
          file_(::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, target_.existing ? 0600 : 0666)) {}
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile() { ::unlink(path_.c_str()); }

    [[nodiscard]] const fs::path& path() const { return path_; }

    void moveIntoPlace() const {
        if (target_.existing) {
            takeOverAccess(*target_.existing);
        }
        if (::fsync(file_.number()) != 0 || ::rename(path_.c_str(), target_.path.c_str()) != 0) {
            throw writeFailure(lastSystemError());
        }
        syncFolder();
    }

private:
    /// Only root can keep the owner, and only a member the group. Some file systems keep neither, which is no failure.
    void takeOverAccess(const struct stat& old) const {
        const bool groupKept = ::fchown(file_.number(), old.st_uid, old.st_gid) == 0 ||
                               ::fchown(file_.number(), static_cast<uid_t>(-1), old.st_gid) == 0;
        mode_t mode = old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
        if (groupKept) {
            copyAccessList();
        } else {
            // The writer's own group must not gain what was meant for another.
            mode = (mode & (S_IRWXU | S_IRWXO)) | (mode & S_IRWXO) << 3U;
        }
        ::fchmod(file_.number(), mode);
    }

    void copyAccessList() const {
        constexpr const char* name = "system.posix_acl_access";
        // This holds some five hundred entries.
        std::string list(4096, '\0');
        if (const ssize_t size = ::getxattr(target_.path.c_str(), name, list.data(), list.size()); size > 0) {
            ::fsetxattr(file_.number(), name, list.data(), static_cast<std::size_t>(size), 0);
        }
    }

    /// The new name survives a power cut only once its folder is on the disk.
    void syncFolder() const {
        // Some folders may be written but not read, and some file systems cannot sync one.
        if (const int opened = ::openat(folder_.number(), ".", O_RDONLY | O_CLOEXEC); opened >= 0) {
            const OpenDescriptor folder(opened);
            if (::fsync(folder.number()) != 0 && (errno == EIO || errno == ENOSPC || errno == EDQUOT)) {
                throw writeFailure(lastSystemError());
            }
        }
    }

    WriteTarget target_;
    OpenDescriptor folder_;
    RemovalOnSignal removal_;
    fs::path path_;
    OpenDescriptor file_;
};

} // namespace

void requireWritable(const fs::path& destination) {
    withErrorSource(destination.string(), [&] { const TemporaryFile trial(writeTargetOf(destination)); });
}

void replaceFile(const fs::path& destination, const std::function<void(const fs::path&)>& write) {
    withErrorSource(destination.string(), [&] {
        const TemporaryFile temporary(writeTargetOf(destination));
        write(temporary.path());
        temporary.moveIntoPlace();
    });
}

void throwLastWriteFailure() { throw writeFailure(lastSystemError()); }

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

#include "mvt/io/containers/unpacked_files.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/io/refused_formats.hpp"
#include "mvt/io/scratch_file.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <set>

namespace mvt {
namespace {

namespace fs = std::filesystem;

/// A compressed tar of compressed files has three layers.
constexpr int deepestPacking = 3;
/// A run with a file per pulse has fewer, and each file costs time however small it is.
constexpr std::size_t mostFilesInArchive = 500'000;
constexpr std::string_view unpackedPrefix = "mvt-unpacked-";

std::vector<fs::path> entriesOf(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::error_code failure;
    for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::directory_iterator();
         entry.increment(failure)) {
        entries.push_back(entry->path());
    }
    return entries;
}

/// A program that was killed has left its folder behind, but has lost its lock on it.
void removeAbandonedFolders(const fs::path& parent) {
    // A folder that was only just made may not be locked yet.
    constexpr time_t youngestSeconds = 60;
    for (const fs::path& folder : entriesOf(parent)) {
        const int descriptor = folder.filename().native().starts_with(unpackedPrefix)
                                   ? ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC)
                                   : -1;
        if (descriptor < 0) {
            continue;
        }
        struct stat status {};
        if (::fstat(descriptor, &status) == 0 && status.st_uid == ::geteuid() &&
            ::time(nullptr) - status.st_mtime > youngestSeconds && ::flock(descriptor, LOCK_EX | LOCK_NB) == 0) {
            std::error_code ignored;
            fs::remove_all(folder, ignored);
        }
        ::close(descriptor);
    }
}

/// Readers seek the settings of a run beside its files, or one folder up, and those are seldom compressed too.
void linkSettingsFiles(const fs::path& folder, const fs::path& standIn) {
    std::error_code ignored;
    for (const auto& [from, to] :
         {std::pair(folder, standIn), std::pair(folder.parent_path(), standIn.parent_path())}) {
        fs::create_symlink(from / "settings.xml", to / "settings.xml", ignored);
    }
}

/// Rohde & Schwarz describes "a.Wfm.csv" in "a.csv".
void linkDescription(const fs::path& folder, const fs::path& unpacked) {
    std::error_code ignored;
    const fs::path name = unpacked.stem().stem().concat(unpacked.extension().native());
    if (lowerCase(unpacked.stem().extension().native()) == ".wfm" && fs::exists(folder / name, ignored)) {
        fs::create_symlink(folder / name, unpacked.parent_path() / name, ignored);
    }
}

/// Keeps a packed name inside the folder. Returns nothing for hidden files, such as those that macOS adds.
std::optional<fs::path> safeName(const std::string& packed) {
    fs::path name;
    for (const fs::path& part : fs::path(packed).relative_path()) {
        if (part == "__MACOSX" || (part.native().starts_with('.') && part != "." && part != "..")) {
            return std::nullopt;
        }
        if (!part.empty() && !part.native().starts_with('.')) {
            name /= part;
        }
    }
    return name.empty() ? fs::path("file") : name;
}

/// Unpacks one file that the user gave, with all the layers inside it.
class Unpacker {
public:
    Unpacker(const fs::path& packed, const Progress& progress)
        : budget_(BinaryFile(packed).size()), progress_(progress) {}

    void unpack(const FoundFile& packed, const fs::path& folder, int depth) {
        if (depth == deepestPacking) {
            throw Error(Message("The file is packed more than %1 times over.", deepestPacking),
                        Message("Unpack it yourself."));
        }
        const bool stream = packingOf(BinaryFile(packed.path).readAtMost(0, probeBytes)) == Packing::Stream;
        ArchiveReader reader(packed.path);
        while (const std::optional<std::string> entry = reader.next()) {
            const std::optional<fs::path> name = stream ? packed.path.stem() : safeName(*entry);
            if (!name) {
                continue;
            }
            const FoundFile file{write(reader, folder / *name),
                                 stream ? packed.name : packed.name + '/' + name->string(),
                                 packed.inArchive || !stream};
            // An archive among the files of another is a backup or a further run, not part of this one.
            const Packing inner = containerKindOf(file.path);
            if (inner == Packing::None || (inner == Packing::Archive && file.inArchive)) {
                files.push_back(file);
                continue;
            }
            unpack(file, inner == Packing::Stream ? file.path.parent_path() : fs::path(file.path).concat(".files"),
                   depth + 1);
            std::error_code ignored;
            fs::remove(file.path, ignored);
        }
    }

    std::vector<FoundFile> files;

private:
    fs::path write(ArchiveReader& reader, fs::path path) {
        if (++written_ > mostFilesInArchive) {
            throw Error(Message("The archive holds more than %1 files.", mostFilesInArchive),
                        Message("Unpack it yourself."));
        }
        std::error_code ignored;
        fs::create_directories(path.parent_path(), ignored);
        // A link to a description gives way to the description itself, and a second file of one name gets another.
        if (fs::is_symlink(path, ignored)) {
            fs::remove(path, ignored);
        } else if (fs::exists(path, ignored)) {
            path.concat('~' + std::to_string(written_));
        }
        ScratchFile file(path);
        reader.unpackInto([&](std::span<const char> bytes) {
            progress_.throwIfCancelled();
            budget_.spend(bytes.size());
            file.append(bytes);
        });
        return path;
    }

    UnpackBudget budget_;
    const Progress& progress_;
    std::size_t written_ = 0;
};

} // namespace

Packing containerKindOf(const fs::path& path) {
    const std::string start = BinaryFile(path).readAtMost(0, probeBytes);
    const Packing packing = packingOf(start);
    if (packing == Packing::Stream) {
        const std::string ending = lowerCase(path.extension().native());
        const bool tar = lowerCase(path.stem().extension().native()) == ".tar" || ending == ".tgz" ||
                         ending == ".txz" || ending == ".tbz2";
        return tar ? Packing::Archive : packing;
    }
    if (packing == Packing::None) {
        return packing;
    }
    const FileProbe probe(path);
    return numpyArchiveFormat().recognises(probe) || refusalOfFormat(probe) ? Packing::None : packing;
}

UnpackedFiles::~UnpackedFiles() {
    if (!root_.empty()) {
        std::error_code ignored;
        fs::remove_all(root_, ignored);
        ::close(lock_);
    }
}

void UnpackedFiles::createRoot() {
    removeAbandonedFolders(scratchFolder());
    std::string name = (scratchFolder() / unpackedPrefix).string() + "XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
        throw scratchFileFailure();
    }
    root_ = name;
    lock_ = ::open(name.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    ::flock(lock_, LOCK_SH);
}

fs::path UnpackedFiles::standInFor(const fs::path& original, bool isFolder) {
    const std::scoped_lock lock(mutex_);
    if (root_.empty()) {
        createRoot();
    }
    const auto [entry, isNew] = standIns_.try_emplace(
        original, root_ / std::to_string(standIns_.size()) / (original.has_filename() ? original.filename() : "files"));
    if (isNew) {
        std::error_code ignored;
        fs::create_directories(entry->second, ignored);
        if (isFolder) {
            linkSettingsFiles(original, entry->second);
        }
    }
    return entry->second;
}

std::vector<FoundFile> UnpackedFiles::filesIn(const fs::path& path, const Progress& progress) {
    const Packing kind = containerKindOf(path);
    if (kind == Packing::None) {
        return {{path, path.string()}};
    }
    const fs::path whole = fs::absolute(path).lexically_normal();
    Unpacker unpacker(path, progress);
    unpacker.unpack({path, path.string()},
                    standInFor(kind == Packing::Stream ? whole.parent_path() : whole, kind == Packing::Stream), 0);
    std::vector<FoundFile> files = std::move(unpacker.files);
    if (files.empty()) {
        throw Error(Message("The archive holds no files."), Message("Choose another file."));
    }
    if (!files.front().inArchive) {
        linkDescription(whole.parent_path(), files.front().path);
    }
    // Of the files that a reader takes as a pair, only one is listed, as in a folder.
    std::vector<fs::path> paths(files.size());
    std::ranges::transform(files, paths.begin(), &FoundFile::path);
    std::set<fs::path> listed;
    for (ListedFile& file : files.size() > 1 ? listFiles(paths) : std::vector<ListedFile>{{paths.front()}}) {
        listed.insert(std::move(file.path));
    }
    std::erase_if(files, [&](const FoundFile& file) { return !listed.contains(file.path); });
    std::ranges::stable_sort(files, naturalLess, &FoundFile::name);
    return files;
}

} // namespace mvt

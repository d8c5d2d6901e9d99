#include "mvt/io/root/file.hpp"

#include "mvt/io/root/compression.hpp"

#include <map>
#include <set>

namespace mvt::root {
namespace {

/// The file's header and a directory each fit in this many bytes.
constexpr std::size_t fixedRecordBytes = 64;
/// These two limits keep the list of a file's objects well under 1 GB.
constexpr std::size_t mostKeys = 1'000'000;
constexpr std::size_t longestPath = 512;

} // namespace

bool hasRootSignature(std::string_view firstBytes) {
    // The zero is the first byte of the version, and tells the file from a text that begins with the word.
    return firstBytes.starts_with(std::string_view("root\0", 5));
}

File::File(const std::filesystem::path& path) : file_(path) {
    const std::string start = file_.read(0, fixedRecordBytes);
    Cursor header(start, 0);
    header.require(hasRootSignature(start));
    header.skip(4);
    constexpr std::size_t firstWideFileVersion = 1'000'000;
    const bool wide = header.count() >= firstWideFileVersion;
    const std::size_t firstRecord = header.count();
    if (const std::size_t end = header.filePosition(wide); end > file_.size()) {
        throw damagedFile(Message("The ROOT file is cut short: it has %1 of its %2 bytes.", file_.size(), end),
                          file_.size());
    }
    header.skip((wide ? 8 : 4) + 8);
    const std::size_t nameBytes = header.count();
    header.skip(5);
    std::size_t infosPosition = header.filePosition(wide);

    const Directory top = directoryAt(firstRecord + nameBytes);
    unclosed_ = top.listPosition == 0;
    if (unclosed_) {
        infosPosition = searchForKeys(firstRecord);
        if (infosPosition == 0) {
            throw Error(Message("The program that wrote this ROOT file has not closed it, nor saved a tree in it."),
                        Message("Wait for the run to end. If it has crashed, record it anew."));
        }
    } else {
        listDirectories(top);
    }
    if (infosPosition != 0) {
        const Key key = keyAt(infosPosition);
        infos_ = StreamerInfos(content(key), key);
    }
}

std::string File::keyBytes(std::size_t position) const {
    // Most keys are shorter than this, and take one call to the system.
    constexpr std::size_t usualKeyBytes = 256;
    constexpr std::size_t lengthAt = 14;
    std::string bytes = file_.readAtMost(position, usualKeyBytes);
    Cursor cursor(bytes, position);
    cursor.moveTo(lengthAt);
    const std::size_t length = cursor.number<std::uint16_t>();
    return length <= bytes.size() ? std::move(bytes) : file_.read(position, length);
}

std::string File::content(const Key& key) const {
    if (key.storedBytes < key.keyBytes || key.position > file_.size() ||
        key.storedBytes > file_.size() - key.position) {
        throw invalidRecord(key.position);
    }
    if (std::max(key.storedBytes, key.unpackedBytes) > maxRecordBytes) {
        throw Error(Message("A record of the ROOT file claims more than %1 MB.", maxRecordBytes >> 20U),
                    Message("If the file is not damaged, write it with smaller baskets."), {},
                    Message("byte %1", key.position));
    }
    std::string stored = file_.read(key.position + key.keyBytes, key.storedBytes - key.keyBytes);
    return stored.size() == key.unpackedBytes ? std::move(stored) : unpack(stored, key.unpackedBytes, key.position);
}

Key File::keyAt(std::size_t position) const {
    const std::string bytes = keyBytes(position);
    Cursor cursor(bytes, position);
    Key key = Key::read(cursor);
    cursor.require(key.position == position);
    return key;
}

File::Directory File::directoryAt(std::size_t position) const {
    const std::string bytes = file_.readAtMost(position, fixedRecordBytes);
    Cursor cursor(bytes, position);
    const bool wide = cursor.number<std::int16_t>() >= firstWideVersion;
    cursor.skip(8);
    const std::size_t listBytes = cursor.count();
    cursor.skip(wide ? 20 : 12);
    return {.listPosition = cursor.filePosition(wide), .listBytes = listBytes};
}

std::vector<Key> File::keysOf(const Directory& directory) const {
    if (directory.listPosition == 0) {
        return {};
    }
    // Not every writer states the list's length both here and in the list's own key.
    const std::size_t ownLength = bigEndian<std::uint32_t>(file_.read(directory.listPosition, 4).data());
    const std::string bytes =
        file_.readAtMost(directory.listPosition, std::min(std::max(directory.listBytes, ownLength), maxRecordBytes));
    Cursor cursor(bytes, directory.listPosition);
    static_cast<void>(Key::read(cursor));
    std::vector<Key> found;
    // One key past the limit is enough for add() to refuse the file.
    for (std::size_t left = std::min(cursor.count(), mostKeys + 1); left > 0; --left) {
        found.push_back(Key::read(cursor));
    }
    return found;
}

void File::listDirectories(const Directory& top) {
    std::vector<std::pair<std::string, Directory>> directories{{"", top}};
    std::set<std::size_t> listsRead;
    for (std::size_t next = 0; next < directories.size(); ++next) {
        const auto [prefix, directory] = directories[next];
        if (directory.listPosition != 0 && !listsRead.insert(directory.listPosition).second) {
            continue;
        }
        for (Key& key : keysOf(directory)) {
            key.name.insert(0, prefix);
            add(key);
            if (key.isDirectory()) {
                directories.emplace_back(key.name + '/', directoryAt(key.position + key.keyBytes));
            }
        }
    }
    std::erase_if(keys_, [](const Key& key) { return key.isDirectory(); });
}

std::size_t File::searchForKeys(std::size_t firstRecord) {
    std::map<std::size_t, std::string> prefixes;
    std::size_t infosPosition = 0;
    std::size_t position = firstRecord;
    while (position + fixedRecordBytes <= file_.size()) {
        // The room of a deleted record is marked by a negative length.
        const std::int64_t length = bigEndian<std::int32_t>(file_.read(position, 4).data());
        const std::size_t end = position + static_cast<std::size_t>(std::abs(length));
        if (length == 0 || end > file_.size()) {
            break;
        }
        if (length > 0 && position != firstRecord) {
            Key key = keyAt(position);
            if (key.className == "TList" && key.name == "StreamerInfo") {
                infosPosition = position;
            } else if (key.className != "TBasket" && key.className != "TFile") {
                key.name.insert(0, prefixes[key.directory]);
                add(key);
                if (key.isDirectory()) {
                    prefixes[position] = key.name + '/';
                }
            }
        }
        position = end;
    }
    std::erase_if(keys_, [](const Key& key) { return key.isDirectory(); });
    return infosPosition;
}

void File::add(Key key) {
    if (keys_.size() == mostKeys || key.name.size() > longestPath) {
        throw Error(Message("The ROOT file lists more than %1 objects, or one whose path is longer than %2 bytes.",
                            mostKeys, longestPath),
                    Message("Save the pulses in a tree, or in several files."));
    }
    keys_.push_back(std::move(key));
}

} // namespace mvt::root

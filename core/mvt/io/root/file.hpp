#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/root/basket.hpp"
#include "mvt/io/root/key.hpp"
#include "mvt/io/root/streamer_info.hpp"

#include <filesystem>
#include <string>
#include <vector>

namespace mvt::root {

/// A record can only be unpacked whole, and a few are in memory at once. ROOT's own baskets stay far below this.
inline constexpr std::size_t maxRecordBytes = std::size_t{256} << 20U;

[[nodiscard]] bool hasRootSignature(std::string_view firstBytes);

/// The objects that a ROOT file lists, and the descriptions of their classes. Threads may share it.
class File {
public:
    explicit File(const std::filesystem::path& path);

    /// Lists the objects of all directories in the file's order, with every cycle. Each name is a whole path.
    [[nodiscard]] const std::vector<Key>& keys() const { return keys_; }
    [[nodiscard]] const StreamerInfos& infos() const { return infos_; }
    /// Whether the program that wrote the file never closed it, so that its objects had to be searched for.
    [[nodiscard]] bool unclosed() const { return unclosed_; }

    /// Returns the header of the record at this position, with whatever its class adds to it.
    [[nodiscard]] std::string keyBytes(std::size_t position) const;
    /// Returns the record's content, unpacked.
    [[nodiscard]] std::string content(const Key& key) const;
    [[nodiscard]] BasketCache& baskets() const { return baskets_; }

private:
    struct Directory {
        std::size_t listPosition = 0;
        std::size_t listBytes = 0;
    };

    [[nodiscard]] Key keyAt(std::size_t position) const;
    [[nodiscard]] Directory directoryAt(std::size_t position) const;
    [[nodiscard]] std::vector<Key> keysOf(const Directory& directory) const;
    void listDirectories(const Directory& top);
    /// Returns where the descriptions of the classes are, or zero if none were saved.
    std::size_t searchForKeys(std::size_t firstRecord);
    void add(Key key);

    BinaryFile file_;
    std::vector<Key> keys_;
    StreamerInfos infos_;
    bool unclosed_ = false;
    mutable BasketCache baskets_;
};

} // namespace mvt::root

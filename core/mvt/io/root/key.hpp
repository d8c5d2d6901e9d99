#pragma once

#include "mvt/io/root/cursor.hpp"

#include <string>
#include <vector>

namespace mvt::root {

/// The header of a record of the file, which is a stored object, a directory or a basket.
struct Key {
    std::size_t position = 0;
    /// The record takes this many bytes of the file, with its header.
    std::size_t storedBytes = 0;
    std::size_t keyBytes = 0;
    std::size_t unpackedBytes = 0;
    /// This is the position of the directory that holds the record.
    std::size_t directory = 0;
    /// Each save under one name has a higher cycle than the last.
    int cycle = 0;
    std::string className;
    std::string name;

    [[nodiscard]] static Key read(Cursor& cursor);
    [[nodiscard]] bool isDirectory() const { return className == "TDirectory" || className == "TDirectoryFile"; }
};

using KeyList = std::vector<const Key*>;

/// Leaves out the earlier cycles of each name, and keeps the order of the rest.
[[nodiscard]] KeyList newestCyclesOf(const KeyList& keys);

/// What a basket adds to its key.
struct BasketHeader {
    std::size_t entries = 0;
    /// The entries take this many bytes, without the table of where each starts.
    std::size_t dataBytes = 0;
    /// Whether that table holds the entries' lengths, which compress better than their starts.
    bool listsLengths = false;
    /// This tells which parts follow, in a basket that is stored inside its tree.
    unsigned parts = 0;

    [[nodiscard]] static BasketHeader read(Cursor& cursor, const Key& key);
};

/// From this version on, a key or a directory gives positions in 8 bytes.
inline constexpr int firstWideVersion = 1001;

} // namespace mvt::root

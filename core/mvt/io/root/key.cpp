#include "mvt/io/root/key.hpp"

#include "mvt/io/text/text_encoding.hpp"

#include <cstdlib>
#include <map>

namespace mvt::root {

Key Key::read(Cursor& cursor) {
    Key key;
    key.storedBytes = cursor.count();
    const bool wide = cursor.number<std::int16_t>() >= firstWideVersion;
    key.unpackedBytes = cursor.count();
    cursor.skip(4);
    key.keyBytes = cursor.number<std::uint16_t>();
    // A negative cycle marks an object that is to be kept when the file is purged.
    key.cycle = std::abs(cursor.number<std::int16_t>());
    key.position = cursor.filePosition(wide);
    // The top two bytes of a wide position hold a process number, in baskets that were copied from another file.
    constexpr std::uint64_t positionBits = (std::uint64_t{1} << 48U) - 1;
    key.directory = wide ? cursor.number<std::uint64_t>() & positionBits : cursor.number<std::uint32_t>();
    key.className = toUtf8(cursor.text());
    key.name = toUtf8(cursor.text());
    static_cast<void>(cursor.text());
    return key;
}

KeyList newestCyclesOf(const KeyList& keys) {
    std::map<std::string_view, const Key*> newest;
    for (const Key* key : keys) {
        const Key*& kept = newest[key->name];
        kept = kept == nullptr || key->cycle > kept->cycle ? key : kept;
    }
    KeyList kept;
    std::ranges::copy_if(keys, std::back_inserter(kept), [&](const Key* key) { return newest[key->name] == key; });
    return kept;
}

BasketHeader BasketHeader::read(Cursor& cursor, const Key& key) {
    BasketHeader header;
    cursor.skip(6);
    if (cursor.number<std::int32_t>() < 0) {
        header.listsLengths = (cursor.number<std::uint8_t>() & 1U) != 0;
    }
    header.entries = cursor.count();
    const std::size_t end = cursor.count();
    cursor.require(end >= key.keyBytes || header.entries == 0);
    header.dataBytes = end - std::min(end, key.keyBytes);
    header.parts = cursor.number<std::uint8_t>();
    return header;
}

} // namespace mvt::root

#include "mvt/io/root/compression.hpp"

#include "mvt/io/root/cursor.hpp"

#define XXH_INLINE_ALL
#include <lz4.h>
#include <lzma.h>
#include <xxhash.h>
#include <zlib.h>
#include <zstd.h>

#include <memory>
#include <span>

namespace mvt::root {
namespace {

/// Each of these returns whether the input was valid and filled the output exactly.
using Codec = bool (*)(std::string_view input, std::span<char> output);

bool unpackZlib(std::string_view input, std::span<char> output) {
    uLongf size = output.size();
    return ::uncompress(reinterpret_cast<Bytef*>(output.data()), &size, reinterpret_cast<const Bytef*>(input.data()),
                        input.size()) == Z_OK &&
           size == output.size();
}

bool unpackXz(std::string_view input, std::span<char> output) {
    // The strongest preset needs 65 MiB, so a stream that asks for more than twice that is damaged.
    std::uint64_t mostMemory = std::uint64_t{130} << 20U;
    std::size_t read = 0;
    std::size_t written = 0;
    return lzma_stream_buffer_decode(&mostMemory, 0, nullptr, reinterpret_cast<const std::uint8_t*>(input.data()),
                                     &read, input.size(), reinterpret_cast<std::uint8_t*>(output.data()), &written,
                                     output.size()) == LZMA_OK &&
           written == output.size();
}

bool unpackZstandard(std::string_view input, std::span<char> output) {
    // Setting up a context takes as long as unpacking a small basket.
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    return ZSTD_decompressDCtx(context.get(), output.data(), output.size(), input.data(), input.size()) ==
           output.size();
}

bool unpackLz4(std::string_view input, std::span<char> output) {
    if (input.size() <= sizeof(std::uint64_t)) {
        return false;
    }
    const std::string_view block = input.substr(sizeof(std::uint64_t));
    const auto size = static_cast<int>(output.size());
    return bigEndian<std::uint64_t>(input.data()) == XXH64(block.data(), block.size(), 0) &&
           LZ4_decompress_safe(block.data(), output.data(), static_cast<int>(block.size()), size) == size;
}

struct PackedBlock {
    Codec codec;
    std::string_view bytes;
    std::size_t unpackedSize;
};

Codec codecTagged(std::string_view tag, const Cursor& cursor) {
    constexpr std::array<std::pair<std::string_view, Codec>, 4> codecs{
        {{"ZL", unpackZlib}, {"XZ", unpackXz}, {"ZS", unpackZstandard}, {"L4", unpackLz4}}};
    for (const auto& [name, codec] : codecs) {
        if (name == tag) {
            return codec;
        }
    }
    if (tag == "CS") {
        throw Error(Message("The file is compressed with ROOT's oldest algorithm, which cannot be read."),
                    Message("Compress it anew with ROOT: hadd -f101 new.root old.root."));
    }
    cursor.fail();
}

PackedBlock nextBlock(Cursor& cursor) {
    const Codec codec = codecTagged(cursor.take(2), cursor);
    cursor.skip(1);
    // These two sizes are the format's only little-endian numbers.
    const auto threeBytes = [&] {
        std::size_t size = 0;
        for (const unsigned shift : {0U, 8U, 16U}) {
            size |= std::size_t{cursor.number<std::uint8_t>()} << shift;
        }
        return size;
    };
    const std::size_t packedSize = threeBytes();
    const std::size_t unpackedSize = threeBytes();
    cursor.require(unpackedSize > 0);
    return {codec, cursor.take(packedSize), unpackedSize};
}

} // namespace

std::string unpack(std::string_view blocks, std::size_t size, std::size_t place) {
    // The blocks must confirm the size before memory is set aside for it.
    std::size_t total = 0;
    for (Cursor cursor(blocks, place); total < size;) {
        total += nextBlock(cursor).unpackedSize;
        cursor.require(total <= size);
    }
    std::string bytes(size, '\0');
    Cursor cursor(blocks, place);
    for (std::span<char> room(bytes); !room.empty();) {
        const PackedBlock block = nextBlock(cursor);
        if (!block.codec(block.bytes, room.first(block.unpackedSize))) {
            throw damagedFile(Message("Compressed data in the ROOT file cannot be unpacked."), place);
        }
        room = room.subspan(block.unpackedSize);
    }
    return bytes;
}

} // namespace mvt::root

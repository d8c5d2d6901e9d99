#include "mvt/io/arrays/hdf5_filters.hpp"

#include <hdf5.h>
#include <liblzf/lzf.h>
#include <zstd.h>

namespace mvt::hdf5 {
namespace {

thread_local ChunkSizes expectedChunks;

/// Returns how many bytes came out; zero if the input is not valid.
using Unpacker = std::size_t (*)(void* output, std::size_t room, const void* input, std::size_t length);

std::size_t unpackZstandard(void* output, std::size_t room, const void* input, std::size_t length) {
    const std::size_t result = ZSTD_decompress(output, room, input, length);
    return ZSTD_isError(result) != 0 ? 0 : result;
}

std::size_t unpackLzf(void* output, std::size_t room, const void* input, std::size_t length) {
    return lzf_decompress(input, static_cast<unsigned>(length), output, static_cast<unsigned>(room));
}

template <Unpacker unpack>
std::size_t unpackingFilter(unsigned flags, std::size_t /*parameterCount*/, const unsigned* /*parameters*/,
                            std::size_t length, std::size_t* bufferSize, void** buffer) {
    // An earlier filter may have added a checksum or a header, or have failed to compress noise.
    constexpr std::size_t headerRoom = 1024;
    constexpr std::size_t bytesPerAddedByte = 16;
    const std::size_t room = expectedChunks.most + expectedChunks.most / bytesPerAddedByte + headerRoom;
    void* output = (flags & H5Z_FLAG_REVERSE) != 0 && length > 0
                       ? H5allocate_memory(room, expectedChunks.least != expectedChunks.most)
                       : nullptr;
    const std::size_t produced = output != nullptr ? unpack(output, room, *buffer, length) : 0;
    if (produced == 0 || produced < expectedChunks.least) {
        H5free_memory(output);
        return 0;
    }
    H5free_memory(*buffer);
    *buffer = output;
    *bufferSize = room;
    return produced;
}

bool registerUnpacker(H5Z_filter_t id, const char* name, H5Z_func_t filter) {
    const H5Z_class2_t description{.version = H5Z_CLASS_T_VERS,
                                   .id = id,
                                   .encoder_present = 1,
                                   .decoder_present = 1,
                                   .name = name,
                                   .filter = filter};
    return H5Zregister(&description) >= 0;
}

} // namespace

bool registerFilters() {
    return registerUnpacker(32015, "Zstandard", unpackingFilter<unpackZstandard>) &&
           registerUnpacker(32000, "LZF", unpackingFilter<unpackLzf>);
}

void expectChunksOf(const ChunkSizes& sizes) { expectedChunks = sizes; }

} // namespace mvt::hdf5

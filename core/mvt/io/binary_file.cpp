#include "mvt/io/binary_file.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace mvt {
namespace {

Error readFailure() {
    return {Message("The file cannot be read: %1.", std::generic_category().message(errno)),
            Message("Check its name and that you may read it.")};
}

template <typename Sample> Sample withBytesReversed(Sample sample) {
    if constexpr (sizeof(Sample) == 2) {
        return std::bit_cast<Sample>(__builtin_bswap16(std::bit_cast<std::uint16_t>(sample)));
    } else if constexpr (sizeof(Sample) == 4) {
        return std::bit_cast<Sample>(__builtin_bswap32(std::bit_cast<std::uint32_t>(sample)));
    } else if constexpr (sizeof(Sample) == 8) {
        return std::bit_cast<Sample>(__builtin_bswap64(std::bit_cast<std::uint64_t>(sample)));
    } else {
        return sample;
    }
}

/// Decodes in blocks of a fixed size, which is what has the compiler use vector instructions at -O2.
template <typename Sample>
void decodeAs(const char* stored, const SampleCoding coding, bool reversed, std::span<double> values) {
    if constexpr (sizeof(Sample) <= 2) {
        if (reinterpret_cast<std::uintptr_t>(stored) % sizeof(Sample) == 0 && (!reversed || sizeof(Sample) == 1)) {
            kernel::decode(reinterpret_cast<const Sample*>(stored), coding.gain, coding.offset, values);
            return;
        }
    }
    constexpr std::size_t blockSamples = 64;
    std::array<Sample, blockSamples> block{};
    for (std::size_t first = 0; first < values.size(); first += block.size()) {
        const std::size_t count = std::min(block.size(), values.size() - first);
        double* const out = &values[first];
        std::memcpy(block.data(), stored + first * sizeof(Sample), count * sizeof(Sample));
        if (reversed) {
            std::ranges::transform(block, block.begin(), withBytesReversed<Sample>);
        }
        const auto decode = [&](std::size_t length) {
            for (std::size_t i = 0; i < length; ++i) {
                out[i] = coding.decode(static_cast<double>(block[i]));
            }
        };
        if (count == block.size()) {
            decode(block.size());
        } else {
            decode(count);
        }
    }
}

void decodeSamples(const char* stored, const SampleCoding& coding, std::endian order, std::span<double> values) {
    withSampleType(coding.type, [&](auto sample) {
        decodeAs<decltype(sample)>(stored, coding, order != std::endian::native, values);
    });
}

} // namespace

std::string_view Bytes::view(std::size_t position, std::size_t length) const {
    if (position > data_.size() || length > data_.size() - position) {
        throw damagedFile(Message("The file ends inside its header."), data_.size());
    }
    return std::string_view(data_).substr(position, length);
}

std::string_view Bytes::text(std::size_t position, std::size_t length) const {
    const std::string_view field = view(position, length);
    return field.substr(0, field.find('\0'));
}

std::vector<double> Bytes::samples(std::size_t position, std::size_t count, const SampleCoding& coding) const {
    const std::string_view stored = view(position, count * bytesPerSample(coding.type));
    std::vector<double> values = roomForSamples(count);
    values.resize(count);
    decodeSamples(stored.data(), coding, order_, values);
    return values;
}

// O_NONBLOCK: opening a named pipe would otherwise wait for a writer.
BinaryFile::BinaryFile(const std::filesystem::path& path)
    : descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (descriptor_ < 0) {
        throw readFailure();
    }
    struct stat status {};
    if (::fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) {
        ::close(descriptor_);
        throw Error(Message("This is not an ordinary file."), Message("Save the data to a file and open that."));
    }
    size_ = static_cast<std::size_t>(status.st_size);
}

BinaryFile::~BinaryFile() { ::close(descriptor_); }

std::string BinaryFile::read(std::size_t position, std::size_t length) const {
    std::string data = readAtMost(position, length);
    if (data.size() < length) {
        throw damagedFile(Message("The file ends too early."), position + data.size());
    }
    return data;
}

std::string BinaryFile::readAtMost(std::size_t position, std::size_t length) const {
    std::string data(std::min(length, size_ - std::min(position, size_)), '\0');
    data.resize(readInto(position, data));
    return data;
}

std::vector<double> BinaryFile::samples(std::size_t position, std::size_t count, const SampleCoding& coding,
                                        std::endian order) const {
    requireRecordsWithinLimits(1, count);
    // A long record is decoded in parts, so that its stored bytes are never all in memory beside its values.
    constexpr std::size_t samplesAtOnce = 32768;
    const std::size_t sampleSize = bytesPerSample(coding.type);
    std::vector<double> values = roomForSamples(count);
    for (std::size_t first = 0; first < count; first += samplesAtOnce) {
        values.resize(std::min(first + samplesAtOnce, count));
        const std::span part = std::span(values).subspan(first);
        decodeSamples(read(position + first * sampleSize, part.size() * sampleSize).data(), coding, order, part);
    }
    return values;
}

std::size_t BinaryFile::readInto(std::size_t position, std::span<char> data) const {
    std::size_t filled = 0;
    while (filled < data.size()) {
        const ssize_t count =
            ::pread(descriptor_, &data[filled], data.size() - filled, static_cast<off_t>(position + filled));
        if (count == 0) {
            break;
        }
        if (count < 0 && errno != EINTR) {
            throw readFailure();
        }
        filled += static_cast<std::size_t>(std::max<ssize_t>(count, 0));
    }
    return filled;
}

} // namespace mvt

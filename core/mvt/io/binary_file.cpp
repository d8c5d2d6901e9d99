#include "mvt/io/binary_file.hpp"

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

} // namespace

Error damagedFile(Message cause, std::size_t position) {
    return {std::move(cause),
            Message("The file is damaged or incomplete: copy it from the instrument again."),
            {},
            Message("byte %1", position)};
}

Error fileWithoutRecords() {
    return {Message("The file holds no complete record."),
            Message("Copy it from the instrument again, or record it anew.")};
}

Message cutRecordWarning(std::size_t wholeRecords) {
    return Message("The file is cut short; only its %1 whole records are used.", wholeRecords);
}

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
    std::vector<double> values(count);
    withSampleType(coding.type, [&](auto sample) {
        for (std::size_t i = 0; i < count; ++i) {
            values[i] = coding.decode(static_cast<double>(decode<decltype(sample)>(&stored[i * sizeof(sample)])));
        }
    });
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

#include "mvt/io/file_format.hpp"

#include "mvt/io/binary_file.hpp"

namespace mvt {

std::span<const FileFormat> fileFormats() {
    static const std::array table{drs4Format(), tektronixWfmFormat(), nativeHdf5Format()};
    return table;
}

const FileFormat* findFormat(const std::filesystem::path& path) {
    const std::string firstBytes = BinaryFile(path).readAtMost(0, 4096);
    for (const FileFormat& format : fileFormats()) {
        if (format.recognises(firstBytes)) {
            return &format;
        }
    }
    return nullptr;
}

const FileFormat& formatOf(const std::filesystem::path& path) {
    if (const FileFormat* format = findFormat(path)) {
        return *format;
    }
    if (BinaryFile(path).size() == 0) {
        throw Error(Message("The file is empty."), Message("Copy it from the instrument again, or record it anew."));
    }
    std::vector<std::string> titles;
    for (const FileFormat& format : fileFormats()) {
        titles.emplace_back(format.title);
    }
    throw Error(Message("The content is not in a known waveform format."),
                Message("Save the pulses as one of: %1.", commaSeparated(titles)));
}

} // namespace mvt

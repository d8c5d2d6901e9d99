// NumPy .npy, versions 1 to 3: a Python dictionary as text, then the array.

#include "mvt/io/arrays/raw_binary.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <charconv>

namespace mvt {
namespace {

/// An extent is bounded so that its product with the number of channels cannot overflow.
constexpr unsigned mostNpyExtentBits = 40;
/// Version 1 allows a dictionary of 64 KiB, and a plain array never needs more.
constexpr std::size_t longestNpyHeader = 65536 + 12;

Error unreadableArray(Message cause) {
    return {std::move(cause), Message("Save integers or floats of 32 or 64 bits as samples, pulses x samples, or "
                                      "pulses x channels x samples in C order.")};
}

/// Returns the dictionary from the value of `key` onwards.
std::string_view npyEntry(std::string_view dictionary, std::string_view key) {
    const std::size_t colon = dictionary.find(':', dictionary.find(key));
    if (colon == std::string_view::npos) {
        throw damagedFile(Message("The header has no \"%1\".", key), 0);
    }
    return withoutPadding(dictionary.substr(colon + 1));
}

/// Reads the sample type and the byte order from a description such as '<i2'.
void readNpyType(std::string_view description, StoredMatrix& matrix) {
    if (description.size() >= 5 && description[2] == 'c') {
        throw unreadableArray(Message("The array holds complex numbers (I/Q pairs), not a voltage trace."));
    }
    if (description.size() >= 5 && description[2] == 'b') {
        throw unreadableArray(Message("The array holds logic levels, not a voltage trace."));
    }
    for (const auto& [name, type] : sampleTypeNames()) {
        const std::string code = name.front() + std::to_string(bytesPerSample(type));
        if (description.size() >= 5 && description.substr(2, 2) == code && description[4] == description[0]) {
            matrix.type = type;
            matrix.order = description[1] == '>' ? std::endian::big : std::endian::little;
            return;
        }
    }
    throw unreadableArray(Message("The array's elements are of a type that cannot be read."));
}

std::vector<std::size_t> npyShape(std::string_view tuple) {
    if (!tuple.starts_with('(') || tuple.find(')') == std::string_view::npos) {
        throw damagedFile(Message("The header has no \"%1\".", "shape"), 0);
    }
    std::vector<std::size_t> shape;
    for (const std::string_view text : splitAt(tuple.substr(1, tuple.find(')') - 1), ',')) {
        std::size_t extent = 0;
        if (text.empty()) {
            continue;
        }
        if (std::from_chars(text.data(), text.data() + text.size(), extent).ec != std::errc() ||
            extent >> mostNpyExtentBits != 0) {
            throw damagedFile(Message("The array's shape is not valid."), 0);
        }
        shape.push_back(extent);
    }
    // An axis of one changes nothing in how the samples lie.
    if (std::erase(shape, 1) > 0 && shape.empty()) {
        shape.push_back(1);
    }
    return shape;
}

std::unique_ptr<WaveformSource> openNumpy(const std::filesystem::path& path, const FileLayout& layout) {
    const Bytes start(BinaryFile(path).readAtMost(0, longestNpyHeader));
    const bool shortLength = start.number<std::uint8_t>(6) == 1;
    const std::size_t length = shortLength ? start.number<std::uint16_t>(8) : start.number<std::uint32_t>(8);
    const std::string_view dictionary = start.view(shortLength ? 10 : 12, length);

    StoredMatrix matrix{.position = (shortLength ? 10 : 12) + length};
    readNpyType(npyEntry(dictionary, "descr"), matrix);
    const bool fortran = npyEntry(dictionary, "fortran_order").starts_with("True");
    const std::vector<std::size_t> shape = npyShape(npyEntry(dictionary, "shape"));
    if (shape.size() == 1) {
        matrix.rowLength = layout.recordLength.value_or(shape[0]);
        matrix.rows = (shape[0] + matrix.rowLength - 1) / std::max<std::size_t>(matrix.rowLength, 1);
    } else if (shape.size() == 2) {
        matrix.rows = shape[fortran ? 1 : 0];
        matrix.rowLength = shape[fortran ? 0 : 1];
        matrix.pulsesIn = fortran != (layout.pulsesIn == PulsesIn::Columns) ? PulsesIn::Columns : PulsesIn::Rows;
    } else if (shape.size() == 3 && !fortran) {
        requireChannelsWithinLimit(shape[1]);
        matrix.rows = shape[0] * shape[1];
        matrix.channels = shape[1];
        matrix.rowLength = shape[2];
    } else {
        throw unreadableArray(Message("An array of %1 dimensions in this order cannot be read.", shape.size()));
    }
    return openStoredMatrix(path, matrix);
}

} // namespace

FileFormat numpyFormat() {
    return {.name = "numpy",
            .title = Message("NumPy .npy"),
            .patterns = "*.npy",
            .recognises = [](const FileProbe& probe) { return probe.start.starts_with("\x93NUMPY"); },
            .makeSource = openNumpy};
}

} // namespace mvt

// NumPy .npy, versions 1 to 3: a Python dictionary as text, then the array. A .npz is a zip of such files.

#include "mvt/io/containers/archive_reader.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/layout/array_set.hpp"
#include "mvt/io/scratch_file.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>

namespace mvt {
namespace {

/// No file holds more values, and their bytes can be counted without overflow.
constexpr std::size_t mostNpyValues = std::size_t{1} << 56U;
/// Version 1 allows a dictionary of 64 KiB, and a plain array never needs more.
constexpr std::size_t longestNpyHeader = 65536 + 12;
constexpr std::string_view npyEnding = ".npy";

Error unreadableArray(Message cause) {
    return {std::move(cause), Message("Save integers or floats of 32 or 64 bits as samples, pulses x samples, or "
                                      "pulses x channels x samples.")};
}

/// Returns the dictionary from the value of `key` onwards.
std::string_view npyEntry(std::string_view dictionary, std::string_view key) {
    const std::size_t colon = dictionary.find(':', dictionary.find(key));
    if (colon == std::string_view::npos) {
        throw damagedFile(Message("The header has no \"%1\".", key), 0);
    }
    return withoutPadding(dictionary.substr(colon + 1));
}

/// Reads a description such as '<i2'.
SampleType npyType(std::string_view description) {
    if (description.size() >= 5 && description[2] == 'c') {
        throw unreadableArray(Message("The array holds complex numbers (I/Q pairs), not a voltage trace."));
    }
    if (description.size() >= 5 && description[2] == 'b') {
        throw unreadableArray(Message("The array holds logic levels, not a voltage trace."));
    }
    for (const auto& [name, type] : sampleTypeNames()) {
        const std::string code = name.front() + std::to_string(bytesPerSample(type));
        if (description.size() >= 5 && description.substr(2, 2) == code && description[4] == description[0]) {
            return type;
        }
    }
    if (description.starts_with('[')) {
        throw Error(Message("The array holds records with named fields, not plain numbers."),
                    Message("Save the field with the samples alone, as in numpy.save(\"pulses.npy\", array[FIELD])."));
    }
    throw unreadableArray(Message("The array's elements are of a type that cannot be read."));
}

std::vector<std::size_t> npyShape(std::string_view tuple) {
    if (!tuple.starts_with('(') || tuple.find(')') == std::string_view::npos) {
        throw damagedFile(Message("The header has no \"%1\".", "shape"), 0);
    }
    std::vector<std::size_t> shape;
    std::size_t values = 1;
    for (const std::string_view text : splitAt(tuple.substr(1, tuple.find(')') - 1), ',')) {
        std::size_t extent = 0;
        if (text.empty()) {
            continue;
        }
        if (std::from_chars(text.data(), text.data() + text.size(), extent).ec != std::errc() ||
            extent > mostNpyValues / values) {
            throw damagedFile(Message("The array's shape is not valid."), 0);
        }
        shape.push_back(extent);
        values *= std::max<std::size_t>(extent, 1);
    }
    // A matrix of one row or one column is a vector.
    if (shape.size() == 2 && std::ranges::count(shape, 1) > 0) {
        shape = {shape[0] * shape[1]};
    }
    return shape;
}

/// Describes the .npy that lies between two places in a file.
StoredArray npyArray(const std::shared_ptr<const BinaryFile>& file, std::size_t begin, std::size_t end) {
    const bool shortLength =
        Bytes(file->readAtMost(begin, std::min<std::size_t>(end - begin, 8))).number<std::uint8_t>(6) == 1;
    const std::size_t prefix = shortLength ? 10 : 12;
    const Bytes start(file->readAtMost(begin, std::min(end - begin, prefix)));
    const std::size_t length = shortLength ? start.number<std::uint16_t>(8) : start.number<std::uint32_t>(8);
    const Bytes header(file->readAtMost(begin, std::min({end - begin, prefix + length, longestNpyHeader})));
    const std::string_view dictionary = header.view(prefix, length);
    const std::string_view description = npyEntry(dictionary, "descr");

    StoredArray array{.shape = npyShape(npyEntry(dictionary, "shape")),
                      .columnMajor = npyEntry(dictionary, "fortran_order").starts_with("True"),
                      .type = npyType(description)};
    const std::size_t position = begin + prefix + length;
    const std::size_t valueBytes = bytesPerSample(array.type);
    const std::size_t values = std::reduce(array.shape.begin(), array.shape.end(), std::size_t{1}, std::multiplies());
    if (const std::size_t available = (end - position) / valueBytes; available < values) {
        if (array.shape.empty()) {
            throw fileWithoutRecords();
        }
        std::size_t& slowest = array.columnMajor ? array.shape.back() : array.shape.front();
        slowest = available / (values / slowest);
        array.cut = true;
    }
    array.read = [=, type = array.type, order = description[1] == '>' ? std::endian::big : std::endian::little](
                     std::size_t first, std::size_t count) {
        return file->samples(position + first * valueBytes, count, {type}, order);
    };
    return array;
}

ArraySet arraysInNpy(const std::filesystem::path& path) {
    const auto file = std::make_shared<const BinaryFile>(path);
    return {.arrays = {npyArray(file, 0, file->size())}};
}

ArraySet arraysInNpz(const std::filesystem::path& path) {
    struct Member {
        std::string name;
        std::size_t begin;
        std::size_t end;
    };
    std::vector<Member> members;
    ScratchFile unpacked;
    UnpackBudget budget(BinaryFile(path).size());
    ArchiveReader archive(path);
    while (const std::optional<std::string> name = archive.next()) {
        if (name->ends_with(npyEnding)) {
            const std::size_t begin = unpacked.size();
            archive.unpackInto([&](std::span<const char> bytes) {
                budget.spend(bytes.size());
                unpacked.append(bytes);
            });
            members.push_back({toUtf8(name->substr(0, name->size() - npyEnding.size())), begin, unpacked.size()});
        }
    }
    const auto file = std::make_shared<const BinaryFile>(unpacked.path());
    ArraySet set;
    for (const Member& member : members) {
        try {
            StoredArray array = npyArray(file, member.begin, member.end);
            array.path = member.name;
            if (std::ranges::any_of(array.shape, [](std::size_t extent) { return extent != 1; })) {
                set.arrays.push_back(std::move(array));
            } else if (describesArrays(member.name)) {
                set.numbers[lowerCase(member.name)] = array.read(0, 1).front();
            }
        } catch (const Error& failure) {
            // Short texts and flags are notes, whose loss is not worth a warning.
            if (member.end - member.begin > probeBytes || members.size() == 1) {
                set.unreadable.push_back({member.name, failure});
            }
        }
    }
    return set;
}

/// A .zip of .npy files is rather the files of one run than the arrays of one recording.
bool isNpz(const FileProbe& probe) {
    return firstNameInZip(probe.start).ends_with(npyEnding) && lowerCase(probe.path.extension().string()) != ".zip";
}

} // namespace

FileFormat numpyFormat() {
    return {.name = "numpy",
            .title = Message("NumPy .npy"),
            .patterns = "*.npy",
            .recognises = [](const FileProbe& probe) { return probe.start.starts_with("\x93NUMPY"); },
            .makeSource = openArrayFile<arraysInNpy>,
            .glance = glanceAtArrayFile<arraysInNpy>};
}

FileFormat numpyArchiveFormat() {
    return {.name = "numpy-npz",
            .title = Message("NumPy .npz"),
            .patterns = "*.npz",
            .recognises = isNpz,
            .makeSource = openArrayFile<arraysInNpz>,
            .glance = glanceAtArrayFile<arraysInNpz>};
}

} // namespace mvt

#include "mvt/io/file_format.hpp"

#include "mvt/io/arrays/bare_samples.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/io/root/root_source.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>

namespace mvt {
namespace {

/// Refuses, each with its own remedy, the formats that users may expect to be readable.
void refuseUnsupportedFormats(const FileProbe& probe) {
    using namespace std::string_view_literals;
    const std::string_view start = probe.start;
    if (start.empty()) {
        throw Error(Message("The file is empty."), Message("Copy it from the instrument again, or record it anew."));
    }
    const auto startsWithAny = [&](std::initializer_list<std::string_view> tags) {
        return std::ranges::any_of(tags, [&](std::string_view tag) { return start.starts_with(tag); });
    };
    if (startsWithAny({"PK\3\4"sv, "\x1f\x8b\x08"sv, "\x28\xb5\x2f\xfd"sv, "7z\xbc\xaf"sv})) {
        throw Error(Message("The file is an archive or a spreadsheet, such as .zip, .gz, .npz or .xlsx."),
                    Message("Unpack it, or save it as CSV or .npy."));
    }
    if (lowerCase(probe.path.extension().string()) == ".wfm" &&
        startsWithAny({"\xa5\xa5"sv, "\x01\xff\xff\xff"sv, "\x02\0\0\0"sv})) {
        throw Error(Message("This is Rigol's own .wfm format, which cannot be read."),
                    Message("Save the waveform as CSV or .bin."));
    }
    if (start.starts_with("EHDR")) {
        throw Error(Message("This DRS4 file is of the oldest kind, without a time calibration."),
                    Message("Record it with a newer DRSOsc."));
    }
    if (start.starts_with("root\0"sv)) {
        throw Error(Message("This is a ROOT file, which cannot be read."),
                    Message("Save the pulses as binary, CSV, .npy or HDF5."));
    }
}

} // namespace

FileProbe::FileProbe(std::filesystem::path name)
    : path(std::move(name)), file(path), start(file.readAtMost(0, probeBytes)) {
    if (looksLikeText(start) && !looksLikeBareSamples(start)) {
        const auto [encoding, markBytes] = detectEncoding(start);
        text = lowerCase(toUtf8(std::string_view(start).substr(markBytes), encoding));
    }
}

std::span<const FileFormat> fileFormats() {
    // Tags come first, then formats known only by how their records chain, then those that take almost anything.
    static const std::array table{rootFormat(), drs4Format(),
                                  tektronixWfmFormat(),
                                  tektronixIsfFormat(),
                                  lecroyTrcFormat(),
                                  keysightBinFormat(),
                                  numpyFormat(),
                                  keysightH5Format(),
                                  legendLh5Format(),
                                  hdf5MatrixFormat(),
                                  nativeHdf5Format(),
                                  rohdeSchwarzFormat(),
                                  waveCatcherBinaryFormat(),
                                  waveCatcherTextFormat(),
                                  waveDumpTextFormat(),
                                  compassCsvFormat(),
                                  waveDump2Format(),
                                  waveDumpBinaryFormat(),
                                  compassBinaryFormat(),
                                  textTableFormat(),
                                  rawBinaryFormat()};
    return table;
}

const FileFormat* findFormat(const std::filesystem::path& path) {
    const FileProbe probe(path);
    for (const FileFormat& format : fileFormats()) {
        if (format.recognises(probe)) {
            return &format;
        }
    }
    return nullptr;
}

const FileFormat& formatOf(const std::filesystem::path& path) {
    if (const FileFormat* format = findFormat(path)) {
        return *format;
    }
    const FileProbe probe(path);
    refuseUnsupportedFormats(probe);
    const Message cause("The content is not in a known waveform format.");
    if (!probe.text.empty()) {
        throw Error(cause, Message("Save the pulses as a table of numbers, or in the instrument's own format."));
    }
    throw LayoutNeeded(cause, Message("If it holds bare samples, state their layout, for example --raw uint16 "
                                      "--record-length 1024. Otherwise save it in the instrument's own format."));
}

} // namespace mvt

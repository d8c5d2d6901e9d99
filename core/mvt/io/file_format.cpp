#include "mvt/io/file_format.hpp"

#include "mvt/io/arrays/bare_samples.hpp"
#include "mvt/io/containers/archive_reader.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/refused_formats.hpp"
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
    if (const std::optional<Error> refusal = refusalOfFormat(probe)) {
        throw Error(*refusal);
    }
    if (packingOf(start) != Packing::None) {
        throw Error(Message("It is an archive inside another."), Message("Unpack it yourself."));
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
    static const std::array table{rootFormat(),
                                  drs4Format(),
                                  tektronixWfmFormat(),
                                  tektronixIsfFormat(),
                                  lecroyTrcFormat(),
                                  keysightBinFormat(),
                                  numpyFormat(),
                                  numpyArchiveFormat(),
                                  matlabFormat(),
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

void listPairsOnce(std::vector<ListedFile>& files) {
    for (const FileFormat& format : fileFormats()) {
        if (format.listPairsOnce != nullptr) {
            format.listPairsOnce(files);
        }
    }
}

const FileFormat* findFormat(const std::filesystem::path& path) {
    const FileProbe probe(path);
    if (refusalOfFormat(probe)) {
        return nullptr;
    }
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
    throw LayoutNeeded(cause, withOptionHint(Message("Save it in the instrument's own format or, if it holds bare "
                                                     "samples, state their type and the record length."),
                                             "--raw uint16 --record-length 1024, for example"));
}

} // namespace mvt

// One libFuzzer program for every parser. MVT_FUZZ_TARGET picks one; ./run fuzz goes through them.

#include "tests/support/instrument_samples.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/arrays/legend_codecs.hpp"
#include "mvt/io/crossings/crossing_table_reader.hpp"
#include "mvt/io/file_format.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <iostream>

namespace {

struct FuzzTarget {
    std::string_view name;
    /// Formats that share their parser, or most of it, share a target.
    std::vector<std::string_view> formats;
};

std::span<const FuzzTarget> fuzzTargets() {
    static const std::vector<FuzzTarget> table{{"text", {"text"}},
                                               {"caen-text", {"caen-wavedump-text", "caen-compass-csv"}},
                                               {"wavedump", {"caen-wavedump", "caen-wavedump2"}},
                                               {"compass", {"caen-compass"}},
                                               {"tektronix-isf", {"tektronix-isf"}},
                                               {"lecroy-trc", {"lecroy-trc"}},
                                               {"keysight-bin", {"keysight-bin"}},
                                               {"numpy-raw", {"numpy", "raw"}},
                                               {"lh5-codecs", {}},
                                               {"crossing-table", {}},
                                               {"tektronix-wfm", {"tektronix-wfm"}},
                                               {"drs4", {"drs4"}}};
    return table;
}

const FuzzTarget* chosenTarget = nullptr;

/// A refusal is a right answer; anything else that is thrown is a finding.
template <typename Action> bool accepted(const Action& action) {
    try {
        action();
        return true;
    } catch (const mvt::Error&) {
        return false;
    }
}

void readRecords(const mvt::WaveformSource& source) {
    const std::vector<mvt::ChannelInfo> channels = source.channels();
    for (std::size_t channel = 0; channel < std::min<std::size_t>(channels.size(), 4); ++channel) {
        const mvt::ChannelInfo& info = channels[channel];
        for (const std::size_t index : {std::size_t{0}, info.records / 2, info.records - 1}) {
            const mvt::Waveform waveform = source.read(channel, index).waveform;
            if (info.records == 0 || waveform.size() == 0 ||
                waveform.size() > std::max(info.samples, info.longestRecord) ||
                (!waveform.times.empty() && waveform.times.size() != waveform.size()) ||
                !(info.interval.value_or(1) > 0)) {
                std::abort();
            }
        }
    }
    if (channels.empty()) {
        std::abort();
    }
}

/// The input's length doubles as the options, so that seeds stay ordinary files.
mvt::FileLayout layoutFor(std::size_t size, bool raw) {
    mvt::FileLayout layout;
    if (raw || size % 7 == 1) {
        layout.recordLength = 1 + size % 23;
    }
    if (size % 7 == 2 || size % 7 == 3) {
        layout.pulsesIn = size % 7 == 2 ? mvt::PulsesIn::Rows : mvt::PulsesIn::Columns;
    }
    if (raw) {
        layout.rawType = mvt::sampleTypeNames()[size % mvt::sampleTypeNames().size()].type;
        layout.byteOrder = size % 3 == 0 ? std::endian::big : std::endian::little;
        layout.fileHeaderBytes = size % 31;
        layout.recordHeaderBytes = size % 13;
    }
    return layout;
}

std::filesystem::path asFile(std::span<const std::uint8_t> bytes) {
    static const int descriptor = ::memfd_create("input", 0);
    if (::ftruncate(descriptor, 0) != 0 || ::pwrite(descriptor, bytes.data(), bytes.size(), 0) < 0) {
        std::abort();
    }
    return "/proc/self/fd/" + std::to_string(descriptor);
}

void fuzzCrossingTable(std::span<const std::uint8_t> bytes) {
    accepted([&] {
        mvt::CrossingTableReader reader(asFile(bytes), 2);
        while (const auto row = reader.next()) {
            if (row->crossings.size() != 2 || row->others.size() != reader.otherHeadings().size()) {
                std::abort();
            }
        }
    });
}

void fuzzFile(std::span<const std::uint8_t> bytes) {
    const std::filesystem::path path = asFile(bytes);
    for (const std::string_view name : chosenTarget->formats) {
        const mvt::FileFormat& format = mvt::rowNamed(mvt::fileFormats(), name);
        accepted([&] {
            if (name == "raw" || format.recognises(mvt::FileProbe(path))) {
                readRecords(*format.open(path, layoutFor(bytes.size(), name == "raw")));
            }
        });
    }
}

void fuzzCodecs(std::span<const std::uint8_t> bytes) {
    const std::size_t samples = bytes.size() < 2 ? 0 : 256U * bytes[0] + bytes[1];
    accepted([&] { return mvt::decodeSigcompress(bytes, samples, -32768); });
    accepted([&] { return mvt::decodeZigZagDifferences(bytes, samples); });
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer fixes these signatures.

/// Without a target, lists them. With one, writes its seeds into the corpus, which is the last argument.
extern "C" int LLVMFuzzerInitialize(int* argumentCount, char*** arguments) {
    const char* name = std::getenv("MVT_FUZZ_TARGET");
    if (name == nullptr) {
        for (const FuzzTarget& target : fuzzTargets()) {
            std::cout << target.name << '\n';
        }
        std::exit(0);
    }
    chosenTarget = &mvt::rowNamed(fuzzTargets(), name);
    const std::filesystem::path corpus = (*arguments)[*argumentCount - 1];
    if (chosenTarget->name == "crossing-table") {
        std::ofstream(corpus / "named") << "event,rise_1,rise_2,fall_1,fall_2\n0,1e-9,2e-9,6e-8,3e-8\n1,1e-9,,6e-8,\n";
        std::ofstream(corpus / "ordered") << "ch;T1;T2;T3;T4\n;ns;ns;ns;ns\n3;0;1,5;30;60\n";
    }
    int number = 0;
    for (const auto& [format, bytes] : mvt::test::sampleFiles()) {
        if (std::filesystem::is_directory(corpus) && std::ranges::count(chosenTarget->formats, format) > 0) {
            std::ofstream(corpus / ("seed" + std::to_string(++number)), std::ios::binary) << bytes;
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto parser = chosenTarget->name == "lh5-codecs" ? fuzzCodecs : fuzzCrossingTable;
    (chosenTarget->formats.empty() ? parser : fuzzFile)({data, size});
    return 0;
}

// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)

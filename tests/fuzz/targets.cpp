#include "tests/fuzz/targets.hpp"

#include "tests/support/container_samples.hpp"
#include "tests/support/instrument_samples.hpp"
#include "tests/support/root_samples.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/arrays/legend_codecs.hpp"
#include "mvt/io/containers/unpacked_files.hpp"
#include "mvt/io/crossings/event_source.hpp"
#include "mvt/io/crossings/tdc_map.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/root/root_table.hpp"
#include "mvt/io/scopes/rohde_schwarz_bin.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

namespace mvt::test {
namespace {

/// A refusal is a right answer; anything else that is thrown is a finding.
template <typename Action> bool accepted(const Action& action) {
    try {
        action();
        return true;
    } catch (const Error&) {
        return false;
    }
}

void readRecords(const WaveformSource& source) {
    const std::vector<ChannelInfo> channels = source.channels();
    for (std::size_t channel = 0; channel < std::min<std::size_t>(channels.size(), 4); ++channel) {
        const ChannelInfo& info = channels[channel];
        for (const std::size_t index : {std::size_t{0}, info.records / 2, info.records - 1}) {
            const Waveform waveform = source.read(channel, index).waveform;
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
FileLayout layoutFor(std::size_t size, bool raw) {
    FileLayout layout;
    if (raw || size % 7 == 1) {
        layout.recordLength = 1 + size % 23;
    }
    if (size % 7 == 2 || size % 7 == 3) {
        layout.pulsesIn = size % 7 == 2 ? PulsesIn::Rows : PulsesIn::Columns;
    }
    if (size % 11 == 1) {
        layout.skippedRows.emplace().add(size % 5);
        layout.skippedColumns.emplace().add(size % 3, size % 4);
    } else if (size % 11 == 2) {
        (size % 2 == 0 ? layout.timeRows : layout.timeColumns).emplace().add(size % 3);
    } else if (size % 11 == 3) {
        layout.channelColumns.emplace().add(size % 3);
    }
    if (raw) {
        layout.rawType = sampleTypeNames()[size % sampleTypeNames().size()].type;
        layout.byteOrder = size % 3 == 0 ? std::endian::big : std::endian::little;
        layout.fileHeaderBytes = size % 31;
        layout.recordHeaderBytes = size % 13;
    }
    return layout;
}

std::filesystem::path asFile(std::span<const std::uint8_t> bytes, std::size_t which = 0) {
    static const std::array descriptors{::memfd_create("input", 0), ::memfd_create("second input", 0)};
    const int descriptor = descriptors.at(which);
    if (::ftruncate(descriptor, 0) != 0 || ::pwrite(descriptor, bytes.data(), bytes.size(), 0) < 0) {
        std::abort();
    }
    return "/proc/self/fd/" + std::to_string(descriptor);
}

bool fuzzCrossingTable(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    return accepted([&] {
        const auto file = asFile(bytes);
        std::vector<CrossingRow> inBlocks;
        std::array<EventBlock, 2> blocks;
        const auto blockReader = openEvents(file, 2, {});
        while (const std::size_t filled = blockReader->read(blocks)) {
            for (const EventBlock& block : std::span(blocks).first(filled)) {
                for (std::size_t event = 0; event < block.size(); ++event) {
                    inBlocks.push_back(block.row(event));
                }
            }
        }
        // Blocks have a short path for plain rows, which must find what the general reader does.
        const auto reader = openEvents(file, 2, {});
        for (const CrossingRow& expected : inBlocks) {
            const std::optional<CrossingRow> row = reader->next();
            if (!row || row->edges.size() != 2 || row->others.size() != reader->otherHeadings().size() ||
                row->event != expected.event || row->others != expected.others ||
                formatExact(row->edges[1].fall) != formatExact(expected.edges[1].fall)) {
                std::abort();
            }
        }
        if (reader->next()) {
            std::abort();
        }
    });
}

bool fuzzTdcMap(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    return accepted([&] { return readTdcMap(asFile(bytes), 2); });
}

bool fuzzRootTable(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    return accepted([&] {
        // A few bytes can unpack to millions of entries.
        for (RootTable table(asFile(bytes)); table.next() && table.entry() < 1000;) {
            if (table.cells().size() != table.headings().size()) {
                std::abort();
            }
        }
    });
}

bool fuzzFile(const FuzzTarget& target, std::span<const std::uint8_t> bytes) {
    const std::filesystem::path path = asFile(bytes);
    bool read = false;
    for (const std::string_view name : target.formats) {
        const FileFormat& format = rowNamed(fileFormats(), name);
        accepted([&] {
            if (name == "raw" || format.recognises(FileProbe(path))) {
                readRecords(*format.open(path, layoutFor(bytes.size(), name == "raw")));
                read = true;
            }
        });
    }
    return read;
}

/// The settings come first, and a zero byte parts them from the samples.
bool fuzzRohdeSchwarz(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    const auto end = static_cast<std::size_t>(std::ranges::find(bytes, 0) - bytes.begin());
    return accepted([&] {
        readRecords(
            *openRohdeSchwarzPair(asFile(bytes.first(end)), asFile(bytes.subspan(std::min(end + 1, bytes.size())), 1)));
    });
}

std::string rohdeSchwarzSeed(std::uint32_t format, bool twoChannels, bool timeStamps) {
    const RohdeSchwarzPair pair = rohdeSchwarzPair({{2, 16}, format, twoChannels, timeStamps});
    return pair.settings + '\0' + pair.samples;
}

bool fuzzContainers(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    return accepted([&] { return UnpackedFiles().filesIn(asFile(bytes), Progress()); });
}

/// The first two bytes give the number of samples, as they do in a sigcompress stream.
bool fuzzCodecs(const FuzzTarget& /*target*/, std::span<const std::uint8_t> bytes) {
    const std::size_t samples = bytes.size() < 2 ? 0 : 256U * bytes[0] + bytes[1];
    const bool sigcompress = accepted([&] { return decodeSigcompress(bytes, samples, -32768); });
    const bool zigZag = accepted([&] { return decodeZigZagDifferences(bytes, samples); });
    return sigcompress || zigZag;
}

} // namespace

std::vector<std::string> FuzzTarget::seeds() const {
    std::vector<std::string> all = ownSeeds;
    for (const SampleFile& file : sampleFiles()) {
        if (std::ranges::count(formats, file.format) > 0) {
            all.push_back(file.bytes);
        }
    }
    return all;
}

std::span<const FuzzTarget> fuzzTargets() {
    using namespace std::string_literals;
    static const std::vector<FuzzTarget> table{
        {"text", fuzzFile, {"text"}},
        {"caen-text", fuzzFile, {"caen-wavedump-text", "caen-compass-csv"}},
        {"wavedump", fuzzFile, {"caen-wavedump", "caen-wavedump2"}},
        {"compass", fuzzFile, {"caen-compass"}},
        {"tektronix-isf", fuzzFile, {"tektronix-isf"}},
        {"lecroy-trc", fuzzFile, {"lecroy-trc"}},
        {"keysight-bin", fuzzFile, {"keysight-bin"}},
        {"wavecatcher", fuzzFile, {"wavecatcher"}},
        {"wavecatcher-text", fuzzFile, {"wavecatcher-text"}},
        {"rohde-schwarz", fuzzRohdeSchwarz, {}, {rohdeSchwarzSeed(0, true, true), rohdeSchwarzSeed(6, false, false)}},
        {"numpy-raw", fuzzFile, {"numpy", "raw"}},
        {"npz", fuzzFile, {"numpy-npz"}, npzSamples()},
        {"matlab", fuzzFile, {"matlab"}, matlabSamples()},
        {"containers", fuzzContainers, {}, archiveSamples()},
        {"lh5-codecs", fuzzCodecs, {}, {"\0\3\0\3\0\x24\0\7\xff\xfe\x51\0"s, "\0\4\x81\1\2"s}},
        {"crossing-table",
         fuzzCrossingTable,
         {},
         {"event,rise_1,rise_2,fall_1,fall_2\n0,1e-9,2e-9,6e-8,3e-8\n1,1e-9,,6e-8,\n",
          "ch;T1;T2;T3;T4\n;ns;ns;ns;ns\n3;0;1,5;30;60\n"}},
        {"hit-list",
         fuzzCrossingTable,
         {},
         {"time_ps,channel,edge\n90000000000000001,0,L\n90000000000000004,1,L\n90000000000060002,0,T\n",
          "Tstamp_us TrgID Brd Ch E ToA_ns ToT_ns\n10.5 0 00 00 L 5 60\n00 01 L 6.5 28.5\n",
          "event;input;threshold;time;edge\n1;a;1;5,5;1\n1;a;1;60;0\n"}},
        {"tdc-map", fuzzTdcMap, {}, {"board,channel,input,threshold,edge\n0,1,a,1,rise\n0,2,a,1,fall\n"}},
        {"root", fuzzFile, {"root"}, rootSampleFiles()},
        {"root-table", fuzzRootTable, {}, {rootCrossingsFile()}},
        {"tektronix-wfm", fuzzFile, {"tektronix-wfm"}},
        {"drs4", fuzzFile, {"drs4"}}};
    return table;
}

} // namespace mvt::test

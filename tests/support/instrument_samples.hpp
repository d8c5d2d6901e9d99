#pragma once

#include "tests/support/instrument_files.hpp"

#include <vector>

/// More files in the instruments' layouts, written without any of the readers' code. All hold the codes of codeAt().
namespace mvt::test {

/// A pulse on a baseline of 20 with a little noise; it fits 7 bits.
[[nodiscard]] int codeAt(std::size_t record, std::size_t sample);

struct Extent {
    std::size_t records = 3;
    std::size_t samples = 64;
};

/// Channel "Ch2": volts = (code - 10) x 2 mV + 0.5 V, 2 ns apart from -104 ns.
struct IsfSpec {
    std::size_t samples = 64;
    bool shortKeys = false;
    std::endian order = std::endian::big;
    int sampleBytes = 2;
    bool asText = false;
    std::string points = "Y";
};
[[nodiscard]] std::string isfFile(const IsfSpec& spec);

/// Channel "C2": volts = code / 64 - 0.5, 2^-30 s apart; segment k starts at -(k + 1) ns. The descriptor is at 11.
struct TrcSpec {
    Extent extent;
    std::endian order = std::endian::little;
    bool words = true;
};
[[nodiscard]] std::string trcFile(const TrcSpec& spec);

/// Channels "1" and "2" in volts, the second negated, 1 ns apart from -5 ns. Segments are stored last first.
struct KeysightSpec {
    Extent extent;
    std::string tag = "AG10";
    bool withLogic = false;
};
[[nodiscard]] std::string keysightBinFile(const KeysightSpec& spec);

/// Samples of 4 bytes are floats. Each record has `growth` samples more than the one before.
struct WaveDumpSpec {
    Extent extent;
    std::uint32_t channel = 0;
    std::size_t sampleBytes = 2;
    bool longHeader = false;
    std::size_t growth = 0;
};
[[nodiscard]] std::string waveDumpFile(const WaveDumpSpec& spec);
[[nodiscard]] std::string waveDumpText(Extent extent, const std::string& channel = "0");
/// 8 ns apart; block b adds 1000 b. Zero channels gives the layout without a channel count.
[[nodiscard]] std::string waveDump2File(Extent extent, std::uint32_t channels);

/// Each record comes on channel 1, with 1000 added, and then on channel 0. `fields` are version 2's option bits.
struct CompassSpec {
    Extent extent;
    unsigned fields = 0xd;
    bool tagged = true;
    std::uint32_t flags = 0x4000;
};
[[nodiscard]] std::string compassFile(const CompassSpec& spec);
[[nodiscard]] std::string compassCsv(Extent extent, bool headed = true, bool withProbe = true);

/// Channels 9 and 14, the second with 1000 added, 312.5 ps apart.
struct WaveCatcherSpec {
    Extent extent;
    bool measurements = false;
    bool statesMeasurements = true;
    /// Events of early versions have no time counter and no number of channels.
    bool countsChannels = true;
};
[[nodiscard]] std::string waveCatcherFile(const WaveCatcherSpec& spec);
/// The same in volts = code / 1000. Old files have their header with each event, and new ones at the top.
[[nodiscard]] std::string waveCatcherText(Extent extent, bool old);

/// Channels "CH2" and "CH4", 2 ns apart from -10 ns, with five settling rows before each record and three after it.
/// Floats are the codes, negated in CH4. Whole numbers give volts = code / 100 + 0.25 in CH2, and code / 50 - 1 in CH4.
struct RohdeSchwarzSpec {
    Extent extent;
    std::uint32_t format = 4;
    bool twoChannels = true;
    bool timeStamps = false;
};
struct RohdeSchwarzPair {
    std::string settings;
    std::string samples;
};
[[nodiscard]] RohdeSchwarzPair rohdeSchwarzPair(const RohdeSchwarzSpec& spec);

[[nodiscard]] std::string rawFile(Extent extent, std::endian order = std::endian::little, std::size_t recordHeader = 0);
[[nodiscard]] std::string npyFile(const std::string& type, const std::string& shape, const std::string& data,
                                  bool fortran = false);

[[nodiscard]] std::string tableOfRows(Extent extent);
/// With `timed`, a first column of seconds, 2 ns apart from -10 ns.
[[nodiscard]] std::string tableOfColumns(Extent extent, bool timed);
/// LeCroy's text export: volts = code / 100, 2 ns apart from -10 ns.
[[nodiscard]] std::string lecroyText(Extent extent);

struct SampleFile {
    std::string format;
    std::string bytes;
};
/// A few small files of each format that is parsed here, as seeds for mutation.
[[nodiscard]] std::vector<SampleFile> sampleFiles();

} // namespace mvt::test

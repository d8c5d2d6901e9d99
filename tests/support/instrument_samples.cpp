#include "tests/support/instrument_samples.hpp"

#include <charconv>
#include <cmath>

namespace mvt::test {
namespace {

template <typename Number> void add(std::string& bytes, Number value, std::endian order = std::endian::little) {
    putNumber(bytes, bytes.size(), value, order);
}

template <typename Sample>
void addCodes(std::string& bytes, std::size_t record, std::size_t samples, int level = 0,
              std::endian order = std::endian::little) {
    for (std::size_t i = 0; i < samples; ++i) {
        add(bytes, static_cast<Sample>(codeAt(record, i) + level), order);
    }
}

std::string joinedCodes(std::size_t record, std::size_t samples, char separator) {
    std::string text;
    for (std::size_t i = 0; i < samples; ++i) {
        text += (i > 0 ? std::string(1, separator) : "") + std::to_string(codeAt(record, i));
    }
    return text;
}

std::string scientific(double value) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific, 8).ptr};
}

std::string printedTime(std::size_t sample) { return scientific((static_cast<double>(sample) - 5) * 2e-9); }

void addKeysightWaveform(std::string& bytes, const KeysightSpec& spec, const std::string& label, std::size_t segment) {
    const bool logic = label == "EXT";
    const std::size_t at = bytes.size();
    putNumber(bytes, at, std::uint32_t{140});
    putNumber(bytes, at + 4, std::uint32_t{1});
    putNumber(bytes, at + 8, std::uint32_t{1});
    putNumber(bytes, at + 12, static_cast<std::uint32_t>(spec.extent.samples));
    putNumber(bytes, at + 32, 1e-9);
    putNumber(bytes, at + 40, spec.tag.starts_with("RG") ? 5e-9 : -5e-9);
    putNumber(bytes, at + 48, std::uint32_t{2});
    putNumber(bytes, at + 52, std::uint32_t{1});
    putNumber(bytes, at + 136, static_cast<std::uint32_t>(segment + 1));
    bytes.replace(at + 112, label.size(), label);
    const bool wide = spec.tag.ends_with("03");
    add<std::uint32_t>(bytes, wide ? 16 : 12);
    add<std::uint16_t>(bytes, logic ? 6 : 1);
    add<std::uint16_t>(bytes, logic ? 1 : 4);
    add<std::uint32_t>(bytes, spec.extent.samples * (logic ? 1 : 4));
    bytes.append((wide ? 4 : 0) + (logic ? spec.extent.samples : 0), '\0');
    for (std::size_t i = 0; !logic && i < spec.extent.samples; ++i) {
        add(bytes, static_cast<float>(label == "2" ? -codeAt(segment, i) : codeAt(segment, i)));
    }
}

std::string waveCatcherHeader(std::size_t samples, const std::string& more) {
    return "=== DATA FILE SAVED WITH SOFTWARE VERSION: V2.10.1 ===\n"
           "=== WAVECATCHER SYSTEM OF TYPE 1 WITH 16 CHANNELS AND GAIN: 1.0 ===\n=== Other parameters ===\n"
           "=== DATA SAMPLES [" +
           std::to_string(samples) +
           "] in Volts == NB OF CHANNELS ACQUIRED: 2 == Sampling Period: 312.5 ps == INL Correction: 1 " + more +
           "===\n";
}

std::string rohdeSchwarzSettings(const RohdeSchwarzSpec& spec) {
    const auto setting = [](const std::string& name, const std::string& value) {
        return "<Prop Name=\"" + name + "\" Value=\"" + value + "\"/>\n";
    };
    const auto list = [](const std::string& name, const std::string& unused, const std::string& second,
                         const std::string& fourth) {
        return "<Prop Name=\"MultiChannel" + name + "\" I_0=\"" + unused + "\" I_1=\"" + second + "\" I_2=\"" + unused +
               "\" I_3=\"" + fourth + "\"/>\n";
    };
    const auto onOff = [](bool on) { return on ? "eRS_ONOFF_ON" : "eRS_ONOFF_OFF"; };
    const std::string source = "eRS_SIGNAL_SOURCE_";
    return "<?xml version=\"1.0\"?>\n<Database SaveItemType=\"Data\"><Group>\n" + setting("Resolution", "2e-09") +
           setting("RecordLength", std::to_string(spec.extent.samples)) +
           setting("TraceType", "eRS_TRACE_TYPE_NORMAL") + setting("BaseUnit", "eRS_UNIT_LEVEL_V") +
           setting("XStart", "-1e-08") +
           setting("SignalHardwareRecordLength", std::to_string(spec.extent.samples + 8)) +
           setting("LeadingSettlingSamples", "5") + setting("NofQuantisationLevels", "250") +
           setting("VerticalDivisionCount", "10") + setting("VerticalScale", "0.25") +
           setting("VerticalOffset", "0.5") + setting("VerticalPosition", "1") + setting("Source", source + "CH2_TR1") +
           setting("MultiChannelExport", onOff(spec.twoChannels)) +
           list("ExportState", onOff(false), onOff(true), onOff(true)) +
           list("Source", source + "NONE", source + "CH2_TR1", source + "CH4_TR1") +
           list("VerticalScale", "0", "0.25", "0.5") + list("VerticalOffset", "0", "0.5", "0") +
           list("VerticalPosition", "0", "1", "2") +
           setting("NumberOfAcquisitions", std::to_string(spec.extent.records)) +
           setting("TimestampState", onOff(spec.timeStamps)) + "</Group><Group>" + setting("Resolution", "1") +
           "</Group></Database>";
}

void addRohdeSchwarzValue(std::string& bytes, std::uint32_t format, int code, bool second) {
    if (format == 0) {
        add(bytes, static_cast<std::int8_t>(code));
    } else if (format == 1) {
        add(bytes, static_cast<std::int16_t>(code));
    } else {
        add(bytes, static_cast<float>(second ? -code : code));
    }
}

} // namespace

int codeAt(std::size_t record, std::size_t sample) {
    const auto scrambled = [](std::size_t value) { return (value * value * 2654435761U + value * 40503U) >> 13U; };
    const double time = std::max(0.0, static_cast<double>(sample % 1000) - 12);
    const auto height = static_cast<double>(60 + scrambled(record + 3) % 90);
    return 20 + static_cast<int>(scrambled(sample + 31 * record) % 3) +
           static_cast<int>(height * (std::exp(-time / 14) - std::exp(-time / 3)));
}

std::string isfFile(const IsfSpec& spec) {
    const auto entry = [&](const std::string& key, std::size_t shortest, const std::string& value) {
        return (spec.shortKeys ? key.substr(0, shortest) : key) + ' ' + value + ';';
    };
    std::string bytes =
        (spec.shortKeys ? ":WFMP:" : ":WFMOUTPRE:") + entry("BYT_NR", 5, std::to_string(spec.sampleBytes)) +
        entry("ENCDG", 3, spec.asText ? "ASC" : "BIN") + entry("BN_FMT", 4, "RI") +
        entry("BYT_OR", 5, spec.order == std::endian::big ? "MSB" : "LSB") +
        entry("WFID", 3, "\"Ch2, DC coupling; 1 V/div\"") + entry("NR_PT", 4, std::to_string(spec.samples)) +
        entry("PT_FMT", 4, spec.points) + entry("XINCR", 3, "2.0E-9") + entry("XZERO", 3, "-1.0E-7") +
        entry("PT_OFF", 4, "2") + entry("PT_ORDER", 5, "LINEAR") + entry("XUNIT", 3, "\"s\"") +
        entry("YUNIT", 3, "\"V\"") + entry("YMULT", 3, "2.0E-3") + entry("YOFF", 3, "1.0E+1") +
        entry("YZERO", 3, "500.0E-3") + (spec.shortKeys ? ":CURV " : ":CURVE ");
    if (spec.asText) {
        return bytes + joinedCodes(0, spec.samples, ',') + '\n';
    }
    const std::string length = std::to_string(spec.samples * spec.sampleBytes);
    bytes += '#' + std::to_string(length.size()) + length;
    (spec.sampleBytes == 1 ? addCodes<std::int8_t> : addCodes<std::int16_t>)(bytes, 0, spec.samples, 0, spec.order);
    return bytes + "\r\n";
}

std::string trcFile(const TrcSpec& spec) {
    const auto [segments, samples] = spec.extent;
    std::string bytes = "#9000000000WAVEDESC" + std::string(8, '\0') + "LECROY_2_3";
    const auto put = [&](std::size_t position, auto value) { putNumber(bytes, 11 + position, value, spec.order); };
    put(32, static_cast<std::int16_t>(spec.words));
    put(34, static_cast<std::int16_t>(spec.order == std::endian::little));
    put(36, 346);
    put(40, 6);
    put(48, static_cast<int>(segments > 1 ? 16 * segments : 0));
    put(60, static_cast<int>(segments * samples * (spec.words ? 2 : 1)));
    put(116, static_cast<int>(segments * samples));
    put(128, static_cast<int>(segments * samples - 1));
    put(136, 1);
    put(144, static_cast<int>(segments));
    put(156, 1.0F / 64);
    put(160, 0.5F);
    put(176, 0x1p-30F);
    put(180, -1e-9);
    put(196, 'V');
    put(244, 'S');
    put(344, std::int16_t{1});
    bytes += "a note";
    for (std::size_t segment = 0; segments > 1 && segment < segments; ++segment) {
        add(bytes, 1e-3 * static_cast<double>(segment), spec.order);
        add(bytes, -1e-9 * static_cast<double>(segment + 1), spec.order);
    }
    for (std::size_t segment = 0; segment < segments; ++segment) {
        (spec.words ? addCodes<std::int16_t> : addCodes<std::int8_t>)(bytes, segment, samples, 0, spec.order);
    }
    return bytes;
}

std::string keysightBinFile(const KeysightSpec& spec) {
    std::string bytes = spec.tag + std::string(spec.tag.ends_with("03") ? 8 : 4, '\0');
    add<std::uint32_t>(bytes, 2 * spec.extent.records + (spec.withLogic ? 1 : 0));
    for (const char* label : {"1", "2"}) {
        for (std::size_t segment = spec.extent.records; segment-- > 0;) {
            addKeysightWaveform(bytes, spec, label, segment);
        }
    }
    if (spec.withLogic) {
        addKeysightWaveform(bytes, spec, "EXT", 0);
    }
    return bytes;
}

std::string waveDumpFile(const WaveDumpSpec& spec) {
    std::string bytes;
    for (std::size_t record = 0; record < spec.extent.records; ++record) {
        const std::size_t samples = spec.extent.samples + record * spec.growth;
        add<std::uint32_t>(bytes, (spec.longHeader ? 32 : 24) + samples * spec.sampleBytes);
        for (const std::size_t word :
             std::array<std::size_t, 5>{31, 7 * record, spec.channel, 50 + record, 9999 * record}) {
            add<std::uint32_t>(bytes, word);
        }
        if (spec.longHeader) {
            add<std::uint32_t>(bytes, 0x8000);
            add<std::uint32_t>(bytes, 417);
        }
        const auto write =
            std::array{addCodes<std::uint8_t>, addCodes<std::uint16_t>, addCodes<float>}.at(spec.sampleBytes / 2);
        write(bytes, record, samples, 0, std::endian::little);
    }
    return bytes;
}

std::string waveDumpText(Extent extent, const std::string& channel) {
    std::string text;
    for (std::size_t record = 0; record < extent.records; ++record) {
        text += "Record Length: " + std::to_string(extent.samples) + "\nBoardID: 31\nChannel: " + channel +
                "\nEvent Number: " + std::to_string(record) +
                "\nPattern: 0x0000\nTrigger Time Stamp: 31587\nDC offset (DAC): 0x7FFF\n" +
                joinedCodes(record, extent.samples, '\n') + '\n';
    }
    return text;
}

std::string waveDump2File(Extent extent, std::uint32_t channels) {
    std::string bytes;
    for (std::size_t record = 0; record < extent.records; ++record) {
        add<std::uint32_t>(bytes, record);
        add<std::uint64_t>(bytes, 1998268 + 1000 * record);
        add<std::uint32_t>(bytes, extent.samples);
        add<std::uint64_t>(bytes, 8);
        if (channels > 0) {
            add(bytes, channels);
        }
        for (int block = 0; block < std::max<int>(channels, 1); ++block) {
            addCodes<float>(bytes, record, extent.samples, 1000 * block);
        }
    }
    return bytes;
}

std::string compassFile(const CompassSpec& spec) {
    std::string bytes;
    if (spec.tagged) {
        add<std::uint16_t>(bytes, 0xcae0U | spec.fields);
    }
    const auto has = [&](unsigned field) -> std::size_t { return (spec.fields & field) != 0 ? 1 : 0; };
    for (std::size_t event = 0; event < 2 * spec.extent.records; ++event) {
        const std::uint16_t channel = 1 - event % 2;
        add<std::uint16_t>(bytes, 0);
        add(bytes, channel);
        add<std::uint64_t>(bytes, 80413091000 + 700001 * event);
        bytes.append(2 * has(1) + 8 * has(2) + 2 * has(4), '\x05');
        add(bytes, spec.flags);
        if (has(8) != 0) {
            bytes.append(spec.tagged ? 1 : 0, '\x01');
            add<std::uint32_t>(bytes, spec.extent.samples);
            addCodes<std::uint16_t>(bytes, event / 2, spec.extent.samples, 1000 * channel);
        }
    }
    return bytes;
}

std::string compassCsv(Extent extent, bool headed, bool withProbe) {
    std::string text;
    if (headed) {
        text = std::string("BOARD;CHANNEL;TIMETAG;ENERGY;ENERGYSHORT;FLAGS;") + (withProbe ? "PROBE_CODE;" : "") +
               "SAMPLES\n";
    }
    for (std::size_t record = 0; record < extent.records; ++record) {
        text += "0;4;" + std::to_string(14300873206559 + record) + ";1700;1364;0x4000;" + (withProbe ? "1;" : "") +
                joinedCodes(record, extent.samples, ';') + '\n';
    }
    return text;
}

std::string waveCatcherFile(const WaveCatcherSpec& spec) {
    const std::string stated = spec.measurements ? "== MEASUREMENTS: 1 " : "== MEASUREMENTS: 0 ";
    std::string bytes = waveCatcherHeader(spec.extent.samples, spec.statesMeasurements ? stated : "");
    for (std::size_t record = 0; record < spec.extent.records; ++record) {
        add<std::int32_t>(bytes, record + 1);
        add(bytes, 1.7e9);
        for (const int part : {2023, 11, 14, 22, 13, 20, 125}) {
            add<std::uint32_t>(bytes, part);
        }
        if (spec.countsChannels) {
            add<std::uint64_t>(bytes, 34277721 * (record + 1));
            add<std::int32_t>(bytes, 2);
        }
        for (const int channel : {9, 14}) {
            add<std::int32_t>(bytes, channel);
            add<std::int32_t>(bytes, record + 1);
            add<std::int32_t>(bytes, 352);
            bytes.append(spec.measurements ? 24 : 0, '\0');
            addCodes<std::int16_t>(bytes, record, spec.extent.samples, channel == 9 ? 0 : 1000);
        }
    }
    return bytes;
}

std::string waveCatcherText(Extent extent, bool old) {
    std::string text = old ? "" : waveCatcherHeader(extent.samples, "");
    for (std::size_t record = 0; record < extent.records; ++record) {
        text += "=== EVENT " + std::to_string(record + 1) + " ===";
        text += old ? " DATA [" + std::to_string(extent.samples) +
                          " samples] in Volts ===\nSampling Period = 312.5 ps, INL = 1\nFCR = 3 UnixTime = 1.5\n"
                    : "\n=== UnixTime = 1397415775.125 date = 2014.4.13 == TDC = 34277721 == Nb of channels = 2 ===\n";
        for (const int channel : {9, 14}) {
            text += (old ? "== CHANNEL : " : "=== CH: ") + std::to_string(channel) +
                    (old ? " ==\n" : " EVENTID: 1 FCR: 352 Baseline: 0.010761 V ===\n");
            for (std::size_t i = 0; i < extent.samples; ++i) {
                text += (channel == 9 ? "0." : "1.") + std::to_string(1000 + codeAt(record, i)).substr(1) + ' ';
            }
            text += '\n';
        }
    }
    return text;
}

RohdeSchwarzPair rohdeSchwarzPair(const RohdeSchwarzSpec& spec) {
    std::string bytes;
    add(bytes, spec.format);
    add<std::uint32_t>(bytes, spec.extent.samples + 8);
    for (std::size_t record = 0; record < spec.extent.records; ++record) {
        bytes.append(spec.timeStamps ? 8 : 0, '\x11');
        for (std::size_t row = 0; row < spec.extent.samples + 8; ++row) {
            if (spec.format == 6) {
                add(bytes, (static_cast<double>(row) - 10) * 2e-9);
            }
            const int code = row >= 5 && row < spec.extent.samples + 5 ? codeAt(record, row - 5) : -99;
            addRohdeSchwarzValue(bytes, spec.format, code, false);
            if (spec.twoChannels) {
                addRohdeSchwarzValue(bytes, spec.format, code, true);
            }
        }
    }
    return {rohdeSchwarzSettings(spec), bytes};
}

std::string rawFile(Extent extent, std::endian order, std::size_t recordHeader) {
    std::string bytes;
    for (std::size_t record = 0; record < extent.records; ++record) {
        bytes.append(recordHeader, '\x7f');
        addCodes<std::int16_t>(bytes, record, extent.samples, 0, order);
    }
    return bytes;
}

std::string npyFile(const std::string& type, const std::string& shape, const std::string& data, bool fortran) {
    const std::string header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") +
                               ", 'shape': " + shape + ", }  \n";
    std::string bytes = "\x93NUMPY\x01";
    putNumber(bytes, 8, static_cast<std::uint16_t>(header.size()));
    return bytes + header + data;
}

std::string tableOfRows(Extent extent) {
    std::string text;
    for (std::size_t record = 0; record < extent.records; ++record) {
        text += joinedCodes(record, extent.samples, ',') + '\n';
    }
    return text;
}

std::string tableOfColumns(Extent extent, bool timed) {
    std::string text;
    for (std::size_t i = 0; i < extent.samples; ++i) {
        text += timed ? printedTime(i) + ',' : "";
        for (std::size_t record = 0; record < extent.records; ++record) {
            text += std::to_string(codeAt(record, i)) + (record + 1 < extent.records ? ',' : '\n');
        }
    }
    return text;
}

std::string lecroyText(Extent extent) {
    std::string text = "LECROYWR8254,4711,Waveform\r\nSegments," + std::to_string(extent.records) + ",SegmentSize," +
                       std::to_string(extent.samples) + "\r\nSegment,TrigTime,TimeSinceSegment1\r\n";
    for (std::size_t record = 0; record < extent.records; ++record) {
        text += '#' + std::to_string(record + 1) + ",01-Jan-2024 10:00:00,0\r\n";
    }
    text += "Time,Ampl\r\n";
    for (std::size_t record = 0; record < extent.records; ++record) {
        for (std::size_t i = 0; i < extent.samples; ++i) {
            text += printedTime(i) + ',' + scientific(codeAt(record, i) / 100.0) + "\r\n";
        }
    }
    return text;
}

std::vector<SampleFile> sampleFiles() {
    using namespace std::string_literals;
    const Extent small{3, 24};
    return {{"tektronix-wfm", wfmFile({})},
            {"tektronix-wfm", wfmFile({.version = 1, .order = std::endian::big})},
            {"tektronix-isf", isfFile({}) + isfFile({.shortKeys = true, .points = "ENV"})},
            {"tektronix-isf", isfFile({.asText = true})},
            {"lecroy-trc", trcFile({})},
            {"lecroy-trc", trcFile({.extent = {1, 24}, .order = std::endian::big, .words = false})},
            {"drs4", drs4File({.events = 2})},
            {"keysight-bin", keysightBinFile({.extent = small, .withLogic = true})},
            {"keysight-bin", keysightBinFile({.extent = {1, 24}, .tag = "RG03"})},
            {"caen-wavedump", waveDumpFile({})},
            {"caen-wavedump", waveDumpFile({.extent = small, .sampleBytes = 4, .longHeader = true})},
            {"caen-wavedump2", waveDump2File(small, 2)},
            {"caen-wavedump2", waveDump2File(small, 0)},
            {"caen-wavedump-text", waveDumpText(small)},
            {"caen-compass", compassFile({.extent = small})},
            {"caen-compass", compassFile({.extent = small, .tagged = false})},
            {"caen-compass", compassFile({.extent = small}).substr(2)},
            {"wavecatcher", waveCatcherFile({.extent = small})},
            {"wavecatcher", waveCatcherFile({small, true, false, false})},
            {"wavecatcher-text", waveCatcherText(small, true)},
            {"wavecatcher-text", waveCatcherText(small, false)},
            {"caen-compass-csv", compassCsv(small)},
            {"caen-compass-csv", compassCsv(small, false)},
            {"numpy", npyFile("<i2", "(3, 24)", rawFile(small))},
            {"numpy", npyFile("<i2", "(24, 3)", rawFile(small), true)},
            {"text", lecroyText(small)},
            {"text", tableOfRows(small)},
            {"text", tableOfColumns(small, true)},
            {"text", "X,CH1,Start,Increment,\nSequence,Volt,-3e-07,5e-10\n0,0.5,\n1,0.25,\n2,0.75,\n"},
            {"text", "Record Length,3,,0,0.5,\nSource,CH2,,1e-9,0.25,\n,,,2e-9,0.75,\n"},
            {"text", "\xef\xbb\xbf\"Time\";Kanal A\r(\xc2\xb5s);(mV)\r\r0,1;1,5\r0,2;Infinity\r0,4;1.234,5\r"},
            {"text", "# time (ns)  level (mV)\n 0  1.5\n 1  2.5\n 2  1.5\n"},
            {"text", "\xff\xfet\0,\0v\0\n\0"
                     "0\0,\0"
                     "5\0\n\0"
                     "1\0,\0"
                     "7\0\n\0"s}};
}

} // namespace mvt::test

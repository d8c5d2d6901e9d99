// Rohde & Schwarz RTO, RTE and RTP. The samples are rows of one value for each channel, acquisition after acquisition.

#include "mvt/io/scopes/rohde_schwarz_bin.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/io/scopes/rohde_schwarz_settings.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace mvt {
namespace {

namespace rs {

/// The samples follow the code of their format and the number of rows in an acquisition.
constexpr std::size_t headerSize = 8;
constexpr std::size_t timeStampSize = sizeof(double);
/// No model has more inputs.
constexpr std::size_t mostChannels = 8;
constexpr std::string_view samplesEnding = ".wfm.bin";
constexpr std::string_view settingsEnding = ".bin";

struct Format {
    std::uint32_t code;
    /// The settings' SignalFormat ends in this.
    std::string_view name;
    SampleType type;
    /// Each row may begin with its time.
    std::size_t timeSize = 0;
};

constexpr std::array<Format, 4> formats{{{0, "_INT8BIT", SampleType::Int8},
                                         {1, "_INT16BIT", SampleType::Int16},
                                         {4, "_FLOAT", SampleType::Float32},
                                         {6, "_XYDOUBLEFLOAT", SampleType::Float32, sizeof(double)}}};

bool namesSamples(const std::filesystem::path& path) {
    return lowerCase(path.filename().string()).ends_with(samplesEnding);
}

/// Returns the first of these endings under which the file exists, or else the first. Copying may change their case.
std::filesystem::path withEnding(const std::string& stem, std::initializer_list<const char*> endings) {
    std::error_code ignored;
    const auto* const found = std::ranges::find_if(
        endings, [&](const char* ending) { return std::filesystem::exists(stem + ending, ignored); });
    return stem + *(found != endings.end() ? found : endings.begin());
}

std::filesystem::path settingsOf(const std::filesystem::path& samples) {
    const std::string name = samples.string();
    return withEnding(name.substr(0, name.size() - samplesEnding.size()), {".bin", ".BIN"});
}

std::filesystem::path samplesOf(std::filesystem::path settings) {
    return withEnding(settings.replace_extension().string(), {".Wfm.bin", ".wfm.bin", ".WFM.BIN", ".Wfm.BIN"});
}

bool holdsSettings(const FileProbe& probe) {
    return probe.text.find("<database") != std::string::npos && probe.text.find("<prop ") != std::string::npos;
}

/// "eRS_SIGNAL_SOURCE_CH1_TR1" is the first trace of CH1.
std::string channelName(std::string_view source) {
    constexpr std::string_view prefix = "eRS_SIGNAL_SOURCE_";
    constexpr std::string_view firstTrace = "_TR1";
    source.remove_prefix(source.starts_with(prefix) ? prefix.size() : 0);
    source.remove_suffix(source.ends_with(firstTrace) ? firstTrace.size() : 0);
    return source.empty() ? unnamedChannel : toUtf8(source);
}

/// A unit that is not stated passes.
bool isVolts(std::string_view unit) { return unit.empty() || unit.ends_with("_V") || unit.ends_with("_NONE"); }

} // namespace rs

class RohdeSchwarzFile final : public WaveformSource {
public:
    RohdeSchwarzFile(const RohdeSchwarzSettings& settings, const std::filesystem::path& samples) : file_(samples) {
        requireSampledTrace(settings);
        const Bytes header(file_.readAtMost(0, rs::headerSize));
        findFormat(settings, header.number<std::uint32_t>(0));
        const std::vector<std::optional<std::size_t>> items = exportedItems(settings);
        rowSize_ = format_.timeSize + items.size() * bytesPerSample(format_.type);
        const std::size_t rows = settings.count("SignalHardwareRecordLength");
        // The earliest firmware counts the values of all channels.
        if (const std::size_t stated = header.number<std::uint32_t>(4);
            stated != rows && stated != rows * items.size()) {
            throw otherPair();
        }
        ChannelInfo common = timeAxis(settings, rows);
        common.records = countAcquisitions(settings, rows);
        requireRecordsWithinLimits(common.records, common.samples);
        for (std::size_t column = 0; column < items.size(); ++column) {
            addChannel(settings, common, items[column], column);
        }
        if (channels_.empty()) {
            throw notAVoltageTrace(Message("The file holds no trace in volts."));
        }
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return channels_; }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        // A long record is taken in parts, so that the other channels' values are never all in memory.
        constexpr std::size_t rowsAtOnce = 16384;
        const ChannelInfo& info = channels_.at(channel);
        const std::size_t first = firstRow_ + index * acquisitionSize_;
        const std::size_t valueSize = bytesPerSample(format_.type);
        const std::size_t valueAt = format_.timeSize + columns_[channel] * valueSize;
        Record record{
            .waveform = {.values = roomForSamples(info.samples), .start = start_, .interval = *info.interval}};
        record.setRange(info.coding);
        std::vector<double>& values = record.waveform.values;
        while (values.size() < info.samples) {
            const std::size_t count = std::min(rowsAtOnce, info.samples - values.size());
            const std::string rows = file_.read(first + values.size() * rowSize_, count * rowSize_);
            std::string own(count * valueSize, '\0');
            for (std::size_t row = 0; row < count; ++row) {
                std::copy_n(&rows[row * rowSize_ + valueAt], valueSize, &own[row * valueSize]);
            }
            const std::vector<double> part = Bytes(std::move(own)).samples(0, count, info.coding);
            values.insert(values.end(), part.begin(), part.end());
        }
        if (format_.timeSize > 0) {
            record.waveform.start = Bytes(file_.read(first, format_.timeSize)).number<double>(0);
            requireValidScales(info, record.waveform.start, first);
        }
        return record;
    }

private:
    static Error otherPair() {
        return {Message("The file of samples does not go with the settings beside it."),
                Message("Copy both files from the instrument again.")};
    }

    static void requireSampledTrace(const RohdeSchwarzSettings& settings) {
        const std::string kind = settings.text("TraceType");
        const std::string source = settings.text("SourceType");
        if (!(kind.empty() || kind.ends_with("_NORMAL") || kind.ends_with("_AVERAGE")) ||
            source.find("DIGITAL") != std::string::npos || source.find("SPECTRUM") != std::string::npos ||
            (settings.has("InterleavedTraceCount") && settings.count("InterleavedTraceCount") > 1)) {
            throw notAVoltageTrace(
                Message("The file holds an envelope, a spectrum or logic levels, not a voltage trace."));
        }
    }

    void findFormat(const RohdeSchwarzSettings& settings, std::uint32_t code) {
        const auto* const found = std::ranges::find(rs::formats, code, &rs::Format::code);
        if (found == rs::formats.end()) {
            throw Error(Message("The format of the samples, number %1, is not known.", code),
                        Message("Save the waveform again, as floats or as raw 8-bit or 16-bit values."));
        }
        if (settings.has("SignalFormat") && !settings.text("SignalFormat").ends_with(found->name)) {
            throw otherPair();
        }
        format_ = *found;
    }

    /// Returns each column's place in the settings' lists. A single channel has settings of its own instead.
    static std::vector<std::optional<std::size_t>> exportedItems(const RohdeSchwarzSettings& settings) {
        if (!settings.isOn("MultiChannelExport")) {
            return {std::nullopt};
        }
        std::vector<std::optional<std::size_t>> items;
        for (std::size_t item = 0; item < rs::mostChannels; ++item) {
            if (settings.isOn("MultiChannelExportState", item)) {
                items.emplace_back(item);
            }
        }
        if (items.empty()) {
            throw settings.invalid("MultiChannelExportState");
        }
        return items;
    }

    /// Rows before and after the record only let the oscilloscope's filters settle.
    ChannelInfo timeAxis(const RohdeSchwarzSettings& settings, std::size_t rows) {
        const double interval = settings.number("Resolution");
        if (!std::isnormal(interval) || interval < 0) {
            throw settings.invalid("Resolution");
        }
        start_ = settings.number("XStart");
        const double settling = settings.has("LeadingSettlingSamples")
                                    ? static_cast<double>(settings.count("LeadingSettlingSamples"))
                                    : std::round((start_ - settings.number("HardwareXStart")) / interval);
        if (!(settling >= 0 && settling < static_cast<double>(rows))) {
            throw settings.invalid("LeadingSettlingSamples");
        }
        const auto leading = static_cast<std::size_t>(settling);
        // An export of part of the trace is shorter than what was acquired.
        std::size_t samples = settings.count("RecordLength");
        if (samples > rows - leading && settings.has("SignalRecordLength")) {
            samples = settings.count("SignalRecordLength");
        }
        if (samples == 0 || samples > rows - leading) {
            throw settings.invalid("RecordLength");
        }
        firstRow_ = rs::headerSize + leading * rowSize_;
        return {.samples = samples, .interval = interval};
    }

    std::size_t countAcquisitions(const RohdeSchwarzSettings& settings, std::size_t rows) {
        const std::size_t stampSize = settings.isOn("TimestampState") ? rs::timeStampSize : 0;
        acquisitionSize_ = stampSize + rows * rowSize_;
        firstRow_ += stampSize;
        const std::size_t stated = settings.has("NumberOfAcquisitions") ? settings.count("NumberOfAcquisitions") : 1;
        const std::size_t stored = file_.size() - rs::headerSize;
        const std::size_t whole = stored / acquisitionSize_;
        if (whole == 0) {
            throw fileWithoutRecords();
        }
        // Data logging writes more acquisitions than the settings count, but never part of one.
        if (whole >= stated && stored % acquisitionSize_ != 0) {
            throw otherPair();
        }
        if (whole < stated) {
            warnings_.push_back(cutRecordWarning(whole));
        }
        return whole;
    }

    void addChannel(const RohdeSchwarzSettings& settings, ChannelInfo info, std::optional<std::size_t> item,
                    std::size_t column) {
        const std::string prefix = item ? "MultiChannel" : "";
        info.name = rs::channelName(settings.text(prefix + "Source", item));
        if (std::ranges::count(channels_, info.name, &ChannelInfo::name) > 0) {
            throw settings.invalid(prefix + "Source");
        }
        const std::string ownUnit = item ? settings.text("MultiChannelViewUnit", item) : "";
        if (!rs::isVolts(ownUnit.empty() ? settings.text("BaseUnit") : ownUnit)) {
            warnings_.push_back(notAVoltageWarning(info.name));
            return;
        }
        info.coding = {format_.type};
        if (isInteger(format_.type)) {
            const double perDivision = settings.number(prefix + "VerticalScale", item);
            info.coding.gain =
                perDivision * settings.number("VerticalDivisionCount") / settings.number("NofQuantisationLevels");
            info.coding.offset = settings.number(prefix + "VerticalOffset", item) -
                                 settings.number(prefix + "VerticalPosition", item) * perDivision;
            if (!std::isnormal(info.coding.gain) || !std::isfinite(info.coding.offset)) {
                throw settings.invalid(prefix + "VerticalScale");
            }
        }
        channels_.push_back(std::move(info));
        columns_.push_back(column);
    }

    BinaryFile file_;
    rs::Format format_ = rs::formats.front();
    std::size_t rowSize_ = 0;
    std::size_t acquisitionSize_ = 0;
    /// The first row that belongs to the first record begins at this byte.
    std::size_t firstRow_ = 0;
    double start_ = 0;
    std::vector<ChannelInfo> channels_;
    /// Each channel has this place in a row.
    std::vector<std::size_t> columns_;
    std::vector<Message> warnings_;
};

std::unique_ptr<WaveformSource> openEitherOfPair(const std::filesystem::path& path, const FileLayout& /*layout*/) {
    const bool isSamples = rs::namesSamples(path);
    const std::filesystem::path other = isSamples ? rs::settingsOf(path) : rs::samplesOf(path);
    if (std::error_code ignored; !std::filesystem::exists(other, ignored)) {
        const std::string name = other.filename().string();
        throw Error(isSamples ? Message("These Rohde & Schwarz samples lack their settings, which are in %1.", name)
                              : Message("These Rohde & Schwarz settings lack their samples, which are in %1.", name),
                    Message("Put both files in one folder."));
    }
    return isSamples ? openRohdeSchwarzPair(other, path) : openRohdeSchwarzPair(path, other);
}

/// The samples have no tag, so only their name and a small first number give them away.
bool isRohdeSchwarzFile(const FileProbe& probe) {
    using namespace std::string_view_literals;
    return rs::holdsSettings(probe) ||
           (rs::namesSamples(probe.path) && probe.start.size() >= 4 && probe.start.substr(1, 3) == "\0\0\0"sv);
}

bool isSettingsWithSamples(const std::filesystem::path& path) {
    std::error_code ignored;
    if (lowerCase(path.extension().string()) != rs::settingsEnding || rs::namesSamples(path) ||
        !std::filesystem::exists(rs::samplesOf(path), ignored)) {
        return false;
    }
    try {
        return rs::holdsSettings(FileProbe(path));
    } catch (const Error&) {
        // The file stays in the list, where opening it reports the cause.
        return false;
    }
}

} // namespace

std::unique_ptr<WaveformSource> openRohdeSchwarzPair(const std::filesystem::path& settings,
                                                     const std::filesystem::path& samples) {
    return std::make_unique<RohdeSchwarzFile>(RohdeSchwarzSettings(settings), samples);
}

void listRohdeSchwarzPairsOnce(std::vector<ListedFile>& files) {
    const auto resolved = [](const std::filesystem::path& path) {
        std::error_code ignored;
        return std::filesystem::weakly_canonical(path, ignored);
    };
    std::set<std::filesystem::path> samples;
    for (const ListedFile& file : files) {
        if (rs::namesSamples(file.path)) {
            samples.insert(resolved(file.path));
        }
    }
    std::vector<ListedFile> kept;
    for (ListedFile& file : files) {
        if (isSettingsWithSamples(file.path)) {
            file.path = rs::samplesOf(file.path);
            if (samples.contains(resolved(file.path))) {
                continue;
            }
        }
        kept.push_back(std::move(file));
    }
    files = std::move(kept);
}

FileFormat rohdeSchwarzFormat() {
    return {.name = "rohde-schwarz-bin",
            .title = Message("Rohde & Schwarz .bin"),
            .patterns = "*.bin",
            .recognises = isRohdeSchwarzFile,
            .makeSource = openEitherOfPair,
            .listPairsOnce = listRohdeSchwarzPairsOnce};
}

} // namespace mvt

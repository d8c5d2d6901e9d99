#include "mvt/io/data_set.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/io/file_set.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

namespace mvt {
namespace {

/// Two calibrations of one uneven digitiser differ a little in their mean interval.
constexpr double unevenIntervalTolerance = 1e-2;

/// Picks the first channel that is not rare: a log among a run's files must not stand in for the run.
std::string defaultChannel(const FileSet& files) {
    std::map<std::string, std::size_t> holders;
    std::size_t most = 0;
    for (const FileSet::Member& member : files.members()) {
        for (const ChannelInfo& channel : member.channels) {
            most = std::max(most, ++holders[channel.name]);
        }
    }
    return *std::ranges::find_if(files.channelNames(),
                                 [&](const std::string& name) { return 2 * holders[name] >= most; });
}

std::string findChannel(const std::vector<std::string>& names, const std::string& wanted) {
    if (std::ranges::count(names, wanted) > 0) {
        return wanted;
    }
    const std::string lower = lowerCase(wanted);
    const auto isIt = [&](const std::string& name) {
        // WaveDump's channel 8 is called "wave_8" only if another file claims its number.
        return lowerCase(name) == lower || "/" + name == wanted || name == "wave_" + lower || "wave_" + name == lower;
    };
    const auto endsInIt = [&](const std::string& name) {
        return lowerCase(name).ends_with(" " + lower) || lowerCase(name).ends_with("/" + lower);
    };
    if (std::ranges::count_if(names, isIt) == 1) {
        return *std::ranges::find_if(names, isIt);
    }
    if (std::ranges::count_if(names, endsInIt) == 1) {
        return *std::ranges::find_if(names, endsInIt);
    }
    throw Error(Message("The file has no channel \"%1\".", wanted), Message("Choose from: %1.", commaSeparated(names)));
}

bool sameInterval(std::optional<double> left, std::optional<double> right, double tolerance) {
    return left && right ? std::abs(*left - *right) <= tolerance * *left : left == right;
}

/// Uneven times keep their pattern when the user corrects their mean interval.
void stretchTimes(Record& record, double factor) {
    Waveform& waveform = record.waveform;
    kernel::scale(waveform.times, factor);
    waveform.start *= factor;
    waveform.interval *= factor;
    record.clockShift *= factor;
}

/// A warning that repeats is kept for only the first few files. Files that are left out are all named.
std::vector<FileWarning> withoutRepeats(std::vector<FileWarning> warnings) {
    constexpr std::size_t mostRepeats = 5;
    std::map<std::string, std::size_t> repeats;
    std::vector<FileWarning> kept;
    std::map<std::string, std::size_t> lastKept;
    for (FileWarning& warning : warnings) {
        const std::string text = warning.message.text();
        if (text.starts_with("Left out") || ++repeats[text] <= mostRepeats) {
            lastKept[text] = kept.size();
            kept.push_back(std::move(warning));
        }
    }
    for (const auto& [text, count] : repeats) {
        if (count > mostRepeats) {
            kept[lastKept[text]].message =
                Message("%1 The same holds for %2 more files.", kept[lastKept[text]].message, count - mostRepeats);
        }
    }
    return kept;
}

} // namespace

class DataSet::Contents {
public:
    struct Part {
        std::size_t firstRecord;
        std::size_t member;
        std::size_t channel;
    };

    Contents(std::shared_ptr<const FileSet> fileSet, ReadOptions readOptions)
        : files(std::move(fileSet)), options(std::move(readOptions)), warnings(files->warnings()) {
        const std::vector<FileSet::Member>& members = files->members();
        const std::string name = withErrorSource(members.front().name, [&] {
            return options.channel.empty() ? defaultChannel(*files)
                                           : findChannel(files->channelNames(), options.channel);
        });
        for (std::size_t member = 0; member < members.size(); ++member) {
            const std::vector<ChannelInfo>& channels = members[member].channels;
            const auto found = std::ranges::find(channels, name, &ChannelInfo::name);
            if (found != channels.end()) {
                withErrorSource(members[member].name,
                                [&] { append(member, static_cast<std::size_t>(found - channels.begin())); });
            }
        }
        if (const std::optional<std::size_t> lacking = firstFileLacking(name)) {
            warnings.push_back(
                {members[*lacking].name, Message("It has no channel \"%1\", which is read from %2 of the %3 files.",
                                                 name, parts.size(), members.size())});
        }
        if (channel.unitBasis == UnitBasis::Missing && channel.unit == Unit::Volt) {
            warnings.push_back({firstName(), Message("The file names no unit, so its values are taken as volts. If "
                                                     "they are not, give the volts per count.")});
        }
        warnOfOddLengths();
        warnings = withoutRepeats(std::move(warnings));
    }

    [[nodiscard]] Record read(std::size_t index) const {
        if (index >= channel.records) {
            throw std::out_of_range("record index");
        }
        const Part& part = *(std::ranges::upper_bound(parts, index, {}, &Part::firstRecord) - 1);
        Record record = files->read(part.member, part.channel, index - part.firstRecord);
        if (channel.interval && record.waveform.times.empty()) {
            record.waveform.interval = *channel.interval;
        } else if (const std::optional<double> own = memberOf(part).channels[part.channel].interval;
                   own && options.interval) {
            stretchTimes(record, *options.interval / *own);
        }
        if (options.voltsPerCount) {
            const double scale = *options.voltsPerCount;
            kernel::scale(record.waveform.values, scale);
            record.lowestValue *= scale;
            record.highestValue *= scale;
        }
        return record;
    }

    [[nodiscard]] const FileSet::Member& memberOf(const Part& part) const { return files->members()[part.member]; }
    [[nodiscard]] const std::string& firstName() const { return memberOf(parts.front()).name; }

    std::shared_ptr<const FileSet> files;
    ReadOptions options;
    std::vector<FileWarning> warnings;
    ChannelInfo channel;
    std::vector<Part> parts;

private:
    /// A file that is named for another channel is not expected to hold this one.
    [[nodiscard]] std::optional<std::size_t> firstFileLacking(const std::string& name) const {
        const std::vector<FileSet::Member>& members = files->members();
        const auto found = std::ranges::find_if(members, [&](const FileSet::Member& member) {
            const bool ofOtherChannel = member.nameParts && memberOf(parts.front()).nameParts;
            return std::ranges::count(member.channels, name, &ChannelInfo::name) == 0 &&
                   ((options.channel.empty() && !ofOtherChannel) || member.channels.size() > 1);
        });
        return found != members.end() ? std::optional(static_cast<std::size_t>(found - members.begin())) : std::nullopt;
    }

    /// Text cut at the end of a row looks whole, and a table of anything like pulses, except beside the run's other
    /// files.
    void warnOfOddLengths() {
        std::map<std::size_t, std::size_t> filesOfLength;
        const auto infoOf = [&](const Part& part) -> const ChannelInfo& {
            return memberOf(part).channels[part.channel];
        };
        for (const Part& part : parts) {
            ++filesOfLength[infoOf(part).samples];
        }
        const auto [usual, count] =
            *std::ranges::max_element(filesOfLength, {}, [](const auto& entry) { return entry.second; });
        for (const Part& part : parts) {
            const FileSet::Member& member = memberOf(part);
            const std::size_t samples = infoOf(part).samples;
            if (samples < usual && channel.records == parts.size() && 2 * count > parts.size()) {
                warnings.push_back(
                    {member.name,
                     Message("Its record is shorter than the usual %1 samples; the file may be cut short.", usual)});
            } else if (samples != usual && member.format->glance != nullptr && 2 * count >= parts.size()) {
                warnings.push_back(
                    {member.name,
                     Message(
                         "Its records have %1 samples, and those of other files %2. Check that it belongs to the run.",
                         samples, usual)});
            }
        }
    }

    void append(std::size_t member, std::size_t index) {
        const FileSet::Member& file = files->members()[member];
        ChannelInfo found = withOptions(file.channels[index], file.name);
        found.longestRecord = std::max(found.longestRecord, found.samples);
        requireRecordsWithinLimits(found.records, found.longestRecord);
        parts.push_back({.firstRecord = channel.records, .member = member, .channel = index});
        if (parts.size() == 1) {
            channel = found;
            return;
        }
        // Without a stated unit, a file of whole numbers among files of fractions is no change of unit.
        if (found.unit != channel.unit && found.unitBasis != UnitBasis::Stated &&
            channel.unitBasis != UnitBasis::Stated && !isInteger(found.coding.type) &&
            !isInteger(channel.coding.type)) {
            found.unit = channel.unit = Unit::Volt;
            channel.unitBasis = UnitBasis::Missing;
        }
        requireLikeFirst(found);
        channel.records += found.records;
        channel.longestRecord = std::max(channel.longestRecord, found.longestRecord);
        channel.simulated |= found.simulated;
        channel.layoutGuessed |= found.layoutGuessed;
        channel.unevenSampling |= found.unevenSampling;
        requireRecordsWithinLimits(channel.records, channel.longestRecord);
    }

    ChannelInfo withOptions(ChannelInfo info, const std::string& source) {
        if (options.interval.value_or(1) <= 0 || options.voltsPerCount.value_or(1) <= 0) {
            throw Error(Message("The sample interval and the volts per count must be above zero."),
                        Message("Give a positive value."));
        }
        if (options.interval) {
            if (info.interval && !sameInterval(info.interval, options.interval, info.intervalTolerance)) {
                const std::string own = formatQuantity(*info.interval, Unit::Second);
                warnings.push_back({source, info.unevenSampling
                                                ? Message("Its own mean sample interval, %1, is overridden, and its "
                                                          "uneven times are stretched to match.",
                                                          own)
                                                : Message("Its own sample interval, %1, is overridden.", own)});
            }
            info.interval = options.interval;
        }
        if (options.voltsPerCount) {
            if (!info.takesScale()) {
                throw Error(Message("The file is already in volts."),
                            withOptionHint(Message("Give no volts per count."), "leave out --volts-per-count"));
            }
            info.unit = Unit::Volt;
            info.unitBasis = UnitBasis::Stated;
            info.coding.gain *= *options.voltsPerCount;
            info.coding.offset *= *options.voltsPerCount;
        }
        return info;
    }

    void requireLikeFirst(const ChannelInfo& other) const {
        const Message remedy("Open files of one set-up together.");
        if (other.unit != channel.unit) {
            throw Error(Message("It is in %1, but %2 is in %3.", symbol(other.unit), firstName(), symbol(channel.unit)),
                        remedy);
        }
        const double tolerance = other.unevenSampling && channel.unevenSampling
                                     ? unevenIntervalTolerance
                                     : std::max(other.intervalTolerance, channel.intervalTolerance);
        if (!sameInterval(channel.interval, other.interval, tolerance)) {
            const auto shown = [](std::optional<double> interval) {
                return interval ? formatQuantity(*interval, Unit::Second, 6) : "?";
            };
            throw Error(Message("Its sample interval differs from that of %1 (%2 against %3).", firstName(),
                                shown(other.interval), shown(channel.interval)),
                        remedy);
        }
    }
};

DataSet::DataSet(const std::vector<std::filesystem::path>& paths, ReadOptions options) {
    Progress unwatched;
    *this = DataSet(paths, std::move(options), unwatched);
}

DataSet::DataSet(const std::vector<std::filesystem::path>& paths, ReadOptions options, Progress& progress) {
    auto files = std::make_shared<const FileSet>(paths, options.layout, progress);
    // Asking for the one nameless channel says that traces which were guessed to be channels are pulses.
    if (const ChannelInfo& first = files->members().front().channels.front();
        options.channel == unnamedChannel && first.layoutGuessed && !options.layout.channelsIn &&
        (first.name.starts_with("row ") || first.name.starts_with("column "))) {
        FileLayout asPulses = options.layout;
        asPulses.pulsesIn = first.name.starts_with("row ") ? PulsesIn::Rows : PulsesIn::Columns;
        files = std::make_shared<const FileSet>(paths, asPulses, progress);
    }
    contents_ = std::make_shared<const Contents>(std::move(files), std::move(options));
}

DataSet::DataSet(std::shared_ptr<const WaveformSource> source, std::string title, ReadOptions options)
    : contents_(std::make_shared<const Contents>(std::make_shared<const FileSet>(std::move(source), std::move(title)),
                                                 std::move(options))) {}

DataSet DataSet::withChannel(const std::string& name) const {
    ReadOptions changed = options();
    changed.channel = name;
    return withOptions(changed);
}

DataSet DataSet::withOptions(const ReadOptions& changed) const {
    if (changed.layout != options().layout) {
        throw std::invalid_argument("another layout needs the files opened anew");
    }
    return DataSet(std::make_shared<const Contents>(contents_->files, changed));
}

std::vector<DataSet> DataSet::everyChannel() const {
    std::vector<DataSet> channels;
    for (const std::string& name : channelNames()) {
        channels.push_back(name == channel().name ? *this : withChannel(name));
    }
    return channels;
}

void DataSet::requirePairedWith(const DataSet& other) const {
    const Message remedy("Pair channels that were recorded on the same triggers, with every file of both.");
    const std::vector<Contents::Part>& ours = contents_->parts;
    const std::vector<Contents::Part>& theirs = other.contents_->parts;
    for (std::size_t i = 0; i < std::min(ours.size(), theirs.size()); ++i) {
        const FileSet::Member& first = contents_->memberOf(ours[i]);
        const FileSet::Member& second = other.contents_->memberOf(theirs[i]);
        const bool otherTriggers = ours.size() > 1 && first.nameParts && second.nameParts &&
                                   std::filesystem::path(first.nameParts->rest).filename() !=
                                       std::filesystem::path(second.nameParts->rest).filename();
        if (otherTriggers || ours[i].firstRecord != theirs[i].firstRecord) {
            throw Error(Message("Its records do not line up with those of %1.", second.name), remedy, first.name);
        }
    }
    if (size() != other.size()) {
        throw Error(Message(R"(Channel "%1" has %2 records, but channel "%3" has %4.)", channel().name, size(),
                            other.channel().name, other.size()),
                    remedy, title());
    }
}

void DataSet::requireNotAmongFiles(const std::filesystem::path& output) const {
    std::error_code ignored;
    const auto isOutput = [&](const auto& file) { return std::filesystem::equivalent(file, output, ignored); };
    if (std::filesystem::exists(output, ignored) &&
        (std::ranges::any_of(files(), isOutput) || std::ranges::any_of(contents_->files->skipped(), isOutput))) {
        throw Error(Message("This file is also an input."), Message("Choose another name for the output."),
                    output.string());
    }
}

std::string_view DataSet::format() const {
    const FileFormat* format = contents_->memberOf(contents_->parts.front()).format;
    return format != nullptr ? format->name : "simulated";
}

std::vector<std::filesystem::path> DataSet::channelFiles() const {
    std::vector<std::filesystem::path> holders;
    for (const Contents::Part& part : contents_->parts) {
        const std::size_t file = contents_->memberOf(part).file;
        if (file < files().size() && (holders.empty() || holders.back() != files()[file])) {
            holders.push_back(files()[file]);
        }
    }
    return holders;
}

const std::vector<LostChannel>& DataSet::lostChannels() const { return contents_->files->lostChannels(); }
const std::string& DataSet::title() const { return contents_->files->title(); }
const std::vector<std::filesystem::path>& DataSet::files() const { return contents_->files->files(); }
const ReadOptions& DataSet::options() const { return contents_->options; }
const std::vector<std::string>& DataSet::channelNames() const { return contents_->files->channelNames(); }
const std::vector<FileWarning>& DataSet::warnings() const { return contents_->warnings; }
const ChannelInfo& DataSet::channel() const { return contents_->channel; }
Record DataSet::read(std::size_t index) const { return contents_->read(index); }

void DataSet::requireInterval() const {
    if (!channel().interval) {
        throw Error(Message("The file does not state its sample interval."),
                    withOptionHint(Message("Give it, or name the digitiser."), "--dt 1ns, for example, or --digitiser"),
                    contents_->firstName());
    }
}

double DataSet::interval() const {
    requireInterval();
    return *channel().interval;
}

} // namespace mvt

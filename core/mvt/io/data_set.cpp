#include "mvt/io/data_set.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/file_format.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>

namespace mvt {
namespace {

namespace fs = std::filesystem;

std::size_t findChannel(const std::vector<ChannelInfo>& channels, const std::string& name) {
    if (name.empty()) {
        return 0;
    }
    auto match = std::ranges::find(channels, name, &ChannelInfo::name);
    const auto endsInName = [&](const ChannelInfo& channel) { return channel.name.ends_with(" " + name); };
    if (match == channels.end() && std::ranges::count_if(channels, endsInName) == 1) {
        match = std::ranges::find_if(channels, endsInName);
    }
    if (match == channels.end()) {
        throw Error(Message("The file has no channel \"%1\".", name),
                    Message("Choose from: %1.", commaSeparated(namesIn(channels))));
    }
    return static_cast<std::size_t>(match - channels.begin());
}

bool sameInterval(std::optional<double> left, std::optional<double> right, double tolerance) {
    return left && right ? std::abs(*left - *right) <= tolerance * *left : left == right;
}

} // namespace

class DataSet::Contents {
public:
    Contents(std::vector<fs::path> paths, std::shared_ptr<const WaveformSource> source, std::string name,
             ReadOptions readOptions, std::vector<FileWarning> listWarnings)
        : files(std::move(paths)), generated(std::move(source)), title(std::move(name)),
          options(std::move(readOptions)), warnings(std::move(listWarnings)) {
        for (std::size_t part = 0; part < std::max<std::size_t>(files.size(), 1); ++part) {
            blaming(nameOf(part), [&] { append(part); });
        }
        if (!generated) {
            format = formatOf(files.front()).name;
        }
    }

    [[nodiscard]] Record read(std::size_t index) const {
        if (index >= channel.records) {
            throw std::out_of_range("record index");
        }
        const auto part = std::ranges::upper_bound(parts_, index, {}, &Part::firstRecord) - 1;
        const auto partIndex = static_cast<std::size_t>(part - parts_.begin());
        Record record = blaming(nameOf(partIndex), [&] {
            const auto source = sourceOf(partIndex);
            return source->read(part->channel, index - part->firstRecord);
        });
        if (options.interval) {
            record.waveform.interval = *options.interval;
        }
        if (options.voltsPerCount) {
            for (double& value : record.waveform.values) {
                value *= *options.voltsPerCount;
            }
            record.lowestValue *= *options.voltsPerCount;
            record.highestValue *= *options.voltsPerCount;
        }
        return record;
    }

    [[nodiscard]] std::string nameOf(std::size_t part) const { return generated ? title : files[part].string(); }

    std::vector<fs::path> files;
    std::shared_ptr<const WaveformSource> generated;
    std::string title;
    ReadOptions options;
    std::vector<FileWarning> warnings;
    std::string_view format = "simulated";
    std::vector<std::string> channelNames;
    ChannelInfo channel;

private:
    struct Part {
        std::size_t firstRecord;
        std::size_t channel;
        std::size_t records;
    };

    void append(std::size_t part) {
        const auto source = sourceOf(part);
        const std::vector<ChannelInfo> channels = source->channels();
        const std::size_t index = findChannel(channels, part == 0 ? options.channel : channel.name);
        const ChannelInfo found = withOptions(channels[index], part);
        for (Message& message : source->warnings()) {
            warnings.push_back({nameOf(part), std::move(message)});
        }
        parts_.push_back({.firstRecord = channel.records, .channel = index, .records = found.records});
        if (part == 0) {
            channelNames = namesIn(channels);
            channel = found;
        } else {
            requireLikeFirst(found);
            channel.records += found.records;
            channel.simulated |= found.simulated;
            channel.unevenSampling |= found.unevenSampling;
        }
        if (found.samples > maxSamplesPerRecord || std::max(found.records, channel.records) > maxRecords) {
            throw Error(Message("%1 records of %2 samples are more than can be read.", channel.records, found.samples),
                        Message("Keep to %1 records of at most %2 samples.", maxRecords, maxSamplesPerRecord));
        }
    }

    ChannelInfo withOptions(ChannelInfo info, std::size_t part) {
        if (options.interval.value_or(1) <= 0 || options.voltsPerCount.value_or(1) <= 0) {
            throw Error(Message("The sample interval and the volts per count must be above zero."),
                        Message("Give a positive value."));
        }
        if (options.interval) {
            if (info.unevenSampling) {
                throw Error(Message("The file states the time of every sample."), Message("Leave out --dt."));
            }
            if (info.interval && !sameInterval(info.interval, options.interval, 1e-6)) {
                warnings.push_back({nameOf(part), Message("Its own sample interval, %1, is overridden.",
                                                          formatQuantity(*info.interval, Unit::Second))});
            }
            info.interval = options.interval;
        }
        if (options.voltsPerCount) {
            if (info.unit != Unit::Count) {
                throw Error(Message("The file is already in volts."), Message("Leave out --volts-per-count."));
            }
            info.unit = Unit::Volt;
            info.coding.gain *= *options.voltsPerCount;
            info.coding.offset *= *options.voltsPerCount;
        }
        return info;
    }

    void requireLikeFirst(const ChannelInfo& other) const {
        const Message remedy("Open files of one set-up together.");
        if (other.unit != channel.unit) {
            throw Error(Message("It is in %1, but %2 is in %3.", symbol(other.unit), nameOf(0), symbol(channel.unit)),
                        remedy);
        }
        // Two calibrations of one uneven digitiser differ a little in their mean interval.
        const double tolerance = other.unevenSampling && channel.unevenSampling ? 1e-2 : 1e-9;
        if (!sameInterval(channel.interval, other.interval, tolerance)) {
            throw Error(Message("Its sample interval differs from that of %1.", nameOf(0)), remedy);
        }
    }

    /// Only the last few files stay open: a data set can have more files than a process has descriptors.
    [[nodiscard]] std::shared_ptr<const WaveformSource> sourceOf(std::size_t part) const {
        if (generated) {
            return generated;
        }
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(open_, part, [](const auto& entry) { return entry.first; });
        if (found != open_.end()) {
            return found->second;
        }
        std::shared_ptr<const WaveformSource> source = formatOf(files[part]).open(files[part]);
        if (part < parts_.size()) {
            const std::vector<ChannelInfo> channels = source->channels();
            if (parts_[part].channel >= channels.size() ||
                channels[parts_[part].channel].records < parts_[part].records) {
                throw Error(Message("The file has changed since it was opened."), Message("Open it again."));
            }
        }
        constexpr std::size_t keptOpen = 4;
        if (open_.size() == keptOpen) {
            open_.pop_front();
        }
        return open_.emplace_back(part, std::move(source)).second;
    }

    std::vector<Part> parts_;
    mutable std::mutex mutex_;
    mutable std::deque<std::pair<std::size_t, std::shared_ptr<const WaveformSource>>> open_;
};

DataSet::DataSet(const std::vector<fs::path>& paths, ReadOptions options) {
    std::vector<FileWarning> warnings;
    std::vector<fs::path> files = listWaveformFiles(paths, warnings);
    std::string title = files.front().filename().string();
    if (files.size() > 1) {
        title += " … " + files.back().filename().string();
    }
    contents_ = std::make_shared<const Contents>(std::move(files), nullptr, std::move(title), std::move(options),
                                                 std::move(warnings));
}

DataSet::DataSet(std::shared_ptr<const WaveformSource> source, std::string title, ReadOptions options)
    : contents_(std::make_shared<const Contents>(std::vector<fs::path>(), std::move(source), std::move(title),
                                                 std::move(options), std::vector<FileWarning>())) {}

DataSet DataSet::withChannel(const std::string& name) const {
    ReadOptions options = contents_->options;
    options.channel = name;
    return DataSet(std::make_shared<const Contents>(files(), contents_->generated, title(), std::move(options),
                                                    std::vector<FileWarning>()));
}

std::vector<DataSet> DataSet::everyChannel() const {
    std::vector<DataSet> channels;
    for (const std::string& name : channelNames()) {
        channels.push_back(name == channel().name ? *this : withChannel(name));
    }
    return channels;
}

void DataSet::requireNotAmongFiles(const fs::path& output) const {
    std::error_code ignored;
    if (std::ranges::any_of(files(), [&](const fs::path& file) { return fs::equivalent(file, output, ignored); })) {
        throw Error(Message("This file is also an input."), Message("Choose another name for the output."),
                    output.string());
    }
}

const std::string& DataSet::title() const { return contents_->title; }
const std::vector<fs::path>& DataSet::files() const { return contents_->files; }
std::string_view DataSet::format() const { return contents_->format; }
const std::vector<std::string>& DataSet::channelNames() const { return contents_->channelNames; }
const std::vector<FileWarning>& DataSet::warnings() const { return contents_->warnings; }
const ChannelInfo& DataSet::channel() const { return contents_->channel; }
Record DataSet::read(std::size_t index) const { return contents_->read(index); }

void DataSet::requireInterval() const {
    if (!channel().interval) {
        throw Error(Message("The file does not state its sample interval."),
                    Message("Give it with --dt, for example --dt 1ns."), contents_->nameOf(0));
    }
}

double DataSet::interval() const {
    requireInterval();
    return *channel().interval;
}

} // namespace mvt

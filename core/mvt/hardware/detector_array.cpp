#include "mvt/hardware/detector_array.hpp"

#include "mvt/io/option_hint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace mvt {
namespace {

std::string stampOfFiles(const std::vector<std::filesystem::path>& files, const ReadOptions& options) {
    const FileLayout& layout = options.layout;
    const auto number = [](const auto& choice) { return choice ? static_cast<int>(*choice) : -1; };
    std::string stamp =
        fmt::format("{} {} {} {} {} {} {} {} {}{};", options.channel, options.interval.value_or(0),
                    options.voltsPerCount.value_or(0), number(layout.rawType), layout.byteOrder == std::endian::big,
                    layout.fileHeaderBytes, layout.recordHeaderBytes, layout.recordLength.value_or(0),
                    number(layout.pulsesIn), layout.statedRoles());
    for (const std::filesystem::path& file : files) {
        std::error_code ignored;
        // Whole seconds: the nodes of a cluster may see finer dates differently.
        const auto date = std::chrono::floor<std::chrono::seconds>(std::filesystem::last_write_time(file, ignored));
        stamp += fmt::format("{} {} {};", file.filename().string(), std::filesystem::file_size(file, ignored),
                             date.time_since_epoch().count());
    }
    return stamp;
}

ArrayChannel failingChannel(std::string name, const Error& failure) {
    return {std::move(name), failure.cause().text(), [failure]() -> DataSet { throw Error(failure); }};
}

void sortChannelsByName(DetectorArray& array) {
    std::ranges::stable_sort(array.channels, naturalLess, &ArrayChannel::name);
    const auto twin = std::ranges::adjacent_find(array.channels, {}, &ArrayChannel::name);
    if (twin != array.channels.end()) {
        throw Error(Message("Two channels have the name \"%1\".", twin->name), Message("Rename one of the files."));
    }
}

} // namespace

Unit DetectorArray::unit() const {
    std::optional<Error> firstFailure;
    for (const ArrayChannel& channel : channels) {
        try {
            return channel.open().channel().unit;
        } catch (const Error& error) {
            firstFailure = firstFailure.value_or(error);
        }
    }
    throw Error(firstFailure.value());
}

void DetectorArray::wire(const HardwareProfile& profile) {
    if (profile.inputs.empty()) {
        return;
    }
    std::vector<ArrayChannel> wired;
    wired.reserve(profile.inputs.size());
    const Error absent(Message("The data has no such channel."), Message("Check the profile's inputs."));
    for (const BoardInput& input : profile.inputs) {
        wired.push_back(failingChannel(input.name, absent));
    }
    for (ArrayChannel& channel : channels) {
        const auto input = std::ranges::find(wired, channel.name, &ArrayChannel::name);
        if (input != wired.end()) {
            *input = std::move(channel);
        } else {
            warnings.push_back(
                {title, Message("Channel \"%1\" is no input of the profile, and is left out.", channel.name)});
        }
    }
    channels = std::move(wired);
}

void DetectorArray::skip(std::string_view name) {
    const auto found = std::ranges::find(channels, name, &ArrayChannel::name);
    if (found == channels.end()) {
        throw Error(Message("There is no channel \"%1\".", name),
                    Message(R"(They run from "%1" to "%2".)", channels.front().name, channels.back().name));
    }
    *found = failingChannel(found->name, Error(Message("It was skipped on request."), Message()));
}

DetectorArray arrayOf(const DataSet& data) {
    // With a channel named, there is no warning that the other files lack it.
    DetectorArray array{
        .title = data.title(), .files = data.files(), .warnings = data.withChannel(data.channel().name).warnings()};
    std::size_t fromOneFile = 0;
    std::pair<std::size_t, std::string> mostFiles;
    for (const std::string& name : data.channelNames()) {
        try {
            const DataSet channel = data.withChannel(name);
            const std::vector<std::filesystem::path> files = channel.channelFiles();
            array.channels.push_back(
                {name, stampOfFiles(files, channel.options()), [data, name] { return data.withChannel(name); }});
            fromOneFile += files.size() == 1 ? 1 : 0;
            mostFiles = std::max(mostFiles, {files.size(), name});
        } catch (const Error& error) {
            array.channels.push_back(failingChannel(name, error));
        }
    }
    if (mostFiles.first > 1 && (fromOneFile > 0 || array.channels.size() == 1)) {
        array.warnings.push_back(
            {array.title,
             withOptionHint(
                 Message("%1 files are read as the one channel \"%2\", which is wrong if each is a channel of its own.",
                         mostFiles.first, mostFiles.second),
                 "--channel-per-file")});
    }
    for (const LostChannel& lost : data.lostChannels()) {
        array.channels.push_back(failingChannel(lost.name, Error(lost.cause, Message("Restore it from a copy."))));
    }
    sortChannelsByName(array);
    return array;
}

DetectorArray arrayOfFiles(const std::vector<std::filesystem::path>& paths, const ReadOptions& options) {
    std::vector<ListedFile> files = listFiles(paths);
    // A folder also holds notes and settings, which must not take a place on the board.
    std::map<std::filesystem::path, std::size_t> endings;
    for (const ListedFile& file : files) {
        ++endings[file.path.extension()];
    }
    const auto usual = std::ranges::max_element(endings, {}, [](const auto& entry) { return entry.second; });
    DetectorArray array;
    for (const auto& [path, inFolder] : files) {
        if (inFolder && path.extension() != usual->first) {
            array.warnings.push_back(
                {path.string(), Message("Left out: the other files end in \"%1\".", usual->first.string())});
        } else {
            array.files.push_back(path);
            array.channels.push_back({path.stem().string(), stampOfFiles({path}, options),
                                      [file = path, options] { return DataSet({file}, options); }});
        }
    }
    sortChannelsByName(array);
    array.title = array.channels.front().name + " to " + array.channels.back().name;
    return array;
}

} // namespace mvt

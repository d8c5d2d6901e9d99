#include "array_options.hpp"

#include "hardware_options.hpp"

#include "mvt/base/atomic_file.hpp"

namespace mvt::cli {

std::vector<Option> ArrayOptions::options() {
    return {{"--all-channels", &allChannels, "Study every channel of the files; --save then names a folder"},
            {"--channel-per-file", &channelPerFile, "The same, with each file as one channel, named after it"},
            {"--ladders", &ladders, "Export a ladder each, or the shared one: each or shared"},
            {"--criterion", &criterion, "For each channel's ladder: " + choicesOf(arrayCriteria())},
            {"--part", &part, "Do only a share of the channels, as 3/8; mvt merge gathers the parts"},
            {"--skip", &skipped, "Channels that keep their places but are not studied: ch3,ch17"}};
}

bool ArrayOptions::given() const {
    if (!allChannels && !channelPerFile && *this != ArrayOptions()) {
        throw Error(Message("--ladders, --criterion, --part and --skip are for arrays."),
                    Message("Add --all-channels or --channel-per-file."));
    }
    return allChannels || channelPerFile;
}

DetectorArray ArrayOptions::open(const InputOptions& input, const std::optional<HardwareProfile>& profile,
                                 const std::string& output) const {
    const std::vector<std::filesystem::path> paths(input.files.begin(), input.files.end());
    if (input.demo || (!channelPerFile && !input.readOptions().channel.empty())) {
        throw Error(Message("An array is not the demo, nor one channel."), Message("Leave out --demo and --channel."));
    }
    DetectorArray array =
        channelPerFile ? arrayOfFiles(paths, input.readOptions()) : arrayOf(DataSet(paths, input.readOptions()));
    for (const std::filesystem::path& file : array.files) {
        requireDifferentFiles(file, output);
    }
    if (profile) {
        array.wire(*profile);
    }
    if (skipped) {
        for (const std::string_view name : splitAt(*skipped, ',')) {
            withErrorSource("--skip", [&] { array.skip(name); });
        }
    }
    for (const FileWarning& warning : array.warnings) {
        printWarnings(warning.source, {warning.message});
    }
    return array;
}

} // namespace mvt::cli

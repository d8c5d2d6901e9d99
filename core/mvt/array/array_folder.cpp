#include "mvt/array/array_folder.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/checksum.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_file.hpp"
#include "mvt/validate/saved_statistics.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <ostream>

namespace mvt {
namespace {

using FolderJson = nlohmann::json;

/// Version 1 differs only in the checksum of its stamps.
constexpr int arrayFormatVersion = 2;
constexpr const char* arrayListName = "array.json";
constexpr const char* sharedLadderName = "shared.json";

void saveFolderJson(const std::filesystem::path& path, const FolderJson& json) {
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << json.dump(1, ' ', false, FolderJson::error_handler_t::replace) << '\n';
    });
}

/// A result that is missing, outdated or damaged is simply not done yet.
template <typename Read> auto ifUpToDate(const std::filesystem::path& path, const std::string& stamp, Read read) {
    using Result = std::optional<decltype(read(FolderJson()))>;
    try {
        const FolderJson json = FolderJson::parse(readTextFile(path));
        return json.at("stamp") == stamp ? Result(read(json)) : Result();
    } catch (const Error&) {
        return Result();
    } catch (const FolderJson::exception&) {
        return Result();
    }
}

FolderJson savedChannelTrial(const std::optional<ChannelTrial>& trial) {
    return trial ? FolderJson(withErrors({{"thresholds_v", trial->ladder.levels()}}, trial->error)) : FolderJson();
}

double figureAt(const FolderJson& json, const char* key, double missing = noValue) {
    return json.at(key).is_null() ? missing : json.at(key).get<double>();
}

std::optional<ChannelTrial> loadedChannelTrial(const FolderJson& json) {
    if (json.is_null()) {
        return std::nullopt;
    }
    return ChannelTrial{Ladder(json.at("thresholds_v").get<std::vector<double>>()),
                        {json.at("tested"), json.at("reconstructed"), figureAt(json, "median"), figureAt(json, "mean"),
                         figureAt(json, "sigma"), figureAt(json, "within_1"), figureAt(json, "within_5"),
                         figureAt(json, "error_68", infinity)}};
}

FolderJson levelsOrNull(const std::optional<Ladder>& ladder) {
    return ladder ? FolderJson(ladder->levels()) : FolderJson();
}

} // namespace

ArrayFolder::ArrayFolder(std::filesystem::path path, ArrayResults plan, std::string_view recipe,
                         const std::vector<std::string>& sources)
    : path_(std::move(path)), version_(arrayFormatVersion), plan_(std::move(plan)) {
    const std::string shared = stampOf(recipe);
    for (const std::string& source : sources) {
        stamps_.push_back(stampOf(shared + source));
    }
    if (std::error_code code; !std::filesystem::create_directories(path_, code) && code) {
        throw Error(Message("The folder cannot be made: %1.", code.message()),
                    Message("Name a folder for the channels' results."), path_.string());
    }
    FolderJson list{{"format_version", version_},
                    {"title", plan_.title},
                    {"unit", symbol(plan_.unit)},
                    {"target", kindOf(plan_.target).name},
                    {"criterion", plan_.criterion},
                    {"estimator", plan_.estimator},
                    {"hardware", plan_.profile ? savedProfile(*plan_.profile) : FolderJson()}};
    for (std::size_t i = 0; i < stamps_.size(); ++i) {
        list["channels"].push_back({{"name", plan_.channels[i].name}, {"stamp", stamps_[i]}});
    }
    saveFolderJson(path_ / arrayListName, list);
}

ArrayFolder::ArrayFolder(std::filesystem::path path) : path_(std::move(path)) {
    const Message remedy("Name the folder that a study of all channels was saved in, or run that again.");
    if (std::error_code ignored; !std::filesystem::exists(path_ / arrayListName, ignored)) {
        throw Error(Message("There is no %1 in it.", arrayListName), remedy, path_.string());
    }
    withErrorSource((path_ / arrayListName).string(), [&] {
        try {
            const FolderJson list = FolderJson::parse(readTextFile(path_ / arrayListName));
            version_ = list.at("format_version") == 1 ? 1 : arrayFormatVersion;
            if (list.at("format_version") != version_ || list.at("channels").empty()) {
                throw Error(Message("The list of channels is empty, or of another version."), remedy);
            }
            plan_ = {.title = list.at("title"),
                     .unit = Ladder::unitOf(list.at("unit").get<std::string>()),
                     .target = rowNamed(targetKinds(), list.at("target").get<std::string>()).target,
                     .criterion = list.at("criterion"),
                     .estimator = list.at("estimator")};
            if (!list.at("hardware").is_null()) {
                plan_.profile = loadedProfile(list.at("hardware"));
            }
            for (const FolderJson& channel : list.at("channels")) {
                plan_.channels.push_back({.name = channel.at("name")});
                stamps_.push_back(channel.at("stamp"));
            }
        } catch (const FolderJson::exception& failure) {
            throw Error(Message("The list of channels is damaged (%1).", jsonReason(failure)), remedy);
        }
    });
}

ArrayResults ArrayFolder::load() const {
    ArrayResults results = plan_;
    const auto loadChannels = [&] {
        for (std::size_t position = 0; position < stamps_.size(); ++position) {
            results.channels[position] = load(position, results.sharedLadder);
        }
    };
    loadChannels();
    results.sharedLadder = ifUpToDate(path_ / sharedLadderName, sharedStamp(results), [](const FolderJson& json) {
        return Ladder(json.at("thresholds_v").get<std::vector<double>>());
    });
    if (results.sharedLadder) {
        loadChannels();
    }
    return results;
}

ChannelResult ArrayFolder::load(std::size_t position, const std::optional<Ladder>& shared) const {
    const auto read = [&](const FolderJson& json) {
        ChannelResult result{.name = plan_.channels[position].name,
                             .polarity = json.at("polarity") == nameOf(Polarity::Negative) ? Polarity::Negative
                                                                                           : Polarity::Positive,
                             .simulated = json.at("simulated"),
                             .pulsesInWindow = json.at("in_window"),
                             .height = figureAt(json, "height_v"),
                             .own = loadedChannelTrial(json.at("own"))};
        if (!result.own || (shared && json.at("shared_for") == levelsOrNull(shared))) {
            result.failure = Message::verbatim(json.at("failure").get<std::string>());
            result.shared = loadedChannelTrial(json.at("shared"));
        }
        return result;
    };
    return ifUpToDate(channelPath(position, ".json"), stamps_[position], read).value_or(plan_.channels[position]);
}

void ArrayFolder::save(std::size_t position, const ChannelResult& result, const std::optional<Ladder>& shared) const {
    saveFolderJson(channelPath(position, ".json"), {{"stamp", stamps_[position]},
                                                    {"channel", result.name},
                                                    {"failure", result.failure.text()},
                                                    {"polarity", nameOf(result.polarity)},
                                                    {"simulated", result.simulated},
                                                    {"in_window", result.pulsesInWindow},
                                                    {"height_v", result.height},
                                                    {"own", savedChannelTrial(result.own)},
                                                    {"shared_for", levelsOrNull(shared)},
                                                    {"shared", savedChannelTrial(result.shared)}});
}

void ArrayFolder::saveShared(const ArrayResults& results) const {
    saveFolderJson(path_ / sharedLadderName,
                   {{"stamp", sharedStamp(results)}, {"thresholds_v", levelsOrNull(results.sharedLadder)}});
}

std::filesystem::path ArrayFolder::projectPath(std::size_t position, LadderSharing sharing) const {
    return channelPath(position, sharing == LadderSharing::Each ? ".mvt" : ".shared.mvt");
}

std::filesystem::path ArrayFolder::channelPath(std::size_t position, std::string_view ending) const {
    // The number keeps apart names that differ only in letters which a file's name cannot hold.
    const std::string name = identifierFor(plan_.channels[position].name).substr(std::string_view("mvt").size());
    return path_ / fmt::format("{:04}{}{}", position, name, ending);
}

std::string ArrayFolder::stampOf(std::string_view text) const {
    return version_ == 1 ? released::crc64Of(text) : checksumOf(text);
}

std::string ArrayFolder::sharedStamp(const ArrayResults& results) const {
    std::string all;
    for (std::size_t position = 0; position < stamps_.size(); ++position) {
        const ChannelResult& channel = results.channels[position];
        all += stamps_[position] + (channel.own ? fmt::format("{}", fmt::join(channel.own->ladder.levels(), " ")) : "");
    }
    return stampOf(all);
}

} // namespace mvt

#include "mvt/hardware/profile_files.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/base/resources.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/io/text/text_file.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <ostream>

namespace mvt {
namespace {

/// Counts in a profile are small, and a bound keeps the conversion to an integer defined.
constexpr double largestProfileCount = 1e6;

using ProfileJson = nlohmann::json;

Error wrongKindOfValue(const ProfileJson& json, const Message& remedy) {
    return {Message("%1 is not allowed here.", json.dump().substr(0, longestExcerpt)), remedy};
}

std::string textIn(const ProfileJson& json) {
    if (!json.is_string()) {
        throw wrongKindOfValue(json, Message("Give text in quotation marks."));
    }
    return json;
}

template <Unit Kind> double quantityIn(const ProfileJson& json) {
    if (!json.is_number() && !json.is_string()) {
        throw wrongKindOfValue(json, Message("Give a number."));
    }
    return json.is_number() ? json.get<double>() : parseQuantity(textIn(json), Kind);
}

std::size_t wholeIn(const ProfileJson& json) {
    const double value = quantityIn<Unit::None>(json);
    if (value < 0 || value > largestProfileCount || value != std::floor(value)) {
        throw wrongKindOfValue(json, Message("Give a small whole number."));
    }
    return static_cast<std::size_t>(value);
}

SpiWord wordIn(const ProfileJson& json) {
    // A word is never a JSON number, because 300000 would be read as decimal.
    const std::string text = json.is_string() ? lowerCase(textIn(json)) : "";
    const auto word = parseWhole(std::string_view(text).substr(text.starts_with("0x") ? 2 : 0), 16);
    if (!word) {
        throw wrongKindOfValue(json, Message("Give hexadecimal digits in quotation marks, as in \"08000001\"."));
    }
    return *word;
}

template <auto Read> auto listIn(const ProfileJson& json) {
    if (!json.is_array()) {
        throw wrongKindOfValue(json, Message("Give a list in square brackets."));
    }
    std::vector<decltype(Read(json))> values;
    for (const ProfileJson& item : json) {
        values.push_back(Read(item));
    }
    return values;
}

/// Reads an object key by key, and then knows which keys were not asked for.
class ProfileKeys {
public:
    explicit ProfileKeys(const ProfileJson& json) : json_(json) {
        if (!json.is_object()) {
            throw wrongKindOfValue(json, Message("Give keys and values in curly brackets."));
        }
    }

    template <typename Value, typename Read> void take(const char* key, Value& value, Read read) {
        known_.emplace_back(key);
        try {
            if (json_.contains(key)) {
                value = read(json_.at(key));
            }
        } catch (const Error& error) {
            throw Error(error.cause(), error.remedy(), error.source(),
                        error.place().empty() ? Message("key \"%1\"", key) : error.place());
        }
    }

    void finish(std::initializer_list<const char*> required = {}) const {
        for (const auto& item : json_.items()) {
            if (std::ranges::count(known_, item.key()) == 0) {
                throw Error(Message("The key \"%1\" is not known.", item.key()),
                            Message("Choose from: %1.", commaSeparated(known_)));
            }
        }
        for (const char* key : required) {
            if (!json_.contains(key)) {
                throw Error(Message("The key \"%1\" is missing.", key), Message("Add it."));
            }
        }
    }

private:
    const ProfileJson& json_;
    std::vector<std::string> known_;
};

std::optional<SpiFrame> frameIn(const ProfileJson& json) {
    if (json.is_null()) {
        return std::nullopt;
    }
    SpiFrame frame;
    ProfileKeys keys(json);
    keys.take("bits", frame.bits, wholeIn);
    keys.take("command", frame.command, wordIn);
    keys.take("channel_shift", frame.channelShift, wholeIn);
    keys.take("code_shift", frame.codeShift, wholeIn);
    keys.take("addresses", frame.addresses, listIn<wholeIn>);
    keys.finish({"bits", "command", "channel_shift", "code_shift"});
    return frame;
}

DacSetup setupIn(const ProfileJson& json) {
    DacSetup setup;
    ProfileKeys keys(json);
    keys.take("reference", setup.reference, textIn);
    keys.take("full_scales_v", setup.fullScales, listIn<quantityIn<Unit::Volt>>);
    keys.take("words", setup.words, listIn<wordIn>);
    keys.finish({"words"});
    return setup;
}

void takeWiring(ProfileKeys& keys, Wiring& wiring) {
    keys.take("gain", wiring.gain, quantityIn<Unit::None>);
    keys.take("offset_v", wiring.offset, quantityIn<Unit::Volt>);
    keys.take("channel_map", wiring.channelMap, listIn<wholeIn>);
    keys.take("comparator_offsets_v", wiring.comparatorOffsets, listIn<quantityIn<Unit::Volt>>);
}

BoardInput inputIn(const ProfileJson& json) {
    if (json.is_string()) {
        return {.name = json};
    }
    BoardInput input;
    ProfileKeys keys(json);
    keys.take("name", input.name, textIn);
    takeWiring(keys, input.wiring);
    keys.finish({"name"});
    return input;
}

std::optional<Polarity> polarityIn(const ProfileJson& json) { return parsePolarity(textIn(json)); }

std::array<double, 2> rangeIn(const ProfileJson& json) {
    const std::vector<double> ends = listIn<quantityIn<Unit::Volt>>(json);
    if (ends.size() != 2) {
        throw wrongKindOfValue(json, Message("Give the lower and the upper end."));
    }
    return {ends[0], ends[1]};
}

/// Takes the text of the option, or its keys and values as an object.
FrontEndSpec frontEndIn(const ProfileJson& json) {
    if (!json.is_object()) {
        return FrontEndSpec::parse(textIn(json));
    }
    std::string text =
        json.contains("preset") ? textIn(json.at("preset")) : std::string(frontEndPresets().front().name);
    for (const auto& item : json.items()) {
        if (item.key() != "preset") {
            text += ',' + item.key() + '=' + (item.value().is_number() ? item.value().dump() : textIn(item.value()));
        }
    }
    return FrontEndSpec::parse(text);
}

TrbChain chainIn(const ProfileJson& json) { return TrbChain::parse(textIn(json)); }

HardwareProfile shippedProfile(const std::string& name) {
    const auto found = std::ranges::find(resources(), "hardware/" + lowerCase(name) + ".json", &Resource::name);
    if (found == resources().end()) {
        throw Error(Message("There is no hardware profile \"%1\".", name),
                    Message("Choose from: %1.", commaSeparated(shippedProfileNames())));
    }
    return loadedProfile(parseTypedJson(found->text), lowerCase(name));
}

/// Maps names, in lower case, to files. The first folder that has a name keeps it.
std::map<std::string, std::filesystem::path> userProfiles() {
    std::map<std::string, std::filesystem::path> found;
    for (const std::filesystem::path& folder : profileFolders()) {
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
            if (lowerCase(entry.path().extension().string()) == ".json") {
                found.emplace(lowerCase(entry.path().stem().string()), entry.path());
            }
        }
    }
    return found;
}

ProfileJson savedWiring(const Wiring& wiring) {
    ProfileJson json = ProfileJson::object();
    if (wiring.gain) {
        json["gain"] = *wiring.gain;
    }
    if (wiring.offset) {
        json["offset_v"] = *wiring.offset;
    }
    if (!wiring.channelMap.empty()) {
        json["channel_map"] = wiring.channelMap;
    }
    if (!wiring.comparatorOffsets.empty()) {
        json["comparator_offsets_v"] = wiring.comparatorOffsets;
    }
    return json;
}

ProfileJson savedPart(const HardwareProfile& profile) {
    ProfileJson json{{"part", profile.part},
                     {"bits", profile.bits},
                     {"channels", profile.channels},
                     {"full_scale_v", profile.fullScale},
                     {"lowest_v", profile.lowest},
                     {"reference", profile.reference},
                     {"unverified", profile.unverified}};
    if (const auto& frame = profile.frame) {
        json["frame"] = {{"bits", frame->bits},
                         {"command", formatHex(frame->command, frame->bits)},
                         {"channel_shift", frame->channelShift},
                         {"code_shift", frame->codeShift},
                         {"addresses", frame->addresses}};
    }
    for (const DacSetup& setup : profile.setups) {
        std::vector<std::string> words(setup.words.size());
        std::ranges::transform(setup.words, words.begin(),
                               [&](SpiWord word) { return formatHex(word, profile.frame.value_or(SpiFrame()).bits); });
        json["setups"].push_back(
            {{"reference", setup.reference}, {"full_scales_v", setup.fullScales}, {"words", words}});
    }
    return json;
}

} // namespace

std::vector<std::string> shippedProfileNames() {
    std::vector<std::string> names;
    for (const Resource& resource : resources()) {
        if (resource.name.starts_with("hardware/")) {
            names.push_back(std::filesystem::path(resource.name).stem().string());
        }
    }
    std::ranges::sort(names);
    return names;
}

std::vector<std::string> profileNames() {
    std::vector<std::string> names = shippedProfileNames();
    for (const auto& [name, path] : userProfiles()) {
        if (std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    return names;
}

std::vector<std::filesystem::path> profileFolders() {
    const auto variable = [](const char* name) {
        const char* value = std::getenv(name);
        return std::string(value != nullptr ? value : "");
    };
    std::vector<std::filesystem::path> folders;
    const std::string listed = variable("MVT_PROFILE_PATH");
    for (const std::string_view folder : splitAt(listed, ':')) {
        if (!folder.empty()) {
            folders.emplace_back(folder);
        }
    }
    const std::string configuration = variable("XDG_CONFIG_HOME");
    folders.emplace_back((configuration.empty() ? variable("HOME") + "/.config" : configuration) +
                         "/mvt-workbench/hardware");
    return folders;
}

HardwareProfile findProfile(const std::string& nameOrPath) {
    const std::string name = lowerCase(nameOrPath);
    const bool shipped = std::ranges::count(shippedProfileNames(), name) > 0;
    std::filesystem::path path = nameOrPath;
    if (const auto own = userProfiles(); own.contains(name)) {
        path = own.at(name);
        // The same command must not give other words on another machine.
        if (shipped) {
            throw Error(Message("It has the name of a shipped profile."), Message("Rename the file."), path.string());
        }
    } else if (shipped) {
        return shippedProfile(name);
    } else if (std::error_code ignored; !path.has_extension() && !std::filesystem::exists(path, ignored)) {
        throw Error(Message("There is no hardware profile \"%1\".", nameOrPath),
                    Message("Give a profile's file, or choose from: %1.", commaSeparated(profileNames())));
    }
    return withErrorSource(path.string(),
                           [&] { return loadedProfile(parseTypedJson(readTextFile(path)), path.stem().string()); });
}

FrontEndSpec findFrontEnd(const std::string& text, Unit signal) {
    const std::string_view first = splitAt(text, ',').front();
    std::error_code ignored;
    const bool isFile = std::filesystem::is_regular_file(text, ignored) || lowerCase(text).ends_with(".json");
    if (std::ranges::count(frontEndPresets(), first, &FrontEndPreset::name) > 0 ||
        (!isFile && !userProfiles().contains(lowerCase(text)))) {
        return FrontEndSpec::parse(text, signal);
    }
    return withErrorSource(text, [&] {
        const ProfileJson json = isFile ? parseTypedJson(readTextFile(text)) : savedProfile(findProfile(text));
        if (json.contains("front_end")) {
            return frontEndIn(json.at("front_end"));
        }
        if (json.contains("base") || json.contains("bits")) {
            throw Error(Message("The profile has no front end."), Message("Add the key \"front_end\"."));
        }
        return frontEndIn(json);
    });
}

void saveProfile(const HardwareProfile& profile, const std::filesystem::path& path) {
    ProfileJson json = savedProfile(profile);
    // The file's name is the profile's.
    json.erase("name");
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << json.dump(2, ' ', false, ProfileJson::error_handler_t::replace) << '\n';
    });
}

ProfileJson savedProfile(const HardwareProfile& profile) {
    ProfileJson json = savedPart(profile);
    json.update(savedWiring(profile.wiring));
    json["name"] = profile.name;
    json["polarity"] = profile.polarity ? nameOf(*profile.polarity) : "auto";
    json["inputs_per_dac"] = profile.inputsPerDac;
    if (profile.comparatorRange) {
        json["comparator_range_v"] = *profile.comparatorRange;
    }
    if (profile.tdcStep) {
        json["tdc_step_s"] = *profile.tdcStep;
    }
    if (profile.frontEnd) {
        json["front_end"] = profile.frontEnd->text();
    }
    for (const BoardInput& input : profile.inputs) {
        json["inputs"].emplace_back(savedWiring(input.wiring))["name"] = input.name;
    }
    for (const TrbChain& chain : profile.trbChains) {
        json["trb_chains"].push_back(chain.text());
    }
    return json;
}

HardwareProfile loadedProfile(const ProfileJson& json, const std::string& defaultName) {
    ProfileKeys keys(json);
    std::optional<HardwareProfile> base;
    keys.take("base", base, [](const ProfileJson& name) { return shippedProfile(textIn(name)); });
    HardwareProfile profile = base.value_or(HardwareProfile{.part = defaultName});
    profile.name = defaultName;
    keys.take("name", profile.name, textIn);
    keys.take("part", profile.part, textIn);
    keys.take("bits", profile.bits, wholeIn);
    keys.take("channels", profile.channels, wholeIn);
    keys.take("full_scale_v", profile.fullScale, quantityIn<Unit::Volt>);
    keys.take("lowest_v", profile.lowest, quantityIn<Unit::Volt>);
    keys.take("frame", profile.frame, frameIn);
    keys.take("setups", profile.setups, listIn<setupIn>);
    keys.take("reference", profile.reference, textIn);
    keys.take("unverified", profile.unverified, textIn);
    keys.take("polarity", profile.polarity, polarityIn);
    takeWiring(keys, profile.wiring);
    keys.take("comparator_range_v", profile.comparatorRange, rangeIn);
    keys.take("tdc_step_s", profile.tdcStep, quantityIn<Unit::Second>);
    keys.take("inputs_per_dac", profile.inputsPerDac, wholeIn);
    keys.take("inputs", profile.inputs, listIn<inputIn>);
    keys.take("trb_chains", profile.trbChains, listIn<chainIn>);
    keys.take("front_end", profile.frontEnd, frontEndIn);
    if (!base) {
        keys.finish({"bits", "channels", "full_scale_v"});
    } else {
        keys.finish();
        if (base->frame && base->frame == profile.frame) {
            base->setBits(profile.bits);
        }
    }
    profile.requireValid();
    return profile;
}

} // namespace mvt

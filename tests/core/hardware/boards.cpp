#include "tests/core/hardware/boards.hpp"

namespace mvt::test {

HardwareProfile profileWith(const std::string& base, const std::string& keys) {
    return loadedProfile(parseTypedJson(R"({"base": ")" + base + '"' + (keys.empty() ? "" : ", ") + keys + '}'), base);
}

LadderExport designFor(const HardwareProfile& profile, const Ladder& ladder, Polarity polarity) {
    return {.channels = {{ladder, polarity}}, .profile = profile};
}

LadderExport boardDesign(const HardwareProfile& profile, std::size_t channels, std::size_t thresholds) {
    LadderExport design{.profile = profile};
    for (std::size_t i = 0; i < channels; ++i) {
        design.channels.push_back({Ladder::uniform(0.01, 0.6 + 0.013 * static_cast<double>(i % 20), thresholds),
                                   Polarity::Positive, "ch" + std::to_string(i)});
    }
    return design;
}

std::string rendered(const LadderExport& design, std::string_view format) {
    return render(boardOf(design), rowNamed(exportFormats(), format)).text;
}

std::vector<SpiWord> wordsOf(const LadderExport& design) {
    std::vector<SpiWord> words;
    for (const MemoryWord& word : boardOf(design).memory) {
        words.push_back(word.value);
    }
    return words;
}

std::vector<DacCode> codesOf(const LadderExport& design) {
    std::vector<DacCode> codes;
    for (const InputSetting& input : boardOf(design).inputs) {
        std::ranges::transform(input.thresholds, std::back_inserter(codes), &ThresholdSetting::code);
    }
    return codes;
}

} // namespace mvt::test

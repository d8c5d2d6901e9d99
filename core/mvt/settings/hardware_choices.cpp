#include "mvt/settings/hardware_choices.hpp"

#include "mvt/hardware/profile_files.hpp"

namespace mvt {

std::vector<HardwareChoiceRow> hardwareChoiceRows() {
    using H = HardwareChoices;
    using Count = HardwareChoiceRow::Count;
    return {
        {"--dac,--profile", &H::dac, "A hardware profile's file, none, or " + commaSeparated(shippedProfileNames())},
        {"--full-scale", &H::fullScale, "The DAC's span; 2.5V in the shipped profiles"},
        {"--reference", &H::reference, "internal or external; by default the first that gives the full scale"},
        {"--bits", Count{&H::bits, 24}, "For the generic DAC"},
        {"--gain", &H::gain, "From where the pulses were recorded to the comparators"},
        {"--dac-offset", &H::offset, "The DAC voltage that matches a recorded level of zero"},
        {"--comparator-polarity", &H::comparatorPolarity, "positive or negative, if the front end inverts the pulses"},
        {"--channel-map", &H::channelMap, "The DAC channel of each threshold, from 0: 7,6,5,4"},
        {"--comparator-offsets", &H::comparatorOffsets, "Added to each threshold's DAC voltage: 1.5mV,-2mV,..."},
        {"--inputs-per-dac", Count{&H::inputsPerDac, 256}, "Detector channels that share one DAC chip"},
        {"--input", &H::input, "Which of a profile's inputs the ladder is for; by default the data's channel"},
        {"--trb", &H::trb, "Chains of DACs for a .db file, as BOARD:CHAIN:LENGTH: f300:1:4,f301:1:4"}};
}

std::optional<HardwareProfile> HardwareChoices::profile(std::optional<HardwareProfile> saved) const {
    if (dac) {
        saved =
            *dac == "none" ? std::nullopt : std::optional(withErrorSource("--dac", [&] { return findProfile(*dac); }));
    }
    if (!saved) {
        if (*this != HardwareChoices{.dac = dac, .input = input}) {
            throw Error(Message("The DAC's values are given, but no DAC."),
                        Message("Choose from: %1.", commaSeparated(profileNames())), "--dac");
        }
        return saved;
    }
    HardwareProfile& profile = *saved;
    Wiring& wiring = profile.wiring;
    const auto apply = [](const char* flag, const std::optional<std::string>& text, auto& value, auto parse) {
        if (text) {
            value = withErrorSource(flag, [&] { return parse(*text); });
        }
    };
    const auto volts = [](const std::string& text) { return parseQuantity(text, Unit::Volt); };
    apply("--full-scale", fullScale, profile.fullScale, volts);
    apply("--gain", gain, wiring.gain, [](const std::string& text) { return parseQuantity(text, Unit::None); });
    apply("--dac-offset", offset, wiring.offset, volts);
    apply("--comparator-polarity", comparatorPolarity, profile.polarity, parsePolarity);
    apply("--channel-map", channelMap, wiring.channelMap, parseChannelMap);
    apply("--comparator-offsets", comparatorOffsets, wiring.comparatorOffsets, parseComparatorOffsets);
    apply("--trb", trb, profile.trbChains, parseTrbChains);
    profile.reference = reference.value_or(profile.reference);
    profile.inputsPerDac = inputsPerDac > 0 ? inputsPerDac : profile.inputsPerDac;
    withErrorSource("--bits", [&] { profile.setBits(bits > 0 ? bits : profile.bits); });
    profile.requireValid();
    return saved;
}

StudySettings HardwareChoices::applied(StudySettings settings) const {
    settings.hardware = profile(settings.hardware);
    settings.input = input.empty() ? settings.input : input;
    return settings;
}

} // namespace mvt

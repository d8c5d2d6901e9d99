#pragma once

#include "mvt/settings/study_settings.hpp"

namespace mvt {

/// A hardware profile, and values typed over it.
struct HardwareChoices {
    std::optional<std::string> dac;
    std::optional<std::string> fullScale;
    std::optional<std::string> reference;
    std::optional<std::string> gain;
    std::optional<std::string> offset;
    std::optional<std::string> comparatorPolarity;
    std::optional<std::string> channelMap;
    std::optional<std::string> comparatorOffsets;
    std::optional<std::string> trb;
    /// These two are zero unless they are given.
    std::size_t bits = 0;
    std::size_t inputsPerDac = 0;
    std::string input;

    /// `saved` is a project's, which --dac replaces.
    [[nodiscard]] std::optional<HardwareProfile> profile(std::optional<HardwareProfile> saved = {}) const;
    /// Puts the profile and the input over those of the settings.
    [[nodiscard]] StudySettings applied(StudySettings settings) const;

    bool operator==(const HardwareChoices&) const = default;
};

/// The option that sets one of the choices.
struct HardwareChoiceRow {
    struct Count {
        std::size_t HardwareChoices::*member;
        std::size_t highest;
    };

    /// Aliases follow the first flag, after commas.
    std::string flags;
    std::variant<std::optional<std::string> HardwareChoices::*, std::string HardwareChoices::*, Count> destination;
    std::string help;
};

[[nodiscard]] std::vector<HardwareChoiceRow> hardwareChoiceRows();

} // namespace mvt

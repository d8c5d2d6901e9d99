#pragma once

#include "shared_options.hpp"

#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/present/board_report.hpp"

namespace mvt::cli {

/// A hardware profile, and values typed over it.
struct HardwareOptions {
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

    [[nodiscard]] std::vector<Option> options();
    /// `saved` is a project's, which --dac replaces.
    [[nodiscard]] std::optional<HardwareProfile> profile(std::optional<HardwareProfile> saved = {}) const;
    /// Puts the profile and the input over those of the settings.
    [[nodiscard]] StudySettings applied(StudySettings settings) const;

    bool operator==(const HardwareOptions&) const = default;
};

/// The file to export, and its form.
struct ExportOptions {
    std::string output;
    std::optional<std::string> format;
    std::optional<std::string> templateFile;
    std::optional<std::string> name;
    bool bareCodes = false;

    [[nodiscard]] std::vector<Option> options(bool required);
    /// Throws for whatever can be known to fail before a long study.
    void check(const HardwareOptions& hardware, const std::optional<HardwareProfile>& profile) const;
    /// Prints the warnings.
    [[nodiscard]] WrittenBoard write(LadderExport design) const;

private:
    [[nodiscard]] const ExportFormat& chosenFormat() const;
};

[[nodiscard]] LadderSharing sharingOption(const std::string& text);
void printWarnings(const std::string& source, const std::vector<Message>& warnings);

/// Says so if the DAC gives other levels than those whose error was measured.
void warnIfMoved(const WrittenBoard& written);

} // namespace mvt::cli

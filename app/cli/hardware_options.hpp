#pragma once

#include "shared_options.hpp"

#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/present/board_report.hpp"
#include "mvt/settings/hardware_choices.hpp"

namespace mvt::cli {

struct HardwareOptions : HardwareChoices {
    [[nodiscard]] std::vector<Option> options();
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

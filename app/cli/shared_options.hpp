#pragma once

#include "command.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt::cli {

/// Reads an option's value; errors name the option.
[[nodiscard]] std::optional<double> quantityOption(const char* flag, const std::optional<std::string>& text, Unit unit);
[[nodiscard]] std::optional<double> positiveOption(const char* flag, const std::optional<std::string>& text, Unit unit);
template <typename Value> void takeIfGiven(std::optional<Value>& setting, const std::optional<Value>& typed) {
    setting = typed ? typed : setting;
}
/// To standard error.
void warn(const Message& warning);
[[nodiscard]] Ladder ladderOption(const std::string& text, Unit unit);
[[nodiscard]] Option calibrateOption(std::optional<std::string>* destination);
/// Warns if a line of the source is not found.
[[nodiscard]] EnergyCalibration energyOption(const std::string& text,
                                             const std::shared_ptr<const Recording>& recording);
/// Absent for "auto".
[[nodiscard]] std::optional<Polarity> polarityOption(const std::string& text);

template <typename Row>
[[nodiscard]] const Row& choiceOption(const char* flag, std::span<const Row> table, const std::string& name) {
    return *withErrorSource(flag, [&] { return &rowNamed(table, name); });
}

template <typename Row> [[nodiscard]] std::string choicesOf(std::span<const Row> table) {
    return commaSeparated(namesIn(table));
}

[[nodiscard]] std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists);

/// The report of a command whose result is a file.
[[nodiscard]] std::string reportWritten(const Context& context, const std::string& path, const DataSet* data);

/// Which waveforms to read, and how.
struct InputOptions {
    std::vector<std::string> files;
    std::string channel;
    std::optional<std::string> interval;
    std::optional<std::string> voltsPerCount;
    std::string polarity = "auto";
    bool demo = false;
    std::optional<std::string> family;
    std::optional<std::string> digitiser;
    std::optional<std::string> pulsesIn;
    std::optional<std::string> rawType;
    bool bigEndian = false;
    /// Zero if it is not given.
    std::size_t recordLength = 0;
    std::size_t fileHeader = 0;
    std::size_t recordHeader = 0;

    [[nodiscard]] std::vector<Option> options();
    [[nodiscard]] bool given() const { return demo || !files.empty(); }
    /// Present if the one file is a project.
    [[nodiscard]] std::optional<std::string> projectPath() const;
    [[nodiscard]] ReadOptions readOptions() const;
    /// Prints the files' warnings. Refuses an `output` that is one of the inputs.
    [[nodiscard]] DataSet open(const std::string& output = {}) const;
    /// For the commands that fit.
    [[nodiscard]] Option familyOption() {
        return {"--family", &family, "The model of a pulse: " + choicesOf(pulseFamilies())};
    }
    [[nodiscard]] ScanOptions scanOptions() const;

    bool operator==(const InputOptions&) const = default;
};

} // namespace mvt::cli

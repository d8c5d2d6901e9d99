#pragma once

#include "command.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/project/study_request.hpp"
#include "mvt/settings/study_settings.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt::cli {

/// Reads an option's value; errors name the option.
[[nodiscard]] std::optional<double> quantityOption(const char* flag, const std::optional<std::string>& text, Unit unit);
[[nodiscard]] std::optional<double> positiveOption(const char* flag, const std::optional<std::string>& text, Unit unit);

/// Warnings go to standard error.
void warn(const Message& warning);
[[nodiscard]] Ladder ladderOption(const std::string& text, Unit unit);
[[nodiscard]] Option calibrateOption(std::optional<std::string>* destination);
/// There is no polarity for "auto".
[[nodiscard]] std::optional<Polarity> polarityOption(const std::string& text);

template <typename Row>
[[nodiscard]] const Row& choiceOption(const char* flag, std::span<const Row> table, const std::string& name) {
    return *withErrorSource(flag, [&] { return &rowNamed(table, name); });
}

template <typename Row> [[nodiscard]] std::string choicesOf(std::span<const Row> table) {
    return commaSeparated(namesIn(table));
}

[[nodiscard]] std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists);

/// Makes the options of these groups of a table's settings, but for the flags in `except`.
template <typename Values>
[[nodiscard]] std::vector<Option> optionsOf(const SettingTable<Values>& table, TypedOptions& typed,
                                            std::initializer_list<SettingGroup> groups,
                                            std::initializer_list<std::string_view> except = {}) {
    std::vector<Option> options;
    for (const Setting<Values>& row : table.rows()) {
        if (std::ranges::count(groups, row.group) > 0 && std::ranges::count(except, row.flag()) == 0) {
            options.push_back({std::string(row.flags), Collected{&typed, std::string(row.flag()), row.form}, row.help});
        }
    }
    return options;
}

/// Reports on a command whose result is a file.
[[nodiscard]] std::string reportWritten(const Context& context, const std::string& path, const DataSet* data);

[[nodiscard]] std::string familyChoices();
/// There is no family for "auto".
[[nodiscard]] const PulseFamily* namedFamily(const std::string& text);
/// Finds the family of a pulse that is typed, and not recorded: the one named, or else one with the typed parameters.
[[nodiscard]] const PulseFamily& typedFamily(const std::optional<std::string>& name, std::string_view pulse);
/// Says on standard error what the family is and why, for the commands that have no findings to say it in.
void printFamilyNotes(const Recording& recording);

/// Which waveforms to read, and how.
struct InputOptions {
    std::vector<std::string> files;
    TypedOptions reading;
    std::string polarity = "auto";
    bool demo = false;
    std::optional<std::string> family;
    std::optional<std::string> gate;

    [[nodiscard]] std::vector<Option> options();
    [[nodiscard]] bool given() const { return demo || !files.empty(); }
    /// There is a path if the one file is a project.
    [[nodiscard]] std::optional<std::string> projectPath() const;
    [[nodiscard]] ReadOptions readOptions() const;
    /// Prints the files' warnings. Refuses an `output` that is one of the inputs.
    [[nodiscard]] DataSet open(const std::string& output = {}) const;
    /// Only the commands that fit offer this.
    [[nodiscard]] Option familyOption() { return {"--family", &family, "The model of a pulse: " + familyChoices()}; }
    /// Only the commands that use a pulse's area offer this.
    [[nodiscard]] Option gateOption() {
        return {"--gate", &gate,
                "Of the integral, from the rise through half height: -10ns:200ns; automatic by default"};
    }
    /// The rule holds unless --family is given.
    [[nodiscard]] ScanOptions scanOptions(FamilyRule byDefault = FamilyRule::Given) const;

    bool operator==(const InputOptions&) const = default;
};

} // namespace mvt::cli

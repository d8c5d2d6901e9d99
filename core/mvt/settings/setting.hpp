#pragma once

#include "mvt/base/error.hpp"
#include "mvt/pulse/pulse_family.hpp"

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <map>

namespace mvt {

/// How an option is typed.
enum class OptionForm : std::uint8_t { Value, Count, Switch, Repeated };

/// Which commands offer an option.
enum class SettingGroup : std::uint8_t {
    /// Every command that takes the table offers it.
    General,
    /// Only a study has a use for it.
    Study,
    /// It is for whatever simulates boards: a study's report, and the report on one ladder.
    Boards,
    /// Only the report on one ladder has a use for it.
    LadderReport,
    /// The hardware's options set it, which commands without a study share.
    Hardware,
};

/// What was typed, by each option's first flag. A switch that is on has one empty text.
using TypedOptions = std::map<std::string, std::vector<std::string>, std::less<>>;

/// What reading a value can depend on.
struct SettingContext {
    Unit signal = Unit::Volt;
    const PulseFamily* family = pulseFamilies().front().family;
};

/// What a command is about to do, which decides whether a setting has any effect.
struct SettingUse {
    bool hasRecordedPulses = true;
    bool designUsesBins = false;
    bool designUsesSubset = false;
    bool designKeepsCoverage = false;
};

/// One row of a table of settings: all that the options, their help, the project file and the reproducing command need.
template <typename Values> struct Setting {
    /// Aliases follow the first flag, after commas.
    std::string_view flags;
    /// This is the value's place in a project, as "top_v" or "design/lowest_v". Without one, it is not saved.
    std::string_view key;
    std::string help;
    SettingGroup group = SettingGroup::General;
    /// Older projects lack the key, and get the default. Otherwise a project without it is damaged.
    bool addedLater = false;
    /// This is what those older projects get, where that is not today's default.
    const char* olderProjects = nullptr;
    /// The reproducing command states the value even if it is the default.
    bool alwaysStated = false;
    /// Says why the typed value does less than the user may think; an empty message means that it is in effect.
    Message (*caveat)(const Values& values, const SettingUse& use) = nullptr;

    OptionForm form = OptionForm::Value;
    std::function<void(Values&, const std::vector<std::string>& texts, const SettingContext&)> parse;
    /// Gives the texts that parse to the present value, and none if the option can be left out.
    std::function<std::vector<std::string>(const Values&)> texts;
    std::function<nlohmann::json(const Values&)> save;
    std::function<void(Values&, const nlohmann::json& parent, const char* name)> load;

    [[nodiscard]] std::string_view flag() const { return flags.substr(0, flags.find(',')); }
};

/// An option as it stands on a command line. A switch has no value.
struct OptionWord {
    std::string_view flag;
    std::optional<std::string> value;
};

/// Does for every setting of `Values` what each row says. Rows are applied and written in their order.
template <typename Values> class SettingTable {
public:
    /// Throws for options that are each valid, but not together.
    using Check = void (*)(const Values& values, const TypedOptions& typed);

    SettingTable(std::vector<Setting<Values>> rows, Check check) : rows_(std::move(rows)), check_(check) {}

    [[nodiscard]] const std::vector<Setting<Values>>& rows() const { return rows_; }

    /// Puts what was typed over `values`. An error names its option.
    [[nodiscard]] Values applied(const TypedOptions& typed, Values values, const SettingContext& context) const;
    /// Returns a warning for each typed option that will have no effect, or less than it seems to.
    [[nodiscard]] std::vector<Message> caveats(const TypedOptions& typed, const Values& values,
                                               const SettingUse& use) const;
    /// Returns the options with which `mvt study` comes to these values.
    [[nodiscard]] std::vector<OptionWord> studyOptions(const Values& values) const;

    [[nodiscard]] nlohmann::json saved(const Values& values) const;
    /// Throws a JSON exception, a DamagedValue or an Error if a value is missing or not valid.
    [[nodiscard]] Values loaded(const nlohmann::json& json) const;

private:
    std::vector<Setting<Values>> rows_;
    Check check_;
};

} // namespace mvt

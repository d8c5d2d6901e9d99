#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/settings/setting.hpp"

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace mvt::cli {

/// A whole number that must lie in a range.
struct Count {
    std::size_t* value;
    std::size_t lowest;
    std::size_t highest;
};

/// A setting's option, whose texts are kept for its table to read once the data's unit is known.
struct Collected {
    TypedOptions* typed;
    std::string flag;
    OptionForm form;
};

/// An option, or the positional arguments, and where its value goes. Only main.cpp includes the parser,
/// which is slow to compile.
struct Option {
    std::string flags;
    std::variant<std::optional<std::string>*, std::string*, std::vector<std::string>*, bool*, Count, Collected>
        destination;
    std::string help;
    bool required = false;
};

/// What every command is given.
struct Context {
    bool json = false;
    std::size_t seed = 1;
    Progress& progress;
};

class Command {
public:
    virtual ~Command() = default;
    [[nodiscard]] virtual std::vector<Option> options() = 0;
    /// Returns what to print on standard output.
    [[nodiscard]] virtual std::string run(const Context& context) const = 0;
};

struct CommandKind {
    std::string name;
    std::string summary;
    std::unique_ptr<Command> command;
    /// A command that needs some options of the later groups every day names them here, each followed by a space.
    std::string_view everydayFlags;
};

[[nodiscard]] CommandKind infoCommand();
[[nodiscard]] CommandKind convertCommand();
[[nodiscard]] CommandKind simulateCommand();
[[nodiscard]] CommandKind fitCommand();
[[nodiscard]] CommandKind spectrumCommand();
[[nodiscard]] CommandKind familiesCommand();
[[nodiscard]] CommandKind evaluateCommand();
[[nodiscard]] CommandKind sweepCommand();
[[nodiscard]] CommandKind designCommand();
[[nodiscard]] CommandKind studyCommand();
[[nodiscard]] CommandKind digitiseCommand();
[[nodiscard]] CommandKind calibrateCommand();
[[nodiscard]] CommandKind reconstructCommand();
[[nodiscard]] CommandKind exportCommand();
[[nodiscard]] CommandKind importCommand();
[[nodiscard]] CommandKind mergeCommand();
[[nodiscard]] CommandKind profilesCommand();

} // namespace mvt::cli

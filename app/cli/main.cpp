#include "command.hpp"
#include "help_groups.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/settings/typed_values.hpp"

#include <CLI/CLI.hpp>
#include <unistd.h>

#include <csignal>
#include <iostream>
#include <limits>

namespace mvt::cli {
namespace {

constexpr int badInput = 2;

CLI::Option* addCount(CLI::App& app, const Option& option, const Count& count) {
    // The parser's own conversion would read 010 as octal, and let -1 wrap around.
    const auto store = [count, flags = option.flags](const std::string& text) {
        *count.value = withErrorSource(flags, [&] { return parseCount(text, count.lowest, count.highest); });
    };
    return app.add_option_function<std::string>(option.flags, store, option.help)
        ->type_name("N")
        ->default_str(*count.value >= count.lowest ? std::to_string(*count.value) : "");
}

CLI::Option* addCollected(CLI::App& app, const Option& option, const Collected& setting) {
    const auto keep = [setting](const std::vector<std::string>& texts) { (*setting.typed)[setting.flag] = texts; };
    if (setting.form == OptionForm::Switch) {
        return app.add_flag_callback(
            option.flags, [keep] { keep({""}); }, option.help);
    }
    if (setting.form == OptionForm::Repeated) {
        return app.add_option_function<std::vector<std::string>>(option.flags, keep, option.help);
    }
    return app
        .add_option_function<std::string>(
            option.flags, [keep](const std::string& text) { keep({text}); }, option.help)
        ->type_name(setting.form == OptionForm::Count ? "N" : "TEXT");
}

CLI::Option* addOption(CLI::App& app, const Option& option) {
    const auto add = [&]<typename Destination>(const Destination& destination) {
        if constexpr (std::is_same_v<Destination, Count>) {
            return addCount(app, option, destination);
        } else if constexpr (std::is_same_v<Destination, Collected>) {
            return addCollected(app, option, destination);
        } else if constexpr (std::is_same_v<Destination, bool*>) {
            return app.add_flag(option.flags, *destination, option.help);
        } else if constexpr (std::is_same_v<Destination, std::optional<std::string>*>) {
            return app.add_option_function<std::string>(
                option.flags, [destination](const std::string& text) { *destination = text; }, option.help);
        } else if constexpr (std::is_same_v<Destination, std::string*>) {
            return app.add_option(option.flags, *destination, option.help)->capture_default_str();
        } else {
            return app.add_option(option.flags, *destination, option.help);
        }
    };
    return std::visit(add, option.destination)->required(option.required);
}

/// --help explains the everyday options and only names the others. --help-all explains them all.
class BriefHelp final : public CLI::Formatter {
public:
    std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode mode) const override {
        brief_ = mode != CLI::AppFormatMode::All;
        return Formatter::make_help(app, std::move(name), CLI::AppFormatMode::Normal);
    }

    [[nodiscard]] std::string make_group(std::string group, bool isPositional,
                                         std::vector<const CLI::Option*> options) const override {
        if (!brief_ || isPositional || group == helpGroups().front().title) {
            return Formatter::make_group(std::move(group), isPositional, std::move(options));
        }
        constexpr std::size_t lineWidth = 100;
        std::string text = '\n' + group + ":";
        for (const CLI::Option* option : options) {
            const std::string flag = "--" + option->get_lnames().front();
            text += (text.size() - text.rfind('\n') + flag.size() > lineWidth ? "\n  " : " ") + flag;
        }
        return text;
    }

    std::string make_footer(const CLI::App* app) const override {
        return brief_ && app->get_groups().size() > 1 ? "\n--help-all explains these too.\n" : "";
    }

private:
    /// The parser tells only make_help() which help is wanted.
    mutable bool brief_ = true;
};

void addOptions(CLI::App& subcommand, const CommandKind& kind, const std::vector<Option>& common) {
    std::vector<Option> options = kind.command->options();
    options.insert(options.end(), common.begin(), common.end());
    // So few fit on a screen with their explanations.
    constexpr std::size_t fewOptions = 24;
    const auto groupOf = [&](const Option& option) {
        const bool everyday = options.size() <= fewOptions || option.required ||
                              kind.everydayFlags.find(option.flags + ' ') != std::string_view::npos;
        return everyday ? helpGroups().data() : &helpGroupOf(option.flags);
    };
    const std::string first(helpGroups().front().title);
    subcommand.formatter(std::make_shared<BriefHelp>());
    subcommand.get_help_ptr()->group(first);
    subcommand.set_help_all_flag("--help-all", "Explain every option")->group(first);
    // The help lists the groups in the order in which they are first met.
    for (const HelpGroup& group : helpGroups()) {
        for (const Option& option : options) {
            if (groupOf(option) == &group) {
                addOption(subcommand, option)->group(std::string(group.title));
            }
        }
    }
}

/// Shows one line that rewrites itself, on a terminal only.
Progress::Listener terminalProgress() {
    if (::isatty(STDERR_FILENO) == 0) {
        return {};
    }
    return [](const Progress::State& state) {
        if (state.done == state.total) {
            std::cerr << "\r\033[K";
        } else if (state.total >= 100 && state.done % (state.total / 100) == 0) {
            std::cerr << "\r\033[K" << state.stage.text() << ' ' << state.done << " / " << state.total;
        }
    };
}

int runProgram(int argumentCount, char** arguments) {
    CLI::App app("Chooses comparator thresholds for Multi-Voltage Threshold digitisers.\n"
                 "Values take units (250mV, 40ns); a bare number is SI.",
                 "mvt");
    app.set_version_flag("--version", MVT_VERSION);
    app.require_subcommand(0, 1);

    Progress progress(terminalProgress());
    Context context{.progress = progress};
    std::size_t threads = 0;
    const std::vector<Option> common{
        {"--json", &context.json, "Print one JSON object, in SI units"},
        {"--threads", Count{&threads, 0, 4096}, "Threads to use; 0 for every core"},
        {"--seed", Count{&context.seed, 0, std::numeric_limits<std::size_t>::max()}, "Seed for whatever is random"}};

    const std::array commands{infoCommand(),        convertCommand(),  simulateCommand(), fitCommand(),
                              spectrumCommand(),    familiesCommand(), evaluateCommand(), designCommand(),
                              sweepCommand(),       studyCommand(),    digitiseCommand(), calibrateCommand(),
                              reconstructCommand(), exportCommand(),   importCommand(),   mergeCommand(),
                              profilesCommand()};
    for (const CommandKind& kind : commands) {
        addOptions(*app.add_subcommand(kind.name, kind.summary), kind, common);
    }
    try {
        app.parse(argumentCount, arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : badInput;
    }
    for (const CommandKind& kind : commands) {
        if (app.got_subcommand(kind.name)) {
            withThreads(static_cast<int>(threads), [&] { std::cout << kind.command->run(context) << std::flush; });
            return std::cout ? 0 : 1;
        }
    }
    std::cerr << app.help();
    return badInput;
}

} // namespace
} // namespace mvt::cli

int main(int argumentCount, char** arguments) {
    // A quota on file size then fails the write, which cleans up, and does not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return mvt::cli::runProgram(argumentCount, arguments);
    } catch (const mvt::Error& error) {
        std::cerr << "mvt: " << error.what() << '\n';
        return mvt::cli::badInput;
    } catch (const std::bad_alloc&) {
        std::cerr << "mvt: The data does not fit in memory. Open fewer or shorter records.\n";
        return mvt::cli::badInput;
    } catch (const std::exception& error) {
        std::cerr << "mvt: internal error: " << error.what() << '\n';
        return 1;
    }
}

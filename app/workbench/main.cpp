#include "ui/dialogs/project_dialogs.hpp"
#include "ui/shell/desktop.hpp"
#include "ui/shell/screenshots.hpp"

#include <QApplication>
#include <QCommandLineParser>

#include <csignal>
#include <iostream>

namespace {

constexpr int badInput = 2;

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

int refuse(const QString& message) {
    std::cerr << "mvt-workbench: " << message.toStdString() << '\n';
    return badInput;
}

QStringList namesOf(const std::vector<mvt::ui::AppearanceChoice>& choices) {
    QStringList names;
    for (const mvt::ui::AppearanceChoice& choice : choices) {
        names << choice.name;
    }
    return names;
}

} // namespace

int main(int argumentCount, char** arguments) {
    using namespace mvt::ui;
    // A quota on file size then fails the save, and does not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    // Qt would abort; help and screenshots need no display.
    const bool headless = !hasDisplay();
    if (headless) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argumentCount, arguments);
    QApplication::setApplicationName("MVT Workbench");
    QApplication::setApplicationVersion(MVT_VERSION);
    QApplication::setDesktopFileName("mvt-workbench");
    QApplication::setWindowIcon(QIcon(":/icons/mvt-workbench.svg"));

    QCommandLineParser parser;
    parser.setApplicationDescription("Chooses comparator thresholds for Multi-Voltage Threshold digitisers.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "Waveform files, folders of them, or one project.", "[FILE... | PROJECT.mvt]");
    const QStringList languages = namesOf(languageChoices());
    const QStringList themes = namesOf(themeChoices());
    const Appearance preferred = preferences::appearance();
    const QCommandLineOption demo("demo", "Open the simulated demo.");
    const QCommandLineOption language("language", "For this run: " + languages.join(", "), "NAME", preferred.language);
    const QCommandLineOption theme("theme", "For this run: " + themes.join(", "), "NAME", preferred.theme);
    const QCommandLineOption screenshot("screenshot",
                                        "Wait for the analysis, save each view as DIR/<view>.png, and exit.", "DIR");
    parser.addOptions({demo, language, theme, screenshot});
    if (!parser.parse(QApplication::arguments())) {
        return refuse(parser.errorText() + " Run with --help for the options.");
    }
    parser.process(application);
    for (const auto& [option, names] : {std::pair(language, languages), std::pair(theme, themes)}) {
        if (!names.contains(parser.value(option))) {
            return refuse(QString("--%1: \"%2\" is not one of the choices. Choose from: %3.")
                              .arg(option.names().front(), parser.value(option), names.join(", ")));
        }
    }
    if (headless && !parser.isSet(screenshot)) {
        return refuse("There is no display. Set DISPLAY, or use \"mvt study\" for the same results as text.");
    }

    Desktop desktop({parser.value(language), parser.value(theme)},
                    parser.isSet(screenshot) ? Desktop::Memory::Ignore : Desktop::Memory::Keep);
    const auto open = [&] {
        if (!parser.positionalArguments().isEmpty()) {
            desktop.window().projectDialogs().open(parser.positionalArguments());
        } else if (parser.isSet(demo) || parser.isSet(screenshot)) {
            desktop.workspace().loader.openDemo();
        }
    };
    if (parser.isSet(screenshot)) {
        const QString problem = saveScreenshots(desktop.window(), desktop.workspace(), open, parser.value(screenshot));
        return problem.isEmpty() ? 0 : refuse(problem);
    }
    open();
    return QApplication::exec();
}

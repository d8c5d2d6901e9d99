#include "ui/main_window.hpp"
#include "ui/screenshots.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QTranslator>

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

} // namespace

int main(int argumentCount, char** arguments) {
    // Qt would abort; help and screenshots need no display.
    const bool headless = !hasDisplay();
    if (headless) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argumentCount, arguments);
    QApplication::setApplicationName("MVT Workbench");
    QApplication::setApplicationVersion(MVT_VERSION);
    QApplication::setWindowIcon(QIcon(":/icons/mvt-workbench.svg"));
    QTranslator plurals;
    if (plurals.load(":/i18n/mvt_en.qm")) {
        QApplication::installTranslator(&plurals);
    }

    QCommandLineParser parser;
    parser.setApplicationDescription("Chooses comparator thresholds for Multi-Voltage Threshold digitisers.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "Waveform files, or folders of them.", "[FILE...]");
    const QCommandLineOption demo("demo", "Open the simulated demo.");
    const QCommandLineOption screenshot("screenshot",
                                        "Wait for the analysis, save each tab as DIR/<tab>.png, and exit.", "DIR");
    parser.addOptions({demo, screenshot});
    if (!parser.parse(QApplication::arguments())) {
        return refuse(parser.errorText() + " Run with --help for the options.");
    }
    parser.process(application);
    if (headless && !parser.isSet(screenshot)) {
        return refuse("There is no display. Set DISPLAY, or use \"mvt study\" for the same results as text.");
    }

    mvt::ui::Workspace workspace;
    mvt::ui::MainWindow window(workspace);
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        workspace.loader.openFiles(parser.positionalArguments());
    } else if (parser.isSet(demo) || parser.isSet(screenshot)) {
        workspace.loader.openDemo();
    }
    if (parser.isSet(screenshot)) {
        const QString problem = mvt::ui::saveScreenshots(window, workspace, parser.value(screenshot));
        return problem.isEmpty() ? 0 : refuse(problem);
    }
    return QApplication::exec();
}

// How quickly the window answers with the paper's amount of data loaded. QT_SCALE_FACTOR=2 doubles the scaling.

#include "tests/bench/paper_data.hpp"
#include "tests/bench/peers.hpp"

#include "ui/main_window.hpp"
#include "ui/plots/handle_plot.hpp"
#include "ui/shell/step_views.hpp"

#include <QApplication>
#include <QTest>

namespace mvt::bench {
namespace {

struct ShownWindow {
    ShownWindow() {
        window.show();
        QTest::qWait(300);
    }

    void open() {
        QStringList paths;
        for (const std::filesystem::path& file : paperSizedFiles()) {
            paths << QString::fromStdString(file.string());
        }
        workspace.loader.openFiles(paths);
    }

    /// Runs the event loop until then, and returns the seconds that took.
    static double until(const std::function<bool()>& reached) {
        const double before = wallSeconds();
        QTimer wake;
        wake.start(1);
        while (!reached()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return wallSeconds() - before;
    }

    static void wait(double seconds) {
        until([end = wallSeconds() + seconds] { return wallSeconds() >= end; });
    }

    double settle() {
        return until([this] { return !workspace.jobs.busy(); });
    }

    [[nodiscard]] QPoint pixelAt(double level) const {
        const auto& plot = *window.views().current()->findChild<ui::HandlePlot*>();
        return plot.mapTo(&window, plot.pixelAt(level));
    }

    ui::Workspace workspace;
    ui::MainWindow window{workspace};
};

/// Drags the lowest threshold up and down over the whole pulse, with all pulses in the window.
void measureDrag(benchmark::State& state) {
    ShownWindow shown;
    shown.open();
    shown.settle();
    shown.workspace.document.edit({}, [](ui::DocumentState& document) { document.settings.window = NamedWindow::All; });
    shown.settle();
    shown.window.showView("design");
    ShownWindow::wait(0.2);
    const ui::Analysis& analysis = shown.workspace.analysis;
    const double start = analysis.activeLadder()->ladder[0];
    QTest::mousePress(shown.window.windowHandle(), Qt::LeftButton, {}, shown.pixelAt(start));
    const auto step = [&](int number) {
        const double before = wallSeconds();
        QTest::mouseMove(shown.window.windowHandle(), shown.pixelAt(0.03 + 0.012 * std::abs(number % 100 - 50)));
        // The readouts are set by now; this paints them and the plot.
        QCoreApplication::processEvents();
        return wallSeconds() - before;
    };
    std::vector<double> steps;
    std::vector<double> refreshes;
    std::vector<double> paperRefreshes;
    for ([[maybe_unused]] auto iteration : state) {
        for (int number = 0; number < 300; ++number) {
            // At the pace of a screen, so that the replays behind the drag compete with it.
            ShownWindow::wait(1.0 / 60 - steps.emplace_back(step(number)));
        }
        for (int number = 0; number < 50; ++number) {
            shown.settle();
            const double moving = step(number);
            refreshes.push_back(
                moving + ShownWindow::until([&] { return analysis.trials(*analysis.activeLadder()) != nullptr; }));
            paperRefreshes.push_back(refreshes.back() + shown.settle());
        }
    }
    QTest::mouseRelease(shown.window.windowHandle(), Qt::LeftButton, {}, shown.pixelAt(start));
    state.counters = {{"step ms, median", 1e3 * median(steps)},
                      {"step ms, 95%", 1e3 * quantile(steps, 0.95)},
                      {"refresh ms, median", 1e3 * median(refreshes)},
                      {"refresh ms, 95%", 1e3 * quantile(refreshes, 0.95)},
                      {"paper's ms, median", 1e3 * median(paperRefreshes)},
                      {"pulses", static_cast<double>(analysis.basis()->setup.split->pulsesInWindow)}};
}

/// Runs the job to its end, and then cancels it at several moments.
void measureJob(benchmark::State& state, const std::function<void(ShownWindow&)>& start, bool needsData) {
    ShownWindow shown;
    if (needsData) {
        shown.open();
        shown.settle();
        ShownWindow::wait(0.2);
    }
    double stall = 0;
    double last = wallSeconds();
    QTimer heartbeat;
    heartbeat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&heartbeat, &QTimer::timeout, [&] {
        const double now = wallSeconds();
        stall = std::max(stall, now - std::exchange(last, now));
    });
    heartbeat.start(1);
    double cancelling = 0;
    for ([[maybe_unused]] auto iteration : state) {
        start(shown);
        const double whole = shown.settle();
        state.SetIterationTime(whole);
        for (const double share : {0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85}) {
            start(shown);
            ShownWindow::wait(share * whole);
            shown.workspace.jobs.cancelAll();
            const std::vector<ui::Lane> lanes{ui::Lane::Load, ui::Lane::Recommend, ui::Lane::Optimise, ui::Lane::Sweep,
                                              ui::Lane::Array};
            cancelling = std::max(cancelling, ShownWindow::until([&] {
                                      return std::ranges::none_of(
                                          lanes, [&](ui::Lane lane) { return shown.workspace.jobs.busy(lane); });
                                  }));
            shown.settle();
        }
    }
    state.counters = {{"longest stall ms", 1e3 * stall}, {"slowest cancel ms", 1e3 * cancelling}};
}

void registerJob(const char* name, const std::function<void(ShownWindow&)>& start, bool needsData = true) {
    benchmark::RegisterBenchmark(name, measureJob, start, needsData)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
}

} // namespace
} // namespace mvt::bench

int main(int argumentCount, char** arguments) {
    using namespace mvt;
    using bench::ShownWindow;
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    benchmark::Initialize(&argumentCount, arguments);
    const QApplication application(argumentCount, arguments);
    benchmark::RegisterBenchmark("window/drag", bench::measureDrag)->Iterations(1)->Unit(benchmark::kMillisecond);
    bench::registerJob(
        "window/load", [](ShownWindow& shown) { shown.open(); }, false);
    bench::registerJob("window/recommend", [](ShownWindow& shown) { shown.workspace.recommendation.fillTable(); });
    bench::registerJob("window/optimise", [](ShownWindow& shown) {
        shown.workspace.optimisation.start(ladderKinds().back(), solverKinds().front(), 8);
    });
    bench::registerJob("window/sweep",
                       [](ShownWindow& shown) { shown.workspace.onDemand.startSizing({.fewest = 5, .most = 6}); });
    bench::registerJob("window/array", [](ShownWindow& shown) {
        // A channel that was finished with the same settings would be skipped.
        shown.workspace.document.edit({}, [](ui::DocumentState& state) {
            state.settings.hysteresis = state.settings.hysteresis.value_or(0) + 1_mV;
        });
        shown.workspace.survey.start(measuredKind());
    });
    benchmark::RunSpecifiedBenchmarks();
}

#include "tests/support/process.hpp"
#include "tests/ui/bench.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/convergence_chart.hpp"

namespace mvt::test {

class PlotToolsTest : public QObject {
    Q_OBJECT

    static void checkTools(Bench& bench, QWidget& widget) {
        auto& figure = dynamic_cast<ui::Figure&>(widget);
        const auto look = [&](const char* name) {
            widget.findChild<QAction*>(name)->trigger();
            figure.save(bench.scratch.name("plot.png"));
            return QImage(bench.scratch.name("plot.png"));
        };
        const QImage whole = look("resetView");
        QCOMPARE(whole.size(), 2 * widget.size());
        QVERIFY(look("zoomIn") != whole);
        QVERIFY(look("panRight") != whole);
        QVERIFY(look("resetView") == whole);

        const auto* plot = qobject_cast<QCustomPlot*>(&widget);
        const QPoint inside =
            plot != nullptr ? plot->axisRect()->center() : QPoint(widget.width() * 11 / 20, widget.height() / 4);
        QTest::mouseMove(bench.window.windowHandle(), widget.mapTo(&bench.window, inside));
        const auto* cursor = widget.findChild<QLabel*>("cursorText");
        QVERIFY2(cursor->isVisible() && cursor->text().contains(QRegularExpression(R"(\S;  ([\w -]+: )?\S*\d)")),
                 widget.metaObject()->className());

        for (const QString ending : {"svg", "pdf", "csv"}) {
            figure.save(bench.scratch.name("plot." + ending));
        }
        // The drawing must be well formed, and have its labels and something in each of its frames.
        bench.scratch.write("check.py", "import xml.etree.ElementTree as xml\n"
                                        "svg = xml.parse('plot.svg')\n"
                                        "print(len(svg.findall('.//{*}text')) > 3)\n"
                                        "frames = svg.findall('.//{*}g[@clip-path]') or [svg]\n"
                                        "tags = ['.//{*}' + tag for tag in ('polyline', 'path', 'rect', 'image')]\n"
                                        "print(all(any(map(frame.findall, tags)) for frame in frames))\n");
        QCOMPARE(
            runShell(
                "python3 check.py; pdfinfo plot.pdf | grep -c '^Pages: *1$'; sed -n 2p plot.csv | grep -c '[0-9],'",
                bench.scratch.name(".")),
            "True\nTrue\n1\n1");
    }

private slots:
    void everyPlotZoomsResetsReadsAndExports() {
        Bench bench;
        bench.openPulses();
        bench.trigger("optimise");
        bench.workspace.onDemand.startSizing(
            {.fewest = 3, .most = 4, .tdcSteps = {50.0_ps}, .kind = ladderKinds().data()});
        checkTools(bench, bench.find<ui::ConvergenceChart>());
        QSet<ui::Plot*> checked;
        bench.forEachPage([&] {
            for (ui::Plot* plot : bench.window.findChildren<ui::Plot*>()) {
                if (plot->isVisible() && !checked.contains(plot)) {
                    checked << plot;
                    checkTools(bench, *plot);
                }
            }
        });
        QCOMPARE(checked.size(), 19);
    }

    void theCsvHoldsWhatIsDrawn() {
        Bench bench;
        bench.openPulses();
        bench.handlePlot().findChild<QAction*>("export_csv")->trigger();
        bench.chooseFile(bench.scratch.name("ladder"));
        const QStringList lines = QString::fromStdString(readFile(bench.scratch.path("ladder.csv"))).split('\n');
        QVERIFY(lines[0].startsWith("Lines: Level (mV),The typical pulse: Time from the onset (ns),"));
        MVT_CLOSE(lines[8].section(',', 0, 0).toDouble(), 1e3 * bench.activeLevels()[7], 1e-9);
        MVT_REFUSES(bench.handlePlot().save(bench.scratch.name("pulses.h5")), "End the name in .png");
    }

    void tablesCopyAsCellsAndNamesStayText() {
        Bench bench;
        bench.openPulses();
        bench.workspace.document.addLadder({}, {.name = "=SUM(1)\tx", .ladder = bench.activeLevels()});
        bench.showView("validate");
        auto& table = bench.find<ui::FigureTable>("errors");
        table.setFocus();
        QTest::keyClick(bench.window.windowHandle(), Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        const QStringList rows = QGuiApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.front(), "Charge\t68% within\tAnswered\tFit's bound\tMedian\tSigma\tWithin 5%");
        QCOMPARE(rows.back().split('\t').front(), "'=SUM(1) x");
        QCOMPARE(rows.back().split('\t').at(3), table.item(4, 3)->text());
        table.setRangeSelected({1, 0, 2, 0}, true);
        QTest::keyClick(bench.window.windowHandle(), Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "Uniform\nD-optimal\n");
    }

    void theSpectrumIsCalibratedAndItsWindowTypedInKev() {
        Bench bench;
        bench.workspace.loader.openDemo();
        bench.showView("spectrum");
        const ui::DocumentState& state = bench.workspace.document.state();
        QVERIFY(!bench.find<QLineEdit>("windowLowEnergy").isEnabled());
        choose(bench.find<QComboBox>("calibrationSource"), 1);
        const EnergyCalibration sodium = state.energy;
        QCOMPARE(sodium.size(), 2U);
        bench.type("windowHighEnergy", "1274.5");
        MVT_CLOSE(std::get<Window>(state.settings.window.range).high, sodium[1].level, 1e-9);

        bench.type("secondEnergy", "");
        bench.type("secondEnergy", "1.2745 MeV");
        QCOMPARE(state.energy, sodium);
        bench.type("secondLevel", "100");
        MVT_CONTAINS(bench.message(), "not at the higher level");
        choose(bench.find<QComboBox>("spectrumAxis"), 1);
        bench.find<QCheckBox>("logScale").click();
        auto& peaks = bench.find<ui::FigureTable>("peakFigures");
        QVERIFY(peaks.item(0, 0)->text().endsWith("V·ns") &&
                peaks.findItems("511.0 keV", Qt::MatchExactly).size() == 1);
        QCOMPARE(bench.handlePlot().yAxis->scaleType(), QCPAxis::stLogarithmic);
        bench.workspace.document.undoStack().setIndex(1);
        QVERIFY(state.energy.empty() && !bench.handlePlot().xAxis2->visible());
    }
};

MVT_TEST_SUITE(PlotToolsTest)

} // namespace mvt::test

#include "plot_tools_test.moc"

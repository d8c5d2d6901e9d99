#include "tests/ui/bench.hpp"

#include "mvt/study/digitising.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/error_histograms.hpp"
#include "ui/plots/mismatch_plots.hpp"

namespace mvt::test {

class MeasuredErrorTest : public QObject {
    Q_OBJECT

    static std::size_t shownRecord(const Bench& bench) {
        return bench.find<QWidget>("waveforms").findChild<QSpinBox*>()->value();
    }

    static void clickAt(ui::Plot& plot, int frame, double x, double y) {
        const QCPAxisRect* rect = plot.axisRect(frame);
        QTest::mouseClick(&plot, Qt::LeftButton, {},
                          QPointF(ui::xAxisOf(rect)->coordToPixel(x), ui::yAxisOf(rect)->coordToPixel(y)).toPoint());
    }

private slots:
    void measuredErrorRefreshesWhileTheButtonIsHeld() {
        Bench bench;
        bench.openPulses();
        QSet<QString> seen;
        bench.drag(bench.activeLevels()[0], 0.45, [&] {
            bench.settle();
            seen << bench.readout("Bias") + bench.readout("Sigma");
        });
        QVERIFY(seen.size() >= 4);
    }

    void recommendAdoptsTheBestPairInOneUndoStep() {
        Bench bench;
        bench.openPulses();
        bench.find<QSpinBox>("thresholds").setValue(4);
        choose(bench.find<QComboBox>("estimator"), 1);
        bench.settle();
        const ui::DocumentState before = bench.workspace.document.state();
        bench.find<QAction>("recommend").trigger();
        bench.settle();

        const Study& study = *bench.workspace.recommendation.study();
        const Trial& best = study.results[study.recommended].trial;
        QCOMPARE(bench.window.views().current()->objectName(), "result");
        QVERIFY(bench.activeLevels() == best.ladder());
        QCOMPARE(bench.readout("Sigma").toStdString(),
                 formatError(best.measured.statistics[Target::Charge].sigma, Target::Charge));
        bench.undo();
        QVERIFY(bench.workspace.document.state() == before);

        bench.showView("compare");
        bench.find<ui::FigureTable>("comparisonFigures").setCurrentCell(1, 0);
        bench.find<QPushButton>("usePair").click();
        QCOMPARE(bench.workspace.document.state().settings.estimator, &gaussNewtonEstimator());
        QCOMPARE(bench.workspace.document.selection().active, ui::uniformLadderId);
        bench.find<QSpinBox>("thresholds").setValue(5);
        QVERIFY(bench.workspace.recommendation.study() == nullptr);
    }

    void clickingAnOutlierOpensItsPulse() {
        Bench bench;
        bench.openPulses();
        bench.showView("validate");
        const Score measured = bench.workspace.analysis.constantTrials()->chosen.measured;
        const auto& errors = measured.errors[Target::Charge];
        const auto worst = static_cast<std::size_t>(std::ranges::max_element(errors) - errors.begin());
        auto& histograms = bench.find<ui::ErrorHistograms>();
        double lastBin = 0;
        for (const QCPGraphData& bin : *histograms.graph(0)->data()) {
            lastBin = bin.value > 0 ? bin.key : lastBin;
        }
        clickAt(histograms, 0, lastBin, 1);
        QCOMPARE(bench.window.views().current()->objectName(), "waveforms");
        const auto shown = std::ranges::find(measured.records, shownRecord(bench)) - measured.records.begin();
        MVT_NEAR(errors.at(shown), errors[worst], 0.01);
    }

    void clickingACellOfTheRhoMapOpensItsPulses() {
        Bench bench;
        bench.openPulses();
        bench.showView("mismatch");
        const RhoMap map = rhoMapOf(*bench.workspace.analysis.mismatch());
        const PulseMismatch pulse = bench.workspace.analysis.mismatch()->pulses[10];
        const std::size_t column = map.amplitudes.nearestBin(pulse.amplitude);
        const std::size_t row = map.logRhos.nearestBin(std::log10(pulse.rho));
        clickAt(bench.find<ui::RhoMapPlot>(), 0, map.amplitudes.centre(column) / 1_mV, map.logRhos.centre(row));
        QCOMPARE(shownRecord(bench), map.cells[column][row].front());
    }

    void aPartnerChannelGivesTheCoincidenceResolution() {
        Bench bench;
        bench.workspace.loader.openFiles(
            {bench.simulatedFile("pair.h5", {.pulses = 400, .samples = 1000, .pairs = true})});
        bench.showView("breakdown");
        QCOMPARE(bench.find<ui::FigureTable>("byRule").rowCount(), 3);
        choose(bench.find<QComboBox>("partner"), 1);
        bench.settle();
        MVT_CONTAINS(bench.find<QLabel>("appraisal").text(), "coincidence time resolution with \"b\"");
    }

    void aCrossingTableIsReconstructedWithTheActiveEstimator() {
        Bench bench;
        bench.openPulses();
        Progress progress;
        writeCrossingTable(simulate({.pulses = 50, .samples = 1000, .seed = 9}), Polarity::Positive,
                           bench.activeLevels(), {}, bench.scratch.path("table.csv"), progress);
        bench.showView("reconstruct");
        bench.find<QLineEdit>("tablePath").setText(bench.scratch.name("table.csv"));
        bench.find<QPushButton>("reconstructTable").click();
        bench.settle();
        MVT_CONTAINS(bench.find<QLabel>("tableSummary").text(), "answered: 50");

        choose(bench.find<QComboBox>("estimatorSource"), 2);
        bench.find<QLineEdit>("sourceDetail").setText("50mV,100mV");
        bench.find<QPushButton>("reconstructTable").click();
        bench.settle();
        MVT_CONTAINS(bench.message(), "a ladder of 2 thresholds");
    }

    void anErrorGoesWhenItsActionIsTriedAgain() {
        Bench bench;
        const auto reconstruct = [&] {
            bench.find<QPushButton>("reconstructTable").click();
            const QString atOnce = bench.message();
            bench.settle();
            return QStringList{atOnce, bench.message()};
        };
        bench.showView("reconstruct");
        bench.find<QLineEdit>("tablePath").setText(bench.scratch.name("absent.csv"));
        choose(bench.find<QComboBox>("estimatorSource"), 0);
        MVT_CONTAINS(reconstruct().join(""), "no trained estimator");

        // First the pane's refusal is withdrawn, and then the job's failure.
        choose(bench.find<QComboBox>("estimatorSource"), 2);
        bench.find<QLineEdit>("sourceDetail").setText("50mV,100mV,200mV");
        for (int time = 0; time < 2; ++time) {
            const QStringList said = reconstruct();
            QCOMPARE(said.front(), "");
            MVT_CONTAINS(said.back(), "absent.csv");
        }
    }

    void theActiveLaddersErrorsStayInSight() {
        Bench bench;
        bench.openPulses();
        for (int copy = 0; copy < 5; ++copy) {
            bench.workspace.document.addLadder({}, {.name = "Copy", .ladder = bench.activeLevels()});
        }
        bench.showView("validate");
        const auto& table = bench.find<ui::FigureTable>("errors");
        QCOMPARE(table.rowCount(), 9);
        QVERIFY(table.viewport()->rect().contains(table.visualItemRect(table.item(8, 0))));
    }
};

MVT_TEST_SUITE(MeasuredErrorTest)

} // namespace mvt::test

#include "measured_error_test.moc"

#include "tests/ui/bench.hpp"

#include "ui/panes/threshold_model.hpp"

#include <QAbstractItemModelTester>

namespace mvt::test {

class DesignPaneTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Bench> bench_;
    std::optional<Ladder> start_;

    [[nodiscard]] QTableView& table() const { return *bench_->find<QWidget>("design").findChild<QTableView*>(); }
    [[nodiscard]] int undoSteps() const { return bench_->workspace.document.undoStack().index(); }

    void typeLevel(int row, const QString& text) const {
        table().setFocus();
        table().setCurrentIndex(table().model()->index(row, ui::ThresholdModel::Level));
        QTest::keyClick(&table(), Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        bench_->settle();
    }

private slots:
    void init() {
        bench_ = std::make_unique<Bench>();
        new QAbstractItemModelTester(table().model(), &table());
        bench_->openPulses();
        start_ = bench_->activeLevels();
    }

    void cleanup() { bench_.reset(); }

    void readoutsFollowEveryMouseMove() {
        QCOMPARE(bench_->readout("D-efficiency"), "100.0%");
        const QString comparison = bench_->readout("D-efficiency", 2);
        const QCPRange view = bench_->handlePlot().yAxis->range();
        const auto figures = [&] { return bench_->readout("D-efficiency") + bench_->readout("Arrival time"); };
        QSet<QString> seen{figures()};
        bench_->drag((*start_)[0], 0.45, [&] {
            const auto& basis = *bench_->workspace.analysis.basis();
            const double logDet = basis.evaluate(bench_->activeLevels()).precision->logDet;
            MVT_NEAR(bench_->readout("log det").toDouble(), logDet, 0.0051);
            seen << figures();
        });
        QCOMPARE(seen.size(), 6);
        QCOMPARE(bench_->readout("D-efficiency", 2), comparison);
        QVERIFY(bench_->handlePlot().yAxis->range() == view);
    }

    void aDragPastOtherThresholdsIsOneUndoStep() {
        const QString measured = bench_->readout("Sigma");
        bench_->drag((*start_)[0], 0.45);
        bench_->settle();
        const Ladder dragged = bench_->activeLevels();
        QCOMPARE(dragged[0], (*start_)[1]);
        MVT_NEAR(dragged[bench_->handlePlot().selectedHandle()], 0.45, 5_mV);
        QCOMPARE(bench_->workspace.analysis.activeLadder()->name, "My ladder");
        QVERIFY(bench_->readout("Sigma") != measured);
        QCOMPARE(undoSteps(), 2);

        bench_->undo();
        QVERIFY(bench_->activeLevels() == *start_);
        QVERIFY(bench_->workspace.document.state().ladders.empty());
        QCOMPARE(bench_->readout("Sigma"), measured);
        bench_->redo();
        QVERIFY(bench_->activeLevels() == dragged);
    }

    void aClickSelectsWithoutMovingAndArrowsNudge() {
        ui::HandlePlot& plot = bench_->handlePlot();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelAt((*start_)[2]) + QPoint(0, 3));
        QCOMPARE(table().currentIndex().row(), 2);
        QCOMPARE(undoSteps(), 1);
        QTest::keyClick(&plot, Qt::Key_Up, Qt::ShiftModifier);
        MVT_NEAR(bench_->activeLevels()[2], (*start_)[2] + 10_mV, 0.5_mV);
    }

    void aDragStopsAtTheBaseline() {
        bench_->drag((*start_)[0], -30_mV);
        QVERIFY(bench_->activeLevels()[0] < (*start_)[0]);
        QVERIFY(bench_->activeLevels()[0] > 3.4_mV);
    }

    void aDragBesideTheLinesPans() {
        const QCPRange view = bench_->handlePlot().yAxis->range();
        bench_->drag(0.9, 0.85);
        QVERIFY(bench_->handlePlot().yAxis->range() != view);
        QCOMPARE(undoSteps(), 1);
        QTest::keyClick(&bench_->handlePlot(), Qt::Key_Home);
        QVERIFY(bench_->handlePlot().yAxis->range() == view);
    }

    void aLockHoldsAgainstTheMouseAndTheOptimiser() {
        typeLevel(4, "0.45V");
        bench_->find<QAction>("lockThreshold").trigger();
        const Ladder locked = bench_->activeLevels();
        bench_->drag(0.45, 0.5);
        QVERIFY(bench_->activeLevels() == locked);
        QTest::mouseClick(&bench_->find<QPushButton>("run"), Qt::LeftButton);
        bench_->settle();
        QVERIFY(bench_->activeLevels() != locked);
        QVERIFY(std::ranges::count(bench_->activeLevels().levels(), 0.45) == 1);
    }

    void thresholdsAreAddedAndRemoved() {
        bench_->find<QAction>("addThreshold").trigger();
        QCOMPARE(table().model()->rowCount(), 9);
        for (int removed = 0; removed < 7; ++removed) {
            QTest::keyClick(&bench_->handlePlot(), Qt::Key_Delete);
        }
        QCOMPARE(bench_->activeLevels().size(), 2U);
        QCOMPARE(bench_->readout("Amplitude A"), "–");
        MVT_CONTAINS(bench_->find<QLabel>("note").text(), "not identifiable: only 2 thresholds are crossed");
    }

    void badLevelsAreRefusedAndNothingChanges() {
        typeLevel(0, "60");
        QVERIFY(bench_->activeLevels()[0] == 0.06);
        const Ladder before = bench_->activeLevels();
        for (const auto& [text, reason] : {std::pair("60ns", "wrong unit"), std::pair("1mV", "not above the baseline"),
                                           std::pair("60mV", "its own level"), std::pair("abc", "not a number")}) {
            typeLevel(3, text);
            MVT_CONTAINS(bench_->message(), reason);
            QVERIFY(bench_->activeLevels() == before);
        }
    }

    void laddersAreCopiedRenamedAndDeleted() {
        auto& list = bench_->find<QListWidget>();
        list.setCurrentRow(0);
        QVERIFY(!bench_->find<QPushButton>("deleteLadder").isEnabled());
        bench_->find<QPushButton>("copyLadder").click();
        list.item(3)->setText("Board 4");
        QCOMPARE(bench_->workspace.analysis.activeLadder()->name, "Board 4");
        QCOMPARE(bench_->readout("log det", 1), bench_->readout("log det", 2));
        bench_->find<QPushButton>("deleteLadder").click();
        QCOMPARE(list.count(), 3);
        bench_->undo();
        QCOMPARE(list.currentItem()->text(), "Board 4");
    }
};

MVT_TEST_SUITE(DesignPaneTest)

} // namespace mvt::test

#include "design_pane_test.moc"

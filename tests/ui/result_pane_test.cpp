#include "tests/support/process.hpp"
#include "tests/ui/bench.hpp"

#include "ui/panes/figure_delegate.hpp"
#include "ui/panes/figure_table.hpp"
#include "ui/plots/answer_plots.hpp"

#include "mvt/present/answer_text.hpp"
#include "mvt/project/project_file.hpp"

namespace mvt::test {

class ResultPaneTest : public QObject {
    Q_OBJECT

    static QString answerIn(const Bench& bench) {
        const auto& label = bench.find<QLabel>("answer");
        return label.isVisible() ? label.text() : QString();
    }

    static QString activeName(const Bench& bench) { return bench.workspace.analysis.activeLadder().value().name; }

    /// Presses the button of the step with this text, and says whether there was one.
    static bool takeStep(const Bench& bench, const QString& text) {
        for (const char* name : {"step0", "step1", "step2"}) {
            if (auto& button = bench.find<QPushButton>(name); button.isVisible() && button.text() == text) {
                button.click();
                bench.settle();
                return true;
            }
        }
        return false;
    }

    static void takeOffer(const Bench& bench, const char* name) {
        auto* button = bench.window.views().current()->findChild<QPushButton*>(name);
        QVERIFY(button != nullptr && button->isVisible());
        button->click();
        bench.settle();
    }

private slots:
    void openingEndsOnTheStudysAnswer() {
        Bench bench;
        bench.studyPulses();
        Progress progress;
        const Study study = runStudy(bench.workspace.document.state().recording, {}, progress);
        QCOMPARE(answerIn(bench).toStdString(), errorSentence(answerOf(study)).text());
        QVERIFY(bench.activeLevels() == study.best().trial.ladder());
        QCOMPARE(activeName(bench), "Recommended");
        MVT_CONTAINS(answerIn(bench), bench.readout("68% within"));
        MVT_CONTAINS(bench.find<QLabel>("answerContext").text(), "simulated");
        QCOMPARE(bench.workspace.answers.answer()->ranking.size(), answerOf(study).ranking.size());
        // The user has decided nothing yet, so there is nothing to save or to undo but the opening.
        QVERIFY(!bench.workspace.store.modified());
        QCOMPARE(bench.workspace.document.undoStack().count(), 1);
    }

    void aLadderThatWasTouchedStaysActive() {
        Bench bench;
        bench.workspace.loader.openFiles({bench.simulatedFile("pulses.h5")});
        const Ladder own({0.1, 0.2, 0.3});
        connect(&bench.workspace.analysis, &ui::Analysis::changed, this, [&] {
            if (bench.workspace.recommendation.running() && bench.workspace.document.state().ladders.empty()) {
                bench.workspace.document.addLadder({}, {.name = "Mine", .ladder = own});
            }
        });
        bench.settle();
        QVERIFY(bench.activeLevels() == own && bench.workspace.recommendation.study());
        MVT_CONTAINS(bench.find<QLabel>("answerContext").text(), "the ladder \"Mine\"");
        QVERIFY(takeStep(bench, "Use the recommended ladder"));
        QCOMPARE(activeName(bench), "Recommended");
    }

    void theRecommendationFollowsTheSettingsAndNeverPassesOffAnOldOne() {
        Bench bench;
        bench.studyPulses();
        bench.find<QSpinBox>("thresholds").setValue(3);
        QCOMPARE(answerIn(bench), "");
        QVERIFY(QTest::qWaitFor([&] { return bench.workspace.recommendation.running(); }, 60'000));
        bench.trigger("cancel");
        QCOMPARE(activeName(bench), "Provisional");
        QVERIFY(!bench.find<QAction>("export").isEnabled());
        QCOMPARE(answerIn(bench), "");
        takeOffer(bench, "hintOffer");
        MVT_CONTAINS(answerIn(bench), "3 thresholds give");
        QCOMPARE(activeName(bench), "Recommended");
    }

    void aReopenedProjectShowsItsResultWithoutAStudy() {
        Bench bench;
        bench.studyPulses();
        const QString answer = answerIn(bench);
        const std::size_t ranked = bench.workspace.answers.answer()->ranking.size();
        const Ladder levels = bench.activeLevels();
        bench.workspace.store.save(bench.scratch.name("a.mvt"));
        bench.settle();
        QVERIFY(loadProject(bench.scratch.path("a.mvt")).ladder() == levels);

        bench.workspace.store.startNew();
        QString onOpening;
        connect(&bench.workspace.store, &ui::ProjectStore::opened, this, [&] { onOpening = answerIn(bench); });
        bench.workspace.store.open(bench.scratch.name("a.mvt"));
        bench.settle();
        QCOMPARE(onOpening, answer);
        QCOMPARE(answerIn(bench), answer);
        QCOMPARE(activeName(bench), "Recommended");
        QCOMPARE(bench.workspace.answers.answer()->ranking.size(), ranked);
        QVERIFY(!bench.workspace.recommendation.study() && !bench.workspace.store.modified());
        bench.showView("compare");
        takeOffer(bench, "hintOffer");
        QVERIFY(bench.find<ui::FigureTable>("comparisonFigures").rowCount() > 10 && bench.activeLevels() == levels);

        QVERIFY(QFile::remove(bench.scratch.name("pulses.h5")));
        bench.workspace.store.open(bench.scratch.name("a.mvt"));
        bench.settle();
        QCOMPARE(answerIn(bench), answer);
        QVERIFY(bench.activeLevels() == levels);
    }

    void aSaveWaitsForTheStudyEvenOfTwoThresholds() {
        Bench bench;
        bench.studyPulses();
        bench.find<QSpinBox>("thresholds").setValue(2);
        bench.workspace.store.save(bench.scratch.name("a.mvt"));
        bench.settle();
        MVT_CONTAINS(answerIn(bench), "2 thresholds give");
        const Project saved = loadProject(bench.scratch.path("a.mvt"));
        QVERIFY(saved.ladder() == bench.activeLevels() && saved.answer && saved.data.estimatorFor(saved.ladder()));
        QVERIFY(!bench.workspace.store.modified());
    }

    void aLadderOfTheUsersIsNeverTakenForTheStudys() {
        Bench bench;
        bench.studyPulses();
        const Ladder own({0.1, 0.2, 0.3});
        bench.workspace.document.addLadder({}, {.name = "recommended", .ladder = own});
        bench.settle();
        QVERIFY(bench.workspace.answers.answer()->design.name != recommendedName);
        bench.workspace.store.save(bench.scratch.name("a.mvt"));
        bench.settle();
        bench.workspace.store.open(bench.scratch.name("a.mvt"));
        bench.settle();
        QVERIFY(bench.activeLevels() == own && !bench.workspace.analysis.activeLadder()->automatic());
    }

    void aLadderThatWasCalibratedElsewhereStaysWhenSettingsChange() {
        Bench bench;
        bench.studyPulses();
        bench.workspace.store.save(bench.scratch.name("a.mvt"));
        bench.settle();
        const Ladder levels = bench.activeLevels();
        for (const QString line :
             {"digitise pulses.h5 --project a.mvt -o t.csv", "calibrate t.csv --project a.mvt --save b.mvt"}) {
            QCOMPARE(runProgram(MVT_PROGRAM, line.split(' '), bench.scratch.name(".")).exitCode, 0);
        }
        bench.workspace.store.open(bench.scratch.name("b.mvt"));
        bench.settle();
        bench.find<QSpinBox>("thresholds").setValue(3);
        bench.settle();
        QVERIFY(bench.activeLevels() == levels);
        QCOMPARE(activeName(bench), "On the board");
    }

    void everyReleasedProjectOpensOnItsLadder() {
        const QFileInfoList projects = QDir(sourcePath("tests/samples/released/files")).entryInfoList({"*.mvt"});
        QVERIFY(projects.size() > 1);
        for (const QFileInfo& file : projects) {
            Bench bench;
            bench.workspace.store.open(file.filePath());
            bench.settle();
            QVERIFY2(bench.workspace.analysis.activeLadder(), qPrintable(file.fileName()));
            QVERIFY(bench.activeLevels() == loadProject(file.filesystemFilePath()).ladder());
            QVERIFY(!bench.workspace.analysis.canMeasure() || !answerIn(bench).isEmpty());
        }
    }

    void theStepsDoWhatTheySay() {
        Bench bench;
        bench.workspace.loader.openFiles(
            {bench.simulatedFile("pair.h5", {.pulses = 400, .samples = 1000, .pairs = true})});
        bench.settle();
        QVERIFY(!bench.find<ui::CoincidencePlot>().isVisible());
        QVERIFY(takeStep(bench, "Study \"b\""));
        QCOMPARE(bench.workspace.document.state().recording->scan.data.channel().name, "b");
        bench.find<QSpinBox>("thresholds").setValue(3);
        choose(bench.find<QComboBox>("partner"), 1);
        bench.settle();
        QVERIFY(bench.find<ui::CoincidencePlot>().isVisible());
        QVERIFY(takeStep(bench, "Try typical comparators"));
        MVT_CONTAINS(bench.find<QLabel>("answerContext").text(),
                     bench.readout("Calibrated") + " once it is calibrated");
        QVERIFY(takeStep(bench, "Calibrate a board"));
        QVERIFY(bench.find<QPushButton>("calibrateBoard").isVisible());
    }

    void negativePulsesInCountsReachADacFile() {
        Bench bench;
        std::vector<Waveform> records = waveformsOf(simulate(simulation("lyso-sipm", 400)));
        for (Waveform& record : records) {
            std::ranges::transform(record.values, record.values.begin(), [](double volts) { return -2000 * volts; });
        }
        bench.workspace.loader.openData(inMemory(records, {}, Unit::Count));
        bench.settle();
        const QList<QAction*> dacs = bench.find<QPushButton>("exportForDac").menu()->actions();
        (*std::ranges::find(dacs, "ad5668", &QAction::text))->trigger();
        bench.settle();
        auto& write = bench.find<QPushButton>("exportWrite");
        QVERIFY(!write.isEnabled());
        MVT_CONTAINS(bench.find<QLabel>("exportStatus").text(), "volts per count");
        QTest::keyClicks(&bench.find<QLineEdit>("exportScale"), "0.5 mV");
        QTest::keyClick(&bench.find<QLineEdit>("exportScale"), Qt::Key_Return);
        QVERIFY(!write.isEnabled() && bench.find<QPushButton>("exportInvert").isVisible());
        bench.find<QPushButton>("exportInvert").click();
        QVERIFY(!bench.find<QPlainTextEdit>("exportPreview").toPlainText().contains(QRegularExpression(R"(\.\d{11})")));
        QFile file(bench.scratch.name("codes.csv"));
        bench.find<QLineEdit>("exportPath").setText(file.fileName());
        write.click();
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QList<QByteArray> first = file.readAll().split('\n').at(1).split(',');
        QCOMPARE(first.at(4).toLong(), std::lround(bench.activeLevels()[0] * 0.5e-3 / 2.5 * 65536));
        QCOMPARE(first.at(1).toDouble(), -0.5e-3 * bench.activeLevels()[0]);
    }

    void anExportDoesNotReplaceAFileUnasked() {
        Bench bench;
        bench.workspace.loader.typePulse();
        bench.settle();
        const QString path = bench.scratch.name("kept.csv");
        ui::writeFile(path, "mine");
        bench.trigger("export");
        bench.find<QLineEdit>("exportPath").setText(path);
        bench.find<QPushButton>("exportWrite").click();
        QCOMPARE(QFileInfo(path).size(), 4);
        bench.find<QMessageBox>().button(QMessageBox::Yes)->click();
        QVERIFY(QFileInfo(path).size() > 40);
    }

    void everyViewHasTheSameVerdict() {
        Bench bench;
        bench.studyPulses();
        const ModelVerdict verdict = modelVerdict(bench.workspace.recommendation.study()->mismatch);
        MVT_CONTAINS(verdict.sentence.text().c_str(), "\"Uniform\"");
        MVT_CONTAINS(bench.find<QLabel>("remark").text(), verdict.brief.text().c_str());
        for (const auto& [view, label] : {std::pair("compare", "studyFindings"), std::pair("mismatch", "verdict")}) {
            bench.showView(view);
            MVT_CONTAINS(bench.find<QLabel>(label).text(), verdict.sentence.text().c_str());
        }
    }

    void emptyViewsFillThemselves() {
        Bench bench;
        bench.openPulses();
        bench.showView("reconstruct");
        takeOffer(bench, "tableHintOffer");
        MVT_CONTAINS(bench.find<QLabel>("tableSummary").text(), "400 event");
        bench.showView("sizing");
        bench.find<QSpinBox>("most").setValue(2);
        takeOffer(bench, "sizingHintOffer");
        QCOMPARE(bench.find<ui::FigureTable>("sizingFigures").rowCount(), 4);
        bench.showView("board");
        takeOffer(bench, "boardHintOffer");
        QVERIFY(bench.find<ui::FigureTable>("budget").isVisible());
    }

    void theReadoutsMarkBetterAndWorse() {
        Bench bench;
        bench.openPulses();
        const auto& table = bench.find<ui::FigureTable>("readoutFigures");
        const auto leadIn = [&](const QString& name) {
            const int row = table.findItems(name, Qt::MatchExactly).front()->row();
            return static_cast<Lead>(table.item(row, 1)->data(ui::FigureDelegate::leadRole).toInt());
        };
        QCOMPARE(leadIn("D-efficiency"), Lead::Better);
        bench.workspace.document.addLadder({}, {.name = "Poor", .ladder = Ladder({0.80, 0.81, 0.82})});
        bench.settle();
        QCOMPARE(leadIn("D-efficiency"), Lead::Worse);
        QCOMPARE(leadIn("68% within"), Lead::Worse);
        QVERIFY(!table.verticalScrollBar()->isVisible());
    }

    void aHeldThresholdShowsItsErrorAndLabelsKeepApart() {
        Bench bench;
        bench.openPulses();
        bench.workspace.document.addLadder({}, {.name = "Close", .ladder = Ladder({0.1, 0.102, 0.104, 0.106, 0.5})});
        bench.settle();
        ui::HandlePlot& plot = bench.handlePlot();
        const auto curve = [&] { return plot.axisRect(1)->graphs().front()->data(); };
        QVERIFY(curve()->isEmpty());
        bench.drag(0.5, 0.6, [&] {
            bench.settle();
            QVERIFY(curve()->size() > 20);
        });
        std::vector<QRectF> boxes;
        for (int i = 0; i < plot.itemCount(); ++i) {
            if (const auto* label = qobject_cast<QCPItemText*>(plot.item(i));
                label != nullptr && !label->text().isEmpty()) {
                const QRectF box(label->topLeft->pixelPosition(), label->bottomRight->pixelPosition());
                QVERIFY(std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(box); }));
                boxes.push_back(box);
            }
        }
        QCOMPARE(boxes.size(), 5U);
    }
};

MVT_TEST_SUITE(ResultPaneTest)

} // namespace mvt::test

#include "result_pane_test.moc"

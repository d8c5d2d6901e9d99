#include "tests/core/calibrate/own_boards.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/calibrate/channel_readouts.hpp"
#include "mvt/calibrate/spectrum_match.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

class BoardCalibrationTest : public QObject {
    Q_OBJECT

    std::optional<StudySetup> setup_;
    std::optional<LibraryTrainer> trainer_;
    FrontEndModel model_;
    Ladder ladder_{{130_mV, 280_mV, 480_mV, 720_mV}};
    /// The board's own events come from another run than the recording.
    std::vector<OwnRecord> run_;
    std::vector<OwnRecord> heldOut_;

    [[nodiscard]] BoardCalibration calibrated(const std::vector<EdgeTimes>& events, const GainChoice& gain = {}) const {
        Progress progress;
        return calibrateBoard(*trainer_, ladder_, events, gain, progress);
    }

    [[nodiscard]] std::vector<EdgeTimes> eventsOfBoard(unsigned seed = 1) const {
        return OwnBoard(ladder_, model_, seed).events(run_, 500);
    }

    static std::vector<double> drawnCharges(unsigned seed, double gain,
                                            const std::function<double(std::mt19937&)>& draw) {
        std::mt19937 engine(seed);
        std::vector<double> charges(500);
        std::ranges::generate(charges, [&] { return gain * draw(engine); });
        return charges;
    }

private slots:
    void initTestCase() {
        setup_ = setUpStudy(recordingOf(simulate(simulation("lyso-sipm", 1200))), {.window = NamedWindow::All});
        model_ = scaledFrontEnd(setup_->problem.pulse(), false);
        setup_->boards = BoardSeries::of(model_, {});
        trainer_ = setup_->libraryTrainer();
        SimulationOptions other = simulation("lyso-sipm", 550);
        other.seed = 5;
        run_ = ownRecords(recordingOf(simulate(other))->scan.usable());
        heldOut_ = ownHeldOut(*setup_);
    }

    void theLibraryReadsBackExactlyAndTrainsAsTheRecordsDo() {
        const nlohmann::json saved = nlohmann::json::parse(trainer_->library->save().dump());
        const LibraryTrainer ofRecords{trainer_->library, {}};
        const LibraryTrainer ofFile{std::make_shared<const PulseLibrary>(saved), {}};
        QVERIFY(ofFile.train(ladder_, BoardKnowledge::Calibrated)->save() ==
                ofRecords.train(ladder_, BoardKnowledge::Calibrated)->save());
        OwnBoard ideal(ladder_, {}, 1);
        Progress progress;
        MVT_CLOSE(ownScore(ideal, ofFile.uncalibrated(ladder_), heldOut_).rawError,
                  runTrial(*setup_, ladder_, defaultEstimator(), progress).measured.statistics[Target::Charge].error68,
                  0.08);
        nlohmann::json cut = saved;
        cut["pulses"][3] = saved["pulses"][3].get<std::string>().substr(0, 150);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, PulseLibrary{cut});
    }

    void whatIsCalledKnownIsTrue() {
        std::vector<double> pulls;
        for (unsigned seed = 1; seed <= 10; ++seed) {
            OwnBoard board(ladder_, model_, seed);
            const BoardCalibration found = calibrated(board.events(run_, 500));
            const auto compare = [&](const Determined& one, double truth) {
                if (one.isKnown()) {
                    pulls.push_back(std::abs(one.value - truth) / one.sigma);
                }
            };
            for (std::size_t i = 0; i < ladder_.size(); ++i) {
                const ComparatorFindings& own = found.findings.comparators[i];
                compare(own.offset, board.levels[i] - ladder_[i]);
                compare(own.skew, board.riseDelays[i] - board.riseDelays[0]);
                compare(own.fallDelay, board.fallDelays[i] - board.riseDelays[i]);
            }
            compare(found.findings.logGain, std::log(board.gain));
            QVERIFY(!found.asDesigned && found.gainSource == GainSource::Spectrum);
            MVT_NEAR(ownScore(board, found.readout(*trainer_), heldOut_).factor, 1, 3 * found.findings.scaleSigma);
        }
        QVERIFY(pulls.size() > 60);
        QVERIFY2(quantile(pulls, 0.68) < 1.3 && quantile(pulls, 1) < 5,
                 qPrintable(QString("%1 %2").arg(quantile(pulls, 0.68)).arg(quantile(pulls, 1))));
    }

    void aLevelThatLooksLikeADelayIsNotCalledKnown() {
        std::vector<EdgeTimes> events = eventsOfBoard();
        std::erase_if(events, [](const EdgeTimes& edges) { return !hasAnyEdge(edges.back()); });
        QVERIFY(!calibrated(events).findings.comparators.front().fallDelay.isKnown());
    }

    void anIdealBoardIsLeftAlone() {
        const BoardCalibration found = calibrated(OwnBoard(ladder_, {}, 1).events(run_, 500));
        QVERIFY(found.asDesigned);
        QVERIFY(found.corrections == trainer_->nominalCorrections(4));
        MVT_CLOSE(found.levels[3], ladder_[3], 1e-12);
    }

    void jitterThatNobodyStatedIsLearned() {
        FrontEndModel noisy = model_;
        noisy.jitter = 0.6_ns;
        MVT_CLOSE(calibrated(OwnBoard(ladder_, noisy, 2).events(run_, 500)).jitter, 0.6_ns, 0.25);
        QCOMPARE(calibrated(eventsOfBoard(2)).jitter, model_.jitter);
    }

    void offsetsMayReverseTwoCloseLevels() {
        const Ladder close({130_mV, 400_mV, 420_mV, 720_mV});
        OwnBoard board(close, model_, 3);
        board.levels[1] = 435_mV;
        board.levels[2] = 395_mV;
        Progress progress;
        const BoardCalibration found = calibrateBoard(*trainer_, close, board.events(run_, 500), {}, progress);
        QCOMPARE(found.corrections.comparators[1].place, 2U);
        const OwnScore score = ownScore(board, found.readout(*trainer_), heldOut_);
        QVERIFY(score.answered > 0.99 && score.error < 0.035);
    }

    void aComparatorThatHasSunkIntoTheNoiseIsNamed() {
        const double baseline = trainer_->library->typical().baseline;
        const double noise = trainer_->library->noise();
        const Ladder low({baseline + 6 * noise, 280_mV, 480_mV, 720_mV});
        const auto isWarnedAt = [&](double sigmas) {
            OwnBoard board(low, model_, 3);
            board.levels[0] = baseline + sigmas * noise;
            Progress progress;
            return std::ranges::any_of(
                calibrateBoard(*trainer_, low, board.events(run_, 500), {}, progress).warnings,
                [](const Message& warning) { return warning.text().find("in the noise") != std::string::npos; });
        };
        QVERIFY(isWarnedAt(2.5));
        QVERIFY(!isWarnedAt(6));
    }

    void theGainComesFromALineOrIsLeft() {
        OwnBoard board(ladder_, model_, 4);
        board.gain = 1.12;
        const std::vector<EdgeTimes> events = board.events(run_, 500);
        const double photopeak = setup_->source.recording()->spectrum.photopeak.value();
        MVT_NEAR(ownScore(board, calibrated(events, {GainSource::Line, photopeak}).readout(*trainer_), heldOut_).factor,
                 1, 0.03);
        QVERIFY(ownScore(board, calibrated(events, {GainSource::None}).readout(*trainer_), heldOut_).factor > 1.05);
        MVT_REFUSES(calibrated(events, {GainSource::Line, 6 * photopeak}), "no peak near the named line");
    }

    void onlyAPeakOrAnEdgeGivesTheGain() {
        const auto edge = [](std::mt19937& engine) {
            return std::uniform_real_distribution(0.05, 1.0)(engine) * std::normal_distribution(1.0, 0.03)(engine);
        };
        const auto power = [](std::mt19937& engine) { return std::exp(std::exponential_distribution(1.5)(engine)); };
        const auto line = [](std::mt19937& engine) { return std::normal_distribution(1.0, 0.03)(engine); };
        const SpectrumShift ofEdge = matchSpectra(drawnCharges(1, 1.2, edge), drawnCharges(2, 1, edge)).value();
        MVT_NEAR(ofEdge.shift, std::log(1.2), 2 * ofEdge.sigma);
        QVERIFY(ofEdge.sigma < 0.02);
        QVERIFY(matchSpectra(drawnCharges(1, 1.2, power), drawnCharges(2, 1, power)).value().sigma > 0.03);
        QVERIFY(!matchSpectra(drawnCharges(1, 1, line), drawnCharges(2, 1, edge)));
    }

    void faultsAreNamed() {
        const auto altered = [&](const std::function<void(EdgeTimes&)>& change) {
            std::vector<EdgeTimes> events = eventsOfBoard();
            std::ranges::for_each(events, change);
            return calibrated(events);
        };
        MVT_REFUSES(calibrated(OwnBoard(ladder_, model_, 1).events(run_, 30)), "at least 50 are needed");
        for (const std::size_t dead : {0, 1, 3}) {
            MVT_REFUSES(altered([&](EdgeTimes& edges) {
                            edges[dead] = {noValue, noValue};
                        }),
                        QString("Comparator %1 seems dead").arg(dead + 1));
        }
        MVT_REFUSES(altered([](EdgeTimes& edges) { edges[2].fall = noValue; }), "Comparator 3 seems half dead");
        MVT_REFUSES(altered([](EdgeTimes& edges) { std::swap(edges[1], edges[2]); }),
                    "comparators 2 and 3 seem swapped");
        MVT_REFUSES(altered([](EdgeTimes& edges) { std::swap(edges[0], edges[3]); }),
                    "comparators 1 and 4 seem swapped");
        MVT_REFUSES(altered([](EdgeTimes& edges) { std::swap(edges[1].rise, edges[1].fall); }),
                    "fall of comparator 2 seem swapped");
        MVT_REFUSES(altered([](EdgeTimes& edges) { std::swap(edges[1].fall, edges[2].fall); }),
                    "2 only rises and 3 only falls");
        MVT_REFUSES(altered([](EdgeTimes& edges) { std::swap(edges[1].rise, edges[2].rise); }),
                    "3 only rises and 2 only falls");
        for (const Ladder& other :
             {Ladder({70_mV, 140_mV, 210_mV, 280_mV}), Ladder({400_mV, 500_mV, 600_mV, 700_mV})}) {
            MVT_REFUSES(calibrated(OwnBoard(other, model_, 1).events(run_, 500)),
                        "does not seem to come from this ladder");
        }
    }

    void aCalibrationsOwnEventsShowNoDrift() {
        const Ladder close({130_mV, 280_mV, 290_mV, 480_mV, 490_mV, 720_mV});
        Progress progress;
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const std::vector<EdgeTimes> events = OwnBoard(close, model_, seed).events(run_, 500);
            const BoardCalibration found = calibrateBoard(*trainer_, close, events, {}, progress);
            QVERIFY(!driftSince(found, found.readout(*trainer_), *trainer_, events, progress));
        }
    }

    void aChannelWithoutCorrectionsKeepsTheStatedFallDelay() {
        const ReadoutBasis basis{.ladder = ladder_,
                                 .calibration = std::make_shared<const CalibratedBoard>(
                                     CalibratedBoard{ladder_, FrontEndModel{.fallDelay = 35_ns}})};
        QCOMPARE(basis.uncalibrated().corrections().comparators.at(2).fallDelay, 35_ns);
    }

    void driftIsSeenAndChanceIsNot() {
        OwnBoard board(ladder_, model_, 6);
        const BoardCalibration found = calibrated(board.events(run_, 500));
        const auto drift = [&](OwnBoard later) {
            Progress progress;
            return QString::fromStdString(
                driftSince(found, found.readout(*trainer_), *trainer_, later.events(heldOut_, 500), progress)
                    .value_or(Message())
                    .text());
        };
        QCOMPARE(drift(board), "");
        OwnBoard warmer = board;
        warmer.gain *= 0.95;
        MVT_CONTAINS(drift(warmer), "its spectrum has moved by -");
        OwnBoard shifted = board;
        shifted.levels[2] += 40_mV;
        MVT_CONTAINS(drift(shifted), "levels or delays have moved");
    }
};

MVT_TEST_SUITE(BoardCalibrationTest)

} // namespace mvt::test

#include "board_calibration_test.moc"

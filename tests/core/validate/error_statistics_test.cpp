#include "tests/support/testing.hpp"

#include "mvt/present/figure_tables.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/validate/error_statistics.hpp"

namespace mvt::test {

class ErrorStatisticsTest : public QObject {
    Q_OBJECT
private slots:
    void failuresAreMissesAndOutliersLeaveOnlySigma() {
        const std::vector errors{-0.02, 0.0, 0.02, 0.04, 0.96, noValue, noValue, noValue};
        const ErrorStatistics statistics = summariseErrors(errors, Target::Charge);
        QCOMPARE(statistics.tested, 8U);
        QCOMPARE(statistics.reconstructed, 5U);
        QCOMPARE(statistics.median, 0.02);
        QCOMPARE(statistics.mean, 0.2);
        MVT_NEAR(statistics.sigma, 0.0258199, 1e-7);
        QCOMPARE(statistics.within1, 1.0 / 8);
        QCOMPARE(statistics.within5, 4.0 / 8);
        QCOMPARE(statistics.error68, infinity);
    }

    void timeErrorsAreInSeconds() {
        QCOMPARE(kindOf(Target::Time).errorOf(5, 4), 1.0);
        QCOMPARE(kindOf(Target::Peak).errorOf(5, 4), 0.25);
        QVERIFY(std::isnan(summariseErrors(std::vector{1e-10}, Target::Time).within5));
        QCOMPARE(formatError(-1.2e-10, Target::Time), "-120 ps");
        QCOMPARE(formatError(0.139, Target::Amplitude, true), "+13.9%");
    }

    void bootstrapIntervalsHaveTheWidthThatTheoryGives() {
        Random random(2);
        std::vector<double> errors(2000);
        std::ranges::generate(errors, [&] { return 0.05 * random.normal(); });
        const ErrorIntervals intervals = bootstrapIntervals(errors, Target::Charge);
        MVT_CLOSE(intervals.median.high - intervals.median.low, 2 * 1.96 * 1.253 * 0.05 / std::sqrt(2000.0), 0.3);
        MVT_CLOSE(intervals.within5.high - intervals.within5.low, 2 * 1.96 * std::sqrt(0.683 * 0.317 / 2000), 0.2);
    }

    void histogramsShareTheirBins() {
        const auto histograms = sharedHistograms({{0.1, 0.11, 0.12}, {-0.3, -0.2, noValue}, {noValue}});
        QVERIFY(histograms[0].low == histograms[2].low && histograms[0].low < -0.3 && histograms[0].high() > 0.12);
        QCOMPARE(histograms[1].outside, 1U);
    }
};

MVT_TEST_SUITE(ErrorStatisticsTest)

} // namespace mvt::test

#include "error_statistics_test.moc"

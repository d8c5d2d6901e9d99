#include "tests/support/testing.hpp"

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
        QCOMPARE(errorOf(5, 4, Target::Time), 1.0);
        QCOMPARE(errorOf(5, 4, Target::Peak), 0.25);
        QVERIFY(std::isnan(summariseErrors(std::vector{1e-10}, Target::Time).within5));
        QCOMPARE(formatError(-1.2e-10, Target::Time), "-120 ps");
        QCOMPARE(formatError(0.139, Target::Amplitude, true), "+13.9%");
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

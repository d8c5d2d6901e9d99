#include "tests/support/testing.hpp"

#include "mvt/base/statistics.hpp"

namespace mvt::test {

class StatisticsTest : public QObject {
    Q_OBJECT
private slots:
    void quantilesInterpolate() {
        QCOMPARE(quantile({4, 1, 3, 2}, 0.25), 1.75);
        QCOMPARE(median({5, 1, 3}), 3.0);
        QCOMPARE(quantile({1, 2}, 1), 2.0);
        QCOMPARE(quantile({1, infinity, infinity}, 0.7), infinity);
        QVERIFY(std::isnan(median({})));
    }

    void weightsMoveTheQuantile() {
        const std::vector<double> values{3, 1, 4, 2};
        QCOMPARE(weightedQuantile(values, std::vector<double>{1, 1, 9, 1}, 0.5), 4.0);
        QCOMPARE(weightedQuantile(values, std::vector<double>{1, 1, 1, 1}, 0.7), 3.0);
    }

    void spreadsIgnoreOutliers() {
        QCOMPARE(withinFences({1, 2, 3, 4, 100}), (std::vector<double>{1, 2, 3, 4}));
        MVT_NEAR(robustSigma({1, 2, 3, 4, 100}), 1.4826, 1e-4);
        MVT_NEAR(standardDeviation(std::vector<double>{1, 2, 3, 4}), 1.290994, 1e-6);
    }

    void histogramCountsWhatFallsOutside() {
        const Histogram bins = histogram(std::vector<double>{-1, 0, 0.5, 1, 2, noValue}, 0, 1, 2);
        QCOMPARE(bins.counts, (std::vector<double>{2, 1}));
        QCOMPARE(bins.outside, 3U);
    }
};

MVT_TEST_SUITE(StatisticsTest)

} // namespace mvt::test

#include "statistics_test.moc"

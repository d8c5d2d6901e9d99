#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/base/selection_kernels.hpp"
#include "mvt/simulate/random.hpp"

#include <numeric>

namespace mvt::test {

class SampleKernelsTest : public QObject {
    Q_OBJECT

    /// Whole numbers, so that every order of summing gives the same, and peaks tie.
    static std::vector<double> someValues(std::size_t count) {
        Random random(count);
        std::vector<double> values(count);
        std::ranges::generate(values, [&] { return std::round(3 * random.normal()) * 2; });
        return values;
    }

    static void forEachCase(const std::function<void(const std::vector<double>&)>& check) {
        int sets = 0;
        kernel::forEachInstructionSet([&](std::string_view name) {
            ++sets;
            for (std::size_t count = 1; count < 140 && !QTest::currentTestFailed(); ++count) {
                check(someValues(count));
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("%1, %2 values").arg(name.data()).arg(count)));
            }
        });
        QVERIFY(sets > 0);
    }

    template <typename Code> static void checkDecoding(const std::vector<double>& values) {
        std::vector<Code> codes(values.size());
        std::ranges::transform(values, codes.begin(),
                               [](double value) { return static_cast<Code>(static_cast<int>(value) * 2777); });
        std::vector<double> decoded(values.size());
        kernel::decode(codes.data(), 0.0123, -0.7, decoded);
        for (std::size_t i = 0; i < codes.size(); ++i) {
            const volatile double product = 0.0123 * codes[i];
            QVERIFY(decoded[i] == product - 0.7);
        }
    }

private slots:
    void searchesEqualThePlainLoops() {
        forEachCase([](const std::vector<double>& values) {
            double step = infinity;
            for (std::size_t i = 1; i < values.size(); ++i) {
                step = values[i] != values[i - 1] ? std::min(step, std::abs(values[i] - values[i - 1])) : step;
            }
            QCOMPARE(kernel::peakAndStep(values).highest,
                     std::size_t(std::ranges::max_element(values) - values.begin()));
            QCOMPARE(kernel::peakAndStep(values).smallestStep, std::isinf(step) ? 0 : step);
            for (const double level : {-100.0, 4.0, 10.0, 100.0}) {
                const auto above = [&](double value) { return value > level; };
                const auto fromEnd = std::ranges::find_if(values.rbegin(), values.rend(), above);
                QCOMPARE(kernel::countAbove(values, level), std::size_t(std::ranges::count_if(values, above)));
                QCOMPARE(kernel::firstAbove(values, level),
                         std::size_t(std::ranges::find_if(values, above) - values.begin()));
                QCOMPARE(kernel::lastAbove(values, level),
                         fromEnd == values.rend() ? values.size() : values.rend() - fromEnd - 1);
            }
            QVERIFY(kernel::allWithin(values, 1e30));
            for (const double bad : {infinity, -1e308, noValue}) {
                std::vector<double> spoiled = values;
                spoiled[values.size() * 7 % 11 * values.size() / 11] = bad;
                QVERIFY(!kernel::allWithin(spoiled, 1e30));
            }
        });
    }

    void sumsEqualThePlainLoops() {
        forEachCase([](const std::vector<double>& values) {
            kernel::Moments plain;
            std::vector<double> combined = values;
            kernel::scale(combined, -3);
            kernel::addScaled(combined, values.data(), 0.5, 4);
            for (std::size_t i = 0; i < values.size(); ++i) {
                plain = {plain.sum + values[i] - 1, plain.squares + square(values[i] - 1),
                         plain.neighbourProducts + (i > 0 ? (values[i] - 1) * (values[i - 1] - 1) : 0)};
                QCOMPARE(combined[i], -2.5 * values[i] - 2);
            }
            const kernel::Moments fast = kernel::moments(values, 1);
            QVERIFY(fast.sum == plain.sum && fast.squares == plain.squares &&
                    fast.neighbourProducts == plain.neighbourProducts);
            const std::size_t block = 1 + values.size() / 5;
            std::vector<double> means(values.size() / block);
            kernel::blockMeans(values, block, means);
            for (std::size_t i = 0; i < means.size(); ++i) {
                MVT_NEAR(means[i], mean(std::span(values).subspan(i * block, block)), 1e-13);
            }
            // Five rows, then the weights.
            const std::size_t length = values.size() / 6;
            std::array<double, 25> products{};
            kernel::weightedProducts({values.data(), 5, length}, std::span(values).subspan(5 * length, length),
                                     products.data(), 5);
            for (std::size_t entry = 0; entry < products.size(); ++entry) {
                double sum = 0;
                for (std::size_t k = 0; k < length && entry % 5 <= entry / 5; ++k) {
                    sum += values[entry / 5 * length + k] * values[entry % 5 * length + k] * values[5 * length + k];
                }
                QCOMPARE(products.at(entry), sum);
            }
        });
    }

    void decodingRoundsAsWithoutVectors() {
        forEachCase([](const std::vector<double>& values) {
            checkDecoding<std::int8_t>(values);
            checkDecoding<std::uint8_t>(values);
            checkDecoding<std::int16_t>(values);
            checkDecoding<std::uint16_t>(values);
        });
    }

    void valuesAtARankAreThoseOfASort() {
        forEachCase([](const std::vector<double>& tied) {
            std::vector<double> distinct = tied;
            std::ranges::transform(distinct, distinct.begin(), [shift = 0.0](double value) mutable {
                return value > 10 ? infinity : value + (shift += 1e-3);
            });
            for (const std::vector<double>& values : {tied, distinct}) {
                std::vector<double> sorted = values;
                std::ranges::sort(sorted);
                for (std::size_t rank = 0; rank < values.size(); ++rank) {
                    std::vector<double> scratch = values;
                    QVERIFY(kernel::valuesAtRank(scratch, rank) ==
                            std::pair(sorted[rank], sorted[std::min(rank + 1, sorted.size() - 1)]));
                }
            }
            std::vector<double> mostlyMissing(3 * tied.size(), noValue);
            std::ranges::copy(tied, mostlyMissing.rbegin());
            QVERIFY(std::isnan(median(mostlyMissing)));
            const auto [highest, next] = kernel::valuesAtRank(mostlyMissing, tied.size() - 1);
            QVERIFY(highest == std::ranges::max(tied) && std::isnan(next));
        });
    }

    void selectedQuantilesEqualSortedOnes() {
        for (std::size_t count = 1; count < 140; ++count) {
            std::vector<double> values = someValues(count);
            std::vector<double> weights(count);
            std::vector<double> repeated;
            for (std::size_t i = 0; i < count; ++i) {
                weights[i] = static_cast<double>(1 + i % 3);
                repeated.insert(repeated.end(), 1 + i % 3, values[i]);
            }
            std::ranges::sort(repeated);
            for (const double fraction : {0.125, 0.5, 1.0}) {
                const auto rank = static_cast<std::size_t>(std::ceil(fraction * static_cast<double>(repeated.size())));
                QCOMPARE(weightedQuantile(values, weights, fraction), repeated[rank - 1]);
            }
            const auto [low, high] = outerQuantiles(values, 0.03);
            MVT_NEAR(low, quantile(values, 0.03), 1e-12);
            MVT_NEAR(high, quantile(values, 0.97), 1e-12);
        }
    }
};

MVT_TEST_SUITE(SampleKernelsTest)

} // namespace mvt::test

#include "sample_kernels_test.moc"

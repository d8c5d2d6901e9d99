#include "tests/support/testing.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/text/exact_number.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <random>

namespace mvt::test {

class ExactNumberTest : public QObject {
    Q_OBJECT

    static bool isWrittenAsUsual(double value) {
        std::array<char, exactNumberRoom> text{};
        return std::string(text.data(), putExact(text.data(), value)) == formatExact(value);
    }

private slots:
    void everyLengthAtEveryExponent() {
        const std::string digits = "12345678901234567";
        for (int exponent = -120; exponent <= 25; ++exponent) {
            for (std::size_t length = 1; length <= digits.size(); ++length) {
                const double value =
                    QString::fromStdString(digits.substr(0, length) + 'e' + std::to_string(exponent)).toDouble();
                for (const double near : {value, -value, std::nextafter(value, 0), std::nextafter(value, infinity)}) {
                    QVERIFY2(isWrittenAsUsual(near), formatExact(near).c_str());
                }
            }
        }
        QVERIFY(std::ranges::all_of(std::array{0.0, -0.0, noValue, infinity, -infinity, 5e-324}, isWrittenAsUsual));
    }

    void numbersOfAnyBits() {
        std::mt19937_64 bits(1);
        for (int i = 0; i < 200'000; ++i) {
            const auto value = std::bit_cast<double>(bits());
            for (const double tried :
                 {value, std::ldexp(static_cast<double>(bits()), i % 120 - 130), std::ldexp(1, i % 600 - 400)}) {
                QVERIFY2(isWrittenAsUsual(tried), formatExact(tried).c_str());
            }
        }
    }
};

MVT_TEST_SUITE(ExactNumberTest)

} // namespace mvt::test

#include "exact_number_test.moc"

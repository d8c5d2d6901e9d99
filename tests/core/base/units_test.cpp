#include "tests/support/testing.hpp"

#include "mvt/base/units.hpp"

namespace mvt::test {

class UnitsTest : public QObject {
    Q_OBJECT
private slots:
    void prefixesGiveTheSameDoubleAsSi() {
        QVERIFY(parseQuantity("213.7mV", Unit::Volt) == 0.2137);
        QVERIFY(parseQuantity(" +5.77 ps ", Unit::Second) == 5.77e-12);
        QVERIFY(parseQuantity("16GHz", Unit::Hertz) == 16e9);
        QVERIFY(parseQuantity("-30µV", Unit::Volt) == -30e-6);
        QVERIFY(parseQuantity("30uV", Unit::Volt) == 30e-6);
        QVERIFY(parseQuantity("4e-8", Unit::Second) == 4e-8);
        QVERIFY(parseQuantity("12 counts", Unit::Count) == 12);
    }

    void wrongUnitsAreRefused() {
        for (const char* text : {"40ns", "54MV", "54mv", "54m", "5 4", "0x10"}) {
            MVT_REFUSES(parseQuantity(text, Unit::Volt), "wrong unit");
        }
        MVT_REFUSES(parseQuantity("500mHz", Unit::Hertz), "500MHz");
        MVT_REFUSES(parseQuantity("40mV", Unit::Count), "ADC counts");
    }

    void nonNumbersAreRefused() {
        for (const char* text : {"", "mV", "nan", "inf", "1e999", "1,5V", "1.2.3", "+-1"}) {
            MVT_REFUSES(parseQuantity(text, Unit::Volt), "is not a number");
        }
    }

    void formatsWithPrefixes() {
        QCOMPARE(formatQuantity(0.10234, Unit::Volt), "102.3 mV");
        QCOMPARE(formatQuantity(0.99996, Unit::Volt), "1.000 V");
        QCOMPARE(formatQuantity(-5.77e-12, Unit::Second, 3), "-5.77 ps");
        QCOMPARE(formatQuantity(0, Unit::Volt), "0 V");
        QCOMPARE(formatQuantity(1234.5, Unit::Count, 5), "1234.5 counts");
        QCOMPARE(formatCharge(3.62e-9, Unit::Volt, 3), "3.62 V·ns");
    }

    void messagesKeepTheirArgumentsApartFromTheirPattern() {
        const Message message("%1 of %2, 5%", "%2", 7);
        QCOMPARE(message.text(), "%2 of 7, 5%");
        QCOMPARE(message.translatedBy([](const char*) { return "%2: %1"; }), "7: %2");
        const auto shout = [](const char* pattern) { return QString(pattern).toUpper().toStdString(); };
        QCOMPARE(Message("in %1: %2", "a.csv", Message("too short")).translatedBy(shout), "IN a.csv: TOO SHORT");
    }
};

MVT_TEST_SUITE(UnitsTest)

} // namespace mvt::test

#include "units_test.moc"

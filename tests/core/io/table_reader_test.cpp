#include "tests/support/reading.hpp"

#include "mvt/io/text/table_reader.hpp"

#include <QStringEncoder>

namespace mvt::test {

class TableReaderTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    /// Cells between bars and rows between slashes, with each number as it was understood.
    QString understood(const std::string& bytes) {
        TableReader reader(scratch_.write("table", bytes));
        QStringList rows;
        while (reader.next()) {
            QStringList cells;
            for (std::size_t cell = 0; cell < reader.cells().size(); ++cell) {
                const auto number = reader.number(cell);
                cells << (number ? QString::number(*number, 'g', 10) : QString::fromStdString(reader.cell(cell)));
            }
            rows << cells.join('|');
        }
        return rows.join('/');
    }

    static std::string encoded(const std::string& text, QStringConverter::Encoding encoding, bool marked) {
        QStringEncoder encoder(encoding, marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
        return QByteArray(encoder(QString::fromStdString(text))).toStdString();
    }

private slots:
    void everyWayOfSavingGivesTheSameRows() {
        const QString expected = "t (µs)|a|b/1.5|-2e-09|/2.25||3";
        for (const char* separator : {",", ";", "\t", " ; "}) {
            for (const char* ending : {"\n", "\r\n", "\r"}) {
                std::string text = "# a note\nt (µs)|a|b\n\n1.5|-2.0E-009|\n||\n+2.25||3";
                text = replacedIn(replacedIn(text, ".", *separator == ',' ? "." : ","), "|", separator);
                text = replacedIn(text, "\n", ending);
                QCOMPARE(understood(text), expected);
                QCOMPARE(understood(encoded(text, QStringConverter::Latin1, false)), expected);
                QCOMPARE(understood(encoded(text, QStringConverter::Utf16LE, false)), expected);
                for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                            QStringConverter::Utf16BE, QStringConverter::Utf32LE}) {
                    QCOMPARE(understood(encoded(text + ending, encoding, true)), expected);
                }
            }
        }
        QCOMPARE(understood("\xca\xb1\xbc\xe4,v\n1,2\n"), "时间|v/1|2");
    }

    void quotesAndSpacesPartCellsAsMeant() {
        QCOMPARE(understood("\"a, \"\"b\"\"\",\"two\nlines\"\n\"0,5\",\"1,25\"\n"), "a, \"b\"|two lines/0.5|1.25");
        QCOMPARE(understood("  1   2,5\n 10  -3,5 \n"), "1|2.5/10|-3.5");
        QCOMPARE(understood("100 200\n101 201\n"), "100|200/101|201");
        QCOMPARE(understood("level\n0,5\n0,25\n"), "level/0.5/0.25");
        QCOMPARE(understood("80,413,091;13,153;０．５\n"), "80413091|13153|0.5");
        QCOMPARE(understood("sep=;\n1.234,5;−2\n"), "1234.5|-2");
    }

    void anAmbiguousNumberIsNamed() {
        MVT_REFUSES(understood("1\t987\n2\t1,024\n"), "line 2: \"1,024\" can be a fraction");
        MVT_REFUSES(understood("0,5;987\n1,5;1.024\n"), "\"1.024\" can be a fraction");
    }

    void linesAreCountedAcrossBlocks() {
        std::string text;
        for (int line = 1; line <= 40000; ++line) {
            text += std::to_string(line) + (line % 7 == 0 ? ",5\r\n" : ",\r\n");
        }
        TableReader reader(scratch_.write("long", text));
        std::size_t agreeing = 0;
        while (reader.next()) {
            agreeing += reader.number(0) == static_cast<double>(reader.lineNumber()) ? 1 : 0;
        }
        QCOMPARE(agreeing, 40000U);
    }

    void anEndlessLineIsRefused() {
        MVT_REFUSES(understood(std::string(maxLineBytes + 100, '1')), "longer than 64 MB");
    }

    void headingsGiveANameAndAUnit() {
        for (const char* cell : {"Time (ns)", "TIME[ns]", "time / ns", "Time in ns", "time_ns"}) {
            QCOMPARE(splitHeading(cell).name, "time");
            QCOMPARE(splitHeading(cell).unit, "ns");
        }
        QCOMPARE(splitHeading("rise_1").name, "rise_1");
        QVERIFY(secondsPer("µs") == 1e-6 && voltsPer("MV") == 1e-3 && !voltsPer("A"));
    }
};

MVT_TEST_SUITE(TableReaderTest)

} // namespace mvt::test

#include "table_reader_test.moc"

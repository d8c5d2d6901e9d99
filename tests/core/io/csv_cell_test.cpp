#include "tests/support/testing.hpp"

#include "mvt/io/text/csv_cell.hpp"
#include "mvt/io/text/table_reader.hpp"

namespace mvt::test {

class CsvCellTest : public QObject {
    Q_OBJECT

private slots:
    void numbersAndPlainTextPassUnchanged() {
        for (const char* text : {"", "-1.5", "+1", "-1e-9", "-inf", "ch 3", "2024/01/02", "50%", "#N/A", "温度"}) {
            QCOMPARE(csvCell(text), text);
        }
    }

    void separatorsAndCommentMarksAreQuoted() {
        QCOMPARE(csvCell("-1,5"), "\"-1,5\"");
        QCOMPARE(csvCell("#0"), "\"#0\"");
        QCOMPARE(csvCell("a;=1,\"\n"), "\"a;=1,\"\" \"");
    }

    void formulasStayText() {
        for (const char* formula : {"=1+1", "+1+A1", "-1-A1", "@x", "\t=1", " =1"}) {
            QVERIFY2(csvCell(formula).starts_with('\''), formula);
        }
    }

    void aCellReadsBackAsItsText() {
        const Scratch scratch;
        for (const char* text : {"=1+1", "-1.5", "#0", "%a", "//a", "a/b", "a,b", "say \"x\"", "'plain"}) {
            const std::string row = csvCell(text) + ",1234,5678\n";
            TableReader reader(scratch.write("cells.csv", row + row));
            QVERIFY2(reader.next(), text);
            QCOMPARE(reader.width(), 3U);
            QCOMPARE(std::string(withoutFormulaGuard(reader.cell(0))), text);
        }
    }
};

MVT_TEST_SUITE(CsvCellTest)

} // namespace mvt::test

#include "csv_cell_test.moc"

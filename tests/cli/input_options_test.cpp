#include "tests/cli/program.hpp"
#include "tests/support/reading.hpp"

namespace mvt::test {

class InputOptionsTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }

private slots:
    void aDigitiserGivesWhatTheFileLacks() {
        scratch_.write("波形 0.dat", waveDumpFile({}));
        const QJsonObject bare = mvt("info \"波形 0.dat\" --json").json();
        QCOMPARE(bare["unit"], "counts");
        QVERIFY(bare["dt_s"].isNull());
        const QJsonObject preset = mvt("info \"波形 0.dat\" --digitiser x751 --json").json();
        QCOMPARE(preset["unit"], "V");
        QVERIFY(preset["dt_s"].toDouble() == 1e-9);
        const Outcome fit = mvt("fit \"波形 0.dat\" -o fits.csv");
        QCOMPARE(fit.exitCode, 2);
        MVT_CONTAINS(fit.errors, "--dt");
    }

    void aLayoutIsStatedByOption() {
        scratch_.write("bare.bin", "head" + rawFile({}, std::endian::big, 6));
        QCOMPARE(mvt("convert bare.bin --raw int16 --big-endian --record-length 64 --file-header 4 --record-header 6 "
                     "--dt 2ns -o out.h5")
                     .exitCode,
                 0);
        MVT_HOLDS_CODES(DataSet({scratch_.path("out.h5")}), {});
        MVT_CONTAINS(mvt("info bare.bin --big-endian").errors, "raw binary only");
        scratch_.write("table.csv", tableOfRows({}));
        QCOMPARE(mvt("info table.csv --pulses-in columns --json").json()["pulses"], 64);
    }

    void samplesOutOfRangeOrMissingFlagTheirPulse() {
        std::string table = tableOfColumns({3, 200}, true);
        const std::string peak = ',' + std::to_string(codeAt(1, 17)) + ',' + std::to_string(codeAt(2, 17)) + '\n';
        scratch_.write("flags.csv", table.replace(table.find(peak), peak.size(), ",Infinity,NaN\n"));
        QCOMPARE(mvt("fit flags.csv -o fits.csv").exitCode, 0);
        const std::string fits = readFile(scratch_.path("fits.csv"));
        MVT_CONTAINS(fits.c_str(), "\n1,clipped");
        MVT_CONTAINS(fits.c_str(), "\n2,bad-samples");
    }
};

MVT_TEST_SUITE(InputOptionsTest)

} // namespace mvt::test

#include "input_options_test.moc"

#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

#include "mvt/simulate/random.hpp"

namespace mvt::test {

class DataSetTest : public QObject {
    Q_OBJECT
private slots:
    void aFolderIsOneRunInNaturalOrder() {
        const Scratch scratch;
        for (std::uint32_t number = 1; number <= 12; ++number) {
            scratch.write("run" + std::to_string(number) + ".wfm", wfmFile({.frames = 2, .samples = number}));
        }
        scratch.write("notes.txt", "bias 29 V");
        const DataSet data({scratch.path()});
        QCOMPARE(data.size(), 24U);
        for (const std::size_t index : {23, 0, 19, 2}) {
            QCOMPARE(data.read(index).waveform.size(), index / 2 + 1);
        }
        MVT_CONTAINS(data.warnings().at(0).source.c_str(), "notes.txt");
    }

    void channelsAreChosenByNameOrLastWord() {
        const Scratch scratch;
        const auto path = scratch.write("a.dat", drs4File({.channels = 2}));
        QCOMPARE(DataSet({path}).channel().name, "board 7 channel 1");
        QCOMPARE(DataSet({path}, {.channel = "2"}).channel().name, "board 7 channel 2");
        MVT_REFUSES(DataSet({path}, {.channel = "3"}), "board 7 channel 1, board 7 channel 2");
    }

    void badFilesAreNamedWithTheCause() {
        const Scratch scratch;
        MVT_REFUSES(DataSet({scratch.path("gone.wfm")}), "gone.wfm: The file cannot be read: No such file");
        MVT_REFUSES(DataSet({scratch.path()}), "no waveform file");
        MVT_REFUSES(DataSet({scratch.write("empty.wfm", "")}), "empty.wfm: The file is empty");
        MVT_REFUSES(DataSet({scratch.write("photo.wfm", "\x89PNG\r\n")}), "not in a known waveform format");
    }

    void filesThatDoNotBelongTogetherAreRefused() {
        const Scratch scratch;
        const auto first = scratch.write("a.wfm", wfmFile({}));
        std::string slower = wfmFile({});
        putNumber(slower, 488, 40e-12);
        MVT_REFUSES(DataSet({first, scratch.write("b.wfm", slower)}), "b.wfm: Its sample interval differs");
        MVT_REFUSES(DataSet({first, scratch.path("./a.wfm")}), "given twice");
        MVT_REFUSES(DataSet({first}, {.voltsPerCount = 1}), "already in volts");
    }

    void mutatedFilesAreReadOrRefused() {
        const Scratch scratch;
        Random random(5);
        int refused = 0;
        for (const std::string& whole : {wfmFile({}), drs4File({.events = 2})}) {
            for (int round = 0; round < 400; ++round) {
                std::string bytes = whole.substr(0, random.chance(0.2) ? random.below(whole.size()) : whole.size());
                for (int flip = 0; flip < 20 && !bytes.empty(); ++flip) {
                    bytes[random.below(bytes.size())] = static_cast<char>(random.below(256));
                }
                refused +=
                    refusalOf([&] { std::ignore = recordingOf(DataSet({scratch.write("mutant", bytes)})); }).isEmpty()
                        ? 0
                        : 1;
            }
        }
        QVERIFY(refused > 100 && refused < 700);
    }
};

MVT_TEST_SUITE(DataSetTest)

} // namespace mvt::test

#include "data_set_test.moc"

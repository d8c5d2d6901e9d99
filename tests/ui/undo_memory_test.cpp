#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "ui/document/document.hpp"

#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

class UndoMemoryTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    /// Opens file `number`, which has 100 + `number` pulses, and then makes an edit. The recording is padded to weigh
    /// as much as one of `weight` pulses.
    std::weak_ptr<const Recording> open(ui::Document& document, std::size_t number, std::size_t weight) {
        Progress progress;
        const auto path = scratch_.path(std::to_string(number) + ".h5");
        writeNativeFile(path, std::vector{simulate(simulation("ideal", 100 + number, 250))}, progress);
        OpenData data = openData(DataSet({path}), {}, progress);
        const auto padded = std::make_shared<Recording>(*data.recording);
        padded->scan.pulses.resize(weight);
        data.recording = padded;
        document.edit("Open", [&](ui::DocumentState& state) { static_cast<OpenData&>(state) = data; });
        document.edit("Edit", [&](ui::DocumentState& state) { state.settings.thresholds = 2 + number; });
        return padded;
    }

    static std::size_t recordsIn(const ui::Document& document) { return document.state().recording->scan.data.size(); }

private slots:
    void smallRecordingsAreKept() {
        ui::Document document;
        const auto first = open(document, 0, 1000);
        for (std::size_t number = 1; number < 4; ++number) {
            open(document, number, 1000);
        }
        document.undoStack().setIndex(1);
        QVERIFY(document.state().recording && document.state().recording == first.lock());
    }

    void largeOnesAreLetGoAndReadAgain() {
        ui::Document document;
        std::vector<std::weak_ptr<const Recording>> opened(4);
        for (std::size_t number = 0; number < opened.size(); ++number) {
            opened[number] = open(document, number, 30000);
        }
        QVERIFY(opened[0].expired() && opened[1].expired() && !opened[2].expired());

        document.undoStack().setIndex(4);
        QCOMPARE(recordsIn(document), 101U);
        QCOMPARE(document.state().settings.thresholds, 3U);
        const std::weak_ptr reread = document.state().recording;
        document.undoStack().undo();
        QVERIFY(document.state().recording == reread.lock());

        std::filesystem::remove(scratch_.path("0.h5"));
        document.undoStack().undo();
        QVERIFY(reread.expired() && !document.state().recording);
        QVERIFY(document.state().away->files.at(0).path == scratch_.path("0.h5"));
        QCOMPARE(document.state().settings.thresholds, 2U);

        document.undoStack().setIndex(8);
        QVERIFY(document.state().recording == opened[3].lock());
    }
};

MVT_TEST_SUITE(UndoMemoryTest)

} // namespace mvt::test

#include "undo_memory_test.moc"

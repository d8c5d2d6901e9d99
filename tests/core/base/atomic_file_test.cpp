#include "tests/support/testing.hpp"

#include "mvt/base/atomic_file.hpp"

#include <ostream>

namespace mvt::test {

class AtomicFileTest : public QObject {
    Q_OBJECT
private slots:
    void aFailedWriteLeavesTheOldFileAndNoOther() {
        const Scratch scratch;
        const auto path = scratch.write("out.csv", "old");
        MVT_REFUSES(replaceTextFile(path, [](std::ostream& stream) { (stream << "new").setstate(std::ios::badbit); }),
                    "out.csv");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
    }

    void writesThroughALink() {
        const Scratch scratch;
        const auto real = scratch.write("real", "old");
        std::filesystem::create_symlink(real, scratch.path("link"));
        replaceTextFile(scratch.path("link"), [](std::ostream& stream) { stream << "new"; });
        QCOMPARE(readFile(real), "new");
    }

    void refusesWhatIsNoPlaceForAFile() {
        const Scratch scratch;
        MVT_REFUSES(replaceTextFile(scratch.path(), [](std::ostream&) {}), "folder or a device");
        MVT_REFUSES(replaceTextFile(scratch.path("none/out"), [](std::ostream&) {}), "cannot be written");
    }
};

MVT_TEST_SUITE(AtomicFileTest)

} // namespace mvt::test

#include "atomic_file_test.moc"

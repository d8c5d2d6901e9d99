#include "tests/support/testing.hpp"

#include "mvt/base/atomic_file.hpp"

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ostream>

namespace mvt::test {

class AtomicFileTest : public QObject {
    Q_OBJECT

    static void writeNew(const std::filesystem::path& path) {
        replaceTextFile(path, [](std::ostream& stream) { stream << "new"; });
    }

    /// Returns the status of a process that gets this signal halfway through a write.
    static int statusAfterSignal(const std::filesystem::path& path, int number, void (*disposition)(int)) {
        const pid_t child = ::fork();
        if (child == 0) {
            std::signal(number, disposition);
            replaceTextFile(path, [&](std::ostream& stream) {
                stream << "half" << std::flush;
                std::raise(number);
            });
            ::_exit(0);
        }
        int status = 0;
        ::waitpid(child, &status, 0);
        return status;
    }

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

    void followsLinksToAFileThatIsNotThereYet() {
        const Scratch scratch;
        std::filesystem::create_directory(scratch.path("boards"));
        std::filesystem::create_symlink("boards/latest", scratch.path("link"));
        std::filesystem::create_symlink("real", scratch.path("boards/latest"));
        writeNew(scratch.path("link"));
        QVERIFY(std::filesystem::is_symlink(scratch.path("link")));
        QCOMPARE(readFile(scratch.path("boards/real")), "new");
        std::filesystem::create_symlink("loop", scratch.path("loop"));
        MVT_REFUSES(writeNew(scratch.path("loop")), "symbolic links");
    }

    void refusesAReadOnlyFile() {
        const Scratch scratch;
        const auto path = scratch.write("kept.mem", "old");
        QCOMPARE(::chmod(path.c_str(), 0444), 0);
        MVT_REFUSES(requireWritable(path), "read-only");
        MVT_REFUSES(writeNew(path), "read-only");
        QCOMPARE(readFile(path), "old");
    }

    void keepsTheGroupAndThePermissions() {
        const Scratch scratch;
        const auto path = scratch.write("shared.mvt", "old");
        std::vector<gid_t> groups(256);
        groups.resize(std::max(::getgroups(static_cast<int>(groups.size()), groups.data()), 0));
        // Root may choose any group.
        groups.push_back(::getegid() + 1);
        const auto other = std::ranges::find_if(groups, [&](gid_t group) {
            return group != ::getegid() && ::chown(path.c_str(), static_cast<uid_t>(-1), group) == 0;
        });
        if (other == groups.end()) {
            QSKIP("This user has only one group.");
        }
        QCOMPARE(::chmod(path.c_str(), 0660), 0);
        writeNew(path);
        struct stat status {};
        QCOMPARE(::stat(path.c_str(), &status), 0);
        QCOMPARE(status.st_gid, *other);
        QCOMPARE(status.st_mode & 0777U, 0660U);
    }

    void aSignalLeavesTheOldFileAndNoOther() {
        const Scratch scratch;
        const auto path = scratch.write("out.csv", "old");
        for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
            const int status = statusAfterSignal(path, number, SIG_DFL);
            QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == number);
            QCOMPARE(readFile(path), "old");
            QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
        }
        // Under nohup the write goes on.
        QCOMPARE(statusAfterSignal(path, SIGHUP, SIG_IGN), 0);
        QCOMPARE(readFile(path), "half");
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

#include "tests/support/testing.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt::test {

class ParallelTest : public QObject {
    Q_OBJECT
private slots:
    void everyIndexIsVisitedOnce() {
        std::vector<int> visits(1000);
        Progress progress;
        forEachIndex(visits.size(), progress, [&](std::size_t index) { ++visits[index]; });
        QCOMPARE(visits, std::vector<int>(1000, 1));
    }

    void cancellingALoopLeavesThoseWithinItWhole() {
        Progress progress;
        std::atomic<int> unfinished = 0;
        const auto work = [&](std::size_t /*index*/) {
            std::vector<int> visits(40);
            Progress unreported;
            forEachIndex(visits.size(), unreported, [&](std::size_t inner) {
                progress.cancel();
                QTest::qSleep(1);
                visits[inner] = 1;
            });
            unfinished += static_cast<int>(std::ranges::count(visits, 0));
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, forEachIndex(64, progress, work));
        QCOMPARE(unfinished.load(), 0);
    }

    void theLowestFailureIsThrown() {
        // A second thread starts in the middle of the range, and so fails first.
        const auto work = [](std::size_t index) {
            if (index >= 100) {
                throw std::runtime_error(std::to_string(index));
            }
            QTest::qSleep(1);
        };
        for (const int threads : {1, 2}) {
            std::string thrown;
            try {
                Progress progress;
                withThreads(threads, [&] { forEachIndex(200, progress, work); });
            } catch (const std::runtime_error& error) {
                thrown = error.what();
            }
            QCOMPARE(thrown, std::string("100"));
        }
    }
};

MVT_TEST_SUITE(ParallelTest)

} // namespace mvt::test

#include "parallel_test.moc"

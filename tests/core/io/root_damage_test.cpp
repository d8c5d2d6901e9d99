#include "tests/support/reading.hpp"
#include "tests/support/root_samples.hpp"

#include "mvt/io/root/root_source.hpp"
#include "mvt/io/root/root_table.hpp"
#include "mvt/simulate/random.hpp"

#include <sys/resource.h>

namespace mvt::test {

/// Whatever is wrong with a file, it is read or refused with an Error, and never in more than 1 GB.
class RootDamageTest : public QObject {
    Q_OBJECT

    using Records = std::vector<std::vector<double>>;

    ReadingScratch scratch_;
    rlimit usualLimit_{};

    /// Writing over a file makes the system wait for the disk, and writing a new one does not.
    std::filesystem::path asFile(const std::string& bytes) {
        std::filesystem::remove(scratch_.path("damaged"));
        return scratch_.write("damaged", bytes);
    }

    /// Returns nothing if the file is refused, at once or at one of its records.
    std::optional<Records> recordsIn(const std::string& bytes) {
        Records records;
        const auto readAll = [&] {
            const RootSource source(asFile(bytes), {});
            const std::vector<ChannelInfo> channels = source.channels();
            for (std::size_t channel = 0; channel < channels.size(); ++channel) {
                for (std::size_t index = 0; index < channels[channel].records; ++index) {
                    records.push_back(source.read(channel, index).waveform.values);
                    QVERIFY(!records.back().empty() && records.back().size() <= channels[channel].longestRecord);
                }
            }
        };
        return refusalOf(readAll).isEmpty() ? std::optional(records) : std::nullopt;
    }

    /// The records of a ROOT file are all over it, and their lengths and counts are what can do harm.
    static std::string mutated(std::string bytes, Random& random) {
        constexpr std::array<std::uint32_t, 7> words{0, 1, 0x7fffffff, 0xffffffff, 0x4fffffff, 0x0fffffff, 0x80000040};
        for (std::size_t left = 1 + random.below(3); left > 0; --left) {
            const std::size_t at = random.below(bytes.size());
            if (random.chance(0.5)) {
                putNumber(bytes, at, words.at(random.below(words.size())), std::endian::big);
            } else {
                bytes[at] = static_cast<char>(random.below(256));
            }
        }
        return bytes;
    }

private slots:
    void initTestCase() {
        // An allocation past the limit throws bad_alloc, which fails the test. Sanitizers reserve far more.
        QCOMPARE(::getrlimit(RLIMIT_DATA, &usualLimit_), 0);
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
        const rlimit limit{std::min<rlim_t>(rlim_t{1} << 30U, usualLimit_.rlim_max), usualLimit_.rlim_max};
        QCOMPARE(::setrlimit(RLIMIT_DATA, &limit), 0);
#endif
    }

    void cleanupTestCase() { QCOMPARE(::setrlimit(RLIMIT_DATA, &usualLimit_), 0); }

    void everyCutCopyIsRefused() {
        const std::string intact = rootFile({.trees = {compassTree({})}, .codec = "ZL"});
        for (std::size_t length = 0; length < intact.size(); length += 7) {
            QVERIFY(!recordsIn(intact.substr(0, length)));
        }
        MVT_REFUSES(scratch_.open(intact.substr(0, intact.size() - 1)), "cut short");
    }

    void aCutCopyOfAnUnclosedFileGivesNoWrongRecord() {
        const std::string intact = rootFile({.trees = {compassTree({})}, .closed = false});
        const std::optional<Records> right = recordsIn(intact);
        QVERIFY(right);
        for (std::size_t length = 0; length < intact.size(); length += 13) {
            QVERIFY(!recordsIn(intact.substr(0, length)));
        }
    }

    void damageInCheckedDataNeverChangesASample() {
        const auto codes = [](std::size_t entry) { return codesOf(entry); };
        for (const char* codec : {"ZL", "XZ", "L4"}) {
            const std::string intact =
                rootFile({.trees = {{.branches = {vectorBranch<double>("wave", "double", codes)}}}, .codec = codec});
            const std::optional<Records> right = recordsIn(intact);
            QVERIFY(right);
            int refused = 0;
            for (std::size_t at = 0; at < intact.size(); at += 5) {
                std::string bytes = intact;
                bytes[at] = static_cast<char>(bytes[at] ^ 0x10);
                const std::optional<Records> records = recordsIn(bytes);
                QVERIFY2(!records || records == right, qPrintable(QString("%1, byte %2").arg(codec).arg(at)));
                refused += records ? 0 : 1;
            }
            QVERIFY(refused > 200);
        }
    }

    void everyMutantIsReadOrRefused() {
        Random random(21);
        for (const std::string& intact : rootSampleFiles()) {
            QVERIFY(recordsIn(intact));
            int refused = 0;
            constexpr int rounds = 400;
            for (int round = 0; round < rounds; ++round) {
                refused += recordsIn(mutated(intact, random)) ? 0 : 1;
            }
            QVERIFY(refused > rounds / 10 && refused < rounds);
        }
    }

    void everyMutatedTableIsReadOrRefused() {
        Random random(22);
        const std::string intact = rootCrossingsFile();
        int refused = 0;
        for (int round = 0; round < 1000; ++round) {
            const auto readAll = [&] {
                for (RootTable table(asFile(mutated(intact, random))); table.next();) {
                    QCOMPARE(table.cells().size(), table.headings().size());
                }
            };
            refused += refusalOf(readAll).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 100 && refused < 1000);
    }

    void mutatedPublicFilesAreRefused() {
        MVT_NEEDS_SHARED("formats/more/uproot-sample-6.20.04-uncompressed.root");
        const std::string intact = readFile(sharedPath("formats/more/uproot-sample-6.20.04-uncompressed.root"));
        Random random(23);
        for (int round = 0; round < 200; ++round) {
            QVERIFY(!recordsIn(mutated(intact, random)));
        }
    }
};

MVT_TEST_SUITE(RootDamageTest)

} // namespace mvt::test

#include "root_damage_test.moc"

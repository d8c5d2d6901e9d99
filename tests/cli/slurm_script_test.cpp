#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

constexpr const char* ownSlurmProfile = R"({"base": "ad5668"})";

class SlurmScriptTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    /// Runs the script with only the stand-ins for Slurm, and mvt, before the system's programs.
    [[nodiscard]] Outcome submit(int maxArraySize, const QString& arguments) const {
        std::filesystem::remove(scratch_.path("submitted"));
        const QStringList command{
            "PATH=" + scratch_.name("bin") + ":/usr/bin:/bin", "MVT_PROFILE_PATH=" + scratch_.name("profiles"),
            QString("MOCK_MAX_ARRAY_SIZE=%1").arg(maxArraySize), sourcePath("resources/slurm/study_array.sh").c_str()};
        return runProgram("env", command + QProcess::splitCommand(arguments), scratch_.name("."));
    }

    [[nodiscard]] QString content(const char* file) const { return readFile(scratch_.path(file)).c_str(); }

    const QString study_ = " array.h5 --all-channels --criterion uniform --thresholds 3 --dac ours ";

private slots:
    void initTestCase() {
        std::filesystem::create_directory(scratch_.path("bin"));
        std::filesystem::create_directory(scratch_.path("profiles"));
        scratch_.write("profiles/ours.json", ownSlurmProfile);
        std::filesystem::create_symlink(MVT_PROGRAM, scratch_.path("bin/mvt"));
        std::filesystem::create_symlink(sourcePath("tests/support/mock_sbatch.sh"), scratch_.path("bin/sbatch"));
        std::filesystem::permissions(
            scratch_.write("bin/scontrol", "#!/bin/sh\necho \"MaxArraySize            = $MOCK_MAX_ARRAY_SIZE\"\n"),
            std::filesystem::perms::owner_all);
        QCOMPARE(
            runMvt("simulate -o array.h5 --preset ideal --channels 4 --pulses 200 --samples 250", scratch_.name("."))
                .exitCode,
            0);
    }

    void jobsFitTheClusterAndNeedNoEnvironment() {
        const Outcome outcome = submit(3, "50 100%and%j" + study_ + "-- -o jobs.mem");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        MVT_CONTAINS(outcome.errors, "2 jobs share");
        QCOMPARE(content("submitted"), "2\n2\nsingle\n");
        MVT_CONTAINS(content("100%and%j/logs/merge.txt"), "jobs.mem");
        QVERIFY(std::filesystem::exists(scratch_.path("100%and%j/logs/each-2.txt")));
        MVT_CONTAINS(content("jobs.mem"), "Inputs: 4");
    }

    void aClusterWithoutArraysGetsSingleJobs() {
        QCOMPARE(submit(0, "50 plain" + study_ + "-- -o plain.mem").exitCode, 0);
        QCOMPARE(content("submitted"), "single\nsingle\nsingle\n");
        MVT_CONTAINS(content("plain.mem"), "Inputs: 4");
    }

    void aMistakeIsFoundBeforeAnythingIsSubmitted() {
        for (const auto& [arguments, cause] : std::initializer_list<std::pair<QString, const char*>>{
                 {study_ + "--treshold 4", "--treshold"},
                 {study_ + "--window nonsense", "--window"},
                 {study_ + "-o early.mem", "mvt merge"},
                 {" missing.h5 --all-channels", "missing.h5"},
                 {" array.h5", "--all-channels"},
                 {study_ + "-- -o board.xyz", "names no format"},
                 {study_ + "-- -o nowhere/board.mem", "cannot be written"},
                 {study_ + "-- --ladders both", "--ladders"}}) {
            const Outcome outcome = submit(1001, "2 results" + arguments);
            MVT_CONTAINS(outcome.errors, cause);
            QCOMPARE(outcome.exitCode, 2);
            QVERIFY(!std::filesystem::exists(scratch_.path("submitted")));
        }
    }
};

MVT_TEST_SUITE(SlurmScriptTest)

} // namespace mvt::test

#include "slurm_script_test.moc"

#pragma once

#include "mvt/base/error.hpp"

#include <QObject>
#include <QTemporaryDir>
#include <QTest>

#include <filesystem>
#include <functional>
#include <memory>

namespace mvt::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();
bool registerSuite(const char* file, SuiteFactory factory) noexcept;

/// Runs the suite of the file named by the first argument, or every suite. Other arguments go to Qt Test.
int runSuites(int argumentCount, char** arguments);

/// Where the measured data and reference values are, if they are there.
[[nodiscard]] std::filesystem::path sharedPath(const std::string& relative);
[[nodiscard]] std::filesystem::path sourcePath(const std::string& relative);

/// The text of the Error that `action` throws, which must have a cause and a remedy; empty if it throws none.
[[nodiscard]] QString refusalOf(const std::function<void()>& action);

[[nodiscard]] std::string readFile(const std::filesystem::path& path);

class Scratch {
public:
    [[nodiscard]] std::filesystem::path path(const std::string& name = {}) const;
    [[nodiscard]] QString name(const QString& file) const { return folder_.filePath(file); }
    // NOLINTNEXTLINE(modernize-use-nodiscard): the path is only a convenience.
    std::filesystem::path write(const std::string& name, const std::string& bytes) const;

private:
    QTemporaryDir folder_;
};

} // namespace mvt::test

#define MVT_TEST_SUITE(Suite)                                                                                          \
    const bool registered##Suite =                                                                                     \
        mvt::test::registerSuite(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });

#define MVT_NEAR(actual, expected, tolerance)                                                                          \
    do {                                                                                                               \
        const double got = (actual);                                                                                   \
        const double wanted = (expected);                                                                              \
        QVERIFY2(std::abs(got - wanted) <= (tolerance),                                                                \
                 qPrintable(QString::asprintf("%s is %.12g, not %.12g", #actual, got, wanted)));                       \
    } while (false)

#define MVT_CLOSE(actual, expected, share) MVT_NEAR(actual, expected, (share)*std::abs(expected))

#define MVT_CONTAINS(text, part)                                                                                       \
    do {                                                                                                               \
        const QString& whole = (text);                                                                                 \
        QVERIFY2(whole.contains(part), qPrintable("got: " + whole));                                                   \
    } while (false)

#define MVT_REFUSES(statement, part) MVT_CONTAINS(mvt::test::refusalOf([&] { static_cast<void>(statement); }), part)

#define MVT_NEEDS_SHARED(relative)                                                                                     \
    if (!std::filesystem::exists(mvt::test::sharedPath(relative)))                                                     \
    QSKIP("The shared data is absent; set MVT_SHARED_DIR.")

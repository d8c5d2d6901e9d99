#include "tests/support/testing.hpp"

#include <fstream>
#include <iostream>
#include <map>
#include <sstream>

namespace mvt::test {
namespace {

std::map<std::string, SuiteFactory>& suites() {
    static std::map<std::string, SuiteFactory> table;
    return table;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory) noexcept { return suites().emplace(file, factory).second; }

int runSuites(int argumentCount, char** arguments) {
    const std::string wanted = argumentCount > 1 ? arguments[1] : "";
    const int skipped = argumentCount > 1 ? 1 : 0;
    int ran = 0;
    int failures = 0;
    for (const auto& [file, factory] : suites()) {
        if (file.ends_with(wanted)) {
            failures += QTest::qExec(factory().get(), argumentCount - skipped, arguments + skipped);
            ++ran;
        }
    }
    if (ran == 0) {
        std::cerr << "No suite is registered in " << wanted << '\n';
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}

std::filesystem::path sourcePath(const std::string& relative) {
    return std::filesystem::path(MVT_SOURCE_DIR) / relative;
}

std::filesystem::path sharedPath(const std::string& relative) {
    return sourcePath(qEnvironmentVariable("MVT_SHARED_DIR", "../shared").toStdString()) / relative;
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.cause().empty() || error.remedy().empty() ? "an error without cause or remedy" : error.what();
    }
    return {};
}

std::string readFile(const std::filesystem::path& path) {
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
}

std::filesystem::path Scratch::path(const std::string& name) const {
    return std::filesystem::path(folder_.path().toStdString()) / name;
}

std::filesystem::path Scratch::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

} // namespace mvt::test

// One libFuzzer program for every parser. MVT_FUZZ_TARGET picks one; ./run fuzz goes through them.

#include "tests/fuzz/targets.hpp"

#include "mvt/base/named_table.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>

namespace {

const mvt::test::FuzzTarget* chosenTarget = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer fixes these signatures.

/// Without a target, lists them. With one, writes its seeds into the corpus, which is the last argument.
extern "C" int LLVMFuzzerInitialize(int* argumentCount, char*** arguments) {
    const char* name = std::getenv("MVT_FUZZ_TARGET");
    if (name == nullptr) {
        for (const mvt::test::FuzzTarget& target : mvt::test::fuzzTargets()) {
            std::cout << target.name << '\n';
        }
        std::exit(0);
    }
    chosenTarget = &mvt::rowNamed(mvt::test::fuzzTargets(), name);
    const std::filesystem::path corpus = (*arguments)[*argumentCount - 1];
    if (std::filesystem::is_directory(corpus)) {
        int number = 0;
        for (const std::string& seed : chosenTarget->seeds()) {
            std::ofstream(corpus / ("seed" + std::to_string(++number)), std::ios::binary) << seed;
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosenTarget->parse(*chosenTarget, {data, size});
    return 0;
}

// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)

// Runs each fuzz target once on its seeds, without libFuzzer. A target that reads none of them would fuzz only its
// parser's first check, and fails here.

#include "tests/fuzz/targets.hpp"

#include <cstdlib>
#include <iostream>

int main() {
    bool passed = true;
    for (const mvt::test::FuzzTarget& target : mvt::test::fuzzTargets()) {
        const std::vector<std::string> seeds = target.seeds();
        std::size_t read = 0;
        for (const std::string& seed : seeds) {
            read += target.parse(target, std::vector<std::uint8_t>(seed.begin(), seed.end())) ? 1 : 0;
        }
        std::cout << target.name << ": " << read << " of " << seeds.size() << " seeds read\n";
        passed = passed && read > 0;
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

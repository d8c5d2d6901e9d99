#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt::test {

/// One parser, as libFuzzer and the test of the seeds both call it.
struct FuzzTarget {
    std::string_view name;
    /// Returns whether the input was read rather than refused. Aborts if the parser breaks a promise.
    bool (*parse)(const FuzzTarget& target, std::span<const std::uint8_t> bytes);
    /// File formats that share their parser, or most of it, share a target.
    std::vector<std::string_view> formats;
    /// A parser that is no file format has no sample files, so it brings its seeds here.
    std::vector<std::string> ownSeeds;

    /// Returns the valid inputs from which fuzzing starts.
    [[nodiscard]] std::vector<std::string> seeds() const;
};

[[nodiscard]] std::span<const FuzzTarget> fuzzTargets();

} // namespace mvt::test

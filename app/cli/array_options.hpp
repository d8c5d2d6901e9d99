#pragma once

#include "shared_options.hpp"

#include "mvt/array/array_study.hpp"

namespace mvt::cli {

/// What turns a study into one of every channel.
struct ArrayOptions {
    bool allChannels = false;
    bool channelPerFile = false;
    std::string ladders = "each";
    std::string criterion{ArrayJob().criterion->name};
    std::optional<std::string> part;
    std::optional<std::string> skipped;

    [[nodiscard]] std::vector<Option> options();
    /// Throws if the other options are given without one of the first two.
    [[nodiscard]] bool given() const;
    /// Prints the files' warnings. Refuses an `output` that is one of the inputs.
    [[nodiscard]] DetectorArray open(const InputOptions& input, const std::optional<HardwareProfile>& profile,
                                     const std::string& output) const;

    bool operator==(const ArrayOptions&) const = default;
};

} // namespace mvt::cli

#pragma once

#include "mvt/project/project.hpp"
#include "mvt/study/digitising.hpp"

namespace mvt {

/// Gives the project's own channel if the data has it and none was named. Throws if the two differ in unit.
[[nodiscard]] DataSet channelForProject(const DataSet& data, const Project& project);

/// What the user says of how to digitise. The rest comes from the records, and from a project's setup if there is one.
struct DigitiseChoices {
    std::optional<Polarity> polarity;
    bool firstFall = false;
    std::optional<double> hysteresis;
    std::optional<double> tdcStep;
    std::optional<FrontEndSpec> frontEnd;
    std::uint64_t seed = defaultBoardSeed;

    [[nodiscard]] DigitiseJob jobFor(const DataSet& data, Ladder ladder, const std::optional<StoredSetup>& setup) const;
    /// There is a warning if the project has a front end that these choices leave out.
    [[nodiscard]] std::optional<Message> idealBoardWarning(const std::optional<StoredSetup>& setup) const;
};

} // namespace mvt

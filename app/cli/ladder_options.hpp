#pragma once

#include "shared_options.hpp"

#include "mvt/project/project_file.hpp"

namespace mvt::cli {

/// A typed ladder, or a project's recommended one.
struct LadderOptions {
    std::optional<std::string> ladder;
    std::optional<std::string> project;

    [[nodiscard]] std::vector<Option> options();
    /// There is no project if the ladder is typed. Throws unless exactly one of the two is given, or if `output` is the
    /// project.
    [[nodiscard]] std::optional<Project> openProject(const std::string& output) const;
    [[nodiscard]] Unit typedUnit() const { return Ladder::unitOf(ladder.value()); }
    [[nodiscard]] Ladder typed(Unit unit) const { return ladderOption(ladder.value(), unit); }
};

} // namespace mvt::cli

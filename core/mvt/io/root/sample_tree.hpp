#pragma once

#include "mvt/io/read_options.hpp"
#include "mvt/io/root/tree.hpp"

#include <optional>

namespace mvt::root {

struct GatheredTree {
    /// Each entry is one trigger. Each scalar of the original is an array, with a row for each channel.
    Tree tree;
    /// Whether the times start again for each record, which those of a list of events never do.
    bool timesRestart = false;
};

/// Reads a tree of scalars as one that has a sample in each entry. Returns nothing if neither its times, its event
/// numbers nor the user say that it is such a tree.
[[nodiscard]] std::optional<GatheredTree> gatherSamples(const Tree& tree, const FileLayout& layout, bool namedByUser);

} // namespace mvt::root

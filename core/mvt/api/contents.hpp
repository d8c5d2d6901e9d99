#pragma once

#include "mvt/mvt.hpp"
#include "mvt/project/project.hpp"

#include <mutex>

/// What the interface's classes hold.
namespace mvt::api {

struct Pulses::Contents {
    DataSet data;
};

struct Design::Contents {
    explicit Contents(Project saved, std::vector<Message> ownWarnings = {})
        : project(std::move(saved)), warnings(std::move(ownWarnings)) {}

    /// Throws if the project has no estimator, or the corrections of several channels.
    [[nodiscard]] const BoardReadout& readout() const;

    Project project;
    std::vector<Message> warnings;

    /// Readouts take long to train, so each is kept from its first use. The first serves single events, and the second
    /// batches.
    mutable std::mutex mutex;
    mutable std::optional<BoardReadout> madeReadout;
    mutable std::optional<ChannelReadouts> channelReadouts;
};

} // namespace mvt::api

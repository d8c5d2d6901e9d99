#pragma once

#include "mvt/io/layout/array_planes.hpp"
#include "mvt/io/layout/array_scales.hpp"
#include "mvt/io/layout/sample_times.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace mvt {

/// Where the samples and the times of one series lie. Its planes are turned so that each row is a trace.
struct TracePlan {
    std::vector<Plane> planes;
    TableRoles roles;
    /// These places in each trace hold no samples.
    IndexSet labels;
    ArrayScales scales;
    /// Each trace is cut into records of this many samples.
    std::optional<std::size_t> recordLength;

    std::optional<Sampling> sampling;
    /// There is one plane for all, or one for each. There is none if the start and the interval say everything.
    std::vector<Plane> timePlanes;
    /// These rows hold the times, if they lie among the samples.
    std::vector<std::size_t> timeTraces;
    std::size_t firstTraceOfSamples = 0;
};

struct ArrayChannel {
    ChannelInfo info;
    std::shared_ptr<const TracePlan> plan;
    /// These rows are the channel's. If none is listed, all are.
    std::vector<std::size_t> traces;
};

struct ArrayPlan {
    std::vector<ArrayChannel> channels;
    std::vector<Message> notes;
    std::vector<LostChannel> lost;
};

/// Decides which arrays are waveforms, times and channel numbers. Throws if none is waveforms.
[[nodiscard]] ArrayPlan planArrays(const ArraySet& set, const FileLayout& layout);

} // namespace mvt

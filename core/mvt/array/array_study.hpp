#pragma once

#include "mvt/array/array_results.hpp"
#include "mvt/array/program_build.hpp"
#include "mvt/hardware/detector_array.hpp"
#include "mvt/study/ladder_kinds.hpp"

namespace mvt {

/// The channels at positions index, index + count, ...
struct ArrayPart {
    std::size_t index = 0;
    std::size_t count = 1;

    /// Reads "3/8", which counts from 1.
    [[nodiscard]] static ArrayPart parse(std::string_view text);
};

struct ArrayJob {
    DetectorArray array;
    StudySettings settings;
    ScanOptions scan;
    const LadderKind* criterion = &measuredKind();
    /// Results are kept and found again here. The default is a temporary folder.
    std::optional<std::filesystem::path> folder;
    /// Each channel's projects are saved there too, with their trained estimators.
    bool keepProjects = false;
    ArrayPart part;
    /// Results that another build left are made anew, so that one summary never mixes two methods.
    std::string build = programBuild();
};

/// Lists the uniform ladder, and then ladderKinds().
[[nodiscard]] std::span<const LadderKind> arrayCriteria();

/// An observer is called on the working thread, whenever a channel has a new result.
using ChannelObserver = std::function<void(std::size_t position, const ChannelResult& result)>;

/// Designs a ladder for each channel of the part. Then, if no channel of any part lacks one, tries one shared ladder
/// on them. Only one channel's pulses are in memory at a time. A channel that fails is recorded, and tried again by the
/// next run; one that is done is skipped.
[[nodiscard]] ArrayResults studyArray(const ArrayJob& job, Progress& progress, const ChannelObserver& observer = {});

} // namespace mvt

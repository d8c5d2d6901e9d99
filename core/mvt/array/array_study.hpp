#pragma once

#include "mvt/array/array_results.hpp"
#include "mvt/hardware/detector_array.hpp"
#include "mvt/study/study_setup.hpp"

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
    /// A name of arrayCriteria().
    std::string criterion = "measured";
    /// Where results are kept and found again; a temporary folder if absent.
    std::optional<std::filesystem::path> folder;
    /// Saves there each channel's projects too, with their trained estimators.
    bool keepProjects = false;
    ArrayPart part;
};

/// "uniform", and the names of ladderKinds().
[[nodiscard]] std::vector<std::string> arrayCriteria();

/// Called on the working thread, whenever a channel has a new result.
using ChannelObserver = std::function<void(std::size_t position, const ChannelResult& result)>;

/// Designs a ladder for each channel of the part. Then, if no channel of any part lacks one, tries one shared ladder
/// on them. Only one channel's pulses are in memory at a time. A channel that fails is recorded, and tried again by the
/// next run; one that is done is skipped.
[[nodiscard]] ArrayResults studyArray(const ArrayJob& job, Progress& progress, const ChannelObserver& observer = {});

} // namespace mvt

#pragma once

#include <filesystem>
#include <vector>

namespace mvt::bench {

/// Ten files of 1,000 simulated LYSO pulses of 50,000 samples, as 8-bit .wfm. They are written to the temporary
/// folder once, and kept for the next run.
[[nodiscard]] std::vector<std::filesystem::path> paperSizedFiles();

} // namespace mvt::bench

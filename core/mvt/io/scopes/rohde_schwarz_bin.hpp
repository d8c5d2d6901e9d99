#pragma once

#include "mvt/io/file_list.hpp"
#include "mvt/io/waveform_source.hpp"

#include <filesystem>
#include <memory>
#include <vector>

namespace mvt {

/// A Rohde & Schwarz oscilloscope saves its settings as NAME.bin, and the samples as NAME.Wfm.bin.
[[nodiscard]] std::unique_ptr<WaveformSource> openRohdeSchwarzPair(const std::filesystem::path& settings,
                                                                   const std::filesystem::path& samples);

/// Either file opens the pair, so its pulses would count twice. This leaves only the file of samples for each pair,
/// which is also the one that a project must watch.
void listRohdeSchwarzPairsOnce(std::vector<ListedFile>& files);

} // namespace mvt

#pragma once

#include "mvt/io/file_format.hpp"

#include <bit>
#include <filesystem>
#include <memory>
#include <optional>

namespace mvt {

/// Rows of equal length, at equal distances in a file.
struct StoredMatrix {
    SampleType type = SampleType::Int16;
    std::endian order = std::endian::little;
    std::size_t position = 0;
    std::size_t rowHeaderBytes = 0;
    /// Without a number of rows, as many are read as the file holds.
    std::optional<std::size_t> rows;
    std::size_t rowLength = 0;
    /// Successive rows go to the channels in turn.
    std::size_t channels = 1;
    PulsesIn pulsesIn = PulsesIn::Rows;
};

[[nodiscard]] std::unique_ptr<WaveformSource> openStoredMatrix(const std::filesystem::path& path,
                                                               const StoredMatrix& matrix);

} // namespace mvt

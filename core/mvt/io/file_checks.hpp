#pragma once

#include "mvt/base/error.hpp"
#include "mvt/io/waveform_source.hpp"

#include <string>
#include <string_view>
#include <vector>

/// Checks, refusals and warnings that several formats share.
namespace mvt {

[[nodiscard]] Error damagedFile(Message cause, std::size_t position);
[[nodiscard]] Error fileWithoutRecords();
[[nodiscard]] Error notAVoltageTrace(Message cause);
[[nodiscard]] Message cutRecordWarning(std::size_t wholeRecords);
[[nodiscard]] Message notAVoltageWarning(const std::string& trace);
[[nodiscard]] Message strayRowsWarning(std::size_t rows, std::size_t firstLine);

void requireRecordsWithinLimits(std::size_t records, std::size_t samples);
void requireChannelsWithinLimit(std::size_t channels);
/// A unit that is empty passes.
void requireVoltsAgainstSeconds(std::string_view valueUnit, std::string_view timeUnit);
/// `position` is the byte at which the file states the scales.
void requireValidScales(const ChannelInfo& channel, double start, std::size_t position);

} // namespace mvt

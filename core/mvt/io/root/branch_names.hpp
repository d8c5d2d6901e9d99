#pragma once

#include "mvt/io/root/tree.hpp"

#include <optional>
#include <string>
#include <string_view>

/// What the name of a branch says of its content. Only the last part of "event.hits.fChannel" counts.
namespace mvt::root {

[[nodiscard]] bool namesWaveforms(std::string_view name);
/// Whether the name is that of times of any kind: of samples, of whole pulses, or the widths of a digitiser's cells.
[[nodiscard]] bool namesTimes(std::string_view name);
/// Whether a name, or the title of an x axis, is that of a spectrum.
[[nodiscard]] bool namesSpectrum(std::string_view name);
[[nodiscard]] bool namesEventNumber(std::string_view name);
[[nodiscard]] bool namesSampleCount(std::string_view name);
[[nodiscard]] bool namesSampleInterval(std::string_view name);
[[nodiscard]] bool namesSampleRate(std::string_view name);

/// The parts of a channel's address, from the widest to the narrowest.
enum class AddressPart : std::uint8_t { Crate, Board, Group, Channel };
/// Only an array may be named in the plural, since a scalar "channels" is their number.
[[nodiscard]] std::optional<AddressPart> addressPartNamed(std::string_view name, bool isArray);

/// Returns the unit in the column's name or title, as in "time_ns" or "amplitude [mV]", or an empty text.
[[nodiscard]] std::string unitOf(const ColumnInfo& column);

/// Whether the user means this branch by `typed`: its name or its path, with or without its tree's.
[[nodiscard]] bool isCalled(std::string_view typed, const Tree& tree, std::string_view name, std::string_view path);
/// Returns null if the tree has no such column. Throws if it has such a branch, which cannot be read.
[[nodiscard]] ColumnPointer columnCalled(std::string_view typed, const Tree& tree);
/// Lists the first few names, for a message.
[[nodiscard]] std::string someOf(std::vector<std::string> names);

} // namespace mvt::root

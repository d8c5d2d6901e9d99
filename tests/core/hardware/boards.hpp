#pragma once

#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/text/text_file.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

/// A shipped profile with further keys, as in `"gain": 2`.
[[nodiscard]] HardwareProfile profileWith(const std::string& base, const std::string& keys = {});
[[nodiscard]] LadderExport designFor(const HardwareProfile& profile, const Ladder& ladder = paperLadder(),
                                     Polarity polarity = Polarity::Positive);
/// Channels "ch0", "ch1", ..., each with a slightly higher ladder than the last.
[[nodiscard]] LadderExport boardDesign(const HardwareProfile& profile, std::size_t channels, std::size_t thresholds);
[[nodiscard]] std::string rendered(const LadderExport& design, std::string_view format);
[[nodiscard]] std::vector<SpiWord> wordsOf(const LadderExport& design);
[[nodiscard]] std::vector<DacCode> codesOf(const LadderExport& design);

/// Tries to end every kind of comment and string, and to break an identifier.
inline constexpr const char* hostileName =
    "=1+1 */ %; --\"x\" \\\n#error \r`define ?\?/ @0 :00 end package; 温度 \xff {{code}} 9__a\\";

} // namespace mvt::test

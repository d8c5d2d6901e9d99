#pragma once

#include "mvt/settings/value_forms.hpp"

namespace mvt {

/// The forms of the values that only a study's settings have.
namespace form {

[[nodiscard]] ValueForm<std::vector<double>> levels();
[[nodiscard]] ValueForm<Ladder> ladder();
[[nodiscard]] ValueForm<std::vector<std::string>> parameterNames();
/// A value in volts is in counts if the data is.
[[nodiscard]] ValueForm<Amount> amount(Unit unit);
[[nodiscard]] ValueForm<double> share();
/// This is a share of at most one.
[[nodiscard]] ValueForm<double> partOfWhole();
[[nodiscard]] ValueForm<Amounts> tolerances();
[[nodiscard]] ValueForm<HardwareProfile> profile();
[[nodiscard]] ValueForm<FrontEndSpec> frontEnd();
/// This is an error: a share, or a time.
[[nodiscard]] ValueForm<Amount> errorSize();
[[nodiscard]] ValueForm<std::vector<double>> rates();

} // namespace form

// These complete the rows that do more than replace one field. Values typed by name go over those already there, and
// several pulses or a list of weights make the population a typed one.
[[nodiscard]] Setting<StudySettings> noiseSetting(Setting<StudySettings> row);
[[nodiscard]] Setting<StudySettings> pulseSetting(Setting<StudySettings> row);
[[nodiscard]] Setting<StudySettings> weightsSetting(Setting<StudySettings> row);
/// The window's ends are read along its axis, whose row must therefore come first.
[[nodiscard]] Setting<StudySettings> windowAxisSetting(Setting<StudySettings> row);
[[nodiscard]] Setting<StudySettings> windowSetting(Setting<StudySettings> row);

} // namespace mvt

#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/project/open_data.hpp"
#include "mvt/settings/hardware_choices.hpp"
#include "mvt/settings/setting.hpp"

namespace mvt {

using Warn = std::function<void(const Message&)>;

/// Keeps the bi-exponential, with a warning, where the settings name parameters that a template lacks.
[[nodiscard]] ScanOptions suitedTo(const StudySettings& settings, ScanOptions scan, const Warn& warn);
/// Finds the lines of a source, or those that are typed, in the recording's spectrum.
[[nodiscard]] EnergyCalibration energyLinesOf(const std::string& typed,
                                              const std::shared_ptr<const Recording>& recording, const Warn& warn);

struct StudyInput {
    OpenData data;
    StudySettings settings;
    EnergyCalibration energy;
};

/// The options of a study of one channel as they were typed, on the command line or by a program.
struct StudyRequest {
    /// These are of the table of study settings.
    TypedOptions typed;
    HardwareChoices hardware;
    /// This names a second channel of the same events.
    std::optional<std::string> pair;
    /// This file holds the ladder that the board runs today.
    std::optional<std::string> current;
    /// This names a source or its lines, for a scale in keV.
    std::optional<std::string> calibrate;
    Warn warn;

    [[nodiscard]] bool windowIsInEnergy() const;
    void requireOneCurrentLadder() const;
    /// Puts what is typed over `saved`, and warns of what will have no effect. A window in keV is left out.
    [[nodiscard]] StudySettings settings(const SettingContext& context, const SettingUse& use,
                                         StudySettings saved = {}) const;
    /// Makes the pass over the records, and over the partner's. Settings that are not valid are refused before it.
    [[nodiscard]] StudyInput load(const DataSet& data, const ScanOptions& scan, Progress& progress) const;
    /// Applies what needs the recording: the scale in keV, a window on that scale, and the current ladder's file.
    void applyEnergyAndCurrentLadder(StudyInput& study) const;
};

} // namespace mvt

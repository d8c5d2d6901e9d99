#pragma once

#include "mvt/calibrate/board_calibration.hpp"

#include <map>

namespace mvt {

/// The corrections of one real board, for each channel that was calibrated.
struct CalibratedBoard {
    /// The board ran this ladder, and the corrections hold for no other.
    Ladder ladder;
    FrontEndModel model;
    /// A table without channels gives one, whose name is empty.
    std::map<std::string, BoardCalibration, std::less<>> channels;

    /// Returns null if the channel is not calibrated. A board's only calibration also serves where it or the channel
    /// has no name. Throws if there are several and the channel has none.
    [[nodiscard]] const BoardCalibration* of(std::string_view channel) const;

    /// Throws a JSON exception or a DamagedValue if it is not whole.
    [[nodiscard]] static CalibratedBoard loaded(const nlohmann::json& saved);
    [[nodiscard]] nlohmann::json save() const;
};

struct GainSourceKind {
    std::string_view name;
    GainSource source;
};

/// The rows are in the order of the enumeration.
[[nodiscard]] std::span<const GainSourceKind> gainSourceKinds();

[[nodiscard]] nlohmann::json savedModel(const FrontEndModel& model);
[[nodiscard]] FrontEndModel loadedModel(const nlohmann::json& saved);
[[nodiscard]] nlohmann::json savedCorrections(const EdgeCorrections& corrections);

} // namespace mvt

#pragma once

#include "mvt/base/amount.hpp"

namespace mvt {

/// How real boards of one design differ from ideal comparators. Zero means that an effect is absent.
struct FrontEndModel {
    /// These are sigmas between comparators. The skew delays both edges, and the fall's skew adds to it.
    double offset = 0;
    double skew = 0;
    double fallSkew = 0;
    /// These are sigmas between boards. The gain's is a share.
    double gain = 0;
    double baseline = 0;

    /// The rest are the same on every board.
    double hysteresis = 0;
    double fallDelay = 0;
    double dispersion = 0;
    double shortestPulse = 0;
    double deadTime = 0;
    double jitter = 0;
    double bandwidth = 0;

    /// The dispersion is stated for edges that are slow to gain this much, which depends on the signal's unit.
    double overdrive = 10_mV;

    [[nodiscard]] bool isIdeal() const;
    /// A comparator's level is uncertain by this sigma.
    [[nodiscard]] double levelSpread() const;

    bool operator==(const FrontEndModel&) const = default;
};

struct FrontEndEffect {
    std::string_view name;
    double FrontEndModel::*member;
    Unit unit;
    /// A spread differs from board to board, so calibration can take it out.
    bool isSpread;
    Message title;
    Message help;

    [[nodiscard]] Unit unitFor(Unit signal) const { return unit == Unit::Volt ? signal : unit; }
    [[nodiscard]] std::string format(double value, Unit signal) const;
};

[[nodiscard]] std::span<const FrontEndEffect> frontEndEffects();

struct FrontEndPreset {
    std::string_view name;
    std::string_view values;
    Message title;
    /// This says where the figures come from.
    Message source;
};

/// The first is the ideal front end.
[[nodiscard]] std::span<const FrontEndPreset> frontEndPresets();

/// A front end as it was typed, in which a level may be a share of the typical pulse's height.
struct FrontEndSpec {
    Amounts values;
    /// Levels that are no shares are in this unit.
    Unit signal = Unit::Volt;
    /// The values began as this preset's. It is empty if there was none.
    std::string preset;

    /// Reads "trb3", "offset=3mV,skew=1ns" or "trb3,offset=2%".
    [[nodiscard]] static FrontEndSpec parse(std::string_view text, Unit signal);
    /// Reads a text that names the unit of its levels.
    [[nodiscard]] static FrontEndSpec parse(std::string_view text);
    /// The text reads back as the same front end.
    [[nodiscard]] std::string text() const;

    /// Throws if the levels are in another unit than the pulses, or cannot be meant for pulses of this height.
    [[nodiscard]] FrontEndModel modelFor(double pulseHeight, Unit pulseUnit) const;

    bool operator==(const FrontEndSpec&) const = default;
};

} // namespace mvt

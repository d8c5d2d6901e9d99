#pragma once

#include "mvt/characterise/record_shape.hpp"

namespace mvt {

/// The stretch of a record over which its charge is integrated, counted from the pulse's rise through half height.
struct Gate {
    double from = 0;
    double to = 0;

    [[nodiscard]] double length() const { return to - from; }
    /// Throws unless it opens before it closes, and lasts under a second, which ends without their unit would not.
    void requireValid() const;

    bool operator==(const Gate&) const = default;
};

/// Returns what is left of the gate within the record.
[[nodiscard]] Gate recordedPartOf(const Gate& gate, const Waveform& waveform, const RecordShape& shape);

/// Integrates the record above its own baseline, as far as it lies within the gate. The shape must have landmarks.
[[nodiscard]] double gatedArea(const Waveform& waveform, const RecordShape& shape, const Gate& gate);

/// Returns one draw of the error that noise gives that area, taken from the baseline before the pulse.
/// It is NaN if the baseline is too short.
[[nodiscard]] double gatedAreaNoise(const Waveform& waveform, const RecordShape& shape, const Gate& gate);

} // namespace mvt

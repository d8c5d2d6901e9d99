#pragma once

#include "mvt/characterise/mean_shape.hpp"

namespace mvt {

/// How well the bi-exponential describes training pulses within their main lobe.
struct ModelCheck {
    /// This is the share of the fits that fail, or end with their time constants together.
    double degenerateShare = noValue;
    /// This and the next three are medians. It is the fit's area over the record's, each above its own baseline.
    double chargeRatio = noValue;
    /// This is the fit's baseline less the record's, as a share of the height.
    double baselineShift = noValue;
    /// These are the root mean squares of record minus fit, as shares of the height.
    double residual = noValue;
    double templateResidual = noValue;
    /// This is the most that the mean pulse climbs again on its way down, as a share of the height.
    double ringing = noValue;

    /// Lists what the bi-exponential clearly gets wrong.
    [[nodiscard]] std::vector<Message> faults() const;
    /// Returns whether it has faults, and the template describes the pulses no worse.
    [[nodiscard]] bool callsForTemplate() const;
    /// Says which of the two that chooses, and why.
    [[nodiscard]] Message reason() const;
};

/// Fits both families to a sample of these pulses, which need landmarks but no fit.
[[nodiscard]] ModelCheck checkBiExponential(Pulses pulses, const PulseFamily& measured, const MeanShape& shape,
                                            Progress& progress);

/// Says what a template of this shape leaves out, if that is any undershoot or ringing.
[[nodiscard]] std::optional<Message> mainLobeNote(const MeanShape& shape);

} // namespace mvt

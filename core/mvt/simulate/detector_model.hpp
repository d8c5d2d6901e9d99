#pragma once

#include "mvt/base/message.hpp"
#include "mvt/pulse/bi_exponential.hpp"

#include <optional>
#include <span>
#include <string_view>

namespace mvt {

/// A silicon photomultiplier.
struct Photosensor {
    std::size_t cells = 0;
    double crosstalk = 0;    ///< The chance that an avalanche fires another cell.
    double recovery = 0;     ///< The time constant with which a fired cell regains its charge.
    double gainSpread = 0;   ///< The relative standard deviation of an avalanche's gain.
    double cellHeight = 0;   ///< The amplitude of one cell's response, in volts.
    double responseRise = 0; ///< The rise time of that response, which decays with the model pulse's `rise`.
};

struct DetectorModel {
    /// The mean pulse of 511 keV before saturation. `decay` is the crystal's and `rise` the single cell's.
    BiExponential pulse;
    double intrinsicResolution = 0; ///< The relative FWHM at 511 keV, before photon statistics.
    double triggerKeV = 0;

    /// Without a photosensor, a record is the model pulse plus white noise of variance thermalNoise^2 + kappa (f - b).
    std::optional<Photosensor> photosensor;
    double crystalRise = 0;
    double kappa = 0;

    double thermalNoise = 0;
    std::optional<double> noiseBandwidth; ///< The noise is white if this is absent.
    std::optional<double> adcStep;        ///< Samples are floats if this is absent.
    double recordLength = 0;
};

struct DetectorPreset {
    std::string_view name;
    Message description;
    DetectorModel model;
};

/// Returns every preset; the first is the default.
[[nodiscard]] std::span<const DetectorPreset> detectorPresets();

} // namespace mvt

#pragma once

#include "mvt/base/message.hpp"
#include "mvt/pulse/bi_exponential.hpp"

#include <cstdint>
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

/// A resonance of the base or the cable, through which a share of the signal passes.
struct Ringing {
    double share = 0;
    double period = 0;
    double decay = 0;
};

/// What turns the model pulse into one that no bi-exponential fits. All but the coupling keep its area.
struct Shaping {
    double slowShare = 0; ///< The share of the light that is delayed by a further decay, `slowDecay`.
    double slowDecay = 0;
    std::size_t poles = 0; ///< The number of low-pass stages, each with the time constant `poleTime`.
    double poleTime = 0;
    std::optional<Ringing> ringing;
    std::optional<double> coupling; ///< The time constant of an AC coupling, which leaves an undershoot.
    double widthSpread = 0;         ///< The relative standard deviation of a pulse's width, at a given area.
};

/// A sine wave on every record, at a random phase.
struct PickUp {
    double amplitude = 0;
    double period = 0;
};

/// What leaves its energy in the detector. Muons most probably leave 511 keV, and the continuum does on average.
enum class Radiation : std::uint8_t { Sodium, Muons, Continuum };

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

    Radiation radiation = Radiation::Sodium;
    std::optional<Shaping> shaping; ///< A model with a photosensor is not shaped.
    /// The amplifier's output approaches this height above the baseline, and never reaches it.
    std::optional<double> softLimit;
    std::optional<PickUp> pickUp;
};

struct DetectorPreset {
    std::string_view name;
    Message description;
    DetectorModel model;
};

/// Returns every preset; the first is the default.
[[nodiscard]] std::span<const DetectorPreset> detectorPresets();

} // namespace mvt

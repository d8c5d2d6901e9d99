#include "mvt/simulate/detector_model.hpp"

#include <array>

namespace mvt {
namespace {

/// The paper states no design point. This pulse is inferred: with a top of 816 mV it gives the paper's ladder.
constexpr BiExponential lysoPulse{
    .amplitude = 1.82_V, .onset = 150_ns, .decay = 40_ns, .rise = 9.7_ns, .baseline = 3.6_mV};

DetectorModel lysoSipm() {
    DetectorModel model{.pulse = lysoPulse,
                        .intrinsicResolution = 0.09,
                        .triggerKeV = 55,
                        .photosensor = Photosensor{.cells = 14400,
                                                   .crosstalk = 0.12,
                                                   .recovery = 30_ns,
                                                   .gainSpread = 0.1,
                                                   .cellHeight = 1.7_mV,
                                                   .responseRise = 0.3_ns},
                        .crystalRise = 0.07_ns,
                        // Together with the ADC's rounding, the noise comes to 9.51 mV.
                        .thermalNoise = 9.225_mV,
                        .noiseBandwidth = 16_GHz,
                        .adcStep = 8_mV,
                        .recordLength = 1000_ns};
    // Saturation takes this extra light back, and leaves the photopeak near 0.9 V.
    constexpr double saturationAllowance = 1.05;
    model.pulse.amplitude *= saturationAllowance;
    return model;
}

DetectorModel ideal() {
    return {.pulse = lysoPulse,
            .intrinsicResolution = 0.1,
            .triggerKeV = 55,
            .kappa = 1_mV,
            .thermalNoise = 9.51_mV,
            .recordLength = 1000_ns};
}

/// A crystal behind an AC-coupled shaping amplifier. The undershoot is a sixth of the height, and lasts long.
DetectorModel undershoot() {
    return {.pulse = {.amplitude = 1.6_V, .onset = 200_ns, .decay = 30_ns, .rise = 6_ns, .baseline = 2_mV},
            .intrinsicResolution = 0.08,
            .triggerKeV = 55,
            .kappa = 0.01_mV,
            .thermalNoise = 1.5_mV,
            .recordLength = 1000_ns,
            .shaping = Shaping{.poles = 2, .poleTime = 8_ns, .coupling = 170_ns, .widthSpread = 0.01}};
}

DetectorModel ringing() {
    return {.pulse = {.amplitude = 1.0_V, .onset = 150_ns, .decay = 6_ns, .rise = 2_ns},
            .intrinsicResolution = 0.12,
            .triggerKeV = 55,
            .kappa = 0.02_mV,
            .thermalNoise = 1_mV,
            .recordLength = 1000_ns,
            .shaping = Shaping{.poles = 2,
                               .poleTime = 1_ns,
                               .ringing = Ringing{.share = 0.3, .period = 30_ns, .decay = 45_ns},
                               .widthSpread = 0.02}};
}

DetectorModel slowTail() {
    return {.pulse = {.amplitude = 1.2_V, .onset = 150_ns, .decay = 7_ns, .rise = 5_ns, .baseline = 1_mV},
            .intrinsicResolution = 0.2,
            .triggerKeV = 150,
            .kappa = 0.01_mV,
            .thermalNoise = 0.4_mV,
            .recordLength = 1000_ns,
            .radiation = Radiation::Muons,
            .shaping =
                Shaping{.slowShare = 0.35, .slowDecay = 70_ns, .poles = 3, .poleTime = 4_ns, .widthSpread = 0.02}};
}

/// A third of the pulses would pass the limit, and gather in a false peak under it.
DetectorModel softSaturation() {
    return {.pulse = {.amplitude = 2.2_V, .onset = 150_ns, .decay = 25_ns, .rise = 8_ns, .baseline = 2_mV},
            .intrinsicResolution = 0.1,
            .triggerKeV = 55,
            .kappa = 0.01_mV,
            .thermalNoise = 2_mV,
            .recordLength = 1000_ns,
            .radiation = Radiation::Continuum,
            .shaping = Shaping{.poles = 3, .poleTime = 7_ns, .widthSpread = 0.02},
            .softLimit = 0.8_V};
}

DetectorModel pickUp() {
    return {.pulse = {.amplitude = 0.1_V, .onset = 300_ns, .decay = 12_ns, .rise = 4_ns},
            .intrinsicResolution = 0.2,
            .triggerKeV = 400,
            .kappa = 0.01_mV,
            .thermalNoise = 0.8_mV,
            .recordLength = 1000_ns,
            .radiation = Radiation::Muons,
            .shaping = Shaping{.poles = 2, .poleTime = 3_ns, .widthSpread = 0.02},
            .pickUp = PickUp{.amplitude = 11_mV, .period = 23_ns}};
}

} // namespace

std::span<const DetectorPreset> detectorPresets() {
    static const std::array table{
        DetectorPreset{"lyso-sipm", Message("LYSO on a SiPM, photon by photon"), lysoSipm()},
        DetectorPreset{"ideal", Message("the exact model pulse and noise law"), ideal()},
        DetectorPreset{"undershoot", Message("an AC-coupled amplifier with a long undershoot"), undershoot()},
        DetectorPreset{"ringing", Message("a photomultiplier that rings"), ringing()},
        DetectorPreset{"slow-tail", Message("muons in a plastic with a slow component"), slowTail()},
        DetectorPreset{"soft-saturation", Message("an amplifier that saturates softly"), softSaturation()},
        DetectorPreset{"pickup", Message("small pulses under periodic pick-up"), pickUp()},
    };
    return table;
}

} // namespace mvt

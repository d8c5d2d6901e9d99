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

} // namespace

std::span<const DetectorPreset> detectorPresets() {
    static const std::array table{
        DetectorPreset{"lyso-sipm", Message("LYSO on a SiPM, photon by photon"), lysoSipm()},
        DetectorPreset{"ideal", Message("the exact model pulse and noise law"), ideal()},
    };
    return table;
}

} // namespace mvt

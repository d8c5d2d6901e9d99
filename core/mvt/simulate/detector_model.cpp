#include "mvt/simulate/detector_model.hpp"

namespace mvt {
namespace {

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
                        // 9.51 mV together with the ADC's rounding.
                        .thermalNoise = 9.225_mV,
                        .noiseBandwidth = 16_GHz,
                        .adcStep = 8_mV,
                        .recordLength = 1000_ns};
    // Saturation takes this back, and leaves the photopeak near 0.9 V.
    model.pulse.amplitude *= 1.05;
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

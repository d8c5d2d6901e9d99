#pragma once

#include "mvt/pulse/waveform.hpp"
#include "mvt/simulate/detector_model.hpp"

#include <span>
#include <vector>

namespace mvt {

class Random;

/// A flash of light, as bright as `light` times that of 511 keV.
struct Flash {
    double onset = 0;
    double light = 0;
};

/// Adds the photosensor's response to every detected photon. Returns the charge of the first flash.
double addPhotonPulses(Waveform& waveform, std::span<const Flash> flashes, const DetectorModel& model, Random& random);

} // namespace mvt

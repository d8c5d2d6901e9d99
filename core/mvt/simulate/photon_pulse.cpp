#include "mvt/simulate/photon_pulse.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/simulate/random.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

struct Photon {
    double time;
    bool ofFirstFlash;
    double cellsFired = 0;
};

double cellCharge(const DetectorModel& model) {
    return model.photosensor->cellHeight * (model.pulse.rise - model.photosensor->responseRise);
}

std::vector<Photon> detectPhotons(std::span<const Flash> flashes, const DetectorModel& model, Random& random) {
    const double photonsAt511 =
        model.pulse.pulse().charge().value / cellCharge(model) * (1 - model.photosensor->crosstalk);
    std::vector<Photon> photons;
    for (const Flash& flash : flashes) {
        for (std::size_t left = random.poisson(photonsAt511 * flash.light); left > 0; --left) {
            const double decayDelay = model.pulse.decay * random.exponential();
            const double riseDelay = model.crystalRise * random.exponential();
            photons.push_back({.time = flash.onset + decayDelay + riseDelay, .ofFirstFlash = &flash == flashes.data()});
        }
    }
    std::ranges::sort(photons, {}, &Photon::time);
    return photons;
}

/// Sets the charge that each photon releases, in cells. Saturation comes from photons that hit a cell before it has
/// recovered.
void fireCells(std::vector<Photon>& photons, const Photosensor& sensor, Random& random) {
    std::vector<double> lastFired(sensor.cells, -infinity);
    for (Photon& photon : photons) {
        for (bool fires = true; fires;) {
            double& last = lastFired[random.below(sensor.cells)];
            const double recovered = -std::expm1((last - photon.time) / sensor.recovery);
            photon.cellsFired += recovered * (1 + sensor.gainSpread * random.normal());
            last = photon.time;
            fires = random.chance(sensor.crosstalk * recovered);
        }
    }
}

/// Adds height x exp(-(t - photon time) / timeConstant) for every photon, exactly, by recursion.
void addExponentials(Waveform& waveform, const std::vector<Photon>& photons, double height, double timeConstant) {
    // The sum is cut off before it becomes denormal, which would be slow.
    constexpr double negligibleCells = 1e-20;
    const double perSample = std::exp(-waveform.interval / timeConstant);
    auto next = photons.begin();
    double sum = 0;
    for (std::size_t i = 0; i < waveform.size(); ++i) {
        sum = std::abs(sum) > negligibleCells ? sum * perSample : 0;
        for (; next != photons.end() && next->time < waveform.time(i); ++next) {
            sum += next->cellsFired * std::exp((next->time - waveform.time(i)) / timeConstant);
        }
        waveform.values[i] += height * sum;
    }
}

} // namespace

double addPhotonPulses(Waveform& waveform, std::span<const Flash> flashes, const DetectorModel& model, Random& random) {
    const Photosensor& sensor = *model.photosensor;
    std::vector<Photon> photons = detectPhotons(flashes, model, random);
    fireCells(photons, sensor, random);
    addExponentials(waveform, photons, sensor.cellHeight, model.pulse.rise);
    addExponentials(waveform, photons, -sensor.cellHeight, sensor.responseRise);

    double cells = 0;
    for (const Photon& photon : photons) {
        cells += photon.ofFirstFlash ? photon.cellsFired : 0;
    }
    return cells * cellCharge(model);
}

} // namespace mvt

#include "mvt/simulate/simulator.hpp"

#include "mvt/base/error.hpp"
#include "mvt/simulate/photon_pulse.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/simulate/shaped_pulse.hpp"
#include "mvt/simulate/sodium_source.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>
#include <vector>

namespace mvt {
namespace {

/// Moyal's approximation to the Landau distribution, of which a tenth clip a corner and leave less.
double muonDepositKeV(Random& random) {
    constexpr double relativeScale = 0.13;
    constexpr double cornerShare = 0.1;
    const double path = random.chance(cornerShare) ? random.uniform() : 1;
    return path * annihilationKeV * (1 - relativeScale * std::log(square(random.normal())));
}

/// The knee is sharper than that of tanh: the output is 2% short at half the limit, and 16% short at the limit.
double softlyLimited(double value, double limit) { return value / std::sqrt(std::hypot(1, square(value / limit))); }

class Simulator final : public WaveformSource {
public:
    explicit Simulator(const SimulationOptions& options)
        : options_(options), interval_(options.model.recordLength / static_cast<double>(options.samples)),
          coding_(options.model.adcStep ? SampleCoding{.type = SampleType::Int16, .gain = *options.model.adcStep}
                                        : SampleCoding{.type = SampleType::Float32}),
          shaped_(options.model.shaping ? std::optional(ShapedPulse(options.model)) : std::nullopt) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> result;
        const std::size_t count = options_.pairs ? 2 : options_.channels;
        result.reserve(count);
        for (std::size_t channel = 0; channel < count; ++channel) {
            result.push_back({.name = isArray() ? "ch" + std::to_string(channel) : std::string(1, "ab"[channel]),
                              .records = options_.pulses,
                              .samples = options_.samples,
                              .interval = interval_,
                              .coding = coding_,
                              .simulated = true});
        }
        return result;
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        constexpr unsigned channelStreamShift = 40U;
        constexpr std::size_t streamsPerEvent = 3;
        // Each channel of an array has streams of its own, far above those of any record.
        const std::size_t stream = streamsPerEvent * index + (isArray() ? channel << channelStreamShift : 0);
        Random shared(options_.seed, stream);
        Random random(options_.seed, stream + 1 + (isArray() ? 0 : channel));
        const BiExponential& typical = model().pulse;

        // The onset varies over at least one sample interval, so that pulses are not locked to the sampling clock.
        constexpr double leastOnsetSpread = 2_ns;
        const double onset = typical.onset + std::max(interval_, leastOnsetSpread) * shared.uniform();
        const double energy = triggeringDeposit(random);
        std::vector flashes{Flash{onset, lightOf(energy, random)}};
        if (random.chance(options_.pileUpChance)) {
            const double later = std::lerp(onset, model().recordLength, random.uniform());
            flashes.push_back({later, lightOf(triggeringDeposit(random), random)});
        }

        Record record;
        record.waveform = {.values = std::vector<double>(options_.samples), .interval = interval_};
        double amplitude = typical.amplitude * flashes.front().light;
        if (model().photosensor) {
            amplitude = addPhotonPulses(record.waveform, flashes, model(), random) / (typical.decay - typical.rise);
        } else if (shaped_) {
            addShapedPulses(record.waveform, flashes, random);
        } else {
            addModelPulses(record.waveform, flashes, random);
        }
        const double gain = std::exp(options_.gainSpread * Random(options_.seed, ~channel).normal());
        for (double& value : record.waveform.values) {
            value *= gain;
        }
        addAmplifier(record.waveform, random);
        addElectronics(record, random);
        record.truth = {gain * amplitude, onset,  typical.decay,     typical.rise,
                        typical.baseline, energy, flashes.size() > 1};
        return record;
    }

private:
    [[nodiscard]] const DetectorModel& model() const { return options_.model; }
    [[nodiscard]] bool isArray() const { return options_.channels > 1; }

    double deposit(Random& random) const {
        if (options_.lineWidth) {
            return annihilationKeV;
        }
        if (model().radiation == Radiation::Sodium) {
            return depositedKeV(options_.pairs ? annihilationKeV : sodiumLineKeV(random), random);
        }
        return model().radiation == Radiation::Muons ? muonDepositKeV(random) : annihilationKeV * random.exponential();
    }

    double triggeringDeposit(Random& random) const {
        double energy = 0;
        while (energy <= model().triggerKeV) {
            energy = deposit(random);
        }
        return energy;
    }

    double lightOf(double energyKeV, Random& random) const {
        const double mean = energyKeV / annihilationKeV;
        const double width = options_.lineWidth.value_or(model().intrinsicResolution);
        return std::max(0.0, mean + width / fwhmPerSigma * std::sqrt(mean) * random.normal());
    }

    void addModelPulses(Waveform& waveform, const std::vector<Flash>& flashes, Random& random) const {
        for (const Flash& flash : flashes) {
            const BiExponential& typical = model().pulse;
            const Pulse pulse =
                BiExponential{typical.amplitude * flash.light, flash.onset, typical.decay, typical.rise}.pulse();
            for (std::size_t i = waveform.sampleAfter(flash.onset); i < waveform.size(); ++i) {
                const double signal = pulse.value(waveform.time(i));
                waveform.values[i] += signal + std::sqrt(model().kappa * signal) * random.normal();
            }
        }
    }

    void addShapedPulses(Waveform& waveform, const std::vector<Flash>& flashes, Random& random) const {
        for (const Flash& flash : flashes) {
            const double stretch = std::exp(model().shaping->widthSpread * random.normal());
            for (std::size_t i = waveform.sampleAfter(flash.onset); i < waveform.size(); ++i) {
                const double signal =
                    flash.light / stretch * shaped_->valueAt((waveform.time(i) - flash.onset) / stretch);
                waveform.values[i] += signal + std::sqrt(model().kappa * std::max(0.0, signal)) * random.normal();
            }
        }
    }

    void addAmplifier(Waveform& waveform, Random& random) const {
        if (const std::optional<double>& limit = model().softLimit) {
            for (double& value : waveform.values) {
                value = softlyLimited(value, *limit);
            }
        }
        if (const std::optional<PickUp>& pickUp = model().pickUp) {
            const double phase = random.uniform();
            for (std::size_t i = 0; i < waveform.size(); ++i) {
                const double turns = phase + waveform.time(i) / pickUp->period;
                waveform.values[i] += pickUp->amplitude * std::sin(2 * std::numbers::pi * turns);
            }
        }
    }

    void addElectronics(Record& record, Random& random) const {
        // Noise behind one pole at the bandwidth is a first-order autoregression.
        const double memory =
            model().noiseBandwidth ? std::exp(-2 * std::numbers::pi * *model().noiseBandwidth * interval_) : 0;
        const double renewal = std::sqrt(1 - square(memory));
        record.setRange(coding_);
        double noise = random.normal();
        for (double& value : record.waveform.values) {
            noise = memory * noise + renewal * random.normal();
            value += model().pulse.baseline + model().thermalNoise * noise;
            value = model().adcStep ? std::clamp(coding_.decode(std::round(value / coding_.gain)), record.lowestValue,
                                                 record.highestValue)
                                    : static_cast<float>(value);
        }
    }

    SimulationOptions options_;
    double interval_;
    SampleCoding coding_;
    std::optional<ShapedPulse> shaped_;
};

} // namespace

DataSet simulate(const SimulationOptions& options, std::string title) {
    if (options.pulses == 0 || options.samples == 0 || options.channels == 0) {
        throw Error(Message("There is nothing to simulate."), Message("Ask for at least one pulse and one sample."));
    }
    if (options.pairs && options.channels > 1) {
        throw Error(Message("A pair has two channels."), Message("Ask for a pair or for an array."));
    }
    if (!(options.gainSpread >= 0 && options.gainSpread <= 1)) {
        throw Error(Message("The gain spread is not between 0 and 1."), Message("Write 0.15 for 15%."));
    }
    if (options.lineWidth && !(*options.lineWidth >= 0 && *options.lineWidth <= 1)) {
        throw Error(Message("The line's width is not between 0 and 1."), Message("Write 0.15 for 15%."));
    }
    if (!(options.model.triggerKeV < annihilationKeV)) {
        throw Error(Message("The trigger is above the annihilation line."), Message("Set it below 511 keV."));
    }
    return {std::make_shared<Simulator>(options), std::move(title)};
}

DataSet demoData() { return simulate({.pulses = 3000, .samples = 2500, .pileUpChance = 0.01}, "LYSO + SiPM demo"); }

} // namespace mvt

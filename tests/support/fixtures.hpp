#pragma once

#include "mvt/io/data_set.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/simulate/simulator.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt::test {

/// The design point at which the paper's ladder is optimal, with its noise.
inline constexpr BiExponential paperPulse{.amplitude = 1.82_V, .decay = 40_ns, .rise = 9.7_ns, .baseline = 3.6_mV};
inline constexpr NoiseModel paperNoise{.thermal = 9.51_mV, .kappa = 1_mV, .tdcJitter = 5.77_ps};
inline constexpr double paperTop = 816_mV;
inline constexpr const char* cebr3File = "pulses/cebr3-drs4/CeBr3_Test.bin";

[[nodiscard]] Ladder paperLadder();

/// A template of height near one that no exponential family describes: a round edge, and a shoulder on the tail.
[[nodiscard]] const PulseFamily& exampleTemplate();

/// The model sampled evenly from time zero, with white noise.
[[nodiscard]] Waveform sampled(const Pulse& pulse, std::size_t samples, double interval, double noise = 0,
                               std::uint64_t seed = 1);

[[nodiscard]] DataSet inMemory(std::vector<Waveform> waveforms, SampleCoding coding = {}, Unit unit = Unit::Volt);
/// The records of a data set, to be altered and wrapped again.
[[nodiscard]] std::vector<Waveform> waveformsOf(const DataSet& data);

[[nodiscard]] SimulationOptions simulation(std::string_view preset, std::size_t pulses, std::size_t samples = 1000);
[[nodiscard]] std::shared_ptr<const Recording> recordingOf(const DataSet& data);

} // namespace mvt::test

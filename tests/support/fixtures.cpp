#include "tests/support/fixtures.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {
namespace {

class MemorySource final : public WaveformSource {
public:
    MemorySource(std::vector<Waveform> waveforms, SampleCoding coding, Unit unit)
        : waveforms_(std::move(waveforms)), coding_(coding), unit_(unit) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        const Waveform& first = waveforms_.front();
        return {{.name = "memory",
                 .records = waveforms_.size(),
                 .samples = first.size(),
                 .interval = first.interval,
                 .unevenSampling = !first.times.empty(),
                 .unit = unit_,
                 .coding = coding_}};
    }

    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        Record record{.waveform = waveforms_.at(index)};
        record.setRange(coding_);
        return record;
    }

private:
    std::vector<Waveform> waveforms_;
    SampleCoding coding_;
    Unit unit_;
};

} // namespace

Ladder paperLadder() { return Ladder({54_mV, 105_mV, 213_mV, 264_mV, 315_mV, 664_mV, 714_mV, 765_mV}); }

const PulseFamily& exampleTemplate() {
    return templateFamily(UnimodalSpline(
        {-6_ns, -3_ns, 0, 3_ns, 7_ns, 12_ns, 18_ns, 26_ns, 36_ns, 48_ns, 62_ns, 78_ns, 96_ns, 116_ns, 140_ns},
        {0.05, 0.35, 0.85, 1.1, 0.8, 0.55, 0.48, 0.3, 0.12, 0.04, 0.01}));
}

Waveform sampled(const Pulse& pulse, std::size_t samples, double interval, double noise, std::uint64_t seed) {
    Random random(seed);
    Waveform waveform{.values = std::vector<double>(samples), .interval = interval};
    for (std::size_t i = 0; i < samples; ++i) {
        waveform.values[i] = pulse.value(waveform.time(i)) + noise * random.normal();
    }
    return waveform;
}

DataSet inMemory(std::vector<Waveform> waveforms, SampleCoding coding, Unit unit) {
    return {std::make_shared<MemorySource>(std::move(waveforms), coding, unit), "memory"};
}

std::vector<Waveform> waveformsOf(const DataSet& data) {
    std::vector<Waveform> waveforms(data.size());
    for (std::size_t index = 0; index < data.size(); ++index) {
        waveforms[index] = data.read(index).waveform;
    }
    return waveforms;
}

SimulationOptions simulation(std::string_view preset, std::size_t pulses, std::size_t samples) {
    return {.model = rowNamed(detectorPresets(), preset).model, .pulses = pulses, .samples = samples};
}

std::shared_ptr<const Recording> recordingOf(const DataSet& data) {
    Progress progress;
    return loadRecording(data, {}, progress);
}

} // namespace mvt::test

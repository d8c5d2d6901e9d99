#include "mvt/api/contents.hpp"
#include "mvt/api/controlled.hpp"
#include "mvt/api/memory_source.hpp"
#include "mvt/api/options.hpp"
#include "mvt/api/remembered_records.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/settings/typed_values.hpp"
#include "mvt/simulate/simulator.hpp"

namespace mvt::api {
namespace {

void requireSameLayout(const ReadOptions& options, const FileLayout& layout) {
    if (options.layout != layout) {
        throw Error(Message("Only files that are being opened have a layout."),
                    Message("Give only the channel, the sample interval and the scale."));
    }
}

} // namespace

Pulses Pulses::open(const std::vector<std::filesystem::path>& files, const Options& reading, const Control& control) {
    const ReadOptions options = readOptionsOf(reading);
    return controlled(control, [&](Progress& progress) {
        return Pulses(std::make_shared<const Contents>(Contents{DataSet(files, options, progress)}));
    });
}

Pulses Pulses::inMemory(const std::vector<SampleMatrix>& channels, const Options& reading, const Control& control) {
    const ReadOptions options = readOptionsOf(reading);
    requireSameLayout(options, {});
    if (!options.interval) {
        throw Error(Message("Pulses in memory do not state their sample interval."),
                    Message("Give dt, or name the digitiser."));
    }
    const std::string title = "pulses in memory";
    return controlled(control, [&](Progress& progress) {
        const auto source = withErrorSource(title, [&] { return memorySource(channels, progress); });
        return Pulses(std::make_shared<const Contents>(Contents{DataSet(source, title, options)}));
    });
}

Pulses Pulses::simulated(const Simulation& simulation) {
    if (!(simulation.pileUpChance >= 0 && simulation.pileUpChance <= 1)) {
        throw Error(Message("\"%1\" is not a probability.", formatNumber(simulation.pileUpChance)),
                    Message("Give a number from 0 to 1."), "--pile-up");
    }
    withErrorSource("--samples", [&] {
        static_cast<void>(parseCount(std::to_string(simulation.samples), shortestPulse, maxSamplesPerRecord));
    });
    const SimulationOptions options{
        .model = withErrorSource("--preset", [&] { return rowNamed(detectorPresets(), simulation.preset).model; }),
        .pulses = simulation.records,
        .samples = simulation.samples,
        .seed = simulation.seed,
        .pileUpChance = simulation.pileUpChance,
        .pairs = simulation.pairs};
    return Pulses(std::make_shared<const Contents>(
        Contents{withRecordsRemembered(simulate(options, "simulated " + simulation.preset))}));
}

Pulses Pulses::with(const Options& reading) const {
    const DataSet& data = contents_->data;
    const ReadOptions options = readOptionsOf(reading, data.options());
    requireSameLayout(options, data.options().layout);
    return Pulses(std::make_shared<const Contents>(Contents{data.withOptions(options)}));
}

PulsesInfo Pulses::info() const {
    const DataSet& data = contents_->data;
    const ChannelInfo& channel = data.channel();
    PulsesInfo info{.channel = channel.name,
                    .channels = data.channelNames(),
                    .records = channel.records,
                    .samples = channel.longestRecord,
                    .sampleInterval = channel.interval.value_or(notKnown),
                    .inCounts = channel.unit == Unit::Count,
                    .simulated = channel.simulated};
    for (const FileWarning& warning : data.warnings()) {
        info.warnings.push_back(Message("%1: %2", warning.source, warning.message));
    }
    return info;
}

Samples Pulses::read(const Control& control) const {
    const DataSet& data = contents_->data;
    return controlled(control, [&](Progress& progress) {
        Samples all{.records = data.size(), .samples = data.channel().longestRecord};
        all.values = roomForSamples(all.records * all.samples);
        all.values.resize(all.records * all.samples, notKnown);
        all.starts.resize(all.records);
        all.times.resize(data.channel().unevenSampling ? all.values.size() : 0, notKnown);
        progress.begin(Message("Reading records"), all.records);
        forEachIndex(all.records, progress, [&](std::size_t record) {
            const Waveform waveform = data.read(record).waveform;
            const std::size_t length = std::min(waveform.size(), all.samples);
            std::copy_n(waveform.values.data(), length, &all.values[record * all.samples]);
            all.starts[record] = waveform.start;
            for (std::size_t i = 0; i < length && !all.times.empty(); ++i) {
                all.times[record * all.samples + i] = waveform.time(i);
            }
        });
        return all;
    });
}

} // namespace mvt::api

#include "mvt/api/memory_source.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/file_checks.hpp"

#include <cstring>
#include <set>

namespace mvt::api {
namespace {

SampleType sampleTypeOf(NumberType type) {
    using enum SampleType;
    static constexpr std::array types{Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64};
    return types.at(static_cast<std::size_t>(type));
}

std::vector<double> samplesOfRecord(const SampleMatrix& matrix, std::size_t record) {
    std::vector<double> values(matrix.samples);
    const char* const first = static_cast<const char*>(matrix.data) + std::ptrdiff_t(record) * matrix.recordStride;
    withSampleType(sampleTypeOf(matrix.type), [&, stride = matrix.sampleStride](auto sample) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            // A field of packed records need not be aligned.
            std::memcpy(&sample, first + std::ptrdiff_t(i) * stride, sizeof(sample));
            values[i] = static_cast<double>(sample);
        }
    });
    return values;
}

void requirePulses(const SampleMatrix& matrix, Progress& progress) {
    if (matrix.data == nullptr || matrix.records == 0 || matrix.samples < shortestPulse || matrix.sampleStride == 0) {
        throw Error(Message("A matrix of %1 records of %2 samples holds no pulses.", matrix.records, matrix.samples),
                    Message("Give a pulse of at least %1 samples in each row.", shortestPulse));
    }
    requireRecordsWithinLimits(matrix.records, matrix.samples);
    if (isInteger(sampleTypeOf(matrix.type))) {
        return;
    }
    progress.begin(Message("Reading records"), matrix.records);
    forEachIndex(matrix.records, progress, [&](std::size_t record) {
        const std::vector<double> values = samplesOfRecord(matrix, record);
        const auto bad = std::ranges::find_if_not(values, [](double value) { return std::isfinite(value); });
        if (bad != values.end()) {
            throw Error(Message("A sample is NaN or infinite."),
                        Message("Leave out the records that have such samples."), {},
                        Message("record %1, sample %2", record, bad - values.begin()));
        }
    });
}

class MemorySource final : public WaveformSource {
public:
    explicit MemorySource(std::vector<SampleMatrix> matrices) : matrices_(std::move(matrices)) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> channels;
        for (const SampleMatrix& matrix : matrices_) {
            ChannelInfo& info = channels.emplace_back(unitlessChannel(matrix.channel, sampleTypeOf(matrix.type)));
            info.records = matrix.records;
            info.samples = matrix.samples;
            info.simulated = matrix.simulated;
            info.unitBasis = UnitBasis::Convention;
        }
        return channels;
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        const SampleMatrix& matrix = matrices_[channel];
        Record record{.waveform = {.values = samplesOfRecord(matrix, index)}};
        record.setRange({sampleTypeOf(matrix.type)});
        return record;
    }

private:
    std::vector<SampleMatrix> matrices_;
};

} // namespace

std::shared_ptr<const WaveformSource> memorySource(std::vector<SampleMatrix> channels, Progress& progress) {
    std::set<std::string> names;
    for (SampleMatrix& matrix : channels) {
        requirePulses(matrix, progress);
        matrix.channel = matrix.channel.empty() ? unnamedChannel : matrix.channel;
        names.insert(matrix.channel);
    }
    if (names.empty() || names.size() != channels.size()) {
        throw Error(Message("There are %1 matrices under %2 names.", channels.size(), names.size()),
                    Message("Give at least one, and each its own channel name."));
    }
    return std::make_shared<const MemorySource>(std::move(channels));
}

} // namespace mvt::api

#include "mvt/api/remembered_records.hpp"

#include <mutex>

namespace mvt::api {
namespace {

class RememberedRecords final : public WaveformSource {
public:
    explicit RememberedRecords(const DataSet& data)
        : channels_(data.everyChannel()), slots_(channels_.size() * data.size()) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> infos(channels_.size());
        std::ranges::transform(channels_, infos.begin(), &DataSet::channel);
        return infos;
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        Slot& slot = slots_[index * channels_.size() + channel];
        std::call_once(slot.read, [&] { slot.record = channels_[channel].read(index); });
        return slot.record;
    }

private:
    struct Slot {
        std::once_flag read;
        Record record;
    };

    std::vector<DataSet> channels_;
    mutable std::vector<Slot> slots_;
};

} // namespace

DataSet withRecordsRemembered(const DataSet& data) {
    // So many take 240 MB.
    constexpr std::size_t mostSamples = 30'000'000;
    const bool fits = data.channelNames().size() * data.size() * data.channel().longestRecord <= mostSamples;
    return fits ? DataSet(std::make_shared<const RememberedRecords>(data), data.title()) : data;
}

} // namespace mvt::api

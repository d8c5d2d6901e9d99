#include "mvt/study/partner_recording.hpp"

#include "mvt/io/digitisers/time_tags.hpp"

#include <array>

namespace mvt {
namespace {

/// The partner's records in another order, each on the clock of the own record that it pairs with.
class PairedRecords final : public WaveformSource {
public:
    using Places = std::vector<std::optional<TaggedPair>>;

    PairedRecords(DataSet data, Places places) : data_(std::move(data)), places_(std::move(places)) {}

    [[nodiscard]] static DataSet of(const DataSet& data, Places places) {
        return DataSet(std::make_shared<const PairedRecords>(data, std::move(places)), data.title());
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        ChannelInfo info = data_.channel();
        info.records = places_.size();
        return {info};
    }

    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        const std::optional<TaggedPair>& pair = places_.at(index);
        if (!pair) {
            throw Error(Message("Channel \"%1\" has no record of event %2.", data_.channel().name, index),
                        Message("Choose an event that both channels saw."));
        }
        Record record = data_.read(pair->other);
        record.clockShift += pair->delay;
        return record;
    }

private:
    DataSet data_;
    Places places_;
};

/// Odd records are held out, so each event must keep the parity of its own record, or the partner's gate and template
/// would be learned from events that test them. The few odd events that are left over find no place.
PairedRecords::Places withParityKept(const std::vector<TaggedPair>& pairs) {
    std::array<std::vector<TaggedPair>, 2> byParity;
    for (const TaggedPair& pair : pairs) {
        byParity.at(pair.own % 2).push_back(pair);
    }
    const auto& [even, odd] = byParity;
    if (even.empty() || odd.empty()) {
        throw Error(Message("The %1 events that both channels saw cannot be split into some to train on and some to "
                            "test on.",
                            pairs.size()),
                    Message("Record more events."));
    }
    PairedRecords::Places places;
    for (std::size_t i = 0; i < even.size(); ++i) {
        places.emplace_back(even[i]);
        if (i < odd.size()) {
            places.emplace_back(odd[i]);
        }
    }
    return places;
}

} // namespace

std::shared_ptr<const Recording> loadPartner(const Recording& own, const std::string& channel,
                                             std::optional<Polarity> polarity, Progress& progress) {
    const DataSet data = own.scan.data.withChannel(channel);
    const ScanOptions options = own.partnerOptions({polarity});
    const auto pairs = pairsByTimeTag(own.scan.data, data);
    if (!pairs) {
        return loadRecording(data, options, progress);
    }
    // Only the shared events are scanned, since they may be a small part of either channel's.
    const PairedRecords::Places scanned = withParityKept(*pairs);
    Recording partner = *loadRecording(PairedRecords::of(data, scanned), options, progress);
    PairedRecords::Places places(own.scan.pulses.size());
    std::vector<PulseSummary> pulses(places.size(), PulseSummary{.status = PulseStatus::Empty});
    for (std::size_t i = 0; i < scanned.size(); ++i) {
        places[scanned[i]->own] = scanned[i];
        pulses[scanned[i]->own] = std::move(partner.scan.pulses[i]);
    }
    partner.scan.data = PairedRecords::of(data, std::move(places));
    partner.scan.pulses = std::move(pulses);
    return std::make_shared<const Recording>(std::move(partner));
}

} // namespace mvt

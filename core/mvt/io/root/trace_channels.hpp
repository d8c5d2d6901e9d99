#pragma once

#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/layout/trace_labels.hpp"
#include "mvt/io/root/trace_index.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace mvt::root {

/// The channels of one TraceSet, and their records. Threads may share it.
class TraceChannels {
public:
    /// Every channel's name begins with `stem`, which may be empty if selectors name them. The settings of a CoMPASS
    /// run are sought near `path`.
    TraceChannels(TraceSet set, const std::string& stem, const std::filesystem::path& path);

    [[nodiscard]] std::size_t size() const { return channels_.size(); }
    [[nodiscard]] const ChannelInfo& info(std::size_t channel) const { return channels_.at(channel).info; }
    [[nodiscard]] const std::vector<Message>& warnings() const { return set_.warnings; }
    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const;
    /// Returns the time tag of each record in picoseconds. Only CoMPASS's trees have any.
    [[nodiscard]] std::vector<std::uint64_t> timeTags(std::size_t channel) const;

private:
    struct Channel {
        ChannelInfo info;
        TraceIndex::Address address;
        RecordPlaces places;
        /// No stored trace is longer, with whatever in it is no sample.
        std::size_t longestStored = 0;
        std::optional<Sampling> sampling;
    };
    struct Samples {
        std::vector<double> values;
        std::vector<double> times;
        SampleType type = SampleType::Float64;
    };

    [[nodiscard]] Samples samplesOf(const Channel& channel, std::size_t index) const;
    [[nodiscard]] std::vector<double> timesOf(RecordPlaces::Place place, const Entry& values) const;
    void findLabels();
    [[nodiscard]] std::string nameOf(const TraceIndex::Address& address, const std::string& stem) const;
    [[nodiscard]] ChannelInfo scaleOf(std::string name, SampleType type) const;
    [[nodiscard]] ChannelInfo compassChannel(const TraceIndex::Address& address, const std::filesystem::path& path);
    void describeTimes(Channel& channel);

    TraceSet set_;
    TraceLabels labels_;
    std::vector<Channel> channels_;
};

} // namespace mvt::root

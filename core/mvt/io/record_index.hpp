#pragma once

#include "mvt/io/binary_file.hpp"

#include <bit>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace mvt {

struct RecordPlace {
    std::size_t position = 0; ///< The first sample, or the row that holds it, begins at this byte.
    std::size_t samples = 0;
    double start = 0;
    bool saturated = false;
};

/// Where the records of each channel lie, for files that must be walked through to tell.
class RecordIndex {
public:
    /// Returns the number of the channel that the file calls `key`; `describe` is called the first time.
    template <typename Describe> std::size_t channel(std::uint64_t key, const Describe& describe) {
        const auto found = numbers_.find(key);
        return found != numbers_.end() ? found->second : numbers_[key] = channelNamed(describe());
    }
    /// Returns the number of the channel with this name, which is added if it is new. Throws as requireSameScale().
    std::size_t channelNamed(const ChannelInfo& info);
    /// Throws if a further trace has another interval or voltage scale than its channel, with whose it would be read.
    void requireSameScale(std::size_t channel, const ChannelInfo& trace) const;
    void add(std::size_t channel, const RecordPlace& place);
    /// Puts the channels in natural order. It renumbers them, so it is called after the last record is added.
    void sortChannels();

    [[nodiscard]] std::size_t records() const { return records_; }
    [[nodiscard]] const ChannelInfo& info(std::size_t channel) const { return channels_.at(channel).info; }
    [[nodiscard]] std::vector<ChannelInfo> channels() const;
    [[nodiscard]] const RecordPlace& place(std::size_t channel, std::size_t index) const {
        return channels_.at(channel).places.at(index);
    }
    /// Makes a record of the samples found at a place, with their times and range.
    [[nodiscard]] Record record(std::size_t channel, const RecordPlace& place, std::vector<double> values) const;

private:
    struct Channel {
        ChannelInfo info;
        std::vector<RecordPlace> places;
    };

    std::vector<Channel> channels_;
    std::map<std::uint64_t, std::size_t> numbers_;
    std::size_t records_ = 0;
};

/// A binary file whose records are runs of samples. A format's constructor fills the index.
class IndexedBinaryFile : public WaveformSource {
public:
    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return index.channels(); }
    [[nodiscard]] std::vector<Message> warnings() const override { return notes; }
    [[nodiscard]] Record read(std::size_t channel, std::size_t number) const override;

protected:
    explicit IndexedBinaryFile(const std::filesystem::path& path) : file(path) {}

    BinaryFile file;
    std::endian order = std::endian::little;
    RecordIndex index;
    std::vector<Message> notes;
};

/// Events that follow one another, each with a header that gives its size.
struct EventChain {
    std::size_t start = 0;
    std::size_t headerSize = 0;
    /// Gives the whole event's size, or nothing if the header is not plausible.
    std::function<std::optional<std::size_t>(const Bytes& header)> sizeOf;

    enum class End : std::uint8_t { Clean, Cut, Broken, Unseen };
    struct Walk {
        std::size_t events = 0;
        std::size_t position = 0;
        End end = End::Clean;

        /// Warns of a bad end; throws if no whole event came before it.
        void report(std::vector<Message>& warnings) const;
    };
    using Visitor = std::function<void(const Bytes& header, std::size_t position, std::size_t size)>;

    /// Visits each whole event. The one before a broken header is left out, since the damage may lie in it.
    [[nodiscard]] Walk walk(const BinaryFile& file, const Visitor& visit, std::size_t mostEvents = SIZE_MAX) const;
    /// Whether the first events chain too well for chance: how files without a tag are recognised.
    [[nodiscard]] bool fits(const BinaryFile& file) const;
};

[[nodiscard]] Message damageWarning(const Message& place, std::size_t wholeRecords);

} // namespace mvt

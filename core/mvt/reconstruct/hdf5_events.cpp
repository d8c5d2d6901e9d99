#include "mvt/reconstruct/event_table.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/arrays/hdf5_growing_array.hpp"
#include "mvt/io/streamed_file.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

class Hdf5EventSink final : public EventSink {
public:
    Hdf5EventSink(const std::filesystem::path& path, Unit signal, bool simulated)
        : root_(hdf5::Group::createFile(path)), file_(path) {
        root_.setInteger("format_version", eventFormatVersion);
        root_.setText("content", "events");
        root_.setText("unit", std::string(symbol(signal)));
        if (simulated) {
            root_.setInteger("simulated", 1);
        }
        for (const char* name : eventValueNames) {
            values_.emplace_back(root_, name, noValue);
        }
    }

    void begin(const std::vector<std::string>& otherHeadings) override {
        for (const std::string& heading : otherHeadings) {
            // A hit list calls its channel the input.
            if (namesChannelColumn(splitHeading(heading).name) || otherHeadings == std::vector<std::string>{"input"}) {
                channels_.emplace(root_, "channel_index", 0);
            } else {
                leftOut_.push_back(heading);
            }
        }
    }

    void write(const EventBlock& events, const BlockEstimates& estimates) override {
        requireNumbered(events);
        numbers_.append(events.numbers);
        statuses_.append(codesOf(estimates.statuses));
        flags_.append(codesOf(estimates.flags));
        for (std::size_t i = 0; i < values_.size(); ++i) {
            if (static_cast<EventValue>(i) == EventValue::Time) {
                appendTimes(events, estimates.values[i], values_[i]);
            } else {
                values_[i].append(estimates.values[i]);
            }
        }
        if (channels_) {
            appendChannels(events);
        }
        file_.noteWritten(events.size() * values_.size() * sizeof(double));
    }

    std::vector<Message> finish() override {
        const auto setNames = [](const hdf5::Object& codes, std::span<const EstimateStatusKind> kinds) {
            codes.setText("names", fmt::format("{}", fmt::join(namesIn(kinds), ",")));
        };
        numbers_.finish();
        setNames(statuses_.finish(), estimateStatusKinds());
        setNames(flags_.finish(), estimateFlagKinds());
        for (hdf5::GrowingArray<double>& column : values_) {
            column.finish();
        }
        timeRests_.finish();
        if (channels_) {
            channels_->finish();
            hdf5::writeTexts(root_, "channel_names", channelNames_);
        }
        root_.flush();
        if (leftOut_.empty()) {
            return {};
        }
        return {
            Message("The HDF5 file leaves out these columns: %1. Write CSV to keep them.", commaSeparated(leftOut_))};
    }

private:
    template <typename Code> static std::span<const std::uint8_t> codesOf(const std::vector<Code>& codes) {
        static_assert(sizeof(Code) == 1);
        return {reinterpret_cast<const std::uint8_t*>(codes.data()), codes.size()};
    }

    static void requireNumbered(const EventBlock& events) {
        for (const std::string& name : events.names) {
            if (!plainWholeNumber(name)) {
                throw Error(Message("HDF5 holds events by number, and \"%1\" is no plain whole number.", name),
                            Message("Write CSV, or give the column another heading than event."));
            }
        }
    }

    /// A hit list's time has more digits than a double, so what the double loses is kept beside it.
    void appendTimes(const EventBlock& events, const std::vector<double>& times, hdf5::GrowingArray<double>& column) {
        std::vector<double> rounded = times;
        std::vector<double> rests(times.size());
        for (std::size_t i = 0; i < events.origins.size(); ++i) {
            const long double time = events.origins[i] + times[i];
            rounded[i] = static_cast<double>(time);
            rests[i] = static_cast<double>(time - rounded[i]);
        }
        column.append(rounded);
        timeRests_.append(rests);
    }

    void appendChannels(const EventBlock& events) {
        std::vector<std::int64_t> places;
        for (const std::string& name : events.channels.names()) {
            const auto [entry, isNew] = placeOfChannel_.try_emplace(name, std::ssize(channelNames_));
            if (isNew) {
                channelNames_.push_back(name);
            }
            places.push_back(entry->second);
        }
        std::vector<std::int64_t> column(events.size());
        for (std::size_t event = 0; event < events.size(); ++event) {
            column[event] = places[events.channels.of(event)];
        }
        channels_->append(column);
    }

    hdf5::Group root_;
    StreamedFile file_;
    hdf5::GrowingArray<std::int64_t> numbers_{root_, "event", 0};
    hdf5::GrowingArray<std::uint8_t> statuses_{root_, "status", 0};
    hdf5::GrowingArray<std::uint8_t> flags_{root_, "flag", 0};
    std::vector<hdf5::GrowingArray<double>> values_;
    hdf5::GrowingArray<double> timeRests_{root_, "t0_rest", 0};
    std::optional<hdf5::GrowingArray<std::int64_t>> channels_;
    std::vector<std::string> channelNames_;
    std::unordered_map<std::string, std::int64_t> placeOfChannel_;
    std::vector<std::string> leftOut_;
};

} // namespace

std::unique_ptr<EventSink> hdf5EventSink(const std::filesystem::path& path, Unit signal, bool simulated) {
    return std::make_unique<Hdf5EventSink>(path, signal, simulated);
}

} // namespace mvt

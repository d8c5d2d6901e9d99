#include "mvt/io/crossings/hdf5_crossings.hpp"

#include "mvt/io/arrays/hdf5_growing_array.hpp"
#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/crossings/array_events.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

namespace mvt {
namespace {

Error badCrossingLayout(Message cause) {
    return {std::move(cause), Message("Store the times as rise_s and fall_s: events x thresholds, in seconds, with NaN "
                                      "where a threshold is not crossed.")};
}

hdf5::Dataset timesIn(const hdf5::Group& root, const std::string& name, std::size_t thresholds) {
    std::optional<hdf5::Dataset> times = root.dataset(name);
    if (!times || times->shape().size() != 2 || isInteger(times->sampleType().value_or(SampleType::Int8))) {
        throw badCrossingLayout(Message("This HDF5 file has no matrix of real numbers named \"%1\".", name));
    }
    if (times->shape()[1] != thresholds) {
        throw Error(Message("The table has %1 columns of times, but a ladder of %2 thresholds gives %3.",
                            2 * times->shape()[1], thresholds, 2 * thresholds),
                    Message("Use the ladder or the project that the table was recorded with."));
    }
    return std::move(*times);
}

std::optional<hdf5::Dataset> labelsIn(const hdf5::Group& root, const std::string& name, std::size_t events) {
    std::optional<hdf5::Dataset> labels = root.dataset(name);
    if (labels &&
        (labels->shape() != std::vector{events} || !isInteger(labels->sampleType().value_or(SampleType::Float64)))) {
        throw Error(Message("The data set \"%1\" does not hold one whole number for each event.", name),
                    Message("Mend it, or leave it out."));
    }
    return labels;
}

/// A second number of the channel would be ignored, and the events of several detectors would run together.
void requireOneChannelNumber(const hdf5::Group& root) {
    for (const std::string& name : root.memberNames()) {
        if (name != "channel" && namesChannelColumn(lowerCase(name))) {
            throw Error(Message("The data set \"%1\" seems to tell detectors apart, but is not read.", name),
                        Message("Give each detector one number, in a data set named \"channel\"."));
        }
    }
}

/// HDF5 hands out half precision as single. Such times give themselves away by all lying on steps of 60 ns.
void requireFinerThanHalfPrecision(std::span<const double> times) {
    constexpr double finestHalfStep = 0x1p-24;
    const std::vector<double> known = finiteValues(times);
    if (std::ranges::any_of(known, [](double time) { return time != 0; }) &&
        std::ranges::all_of(known, [](double time) { return std::fmod(time, finestHalfStep) == 0; })) {
        throw badCrossingLayout(Message("The times are in half precision, and have lost their nanoseconds."));
    }
}

std::int64_t labelOf(double value) {
    // Labels are read through doubles, which skip whole numbers from here on.
    constexpr double largestExact = 0x1p53;
    if (std::abs(value) >= largestExact) {
        throw Error(Message("An event's or a channel's number is too large to be read exactly."),
                    Message("Count them from the start of the run."));
    }
    return static_cast<std::int64_t>(value);
}

class Hdf5Crossings final : public ArrayEvents {
public:
    Hdf5Crossings(std::string file, const hdf5::Group& root, hdf5::Dataset rises, hdf5::Dataset falls)
        : ArrayEvents(std::move(file), rises.shape()[0]), rises_(std::move(rises)), falls_(std::move(falls)),
          numbers_(labelsIn(root, "event", rises_.shape()[0])),
          channels_(labelsIn(root, "channel", rises_.shape()[0])) {
        if (rises_.shape() != falls_.shape()) {
            throw badCrossingLayout(
                Message("There are rises of %1 events, but falls of %2.", rises_.shape()[0], falls_.shape()[0]));
        }
        const std::size_t first = std::min(rises_.shape()[0], EventBlock::usualSize);
        requireSeconds({rises_.readRows(0, first), falls_.readRows(0, first)});
        if (falls_.sampleType() == SampleType::Float32) {
            requireFinerThanHalfPrecision(falls_.readRows(0, first));
        }
        requireOneChannelNumber(root);
    }

    [[nodiscard]] std::vector<std::string> otherHeadings() const override {
        return channels_ ? std::vector<std::string>{"channel"} : std::vector<std::string>();
    }

private:
    void fill(std::size_t first, EventBlock& block) const override {
        const std::size_t count = block.size();
        if (numbers_) {
            std::ranges::transform(numbers_->readRows(first, count), block.numbers.begin(), labelOf);
        }
        const bool isSingle = rises_.sampleType() == SampleType::Float32 || falls_.sampleType() == SampleType::Float32;
        const std::size_t times = count * rises_.shape()[1];
        // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would first be filled with zeros.
        const auto buffer = std::make_unique_for_overwrite<double[]>(2 * times);
        const std::span rises(buffer.get(), times);
        const std::span falls(buffer.get() + times, times);
        rises_.readRowsInto(first, rises);
        falls_.readRowsInto(first, falls);
        setEdges(block, rises, falls,
                 isSingle ? std::numeric_limits<float>::epsilon() : std::numeric_limits<double>::epsilon());
        if (!channels_) {
            block.channels.add("", count);
            return;
        }
        for (const double channel : channels_->readRows(first, count)) {
            block.channels.add(block.others.emplace_back(std::to_string(labelOf(channel))));
        }
    }

    hdf5::Dataset rises_;
    hdf5::Dataset falls_;
    std::optional<hdf5::Dataset> numbers_;
    std::optional<hdf5::Dataset> channels_;
};

} // namespace

bool holdsHdf5(const std::filesystem::path& path) {
    return withErrorSource(path.string(), [&] { return isHdf5(FileProbe(path)); });
}

bool namesHdf5(const std::filesystem::path& path) {
    const std::string ending = lowerCase(path.extension().string());
    return ending == ".h5" || ending == ".hdf5";
}

bool isSimulatedTable(const std::filesystem::path& path) {
    return holdsHdf5(path) && withErrorSource(path.string(), [&] {
               return hdf5::Group::openFile(path).number("simulated").value_or(0) != 0;
           });
}

std::unique_ptr<EventSource> openHdf5Crossings(const std::filesystem::path& path, std::size_t thresholds) {
    return withErrorSource(path.string(), [&] {
        // A table is read once from front to back, so only the chunks at one place need to be kept. Ours are small.
        // Another program's may be far larger, and would be unpacked again for every block if they did not fit.
        constexpr std::size_t cacheForOurChunks = std::size_t{4} << 20U;
        const bool isOurs = hdf5::Group::openFile(path).number("format_version").has_value();
        const hdf5::Group root = isOurs ? hdf5::Group::openFile(path, cacheForOurChunks) : hdf5::Group::openFile(path);
        if (const double version = root.number("format_version").value_or(1); version != crossingFormatVersion) {
            throw Error(Message("The file has format version %1; this program reads version %2.", formatExact(version),
                                crossingFormatVersion),
                        Message("Open it with a newer MVT Workbench."));
        }
        hdf5::Dataset rises = timesIn(root, "rise_s", thresholds);
        return std::make_unique<Hdf5Crossings>(path.string(), root, std::move(rises),
                                               timesIn(root, "fall_s", thresholds));
    });
}

void writeHdf5Crossings(const std::filesystem::path& path, std::size_t thresholds, bool simulated,
                        const EdgeProducer& produce) {
    const hdf5::Group root = hdf5::Group::createFile(path);
    root.setInteger("format_version", crossingFormatVersion);
    root.setText("content", "crossings");
    if (simulated) {
        root.setInteger("simulated", 1);
    }
    hdf5::GrowingArray<double> rises(root, "rise_s", noValue, thresholds);
    hdf5::GrowingArray<double> falls(root, "fall_s", noValue, thresholds);
    produce([&](const EdgeTimes& edges) {
        for (const CrossingPair& pair : edges) {
            rises.append({&pair.rise, 1});
            falls.append({&pair.fall, 1});
        }
    });
    rises.finish();
    falls.finish();
    root.flush();
}

} // namespace mvt

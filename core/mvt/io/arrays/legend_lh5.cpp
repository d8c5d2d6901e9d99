// LEGEND LH5: every table of t0, dt and values, anywhere in the file, is a channel.

#include "mvt/io/arrays/hdf5_source.hpp"
#include "mvt/io/arrays/legend_codecs.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A double holds every whole number up to here, and no file has as many samples.
constexpr double largestLh5Count = 1e15;

Error badLh5Table(Message cause) {
    return {std::move(cause), Message("Write the table again with legend-pydataobj, or copy the file again.")};
}

/// Opens a data set that has a number per record, or one for all.
hdf5::Dataset lh5Vector(const hdf5::Group& group, const std::string& name) {
    auto dataset = group.dataset(name);
    if (!dataset || dataset->shape().size() > 1) {
        throw badLh5Table(Message("The waveform table has no vector \"%1\".", name));
    }
    dataset->requireReadable();
    return std::move(*dataset);
}

double lh5Entry(const hdf5::Dataset& vector, std::size_t index) {
    return vector.readRow(vector.shape().empty() ? 0 : index).front();
}

std::size_t lh5Count(const hdf5::Dataset& vector, std::size_t index) {
    const double value = lh5Entry(vector, index);
    if (!(value >= 0 && value < largestLh5Count)) {
        throw badLh5Table(Message("The length of record %1 is not valid.", index));
    }
    return static_cast<std::size_t>(value);
}

/// Vectors of varying length, stored end to end.
struct Lh5Ragged {
    explicit Lh5Ragged(const hdf5::Group& group)
        : data(lh5Vector(group, "flattened_data")), ends(lh5Vector(group, "cumulative_length")) {}

    [[nodiscard]] std::size_t size() const { return ends.shape().empty() ? 0 : ends.shape()[0]; }
    [[nodiscard]] std::size_t begin(std::size_t index) const { return index == 0 ? 0 : lh5Count(ends, index - 1); }
    [[nodiscard]] std::size_t length(std::size_t index) const {
        if (lh5Count(ends, index) < begin(index)) {
            throw badLh5Table(Message("The length of record %1 is not valid.", index));
        }
        return lh5Count(ends, index) - begin(index);
    }

    hdf5::Dataset data;
    hdf5::Dataset ends;
};

class Lh5Table final : public Hdf5Channel {
public:
    explicit Lh5Table(const hdf5::Group& table)
        : starts_(lh5Vector(table, "t0")), intervals_(lh5Vector(table, "dt")), matrix_(table.dataset("values")),
          startsPerSecond_(unitsPerSecond(starts_)), intervalsPerSecond_(unitsPerSecond(intervals_)) {
        if (matrix_) {
            matrix_->requireReadable();
            if (matrix_->shape().size() != 2) {
                throw badLh5Table(Message("\"values\" is not a matrix of numbers."));
            }
            info = countsChannel({}, *matrix_->sampleType());
            info.records = matrix_->shape()[0];
        } else if (const auto values = table.group("values")) {
            openVectors(*values);
        }
        requireRecordsWithinLimits(info.records, 0);
        if (info.records == 0) {
            throw fileWithoutRecords();
        }
        info.samples = lengthOf(0);
        const bool equalLengths = matrix_ || (decodedSizes_ && decodedSizes_->shape().empty());
        for (std::size_t index = 0; index < (equalLengths ? 1 : info.records); ++index) {
            info.longestRecord = std::max(info.longestRecord, lengthOf(index));
        }
        if (info.longestRecord == 0) {
            throw fileWithoutRecords();
        }
        requireRecordsWithinLimits(info.records, info.longestRecord);
        if (intervalsPerSecond_) {
            info.interval = lh5Entry(intervals_, 0) / *intervalsPerSecond_;
        }
        requireValidScales(info, 0, 0);
    }

    [[nodiscard]] Record read(std::size_t index) const override {
        if (lh5Entry(intervals_, index) != lh5Entry(intervals_, 0)) {
            throw Error(Message("Record %1 has another sample interval than the first.", index),
                        Message("Save each setting's records to a table of their own."));
        }
        Record record{.waveform = {.values = samplesOf(index),
                                   .start = startsPerSecond_ ? lh5Entry(starts_, index) / *startsPerSecond_ : 0,
                                   .interval = info.interval.value_or(0)}};
        if (record.waveform.values.empty() || !std::isfinite(record.waveform.start)) {
            record.waveform.values.assign(1, noValue);
            record.waveform.start = 0;
        }
        record.setRange(info.coding);
        return record;
    }

private:
    static std::optional<double> unitsPerSecond(const hdf5::Dataset& times) {
        const auto seconds = secondsPer(times.text("units").value_or(""));
        return seconds ? std::optional(std::round(1 / *seconds)) : std::nullopt;
    }

    void openVectors(const hdf5::Group& values) {
        const auto encoded = values.group("encoded_data");
        ragged_.emplace(encoded ? *encoded : values);
        info = countsChannel({}, *ragged_->data.sampleType());
        info.records = ragged_->size();
        if (!encoded) {
            return;
        }
        decodedSizes_ = lh5Vector(values, "decoded_size");
        const std::string codec = values.text("codec").value_or("");
        if (codec == "radware_sigcompress") {
            shift_ = values.number("codec_shift").value_or(0);
        } else if (codec != "uleb128_zigzag_diff") {
            throw Error(Message("The codec \"%1\" is not known.", codec),
                        Message("Save the waveforms without a codec."));
        }
        if (info.coding.type != SampleType::UInt8) {
            throw badLh5Table(Message("The encoded waveforms are not stored as bytes."));
        }
        info.coding.type = shift_ == -32768 ? SampleType::UInt16 : SampleType::Int32;
    }

    [[nodiscard]] std::size_t lengthOf(std::size_t index) const {
        if (matrix_) {
            return matrix_->shape()[1];
        }
        return decodedSizes_ ? lh5Count(*decodedSizes_, index) : ragged_->length(index);
    }

    [[nodiscard]] std::vector<double> samplesOf(std::size_t index) const {
        if (matrix_) {
            return matrix_->readRow(index);
        }
        std::vector<double> stored = ragged_->data.readRows(ragged_->begin(index), ragged_->length(index));
        if (!decodedSizes_) {
            return stored;
        }
        const std::vector<std::uint8_t> bytes(stored.begin(), stored.end());
        return shift_ ? decodeSigcompress(bytes, lengthOf(index), *shift_)
                      : decodeZigZagDifferences(bytes, lengthOf(index));
    }

    hdf5::Dataset starts_;
    hdf5::Dataset intervals_;
    std::optional<hdf5::Dataset> matrix_;
    std::optional<double> startsPerSecond_;
    std::optional<double> intervalsPerSecond_;
    std::optional<Lh5Ragged> ragged_;
    std::optional<hdf5::Dataset> decodedSizes_;
    /// Only the sigcompress codec has a shift, so its presence also tells the codec.
    std::optional<double> shift_;
};

class LegendLh5File final : public Hdf5Source {
public:
    explicit LegendLh5File(const std::filesystem::path& path) : Hdf5Source(path) {
        // A table that is linked twice has its members listed once.
        constexpr std::string_view member = "/values";
        for (const std::string& found : root.paths()) {
            const std::string name = found.substr(0, found.size() - member.size());
            if (found.ends_with(member) && root.dataset(name + "/dt") && root.dataset(name + "/t0")) {
                addChannel(name, [this, name] { return std::make_shared<Lh5Table>(*root.group(name)); });
            }
        }
        requireChannels(Error(Message("This LH5 file holds no waveforms."), Message("Open the file of the raw tier.")));
    }
};

bool isLh5(const FileProbe& probe) {
    if (!isHdf5(probe)) {
        return false;
    }
    const hdf5::Group root = hdf5::Group::openFile(probe.path);
    return !hasNativeLayout(root) && std::ranges::any_of(root.paths(), [&](const std::string& path) {
        const auto group = root.group(path);
        return group && group->text("datatype").value_or("").starts_with("table{");
    });
}

} // namespace

FileFormat legendLh5Format() {
    return {.name = "legend-lh5",
            .title = Message("LEGEND LH5"),
            .patterns = "*.lh5",
            .recognises = isLh5,
            .makeSource = selfDescribing<LegendLh5File>};
}

} // namespace mvt

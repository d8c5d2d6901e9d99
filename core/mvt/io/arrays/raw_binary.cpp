// Bare samples in a layout that the user states, or that a header has already given.

#include "mvt/io/arrays/raw_binary.hpp"

#include "mvt/io/text/column_store.hpp"

#include <algorithm>

namespace mvt {
namespace {

class StoredMatrixFile final : public WaveformSource {
public:
    StoredMatrixFile(const std::filesystem::path& path, const StoredMatrix& matrix)
        : file_(path), matrix_(matrix), info_(unitlessChannel(unnamedChannel, matrix.type)) {
        const std::size_t available = file_.size() - std::min(matrix.position, file_.size());
        if (matrix.rowLength == 0 || matrix.channels == 0 || matrix.rowLength > available ||
            matrix.rowHeaderBytes > available) {
            throw fileWithoutRecords();
        }
        requireChannelsWithinLimit(matrix.channels);
        stride_ = matrix.rowHeaderBytes + matrix.rowLength * bytesPerSample(matrix.type);
        const std::size_t rows = std::min(available / stride_, matrix.rows.value_or(SIZE_MAX));
        const bool cut = matrix.rows ? rows < *matrix.rows : available % stride_ != 0;
        info_.records = rows / matrix.channels;
        info_.samples = matrix.rowLength;
        if (info_.records == 0 || (cut && matrix.pulsesIn == PulsesIn::Columns)) {
            throw fileWithoutRecords();
        }
        if (matrix.pulsesIn == PulsesIn::Columns) {
            std::swap(info_.records, info_.samples);
            columns_.emplace(rows, matrix.rowLength, [this, rows](const ColumnStore::RowSink& sink) {
                for (std::size_t row = 0; row < rows; ++row) {
                    sink(readRow(row));
                }
            });
        }
        requireRecordsWithinLimits(info_.records, info_.samples);
        if (cut) {
            warnings_.push_back(matrix.rows ? cutRecordWarning(info_.records)
                                            : Message("%1 bytes are left over after %2 whole records: the file is cut "
                                                      "short, or its layout is not the one stated.",
                                                      available % stride_, info_.records));
        }
        warnIfTransposed(info_, warnings_);
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        std::vector<ChannelInfo> result(matrix_.channels, info_);
        for (std::size_t channel = 0; result.size() > 1 && channel < result.size(); ++channel) {
            result[channel].name = std::to_string(channel);
        }
        return result;
    }

    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        Record record;
        record.setRange(info_.coding);
        record.waveform.values = columns_ ? columns_->column(index) : readRow(index * matrix_.channels + channel);
        return record;
    }

private:
    [[nodiscard]] std::vector<double> readRow(std::size_t row) const {
        return file_.samples(matrix_.position + row * stride_ + matrix_.rowHeaderBytes, matrix_.rowLength, info_.coding,
                             matrix_.order);
    }

    BinaryFile file_;
    StoredMatrix matrix_;
    ChannelInfo info_;
    std::size_t stride_ = 0;
    std::optional<ColumnStore> columns_;
    std::vector<Message> warnings_;
};

std::unique_ptr<WaveformSource> openRawBinary(const std::filesystem::path& path, const FileLayout& layout) {
    if (!layout.rawType || !layout.recordLength) {
        throw LayoutNeeded(Message("Raw binary needs its sample type and its record length."),
                           Message("Give both, for example uint16 and 1024 samples."));
    }
    return openStoredMatrix(path, {.type = *layout.rawType,
                                   .order = layout.byteOrder,
                                   .position = layout.fileHeaderBytes,
                                   .rowHeaderBytes = layout.recordHeaderBytes,
                                   .rowLength = *layout.recordLength});
}

} // namespace

std::unique_ptr<WaveformSource> openStoredMatrix(const std::filesystem::path& path, const StoredMatrix& matrix) {
    return std::make_unique<StoredMatrixFile>(path, matrix);
}

FileFormat rawBinaryFormat() {
    return {.name = "raw",
            .title = Message("raw binary"),
            .patterns = "*.bin *.dat *.raw",
            .recognises = [](const FileProbe& /*probe*/) { return false; },
            .makeSource = openRawBinary};
}

} // namespace mvt

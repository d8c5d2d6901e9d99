// CAEN WaveDump text with headers: a few "Key: value" lines before each record, then one sample a line.

#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/table_reader.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mvt {
namespace {

class WaveDumpTextFile final : public WaveformSource {
public:
    explicit WaveDumpTextFile(const std::filesystem::path& path)
        : file_(std::make_shared<const BinaryFile>(path)), dialect_(detectDialect(file_)) {
        // One value a line: a comma can only be a decimal mark.
        dialect_.separator = ';';
        TableReader rows(file_, dialect_);
        bool more = rows.next();
        while (more && !startsRecord(rows)) {
            more = rows.next();
        }
        while (more) {
            more = addRecord(rows);
        }
        if (index_.records() == 0) {
            throw fileWithoutRecords();
        }
        index_.sortChannels();
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return index_.channels(); }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        const RecordPlace& place = index_.place(channel, index);
        TableReader rows(file_, dialect_, {place.position}, bytesPerPrintedCode * place.samples);
        return index_.record(channel, place, rows.column(0, place.samples));
    }

private:
    static std::optional<std::string_view> valueOf(const TableReader& row, std::string_view key) {
        const std::string_view line = row.cells().front();
        return lowerCase(line.substr(0, key.size())) == key ? std::optional(withoutPadding(line.substr(key.size())))
                                                            : std::nullopt;
    }

    static bool startsRecord(const TableReader& row) { return valueOf(row, "record length:").has_value(); }

    /// Moves from a record's first line to the next record's. Returns false if there is none to be trusted.
    bool addRecord(TableReader& rows) {
        const Message firstLine("line %1", rows.lineNumber());
        const auto giveUp = [&](bool cut) {
            warnings_.push_back(cut ? cutRecordWarning(index_.records()) : damageWarning(firstLine, index_.records()));
            return false;
        };
        const double length = parseNumber(*valueOf(rows, "record length:")).value_or(0);
        if (!(length >= 1 && length <= static_cast<double>(file_->size())) || length != std::floor(length)) {
            return giveUp(length > 1 || !rows.terminated());
        }
        std::string name = unnamedChannel;
        bool more = rows.next();
        for (; more && !rows.number(0) && rows.cells().front().find(':') != std::string_view::npos;
             more = rows.next()) {
            if (startsRecord(rows)) {
                return giveUp(false);
            }
            name = valueOf(rows, "channel:").value_or(name);
        }
        const RecordPlace place{rows.position().offset, static_cast<std::size_t>(length)};
        if (!more || !skipSamples(rows, place.samples)) {
            return giveUp(true);
        }
        more = rows.next();
        if (more && !startsRecord(rows) && rows.terminated()) {
            return giveUp(false);
        }
        index_.add(index_.channelNamed(countsChannel(trueName(name), SampleType::UInt16)), place);
        return more && (startsRecord(rows) || giveUp(true));
    }

    /// For an x742's trigger input, WaveDump writes a name such as "TR_0_1" in the first event only. Later ones get the
    /// number after the last of the group's eight channels, which is another input's.
    std::string trueName(const std::string& stated) {
        if (stated.starts_with("TR_")) {
            trigger_ = stated;
        }
        constexpr std::array<std::string_view, 4> afterAGroup{"8", "16", "24", "32"};
        return !trigger_.empty() && std::ranges::count(afterAGroup, stated) > 0 ? trigger_ : stated;
    }

    /// Moves from the first sample to the last. Returns false if the file ends before that is whole.
    static bool skipSamples(TableReader& rows, std::size_t samples) {
        if (samples == 1) {
            return true;
        }
        if (rows.skip(samples - 2) < samples - 2) {
            return false;
        }
        const std::size_t lengthBefore = rows.cells().front().size();
        return rows.next() && (rows.terminated() || rows.cells().front().size() >= lengthBefore);
    }

    std::shared_ptr<const BinaryFile> file_;
    TableDialect dialect_;
    RecordIndex index_;
    std::string trigger_;
    std::vector<Message> warnings_;
};

} // namespace

FileFormat waveDumpTextFormat() {
    return {.name = "caen-wavedump-text",
            .title = Message("CAEN WaveDump text"),
            .patterns = "*.txt",
            .recognises =
                [](const FileProbe& probe) {
                    return probe.text.find("record length:") != std::string::npos &&
                           probe.text.find("boardid:") != std::string::npos;
                },
            .makeSource = selfDescribing<WaveDumpTextFile>};
}

} // namespace mvt

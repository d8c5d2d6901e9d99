// CAEN CoMPASS CSV: one event a row. Only the first file of a long run has headings.

#include "mvt/io/digitisers/compass_run.hpp"
#include "mvt/io/digitisers/time_tags.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/text/table_reader.hpp"

#include <algorithm>
#include <charconv>

namespace mvt {
namespace {

/// Board, channel, time tag and at least one energy stand before the flags.
constexpr std::size_t earliestFlagsColumn = 4;
/// The optional columns before the flags cannot move them further than this.
constexpr std::size_t latestFlagsColumn = 7;
/// Probe codes are below this, and so smaller than the samples of a usual baseline.
constexpr double probeCodeLimit = 32;
/// A sample above this shows that a small number before it is a probe code and no sample.
constexpr double leastBaselineCode = 64;
/// The headings or the first event come at the top, so other tables are turned down early.
constexpr int mostRowsBeforeEvents = 10;

struct CompassColumns {
    std::size_t board = 0;
    std::size_t channel = 1;
    std::size_t timeTag = 2;
    std::optional<std::size_t> flags;
    std::optional<std::size_t> probe;
    std::optional<std::size_t> samples;
};

std::optional<std::uint32_t> hexadecimalFlags(std::string_view cell) {
    std::uint32_t flags = 0;
    const bool valid =
        lowerCase(cell.substr(0, 2)) == "0x" &&
        std::from_chars(cell.data() + 2, cell.data() + cell.size(), flags, 16).ptr == cell.data() + cell.size();
    return valid ? std::optional(flags) : std::nullopt;
}

/// A tag that a spreadsheet has rounded, as in "8.04E+10", is of no use.
std::optional<std::uint64_t> exactTimeTag(std::string_view cell) {
    std::uint64_t tag = 0;
    const auto [rest, status] = std::from_chars(cell.data(), cell.data() + cell.size(), tag);
    return status == std::errc() && rest == cell.data() + cell.size() ? std::optional(tag) : std::nullopt;
}

std::optional<CompassColumns> compassHeadings(const TableReader& row) {
    const auto column = [&](std::string_view name) -> std::optional<std::size_t> {
        const auto cells = row.cells();
        const auto found = std::ranges::find_if(cells, [&](auto cell) { return splitHeading(cell).name == name; });
        return found == cells.end() ? std::nullopt : std::optional(found - cells.begin());
    };
    if (row.number(0) || !column("board") || !column("channel") || !column("timetag")) {
        return std::nullopt;
    }
    return CompassColumns{*column("board"), *column("channel"),   *column("timetag"),
                          column("flags"),  column("probe_code"), column("samples")};
}

/// Without headings, the flags stand out by their "0x", and a probe code by being smaller than a sample.
std::optional<CompassColumns> compassColumnsByContent(const TableReader& row) {
    std::size_t flags = 0;
    while (flags < latestFlagsColumn && row.number(flags)) {
        ++flags;
    }
    if (flags < earliestFlagsColumn || flags >= row.cells().size() || !hexadecimalFlags(row.cells()[flags])) {
        return std::nullopt;
    }
    CompassColumns columns{.flags = flags};
    if (const auto following = row.number(flags + 2)) {
        const double code = row.number(flags + 1).value_or(noValue);
        columns.probe = code == 1 || (code<probeCodeLimit&& * following> leastBaselineCode) ? std::optional(flags + 1)
                                                                                            : std::nullopt;
        columns.samples = columns.probe.value_or(flags) + 1;
    }
    return columns;
}

/// Leaves `rows` on the row from which the columns were found.
std::optional<CompassColumns> findCompassColumns(TableReader& rows) {
    for (int row = 0; row < mostRowsBeforeEvents && rows.next(); ++row) {
        if (const auto columns = rows.number(0) ? compassColumnsByContent(rows) : compassHeadings(rows)) {
            return columns;
        }
    }
    return std::nullopt;
}

class CompassCsvFile final : public WaveformSource, public TimeTagged {
public:
    explicit CompassCsvFile(const std::filesystem::path& path)
        : file_(std::make_shared<const BinaryFile>(path)), dialect_(detectDialect(file_)), run_(path) {
        TableReader rows(file_, dialect_);
        columns_ = findCompassColumns(rows).value_or(CompassColumns());
        if (!columns_.samples) {
            throw listWithoutWaveforms();
        }
        std::size_t samplesBefore = 0;
        std::size_t strayRows = 0;
        std::size_t firstStray = 0;
        do {
            const auto event = eventIn(rows);
            if (!rows.terminated() && (!event || event->samples < samplesBefore || rows.endsInCutNumber())) {
                warnings_.push_back(cutRecordWarning(index_.records()));
            } else if (event) {
                run_.add(*event, index_);
                samplesBefore = event->samples;
            } else if (!compassHeadings(rows) && strayRows++ == 0) {
                firstStray = rows.lineNumber();
            }
        } while (rows.next());
        if (strayRows > 0) {
            warnings_.push_back(strayRowsWarning(strayRows, firstStray));
        }
        run_.finish(index_, warnings_);
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return index_.channels(); }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }
    [[nodiscard]] std::span<const std::uint64_t> timeTags(const std::string& channel) const override {
        return run_.timeTags(channel);
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        const RecordPlace& place = index_.place(channel, index);
        TableReader row(file_, dialect_, {place.position}, bytesPerPrintedCode * place.samples + shortRowBytes);
        std::vector<double> values = row.next() ? row.numbers(*columns_.samples) : std::vector<double>();
        values.resize(place.samples, noValue);
        return index_.record(channel, place, std::move(values));
    }

private:
    [[nodiscard]] std::optional<CompassEvent> eventIn(const TableReader& row) const {
        const auto small = [&](std::size_t column) {
            const auto value = row.number(column);
            return value && *value >= 0 && *value < compassAddressLimit
                       ? std::optional(static_cast<std::uint8_t>(*value))
                       : std::nullopt;
        };
        const auto board = small(columns_.board);
        const auto channel = small(columns_.channel);
        const auto flags = columns_.flags ? hexadecimalFlags(row.cell(*columns_.flags)) : 0;
        const auto probe = columns_.probe ? small(*columns_.probe) : 1;
        if (!board || !channel || !flags) {
            return std::nullopt;
        }
        return CompassEvent{*board,
                            *channel,
                            *flags,
                            probe.value_or(1),
                            row.position().offset,
                            std::max(row.width(), *columns_.samples) - *columns_.samples,
                            exactTimeTag(row.cell(columns_.timeTag))};
    }

    std::shared_ptr<const BinaryFile> file_;
    TableDialect dialect_;
    CompassRun run_;
    CompassColumns columns_;
    RecordIndex index_;
    std::vector<Message> warnings_;
};

bool isCompassCsv(const FileProbe& probe) {
    if (probe.text.find("timetag") == std::string::npos && probe.text.find("0x") == std::string::npos) {
        return false;
    }
    TableReader rows(probe.path);
    const auto columns = findCompassColumns(rows);
    // A Rigol export also has "0x" after a few numbers, but its first is an index and its second a voltage.
    return columns && (!rows.number(0) || (probe.text.find("increment") == std::string::npos &&
                                           std::ranges::all_of(rows.cells()[1], isDigit)));
}

} // namespace

FileFormat compassCsvFormat() {
    return {.name = "caen-compass-csv",
            .title = Message("CAEN CoMPASS CSV"),
            .patterns = "*.csv *.CSV",
            .recognises = isCompassCsv,
            .makeSource = selfDescribing<CompassCsvFile>};
}

} // namespace mvt

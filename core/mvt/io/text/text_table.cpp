// Oscilloscope text exports and plain tables. table_plan.cpp works out which kind a file is.

#include "mvt/io/file_format.hpp"
#include "mvt/io/text/table_plan.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace mvt {
namespace {

/// A table whose channels have different columns of times is read as a table for each.
class TablesSideBySide final : public WaveformSource {
public:
    explicit TablesSideBySide(std::vector<TablePlan> plans) {
        for (TablePlan& plan : plans) {
            const std::shared_ptr<const WaveformSource> table = openColumnTable(std::move(plan));
            const std::vector<ChannelInfo> own = table->channels();
            for (std::size_t channel = 0; channel < own.size(); ++channel) {
                infos_.push_back(own[channel]);
                places_.emplace_back(table, channel);
            }
            std::ranges::copy_if(table->warnings(), std::back_inserter(warnings_),
                                 [&](const Message& warning) { return std::ranges::count(warnings_, warning) == 0; });
        }
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return infos_; }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }
    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        return places_.at(channel).first->read(places_[channel].second, index);
    }

private:
    std::vector<ChannelInfo> infos_;
    std::vector<std::pair<std::shared_ptr<const WaveformSource>, std::size_t>> places_;
    std::vector<Message> warnings_;
};

std::unique_ptr<WaveformSource> openTextTable(const std::filesystem::path& path, const FileLayout& layout) {
    std::vector<TablePlan> plans = planTable(path, layout);
    if (plans.size() > 1) {
        return std::make_unique<TablesSideBySide>(std::move(plans));
    }
    return plans.front().roles.traces == PulsesIn::Rows ? openRowTable(std::move(plans.front()))
                                                        : openColumnTable(std::move(plans.front()));
}

/// Shows the first rows of a long head, and then the first rows of numbers. The lines left out are shown too.
std::optional<TableGlance> glanceAtTextTable(const std::filesystem::path& path, const ReadOptions& options) {
    constexpr std::size_t rowsOfHead = 24;
    constexpr std::size_t rowsOfNumbers = 40;
    const auto file = std::make_shared<const BinaryFile>(path);
    TableDialect dialect = detectDialect(file, options.layout.skippedRows.value_or(IndexSet()));
    TableReader headRows(file, dialect);
    const std::optional<TableHead> head = readTableHead(headRows, options.layout.timeRows.value_or(IndexSet()));
    if (!head && !options.layout.skippedRows) {
        return std::nullopt;
    }
    TableGlance glance{.firstRowOfNumbers = head ? head->firstRow.line - 1 : 0};
    try {
        glance.roles = planTable(path, options.layout).front().roles;
    } catch (const Error&) {
        // The cells are what the user needs most when the layout is in doubt.
        glance.roles.reset();
    }
    glance.columns = indicesAtEdges(head ? head->columns.size() : 1);
    dialect.skippedLines.reset();
    TableReader rows(file, dialect);
    for (std::size_t numbers = 0; numbers < rowsOfNumbers && rows.next();) {
        const bool inHead = rows.lineNumber() - 1 < glance.firstRowOfNumbers;
        if (inHead && glance.rows.size() >= rowsOfHead) {
            continue;
        }
        numbers += inHead ? 0 : 1;
        glance.rows.push_back(rows.lineNumber() - 1);
        std::vector<std::string>& cells = glance.cells.emplace_back();
        for (const std::size_t column : glance.columns) {
            cells.emplace_back(column < rows.cells().size() ? rows.cells()[column].substr(0, longestExcerpt) : "");
        }
    }
    return glance;
}

} // namespace

Record tableRecord(std::vector<double> values, double scale) {
    bool outOfRange = false;
    for (double& value : values) {
        value *= scale;
        outOfRange |= std::abs(value) == infinity;
    }
    Record record{.waveform = {.values = std::move(values)}};
    if (outOfRange) {
        record.markClipped();
    }
    return record;
}

FileFormat textTableFormat() {
    return {.name = "text",
            .title = Message("text exports and tables"),
            .patterns = "*.csv *.CSV *.txt *.tsv *.dat",
            .recognises = [](const FileProbe& probe) { return !probe.text.empty(); },
            .makeSource = openTextTable,
            .glance = glanceAtTextTable};
}

} // namespace mvt

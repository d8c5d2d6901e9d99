#include "mvt/reconstruct/event_table.hpp"

#include "mvt/io/streamed_file.hpp"
#include "mvt/io/text/csv_cell.hpp"
#include "mvt/io/text/exact_number.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

void appendValues(std::string& text, const BlockEstimates& estimates, std::size_t event, long double origin) {
    std::array<char, eventValueNames.size() * (1 + exactNumberRoom)> cells;
    char* at = cells.data();
    for (const std::vector<double>& column : estimates.values) {
        *at++ = ',';
        if (origin != 0 && &column == &estimates[EventValue::Time] && !std::isnan(column[event])) {
            text.append(cells.data(), std::exchange(at, cells.data()));
            // A hit list's time is given to a tenth of a picosecond, with more digits than a double has.
            fmt::format_to(std::back_inserter(text), "{:.13f}", origin + column[event]);
        } else {
            at = putExact(at, column[event]);
        }
    }
    text.append(cells.data(), static_cast<std::size_t>(at - cells.data()));
}

class CsvEventSink final : public EventSink {
public:
    explicit CsvEventSink(const std::filesystem::path& path) : file_(path) {}

    void begin(const std::vector<std::string>& otherHeadings) override {
        std::string text = fmt::format("event,status,{}", fmt::join(eventValueNames, ","));
        appendCells(text, otherHeadings);
        file_.append(text + (std::ranges::count(otherHeadings, "flag") > 0 ? ",mvt_flag\n" : ",flag\n"));
    }

    void prepare(const EventBlock& events, BlockEstimates& estimates) const override {
        const std::span statuses = estimateStatusKinds();
        const std::span flags = estimateFlagKinds();
        std::string& text = estimates.text;
        text.clear();
        for (std::size_t event = 0; event < events.size(); ++event) {
            if (events.names.empty()) {
                const fmt::format_int number(events.numbers[event]);
                text.append(number.data(), number.size());
            } else {
                text += csvCell(events.names[event]);
            }
            text += ',';
            text += statuses[static_cast<std::size_t>(estimates.statuses[event])].name;
            appendValues(text, estimates, event, events.originOf(event));
            appendCells(text, events.othersOf(event));
            text += ',';
            text += flags[static_cast<std::size_t>(estimates.flags[event])].name;
            text += '\n';
        }
    }

    void write(const EventBlock& /*events*/, const BlockEstimates& estimates) override {
        file_.append(estimates.text);
        file_.noteWritten(estimates.text.size());
    }

private:
    static void appendCells(std::string& text, std::span<const std::string> cells) {
        for (const std::string& cell : cells) {
            text += ',';
            // Most such cells are a board's or a channel's number, which needs no guarding.
            text += plainWholeNumber(cell) ? cell : csvCell(cell);
        }
    }

    StreamedFile file_;
};

} // namespace

std::unique_ptr<EventSink> csvEventSink(const std::filesystem::path& path) {
    return std::make_unique<CsvEventSink>(path);
}

} // namespace mvt

#include "mvt/io/crossings/event_source.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/io/crossings/crossing_table_reader.hpp"
#include "mvt/io/crossings/hdf5_crossings.hpp"
#include "mvt/io/crossings/hit_list_reader.hpp"
#include "mvt/io/option_hint.hpp"

namespace mvt {
namespace {

/// No scintillation pulse lasts a millisecond, so greater widths are not in seconds.
constexpr double longestWidthInSeconds = 1e-3;

class OneChannel final : public EventSource {
public:
    OneChannel(std::unique_ptr<EventSource> all, std::string channel, std::string file)
        : all_(std::move(all)), channel_(std::move(channel)), file_(std::move(file)) {}

    [[nodiscard]] std::optional<CrossingRow> next() override {
        for (auto row = all_->next(); row; row = all_->next()) {
            if (row->channel.empty() || row->channel == channel_) {
                found_ = true;
                row->channel = channel_;
                return row;
            }
            example_ = std::move(row->channel);
        }
        if (!found_ && !example_.empty()) {
            throw Error(Message("The table has no event of channel \"%1\".", channel_),
                        Message("Name a channel as the table does, such as \"%1\".", example_), file_);
        }
        return std::nullopt;
    }
    [[nodiscard]] std::vector<std::string> otherHeadings() const override { return all_->otherHeadings(); }
    [[nodiscard]] std::vector<Message> warnings() const override { return all_->warnings(); }
    [[nodiscard]] double shareRead() const override { return all_->shareRead(); }

private:
    std::unique_ptr<EventSource> all_;
    std::string channel_;
    std::string file_;
    std::string example_;
    bool found_ = false;
};

} // namespace

std::size_t EventSource::read(std::span<EventBlock> blocks) {
    for (std::size_t filled = 0; filled < blocks.size(); ++filled) {
        EventBlock& block = blocks[filled];
        block.clear();
        while (block.size() < EventBlock::usualSize) {
            std::optional<CrossingRow> row = next();
            if (!row) {
                return filled + (block.size() > 0 ? 1 : 0);
            }
            block.add(std::move(*row));
        }
    }
    return blocks.size();
}

std::unique_ptr<EventSource> openEvents(const std::filesystem::path& path, std::size_t thresholds,
                                        const TableOptions& options) {
    std::unique_ptr<EventSource> source;
    if (!options.map && holdsHdf5(path)) {
        if (options.timeUnit.value_or(1) != 1) {
            throw Error(Message("An HDF5 table holds seconds."), Message("Store seconds, and state no other unit."),
                        path.string());
        }
        source = openHdf5Crossings(path, thresholds);
    } else if (options.map || isHitList(path)) {
        source = std::make_unique<HitListReader>(path, thresholds, options);
    } else {
        source = std::make_unique<CrossingTableReader>(path, thresholds, options.timeUnit);
    }
    if (options.channel.empty()) {
        return source;
    }
    return std::make_unique<OneChannel>(std::move(source), options.channel, path.string());
}

InferredUnit unitOfWidth(double width) {
    if (!(width > longestWidthInSeconds)) {
        return {};
    }
    // Scintillation pulses last from 2 ns to 20 µs. A width from 2,000 to 20,000 could be in either unit.
    for (const auto& [name, unit, least, most] :
         {std::tuple("ns", 1e-9, 2.0, 2e3), std::tuple("ps", 1e-12, 2e4, 2e7)}) {
        if (width >= least && width < most) {
            return {unit, Message("The times state no unit and cannot be seconds. They are taken as %1, which makes a "
                                  "typical pulse %2 wide; if that is wrong, give the time unit.",
                                  name, formatQuantity(width * unit, Unit::Second, 3))};
        }
    }
    throw Error(Message("The times state no unit, and a typical pulse cannot be %1 seconds wide.", formatNumber(width)),
                withOptionHint(Message("Give the time unit, or put it in the headings."), "--time-unit ns"));
}

void requireSeconds(const EdgeArrays& arrays) {
    // The order of magnitude is all that is needed.
    constexpr std::size_t enoughWidths = 500;
    std::vector<double> widths;
    for (std::size_t i = 0; i < arrays.rises.size() && widths.size() < enoughWidths; ++i) {
        if (const double width = std::abs(arrays.falls[i] - arrays.rises[i]); std::isfinite(width)) {
            widths.push_back(width);
        }
    }
    if (const double width = median(std::move(widths)); width > longestWidthInSeconds) {
        throw Error(Message("A typical pulse cannot be %1 seconds wide.", formatNumber(width)),
                    Message("Give the times in seconds."));
    }
}

} // namespace mvt

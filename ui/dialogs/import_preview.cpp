#include "ui/dialogs/import_preview.hpp"

#include "ui/plots/colours.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace mvt::ui {
namespace {

Waveform thinnedForPreview(const Waveform& waveform) {
    // The extremes of this many stretches look like the whole record at a screen's width, and draw much faster.
    constexpr std::size_t mostStretches = 4000;
    const std::size_t stretch = (waveform.size() + mostStretches - 1) / mostStretches;
    Waveform thinned;
    for (std::size_t first = 0; first < waveform.size(); first += stretch) {
        const auto part = std::span(waveform.values).subspan(first, std::min(stretch, waveform.size() - first));
        const auto [lowest, highest] = std::ranges::minmax_element(part);
        for (const auto extreme : {std::min(lowest, highest), std::max(lowest, highest)}) {
            // A wrong sample type gives floats of any size, which no axis can show.
            constexpr double largestShown = 1e100;
            if (std::abs(*extreme) < largestShown) {
                thinned.times.push_back(waveform.time(first + static_cast<std::size_t>(extreme - part.begin())));
                thinned.values.push_back(*extreme);
            }
        }
    }
    return thinned;
}

} // namespace

ImportPreview::Records ImportPreview::read(const DataSet& data) {
    Records records{data, {}};
    // The preview is read again after every change, so it shows few records, and only one if they are very long.
    constexpr std::size_t longRecordSamples = 1'000'000;
    constexpr std::size_t recordsShown = 8;
    const std::size_t shown = data.channel().longestRecord > longRecordSamples ? 1 : recordsShown;
    for (std::size_t index = 0; index < std::min(data.size(), shown); ++index) {
        Waveform waveform = data.read(index).waveform;
        if (!data.channel().interval) {
            waveform.start = 0;
            waveform.interval = 1;
        }
        records.waveforms.push_back(thinnedForPreview(waveform));
    }
    return records;
}

void ImportPreview::showRecords(const Records& records) {
    clearGraphs();
    const ChannelInfo& channel = records.data.channel();
    const DisplayUnit time = channel.interval ? DisplayUnit::of(Unit::Second) : DisplayUnit();
    const DisplayUnit level = DisplayUnit::of(channel.unit);
    // The first record is drawn last, on top of the others.
    for (std::size_t index = records.waveforms.size(); index-- > 0;) {
        const Waveform& waveform = records.waveforms[index];
        setPoints(addLine(axisRect(), index == 0 ? accentColour() : faded(recordColour(), 110)), waveform.times, time,
                  waveform.values, level);
    }
    xAxis->setLabel(channel.interval ? time.label(tr("Time")) : tr("Sample number"));
    yAxis->setLabel(level.label(tr("Level")));
    rescaleAxes();
    yAxis->scaleRange(1.1);
    setHome(xAxis, QCPRange(xAxis->range()));
    setHome(yAxis, QCPRange(yAxis->range()));
    replot();
}

void ImportPreview::clearRecords() {
    clearGraphs();
    replot();
}

} // namespace mvt::ui

#include "mvt/study/digitising.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pulse_survey.hpp"
#include "mvt/io/crossings/crossing_table.hpp"

namespace mvt {
namespace {

using Digitiser = std::function<EdgeTimes(Waveform waveform, std::size_t record)>;

Baseline baselineForDigitising(const DataSet& data, Polarity polarity) {
    data.requireInterval();
    return typicalBaseline(data, polarity);
}

double medianHeight(const DataSet& data, Polarity polarity, double baseline) {
    constexpr std::size_t enoughRecords = 200;
    const std::size_t count = std::min(data.size(), enoughRecords);
    std::vector<double> heights;
    heights.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        heights.push_back(std::ranges::max(readUpright(data, i * data.size() / count, polarity).waveform.interior()) -
                          baseline);
    }
    return median(finiteValues(heights));
}

std::size_t writeEdges(const DataSet& data, Polarity polarity, const Ladder& ladder, const Baseline& baseline,
                       const Digitiser& digitise, const std::filesystem::path& path, Progress& progress) {
    withErrorSource(data.title(), [&] { ladder.requireAbove(baseline.level, data.channel().unit); });
    const std::optional<UsualPulse> usual = surveyPulses(data, polarity, baseline);
    std::size_t trimmedRecords = 0;
    replaceTextFile(path, [&](std::ostream& stream) {
        writeCrossingHeader(stream, ladder.size());
        progress.begin(Message("Digitising"), data.size());
        std::size_t crossed = 0;
        for (std::size_t index = 0; index < data.size(); ++index) {
            progress.throwIfCancelled();
            Waveform waveform = readUpright(data, index, polarity).waveform;
            const Isolation isolation =
                usual && waveform.allFinite() ? isolateTriggeringPulse(waveform, *usual) : Isolation();
            trimmedRecords += isolation.kept ? 1 : 0;
            const EdgeTimes edges = digitise(trimmed(std::move(waveform), isolation.kept), index);
            crossed += std::ranges::any_of(edges, hasAnyEdge) ? 1 : 0;
            writeCrossingRow(stream, index, edges);
            progress.advance();
        }
        if (crossed == 0) {
            throw Error(Message("No record crosses any threshold; the lowest is %1, and the pulses are taken as %2.",
                                formatQuantity(ladder[0], data.channel().unit), adjectiveOf(polarity)),
                        Message("Check the ladder's unit (a bare number is volts) and the polarity."), data.title());
        }
    });
    return trimmedRecords;
}

} // namespace

std::size_t writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                               const std::filesystem::path& path, Progress& progress) {
    const auto digitise = [&](const Waveform& waveform, std::size_t /*record*/) {
        return edgesOf(frontEnd.stamped(frontEnd.switchingTimes(waveform, ladder)));
    };
    return writeEdges(data, polarity, ladder, baselineForDigitising(data, polarity), digitise, path, progress);
}

EmulatedTable writeEmulatedTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                                 const FrontEndSpec& spec, std::optional<double> typicalHeight, std::uint64_t seed,
                                 const std::filesystem::path& path, Progress& progress) {
    const Baseline baseline = baselineForDigitising(data, polarity);
    const FrontEndModel model = spec.modelFor(
        typicalHeight ? *typicalHeight : medianHeight(data, polarity, baseline.level), data.channel().unit);
    // A table's times lie on the TDC's own steps, and not at a phase for each event.
    FrontEnd exact = frontEnd;
    exact.tdcStep = 0;
    const EmulatedBoard board = BoardSeries::of(model, exact).drawn(ladder.size(), seed, 0);
    const auto digitise = [&](Waveform waveform, std::size_t record) {
        EdgeTimes edges =
            board.edges(board.series.frontEnd.crossingsOf(std::move(waveform), baseline.level), ladder, record);
        for (CrossingPair& pair : edges) {
            pair = {frontEnd.stamped(pair.rise), frontEnd.stamped(pair.fall)};
        }
        return edges;
    };
    return {board, writeEdges(data, polarity, ladder, baseline, digitise, path, progress)};
}

} // namespace mvt

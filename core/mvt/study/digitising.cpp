#include "mvt/study/digitising.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pulse_survey.hpp"

namespace mvt {
namespace {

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

std::optional<EmulatedBoard> boardFor(const DataSet& data, const DigitiseJob& job, double baseline) {
    if (job.boards.values.empty()) {
        return std::nullopt;
    }
    const FrontEndModel model = job.boards.modelFor(
        job.typicalHeight ? *job.typicalHeight : medianHeight(data, job.polarity, baseline), data.channel().unit);
    // A table's times lie on the TDC's own steps, and not at a phase for each event.
    FrontEnd exact = job.frontEnd;
    exact.tdcStep = 0;
    return BoardSeries::of(model, exact).drawn(job.ladder.size(), job.seed, 0);
}

EdgeTimes stampedEdges(Waveform waveform, std::size_t record, const DigitiseJob& job,
                       const std::optional<EmulatedBoard>& board, double baseline) {
    if (!board) {
        return edgesOf(job.frontEnd.stamped(job.frontEnd.switchingTimes(waveform, job.ladder)));
    }
    EdgeTimes edges =
        board->edges(board->series.frontEnd.crossingsOf(std::move(waveform), baseline), job.ladder, record);
    for (CrossingPair& pair : edges) {
        pair = {job.frontEnd.stamped(pair.rise), job.frontEnd.stamped(pair.fall)};
    }
    return edges;
}

} // namespace

DigitisedRecords digitiseRecords(const DataSet& data, const DigitiseJob& job, const EdgeSink& sink,
                                 Progress& progress) {
    data.requireInterval();
    const Baseline baseline = typicalBaseline(data, job.polarity);
    DigitisedRecords result{boardFor(data, job, baseline.level)};
    withErrorSource(data.title(), [&] { job.ladder.requireAbove(baseline.level, data.channel().unit); });
    const std::optional<UsualPulse> usual = surveyPulses(data, job.polarity, baseline);

    struct DigitisedRecord {
        EdgeTimes edges;
        bool trimmed = false;
    };
    // The threads share so many records at a time, whose edges then go to the sink in order.
    constexpr std::size_t batchRecords = 1024;
    bool anyCrossed = false;
    progress.begin(Message("Digitising"), data.size());
    for (std::size_t first = 0; first < data.size(); first += batchRecords) {
        std::vector<DigitisedRecord> batch(std::min(batchRecords, data.size() - first));
        forEachIndex(batch.size(), progress, [&](std::size_t i) {
            Waveform waveform = readUpright(data, first + i, job.polarity).waveform;
            const Isolation isolation =
                usual && waveform.allFinite() ? isolateTriggeringPulse(waveform, *usual) : Isolation();
            batch[i] = {stampedEdges(trimmed(std::move(waveform), isolation.kept), first + i, job, result.board,
                                     baseline.level),
                        isolation.kept.has_value()};
        });
        for (const DigitisedRecord& record : batch) {
            result.trimmedRecords += record.trimmed ? 1 : 0;
            anyCrossed = anyCrossed || std::ranges::any_of(record.edges, hasAnyEdge);
            sink(record.edges);
        }
    }
    if (!anyCrossed) {
        throw Error(Message("No record crosses any threshold; the lowest is %1, and the pulses are taken as %2.",
                            formatQuantity(job.ladder[0], data.channel().unit), adjectiveOf(job.polarity)),
                    Message("Check the ladder's unit (a bare number is volts) and the polarity."), data.title());
    }
    return result;
}

DigitisedRecords digitiseToFile(const DataSet& data, const DigitiseJob& job, const std::filesystem::path& path,
                                Progress& progress) {
    DigitisedRecords result;
    writeCrossingFile(path, job.ladder.size(), data.channel().simulated || !job.boards.values.empty(),
                      [&](const EdgeSink& sink) { result = digitiseRecords(data, job, sink, progress); });
    return result;
}

} // namespace mvt

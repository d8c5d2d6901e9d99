#include "mvt/study/digitising.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/pulse_survey.hpp"
#include "mvt/io/crossings/crossing_table.hpp"

namespace mvt {

std::size_t writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                               const std::filesystem::path& path, Progress& progress) {
    data.requireInterval();
    const Baseline baseline = typicalBaseline(data, polarity);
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
            const CrossingTimes times =
                frontEnd.stamped(frontEnd.switchingTimes(trimmed(std::move(waveform), isolation.kept), ladder));
            crossed += crossedCount(times);
            writeCrossingRow(stream, index, times);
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

} // namespace mvt

#include "mvt/study/digitising.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/io/crossings/crossing_table.hpp"

namespace mvt {

void writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                        const std::filesystem::path& path, Progress& progress) {
    data.requireInterval();
    const double baseline = typicalBaseline(data, polarity).level;
    withErrorSource(data.title(), [&] { ladder.requireAbove(baseline, data.channel().unit); });
    replaceTextFile(path, [&](std::ostream& stream) {
        writeCrossingHeader(stream, ladder.size());
        progress.begin(Message("Digitising"), data.size());
        std::size_t crossed = 0;
        for (std::size_t index = 0; index < data.size(); ++index) {
            progress.throwIfCancelled();
            const CrossingTimes times =
                frontEnd.stamped(frontEnd.switchingTimes(readUpright(data, index, polarity).waveform, ladder));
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
}

} // namespace mvt

#include "mvt/present/csv_tables.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/characterise/orientation.hpp"
#include "mvt/io/crossings/crossing_table.hpp"

#include <ostream>

namespace mvt {

void writeFitTable(const Scan& scan, const PulseFamily& family, const std::filesystem::path& path) {
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << "pulse,status";
        for (const ParameterInfo& info : family.parameters()) {
            stream << ',' << info.name;
        }
        stream << ",charge,peak\n";
        for (std::size_t index = 0; index < scan.pulses.size(); ++index) {
            const std::optional<Pulse>& fit = scan.pulses[index].fit;
            stream << index << ',' << kindOf(scan.pulses[index].status).name;
            for (std::size_t i = 0; i < family.parameters().size(); ++i) {
                stream << ',' << formatExact(fit ? (*fit)[i] : noValue);
            }
            stream << ',' << formatExact(fit ? fit->charge().value : noValue) << ','
                   << formatExact(fit ? fit->height().value : noValue) << '\n';
        }
    });
}

void writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& digitiser,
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
            CrossingTimes times = digitise(readUpright(data, index, polarity).waveform, ladder, digitiser);
            digitiser.stamp(times);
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

#include "mvt/reconstruct/event_table.hpp"

#include "mvt/io/text/csv_cell.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

void writeCells(std::ostream& stream, const std::vector<std::string>& cells) {
    for (const std::string& cell : cells) {
        stream << ',' << csvCell(cell);
    }
}

/// Gives a hit list's time to a tenth of a picosecond, with more digits than a double has.
std::string onsetText(const CrossingRow& row, double time) {
    return row.origin == 0 || std::isnan(time) ? formatExact(time) : fmt::format("{:.13f}", row.origin + time);
}

} // namespace

void writeEventHeader(std::ostream& stream, const std::vector<std::string>& otherHeadings) {
    stream << "event,status,A,t0,tau_d,tau_r,b,charge,peak,sigma_A,sigma_t0,sigma_charge,sigma_peak";
    writeCells(stream, otherHeadings);
    stream << (std::ranges::count(otherHeadings, "flag") > 0 ? ",mvt_flag\n" : ",flag\n");
}

void writeEventRow(std::ostream& stream, const CrossingRow& row, const Estimate& estimate) {
    using enum Target;
    // A template has no time constants, so it leaves their cells empty.
    const auto shape = [&](std::string_view name) {
        const auto index = estimate.pulse ? estimate.pulse->family().indexOf(name) : std::nullopt;
        return index ? (*estimate.pulse)[*index] : noValue;
    };
    stream << csvCell(row.event) << ',' << kindOf(estimate.status).name << ','
           << formatExact(estimate.values[Amplitude]) << ',' << onsetText(row, estimate.values[Time]);
    for (const double value :
         {shape("tau_d"), shape("tau_r"), shape("b"), estimate.values[Charge], estimate.values[Peak],
          estimate.sigmas[Amplitude], estimate.sigmas[Time], estimate.sigmas[Charge], estimate.sigmas[Peak]}) {
        stream << ',' << formatExact(value);
    }
    writeCells(stream, row.others);
    stream << ',' << kindOf(estimate.flag).name << '\n';
}

} // namespace mvt

#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/calibrate/channel_readouts.hpp"
#include "mvt/io/crossings/event_source.hpp"
#include "mvt/settings/study_settings.hpp"

#include <map>

namespace mvt {

struct TableJob {
    std::filesystem::path table;
    /// Without an estimator, the shape is fitted to the table itself and then held fixed.
    ReadoutBasis basis;
    /// That fit takes these parts of the shape and the noise as known.
    Overrides pulse;
    Overrides noise;
    TableOptions reading;
    Unit unit = Unit::Volt;
    /// The estimator was trained on simulated pulses.
    bool simulated = false;
    /// A fitted shape is of this family.
    const PulseFamily* family = pulseFamilies().front().family;
    /// These events are read in place of a file, and `table` only names them. They must outlive the job.
    std::optional<EdgeArrays> arrays;

    [[nodiscard]] std::unique_ptr<EventSource> openTable() const;
};

struct TableSummary {
    std::size_t events = 0;
    std::map<EstimateStatus, std::size_t> statuses;
    /// Only answered events are flagged.
    std::map<EstimateFlag, std::size_t> flags;
    std::size_t unfamiliar = 0;
    /// The spectrum is of the charge, on bins placed by the table's first events.
    Histogram spectrum;
    /// Each channel that the table names has a spectrum too.
    std::map<std::string, Histogram> channels;
    /// The shape is present if it was fitted to the table.
    std::optional<Pulse> shape;
    std::vector<Message> warnings;
    Unit unit = Unit::Volt;
    bool simulated = false;
    /// A board's corrections were applied.
    bool calibrated = false;
};

/// Places bins for the charges of a table's first events.
[[nodiscard]] Histogram emptySpectrumFor(std::span<const double> charges);

/// Estimates every event in constant memory, and writes them to `output` if that is given: as HDF5 if its name ends in
/// .h5 or .hdf5, and otherwise as CSV.
[[nodiscard]] TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                                            Progress& progress);

/// Does the same into a sink. `readouts` may be empty, or come from an earlier job with this basis, which spares
/// training them again.
[[nodiscard]] TableSummary reconstructInto(EventSink& sink, const TableJob& job,
                                           std::optional<ChannelReadouts>& readouts, Progress& progress);

} // namespace mvt

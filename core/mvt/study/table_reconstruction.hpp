#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/crossings/crossing_table_reader.hpp"
#include "mvt/settings/study_settings.hpp"

#include <map>

namespace mvt {

struct TableJob {
    std::filesystem::path table;
    Ladder ladder;
    /// Without an estimator, the shape is fitted to the table itself and then held fixed.
    std::shared_ptr<const Estimator> estimator;
    /// That fit takes these parts of the shape and the noise as known.
    Overrides pulse;
    Overrides noise;
    /// One unit of the table's times is so many seconds.
    std::optional<double> timeUnit;
    Unit unit = Unit::Volt;
    /// The estimator was trained on simulated pulses.
    bool simulated = false;
    /// A fitted shape is of this family.
    const PulseFamily* family = pulseFamilies().front().family;
};

struct TableSummary {
    std::size_t events = 0;
    std::map<EstimateStatus, std::size_t> statuses;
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
};

/// Estimates every event in constant memory, writing one row each to `output` if that is given.
[[nodiscard]] TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                                            Progress& progress);

} // namespace mvt

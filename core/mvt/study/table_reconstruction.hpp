#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/crossings/crossing_table_reader.hpp"
#include "mvt/settings/study_settings.hpp"

#include <map>

namespace mvt {

struct TableJob {
    std::filesystem::path table;
    Ladder ladder;
    /// If null, the shape is fitted to the table itself and then held fixed.
    std::shared_ptr<const Estimator> estimator;
    /// Known parts of the shape and the noise, for that fit.
    Overrides pulse;
    Overrides noise;
    /// Seconds per unit of the table's times.
    std::optional<double> timeUnit;
    Unit unit = Unit::Volt;
    /// The estimator was trained on simulated pulses.
    bool simulated = false;
    /// Of the shape that is fitted.
    const PulseFamily* family = pulseFamilies().front().family;
};

struct TableSummary {
    std::size_t events = 0;
    std::map<EstimateStatus, std::size_t> statuses;
    std::size_t unfamiliar = 0;
    /// Of the charge, on bins placed by the table's first events.
    Histogram spectrum;
    /// The same by channel, if the table names channels.
    std::map<std::string, Histogram> channels;
    /// Present if it was fitted to the table.
    std::optional<Pulse> shape;
    std::vector<Message> warnings;
    Unit unit = Unit::Volt;
    bool simulated = false;
};

/// Estimates every event in constant memory, writing one row each to `output` if that is given.
[[nodiscard]] TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                                            Progress& progress);

} // namespace mvt

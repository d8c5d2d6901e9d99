#pragma once

#include "mvt/study/table_reconstruction.hpp"

namespace mvt {

struct CalibrationJob {
    /// The job's basis must have a library. A calibration in it is kept for the channels that the table lacks.
    TableJob table;
    /// The board is taken to be one of this series.
    FrontEndModel model;
    GainChoice gain;
};

struct TableCalibration {
    std::shared_ptr<const CalibratedBoard> board;
    /// These channels were calibrated from this table, and those could not be.
    std::vector<std::string> calibrated;
    std::map<std::string, Error> failed;
    /// The spectra are of the events that were used, with all channels together, on the same bins.
    Histogram before;
    Histogram after;
    std::vector<Message> warnings;
    Unit unit = Unit::Volt;
    bool simulated = false;
};

/// Calibrates every channel of the table, in bounded memory. Throws if none can be calibrated.
[[nodiscard]] TableCalibration calibrateTable(const CalibrationJob& job, Progress& progress);

} // namespace mvt

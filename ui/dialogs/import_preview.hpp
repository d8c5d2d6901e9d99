#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/io/data_set.hpp"

#include <vector>

namespace mvt::ui {

/// The first few records of a data set, as they would be read.
class ImportPreview : public Plot {
    Q_OBJECT

public:
    struct Records {
        DataSet data;
        /// The times are sample numbers if the data set has no interval.
        std::vector<Waveform> waveforms;
    };

    /// Reads the records from their files, so call it from a job. Long records are thinned to their extremes.
    [[nodiscard]] static Records read(const DataSet& data);

    explicit ImportPreview(QWidget* parent = nullptr) : Plot(parent) {}

    void showRecords(const Records& records);
    void clearRecords();
};

} // namespace mvt::ui

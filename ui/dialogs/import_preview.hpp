#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/io/data_set.hpp"

namespace mvt::ui {

/// The first few records of a data set, as they would be read.
class ImportPreview : public Plot {
    Q_OBJECT

public:
    struct Records {
        DataSet data;
        /// Against sample numbers if the data set has no interval.
        std::vector<Waveform> waveforms;
    };

    /// Reads files, so it belongs in a job. Long records are thinned to their extremes.
    [[nodiscard]] static Records read(const DataSet& data);

    explicit ImportPreview(QWidget* parent = nullptr) : Plot(parent) {}

    void showRecords(const Records& records);
    void clearRecords();
};

} // namespace mvt::ui

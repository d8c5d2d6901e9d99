#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/pulse/target.hpp"

namespace mvt::ui {

/// Error histograms side by side, on the same bins and the same scale.
class ErrorHistograms : public Plot {
    Q_OBJECT

public:
    struct Series {
        QString name;
        QColor colour;
        std::vector<double> errors;
    };

    using Plot::Plot;
    void showErrors(const std::vector<Series>& series, Target target);
};

} // namespace mvt::ui

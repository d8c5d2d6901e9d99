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
        /// The record behind each error.
        std::vector<std::size_t> records;
    };

    explicit ErrorHistograms(QWidget* parent = nullptr);
    void showErrors(const std::vector<Series>& series, Target target);

signals:
    /// Those in the bin that was clicked.
    void recordsPicked(const std::vector<std::size_t>& records);

private:
    std::vector<Series> series_;
    std::vector<Histogram> bins_;
    DisplayUnit unit_;
};

} // namespace mvt::ui

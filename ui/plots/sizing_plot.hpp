#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/study/sizing.hpp"

namespace mvt::ui {

/// Measured and predicted error against the number of comparators, one colour per TDC step.
class SizingPlot : public Plot {
    Q_OBJECT

public:
    /// Null clears it.
    void showSizing(const Sizing* sizing, std::optional<double> requirement);
};

} // namespace mvt::ui

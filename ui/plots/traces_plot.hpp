#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/validate/aligned_traces.hpp"

namespace mvt::ui {

/// A few recorded pulses, aligned on their onsets.
class TracesPlot : public Plot {
    Q_OBJECT

public:
    void showTraces(const AlignedTraces& traces, const DisplayUnit& signal);
};

} // namespace mvt::ui

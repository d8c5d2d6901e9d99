#pragma once

#include "ui/document/ladder_entry.hpp"
#include "ui/plots/plot.hpp"

#include "mvt/pulse/crossing_times.hpp"

#include <optional>

namespace mvt::ui {

/// One record with its models, above the residual of the last of them.
class RecordPlot : public Plot {
    Q_OBJECT

public:
    /// The record's crossings of one ladder, and the pulse reconstructed from them.
    struct Digitised {
        LadderEntry entry;
        CrossingTimes crossings;
        std::optional<Pulse> reconstruction;
    };

    explicit RecordPlot(QWidget* parent = nullptr);

    void showRecord(const Waveform& waveform, Unit unit, const std::optional<Pulse>& fit,
                    const std::optional<Digitised>& digitised = std::nullopt);
    /// Tints this stretch of the record on show.
    void showGate(double from, double to);
    void clearRecord();

private:
    QCPAxisRect* residualFrame_;
    DisplayUnit time_;
};

} // namespace mvt::ui

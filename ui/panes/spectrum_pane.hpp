#pragma once

#include "ui/panes/pane.hpp"
#include "ui/text.hpp"

class QComboBox;
class QPushButton;

namespace mvt::ui {

class EnergyForm;
class FigureTable;
class QuantityField;
class SpectrumPlot;

/// The spectrum with its peaks and its calibration, and the window of pulses to design for.
class SpectrumPane : public Pane {
    Q_OBJECT
public:
    explicit SpectrumPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void createWindowRows();
    void chooseWindow(const WindowRange& range);
    /// The spectrum on show follows the window to its new axis.
    void chooseWindowAxis(SpectrumAxis axis);
    /// End 0 is the lower one. Returns false, changing nothing, if the ends would cross.
    bool moveEnd(int end, double position);
    void typeEnd(int end, std::optional<double> position);
    void showSpectrum();
    [[nodiscard]] const EnergySpectrum& spectrumBy(SpectrumAxis axis);
    void showWindow(const PulseWindow& window);
    [[nodiscard]] DisplayUnit unitOf(SpectrumAxis axis) const;
    [[nodiscard]] QString summary(const PulseWindow& window) const;

    SpectrumPlot* plot_;
    QComboBox* axis_;
    QComboBox* windowAxis_;
    std::array<QuantityField*, 2> ends_;
    std::array<QuantityField*, 2> energyEnds_;
    QPushButton* photopeak_;
    EnergyForm* energy_;
    FigureTable* peaks_;
    QLabel* summary_;
    std::shared_ptr<const EnergySpectrum> heights_;
    std::shared_ptr<const EnergySpectrum> charges_;
    /// This is one of those two.
    const EnergySpectrum* shown_ = nullptr;
    /// The scales were made from these lines, for a window on this axis.
    std::optional<std::pair<EnergyCalibration, SpectrumAxis>> scaled_;
    std::optional<EnergyScale> windowScale_;
};

} // namespace mvt::ui

#pragma once

#include "ui/panes/pane.hpp"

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
    void chooseWindow(const WindowChoice& choice);
    /// End 0 is the lower one. Returns false, changing nothing, if the ends would cross.
    bool moveEnd(int end, double level);
    void typeEnd(int end, std::optional<double> level);
    void showSpectrum();
    void showWindow(const Window& window);
    [[nodiscard]] QString summary(const Window& window) const;

    SpectrumPlot* plot_;
    QComboBox* axis_;
    std::array<QuantityField*, 2> ends_;
    std::array<QuantityField*, 2> energyEnds_;
    QPushButton* photopeak_;
    EnergyForm* energy_;
    FigureTable* peaks_;
    QLabel* summary_;
    std::shared_ptr<const EnergySpectrum> heights_;
    /// The one on show, which may be the same.
    std::shared_ptr<const EnergySpectrum> shown_;
    std::optional<EnergyCalibration> shownLines_;
    std::optional<EnergyScale> heightScale_;
};

} // namespace mvt::ui

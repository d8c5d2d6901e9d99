#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

class QComboBox;

namespace mvt::ui {

class QuantityField;

/// The one or two known lines by which the spectrum is calibrated in keV.
class EnergyForm : public QWidget {
    Q_OBJECT
public:
    explicit EnergyForm(Document& document);

    /// `heights` is the spectrum by height, in which lines are sought.
    void refresh(std::shared_ptr<const EnergySpectrum> heights);

signals:
    void refused(const QString& text);
    void warned(const QString& text);

private:
    void chooseSource(int index);
    [[nodiscard]] IdentifiedLines withEnergy(std::size_t line, std::optional<double> energy) const;
    [[nodiscard]] IdentifiedLines withLevel(std::size_t line, std::optional<double> level) const;
    /// Makes one undo step, or refuses.
    void store(const std::function<IdentifiedLines()>& calibrate);

    Document& document_;
    std::shared_ptr<const EnergySpectrum> heights_;
    QComboBox* source_;
    std::array<QuantityField*, 2> energies_;
    std::array<QuantityField*, 2> levels_;
};

} // namespace mvt::ui

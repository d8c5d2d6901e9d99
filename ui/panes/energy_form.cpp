#include "ui/panes/energy_form.hpp"

#include "ui/panes/pane.hpp"
#include "ui/panes/quantity_field.hpp"

#include <QComboBox>
#include <QHBoxLayout>

namespace mvt::ui {

EnergyForm::EnergyForm(Document& document)
    : document_(document),
      source_(new QComboBox), energies_{new QuantityField("firstEnergy"), new QuantityField("secondEnergy")},
      levels_{new QuantityField("firstLevel"), new QuantityField("secondLevel")} {
    source_->setObjectName("calibrationSource");
    source_->setToolTip(tr("Finds the source's lines among the peaks. Correct their levels if it errs."));
    source_->addItem(tr("None"));
    for (const CalibrationSource& source : calibrationSources()) {
        source_->addItem(fromUtf8(source.name));
    }
    source_->addItem(tr("Typed"));
    QHBoxLayout* row = labelledRow({{tr("Calibrate with"), source_},
                                    {{}, energies_[0]},
                                    {tr("at"), levels_[0]},
                                    {tr("and"), energies_[1]},
                                    {tr("at"), levels_[1]}});
    row->setContentsMargins({});
    row->addStretch();
    setLayout(row);
    connect(source_, &QComboBox::activated, this, &EnergyForm::chooseSource);
    for (const std::size_t line : {0, 1}) {
        describe(*energies_.at(line), tr("The energy of known line %1").arg(line + 1));
        describe(*levels_.at(line), tr("The level of known line %1, in the spectrum by height").arg(line + 1));
        for (QuantityField* field : {energies_.at(line), levels_.at(line)}) {
            field->setMaximumWidth(100);
            connect(field, &QuantityField::refused, this, &EnergyForm::refused);
        }
        connect(energies_.at(line), &QuantityField::entered, this,
                [this, line](std::optional<double> energy) { store([&] { return withEnergy(line, energy); }); });
        connect(levels_.at(line), &QuantityField::entered, this,
                [this, line](std::optional<double> level) { store([&] { return withLevel(line, level); }); });
    }
}

void EnergyForm::chooseSource(int index) {
    if (index == source_->count() - 1) {
        energies_.front()->setFocus();
        return;
    }
    store([&] { return index > 0 ? heights_->identify(calibrationSources()[index - 1].energies) : IdentifiedLines(); });
}

IdentifiedLines EnergyForm::withEnergy(std::size_t line, std::optional<double> energy) const {
    EnergyCalibration lines = document_.state().energy;
    if (line < lines.size() && energy) {
        lines[line].energy = *energy;
    } else if (line < lines.size()) {
        lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(line));
    } else if (energy) {
        return heights_->withLine(lines, *energy);
    }
    return {lines};
}

IdentifiedLines EnergyForm::withLevel(std::size_t line, std::optional<double> level) const {
    EnergyCalibration lines = document_.state().energy;
    if (line >= lines.size()) {
        return {lines};
    }
    if (level) {
        lines[line].level = *level;
        return {lines};
    }
    const double energy = lines[line].energy;
    lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(line));
    return heights_->withLine(lines, energy);
}

void EnergyForm::store(const std::function<IdentifiedLines()>& calibrate) {
    try {
        const IdentifiedLines found = calibrate();
        static_cast<void>(heights_->scale(found.lines));
        document_.edit(tr("Calibrate the spectrum"), [&](DocumentState& state) { state.energy = found.lines; });
        if (!found.warning.empty()) {
            emit warned(translated(found.warning));
        }
    } catch (const Error& error) {
        emit refused(translated(error));
    }
    refresh(heights_);
}

void EnergyForm::refresh(std::shared_ptr<const EnergySpectrum> heights) {
    heights_ = std::move(heights);
    const EnergyCalibration& lines = document_.state().energy;
    const auto source = std::ranges::find_if(calibrationSources(), [&](const CalibrationSource& known) {
        return std::ranges::includes(known.energies, lines, {}, {}, &EnergyLine::energy);
    });
    source_->setCurrentIndex(lines.empty() ? 0 : 1 + static_cast<int>(source - calibrationSources().begin()));
    for (const std::size_t line : {0, 1}) {
        const bool given = line < lines.size();
        energies_.at(line)->showValue(given ? std::optional(lines[line].energy) : std::nullopt, noValue,
                                      DisplayUnit::of(Unit::ElectronVolt));
        levels_.at(line)->showValue(given ? std::optional(lines[line].level) : std::nullopt, noValue,
                                    DisplayUnit::of(document_.signalUnit()));
        energies_.at(line)->setEnabled(line <= lines.size());
        levels_.at(line)->setEnabled(given);
    }
}

} // namespace mvt::ui

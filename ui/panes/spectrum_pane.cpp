#include "ui/panes/spectrum_pane.hpp"

#include "ui/panes/energy_form.hpp"
#include "ui/panes/figure_table.hpp"
#include "ui/panes/quantity_field.hpp"
#include "ui/plots/spectrum_plot.hpp"

#include "mvt/present/findings.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

SpectrumPane::SpectrumPane(Workspace& workspace)
    : Pane(workspace, "spectrum"), plot_(new SpectrumPlot),
      axis_(new QComboBox), ends_{new QuantityField("windowLow"), new QuantityField("windowHigh")},
      energyEnds_{new QuantityField("windowLowEnergy"), new QuantityField("windowHighEnergy")},
      photopeak_(new QPushButton(tr("Photopeak ±10%"))), energy_(new EnergyForm(workspace.document)),
      peaks_(new FigureTable("peakFigures", tr("Peaks"))), summary_(plainLabel("summary")) {
    createWindowRows();
    summary_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    summary_->setAlignment(Qt::AlignTop);
    content()->addWidget(plot_, 1);
    content()->addWidget(summary_);
    content()->addWidget(energy_);
    content()->addWidget(peaks_);

    connect(energy_, &EnergyForm::refused, this, &Pane::refused);
    connect(energy_, &EnergyForm::warned, this, &Pane::warned);
    connect(plot_, &HandlePlot::gestureBegan, &document(), &Document::beginGesture);
    connect(plot_, &HandlePlot::gestureEnded, &document(), &Document::endGesture);
    connect(plot_, &HandlePlot::handleMoved, this, &SpectrumPane::moveEnd);
}

void SpectrumPane::createWindowRows() {
    auto* all = new QPushButton(tr("All pulses"));
    auto* logarithmic = new QCheckBox(tr("Log scale"));
    all->setObjectName("allPulses");
    logarithmic->setObjectName("logScale");
    photopeak_->setObjectName("photopeak");
    axis_->setObjectName("spectrumAxis");
    axis_->addItems({tr("By height"), tr("By charge")});
    describe(*axis_, tr("What the spectrum sorts pulses by"));
    const QStringList names{tr("The window's lower end"), tr("The window's upper end")};
    for (const int end : {0, 1}) {
        describe(*ends_.at(end), names[end]);
        describe(*energyEnds_.at(end), tr("%1 in keV, once the spectrum is calibrated").arg(names[end]));
        for (QuantityField* field : {ends_.at(end), energyEnds_.at(end)}) {
            field->setMaximumWidth(100);
            connect(field, &QuantityField::refused, this, &Pane::refused);
        }
        connect(ends_.at(end), &QuantityField::entered, this,
                [this, end](std::optional<double> level) { typeEnd(end, level); });
        connect(energyEnds_.at(end), &QuantityField::entered, this, [this, end](std::optional<double> energy) {
            typeEnd(end, energy && heightScale_ ? std::optional(heightScale_->positionOf(*energy)) : std::nullopt);
        });
    }
    QHBoxLayout* typed = labelledRow({{tr("Window from"), ends_[0]},
                                      {tr("to"), ends_[1]},
                                      {tr("or from"), energyEnds_[0]},
                                      {tr("to"), energyEnds_[1]}});
    typed->addStretch();
    QHBoxLayout* chosen = labelledRow({{{}, photopeak_}, {{}, all}, {{}, axis_}, {{}, logarithmic}});
    chosen->insertStretch(2);
    content()->addLayout(typed);
    content()->addLayout(chosen);
    connect(photopeak_, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::Photopeak); });
    connect(all, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::All); });
    connect(axis_, &QComboBox::currentIndexChanged, this, &SpectrumPane::invalidate);
    connect(logarithmic, &QCheckBox::toggled, plot_, &SpectrumPlot::setLogarithmic);
}

void SpectrumPane::chooseWindow(const WindowChoice& choice) {
    document().edit(tr("Change window"), [&](DocumentState& state) { state.settings.window = choice; });
}

bool SpectrumPane::moveEnd(int end, double level) {
    const DocumentState& state = document().state();
    if (!state.recording) {
        return false;
    }
    Window window = state.recording->window(state.settings.window);
    (end == 0 ? window.low : window.high) = level;
    if (window.low >= window.high) {
        return false;
    }
    chooseWindow(window);
    return true;
}

void SpectrumPane::typeEnd(int end, std::optional<double> level) {
    if (!level) {
        chooseWindow(NamedWindow::Photopeak);
    } else if (!moveEnd(end, *level)) {
        emit refused(tr("The window's lower end must be below its upper end. Change the other end first."));
    }
}

void SpectrumPane::showSpectrum() {
    const DocumentState& state = document().state();
    const auto axis = static_cast<SpectrumAxis>(axis_->currentIndex());
    if (!heights_ || &heights_->recording() != state.recording.get()) {
        heights_ = std::make_shared<const EnergySpectrum>(state.recording, SpectrumAxis::Height);
        shown_.reset();
    }
    if (!shown_ || shown_->axis() != axis) {
        shown_ =
            axis == SpectrumAxis::Height ? heights_ : std::make_shared<const EnergySpectrum>(state.recording, axis);
        plot_->showSpectrum(*shown_);
        shownLines_.reset();
    }
    if (std::exchange(shownLines_, state.energy) == state.energy) {
        return;
    }
    const auto showCalibrated = [this](const EnergyCalibration& lines) {
        heightScale_ = heights_->scale(lines);
        plot_->showScale(shown_->scale(lines));
        peaks_->showTable(peakTable(*shown_, lines));
    };
    // Data that has changed may no longer suit its lines.
    if (!attempt([&] { showCalibrated(state.energy); })) {
        showCalibrated({});
    }
    peaks_->fitHeight(4);
    peaks_->setVisible(!shown_->peaks().empty());
}

void SpectrumPane::showWindow(const Window& window) {
    plot_->showWindow(*shown_, window);
    const bool typed = std::holds_alternative<Window>(document().state().settings.window);
    for (const int end : {0, 1}) {
        const double level = end == 0 ? window.low : window.high;
        ends_.at(end)->showValue(typed ? std::optional(level) : std::nullopt, level,
                                 DisplayUnit::of(document().signalUnit()));
        const double energy = heightScale_ ? heightScale_->energyAt(level) : noValue;
        energyEnds_.at(end)->showValue(typed && heightScale_ ? std::optional(energy) : std::nullopt, energy,
                                       DisplayUnit::of(Unit::ElectronVolt));
        energyEnds_.at(end)->setEnabled(heightScale_.has_value());
    }
}

QString SpectrumPane::summary(const Window& window) const {
    const DocumentState& state = document().state();
    const Spectrum& spectrum = state.recording->spectrum;
    QStringList sentences;
    if (spectrum.photopeak) {
        sentences << tr("The photopeak is at %1.")
                         .arg(DisplayUnit::of(document().signalUnit()).withSymbol(*spectrum.photopeak));
    } else if (const auto finding = windowFinding(*state.recording, state.settings)) {
        sentences << translated(*finding);
    }
    const QString advice = shown_ == heights_ ? tr("Drag its ends to change it.")
                                              : tr("It chooses by height; its pulses are coloured here.");
    sentences << tr("The window holds %1 of %n usable pulse(s).", nullptr, static_cast<int>(spectrum.peaks.size()))
                     .arg(spectrum.countIn(window))
              << (analysis().basis() ? advice : analysis().obstacle());
    return sentences.join(' ');
}

QString SpectrumPane::refresh() {
    const DocumentState& state = document().state();
    if (!state.recording || state.recording->spectrum.peaks.empty()) {
        heights_ = shown_ = nullptr;
        return analysis().obstacle();
    }
    showSpectrum();
    const Window window = state.recording->window(state.settings.window);
    showWindow(window);
    energy_->refresh(heights_);
    photopeak_->setEnabled(state.recording->spectrum.photopeak.has_value());
    summary_->setText(summary(window));
    return {};
}

} // namespace mvt::ui

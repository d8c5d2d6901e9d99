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
    : Pane(workspace, "spectrum"), plot_(new SpectrumPlot), axis_(new QComboBox),
      windowAxis_(new QComboBox), ends_{new QuantityField("windowLow"), new QuantityField("windowHigh")},
      energyEnds_{new QuantityField("windowLowEnergy"), new QuantityField("windowHighEnergy")},
      photopeak_(new QPushButton(tr("Photopeak"))), energy_(new EnergyForm(workspace.document)),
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
    photopeak_->setToolTip(tr("Takes ±10% around a narrow line, and 1.5 times the FWHM of a broad peak."));
    windowAxis_->setObjectName("windowAxis");
    axis_->addItems(titlesOf(spectrumAxisChoices()));
    windowAxis_->addItems(titlesOf(spectrumAxisChoices()));
    windowAxis_->setToolTip(tr("What the window chooses pulses by: their highest sample, or their area in the gate"));
    describe(*axis_, tr("What the spectrum sorts pulses by"));
    const QStringList names{tr("The window's lower end"), tr("The window's upper end")};
    for (const int end : {0, 1}) {
        describe(*ends_.at(end), names[end]);
        describe(*energyEnds_.at(end), tr("%1 in keV, once the spectrum is calibrated").arg(names[end]));
        for (QuantityField* field : {ends_.at(end), energyEnds_.at(end)}) {
            field->setMaximumWidth(field == ends_.at(end) ? 150 : 100);
            connect(field, &QuantityField::refused, this, &Pane::refused);
        }
        connect(ends_.at(end), &QuantityField::entered, this,
                [this, end](std::optional<double> position) { typeEnd(end, position); });
        connect(energyEnds_.at(end), &QuantityField::entered, this, [this, end](std::optional<double> energy) {
            typeEnd(end, energy && windowScale_ ? std::optional(windowScale_->positionOf(*energy)) : std::nullopt);
        });
    }
    QHBoxLayout* typed = labelledRow({{tr("Window from"), ends_[0]},
                                      {tr("to"), ends_[1]},
                                      {tr("or from"), energyEnds_[0]},
                                      {tr("to"), energyEnds_[1]}});
    typed->addStretch();
    QHBoxLayout* chosen =
        labelledRow({{tr("Window"), windowAxis_}, {{}, photopeak_}, {{}, all}, {tr("Show"), axis_}, {{}, logarithmic}});
    // What only changes the view stands apart, at the right.
    chosen->insertStretch(4);
    content()->addLayout(chosen);
    content()->addLayout(typed);
    connect(windowAxis_, &QComboBox::activated, this,
            [this](int index) { chooseWindowAxis(static_cast<SpectrumAxis>(index)); });
    connect(photopeak_, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::Photopeak); });
    connect(all, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::All); });
    connect(axis_, &QComboBox::currentIndexChanged, this, &SpectrumPane::invalidate);
    connect(logarithmic, &QCheckBox::toggled, plot_, &SpectrumPlot::setLogarithmic);
}

void SpectrumPane::chooseWindow(const WindowRange& range) {
    document().edit(tr("Change window"), [&](DocumentState& state) { state.settings.window.range = range; });
}

void SpectrumPane::chooseWindowAxis(SpectrumAxis axis) {
    document().edit(tr("Change window"),
                    [&](DocumentState& state) { state.settings.window = state.settings.window.along(axis); });
    axis_->setCurrentIndex(static_cast<int>(axis));
}

bool SpectrumPane::moveEnd(int end, double position) {
    const DocumentState& state = document().state();
    if (!state.recording) {
        return false;
    }
    PulseWindow window = state.recording->window(state.settings.window);
    (end == 0 ? window.low : window.high) = position;
    if (window.low >= window.high) {
        return false;
    }
    chooseWindow(Window{window.low, window.high});
    return true;
}

void SpectrumPane::typeEnd(int end, std::optional<double> position) {
    if (!position) {
        chooseWindow(NamedWindow::Photopeak);
    } else if (!moveEnd(end, *position)) {
        emit refused(tr("The window's lower end must be below its upper end. Change the other end first."));
    }
}

const EnergySpectrum& SpectrumPane::spectrumBy(SpectrumAxis axis) {
    auto& spectrum = axis == SpectrumAxis::Height ? heights_ : charges_;
    if (!spectrum) {
        spectrum = std::make_shared<const EnergySpectrum>(document().state().recording, axis);
    }
    return *spectrum;
}

void SpectrumPane::showSpectrum() {
    const DocumentState& state = document().state();
    const SpectrumAxis windowAxis = state.settings.window.axis;
    // The view follows a window whose axis has changed by an undo, or with the project.
    if (windowAxis_->currentIndex() != static_cast<int>(windowAxis)) {
        windowAxis_->setCurrentIndex(static_cast<int>(windowAxis));
        axis_->setCurrentIndex(static_cast<int>(windowAxis));
    }
    if (!heights_ || &heights_->recording() != state.recording.get()) {
        charges_.reset();
        shown_ = nullptr;
        heights_ = std::make_shared<const EnergySpectrum>(state.recording, SpectrumAxis::Height);
    }
    if (const EnergySpectrum* wanted = &spectrumBy(static_cast<SpectrumAxis>(axis_->currentIndex()));
        std::exchange(shown_, wanted) != wanted) {
        plot_->showSpectrum(*shown_);
        scaled_.reset();
    }
    if (const std::pair wanted(state.energy, windowAxis); std::exchange(scaled_, wanted) == wanted) {
        return;
    }
    const auto showCalibrated = [&](const EnergyCalibration& lines) {
        windowScale_ = spectrumBy(windowAxis).scale(lines);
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

DisplayUnit SpectrumPane::unitOf(SpectrumAxis axis) const {
    return axis == SpectrumAxis::Height ? DisplayUnit::of(document().signalUnit())
                                        : DisplayUnit::ofCharge(document().signalUnit());
}

void SpectrumPane::showWindow(const PulseWindow& window) {
    plot_->showWindow(*shown_, window);
    const bool typed = std::holds_alternative<Window>(document().state().settings.window.range);
    for (const int end : {0, 1}) {
        const double position = end == 0 ? window.low : window.high;
        ends_.at(end)->showValue(typed ? std::optional(position) : std::nullopt, position, unitOf(window.axis));
        const double energy = windowScale_ ? windowScale_->energyAt(position) : noValue;
        energyEnds_.at(end)->showValue(typed && windowScale_ ? std::optional(energy) : std::nullopt, energy,
                                       DisplayUnit::of(Unit::ElectronVolt));
        energyEnds_.at(end)->setEnabled(windowScale_.has_value());
    }
}

QString SpectrumPane::summary(const PulseWindow& window) const {
    const DocumentState& state = document().state();
    const Spectrum& spectrum = state.recording->spectrumBy(window.axis);
    QStringList sentences;
    if (spectrum.photopeak) {
        sentences << tr("The training pulses put the photopeak at %1.")
                         .arg(unitOf(window.axis).withSymbol(*spectrum.photopeak));
    }
    if (const auto finding = windowFinding(*state.recording, state.settings)) {
        sentences << translated(*finding);
    }
    const QString advice = shown_->axis() == window.axis
                               ? tr("Drag its ends to change it.")
                               : tr("It lies on the other axis; its pulses are coloured here.");
    sentences << tr("The window holds %1 of %n usable pulse(s).", nullptr, static_cast<int>(spectrum.peaks.size()))
                     .arg(spectrum.countIn(window))
              << (analysis().basis() ? advice : analysis().obstacle());
    return sentences.join(' ');
}

QString SpectrumPane::refresh() {
    const DocumentState& state = document().state();
    if (!state.recording || state.recording->spectrum.peaks.empty()) {
        heights_ = charges_ = nullptr;
        shown_ = nullptr;
        return analysis().obstacle();
    }
    showSpectrum();
    const PulseWindow window = state.recording->window(state.settings.window);
    showWindow(window);
    energy_->refresh(heights_);
    photopeak_->setEnabled(state.recording->spectrumBy(window.axis).photopeak.has_value());
    summary_->setText(summary(window));
    return {};
}

} // namespace mvt::ui

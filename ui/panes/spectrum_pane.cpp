#include "ui/panes/spectrum_pane.hpp"

#include "ui/panes/quantity_field.hpp"
#include "ui/plots/spectrum_plot.hpp"

#include "mvt/study/findings.hpp"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

SpectrumPane::SpectrumPane(Workspace& workspace)
    : Pane(workspace, "spectrum"),
      plot_(new SpectrumPlot), ends_{new QuantityField("windowLow"), new QuantityField("windowHigh")},
      photopeak_(new QPushButton(tr("Photopeak ±10%"))), summary_(plainLabel("summary")) {
    auto* all = new QPushButton(tr("All pulses"));
    all->setObjectName("allPulses");
    photopeak_->setObjectName("photopeak");
    auto* controls = new QHBoxLayout;
    for (const int end : {0, 1}) {
        QuantityField* field = ends_.at(end);
        field->setMaximumWidth(110);
        controls->addWidget(new QLabel(end == 0 ? tr("Window from") : tr("to")));
        controls->addWidget(field);
        connect(field, &QuantityField::refused, this, &Pane::refused);
        connect(field, &QuantityField::entered, this, [this, end](std::optional<double> level) {
            if (!level) {
                chooseWindow(NamedWindow::Photopeak);
            } else if (!moveEnd(end, *level)) {
                emit refused(tr("The window's lower end must be below its upper end. Change the other end first."));
            }
        });
    }
    controls->addWidget(photopeak_);
    controls->addWidget(all);
    controls->addStretch();
    summary_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    summary_->setAlignment(Qt::AlignTop);
    content()->addLayout(controls);
    content()->addWidget(plot_, 1);
    content()->addWidget(summary_);

    connect(photopeak_, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::Photopeak); });
    connect(all, &QPushButton::clicked, this, [this] { chooseWindow(NamedWindow::All); });
    connect(plot_, &HandlePlot::gestureBegan, &document(), &Document::beginGesture);
    connect(plot_, &HandlePlot::gestureEnded, &document(), &Document::endGesture);
    connect(plot_, &HandlePlot::handleMoved, this, &SpectrumPane::moveEnd);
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

QString SpectrumPane::refresh() {
    const DocumentState& state = document().state();
    if (!state.recording || state.recording->spectrum.peaks.empty()) {
        return analysis().obstacle();
    }
    const Spectrum& spectrum = state.recording->spectrum;
    const DisplayUnit unit = DisplayUnit::of(document().signalUnit());
    if (shownRecording_.lock() != state.recording) {
        shownRecording_ = state.recording;
        plot_->showSpectrum(spectrum, unit);
    }
    const Window window = state.recording->window(state.settings.window);
    plot_->showWindow(window, unit);
    const bool typed = std::holds_alternative<Window>(state.settings.window);
    ends_[0]->showValue(typed ? std::optional(window.low) : std::nullopt, window.low, unit);
    ends_[1]->showValue(typed ? std::optional(window.high) : std::nullopt, window.high, unit);
    photopeak_->setEnabled(spectrum.photopeak.has_value());

    QStringList sentences;
    if (spectrum.photopeak) {
        sentences << tr("The photopeak is at %1.").arg(unit.withSymbol(*spectrum.photopeak));
    } else if (const auto finding = windowFinding(*state.recording, state.settings)) {
        sentences << translated(*finding);
    }
    sentences << tr("The window holds %1 of %n usable pulse(s).", nullptr, static_cast<int>(spectrum.peaks.size()))
                     .arg(spectrum.countIn(window))
              << (analysis().basis() ? tr("Drag its ends to change it.") : analysis().obstacle());
    summary_->setText(sentences.join(' '));
    return {};
}

} // namespace mvt::ui

#include "ui/panes/gate_pane.hpp"

#include "ui/panes/quantity_field.hpp"
#include "ui/plots/gate_plot.hpp"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

GatePane::GatePane(Workspace& workspace)
    : Pane(workspace, "gate"), plot_(new GatePlot), ends_{new QuantityField("gateFrom"), new QuantityField("gateTo")},
      automatic_(new QPushButton(tr("Automatic"))), reference_(new QComboBox), summary_(plainLabel("gateSummary")) {
    content()->addWidget(plot_, 1);
    createControls();

    connect(plot_, &HandlePlot::gestureBegan, this, [this] { dragging_ = true; });
    connect(plot_, &HandlePlot::handleMoved, this, [this](int end, double time) {
        // An end that is dragged past the other one just stays behind.
        if (shownRecording_.lock() && (end == 0 ? time < shownGate().to : time > shownGate().from)) {
            attempt([&] { moveEnd(end, time); });
        }
    });
    connect(plot_, &HandlePlot::gestureEnded, this, [this] {
        dragging_ = false;
        applyDraft();
    });
    connect(&workspace.onDemand, &OnDemandResults::changed, this, &GatePane::invalidate);
    // A job that failed or was cancelled leaves the document as it was, so the draft must go then too.
    connect(
        &workspace.jobs, &JobRunner::activityChanged, this,
        [this] {
            if (draft_) {
                invalidate();
            }
        },
        Qt::QueuedConnection);
}

void GatePane::createControls() {
    automatic_->setObjectName("automaticGate");
    automatic_->setToolTip(tr("Takes the main lobe of the mean pulse, as far as it exceeds 1% of its height."));
    reference_->setObjectName("reference");
    reference_->addItems(titlesOf(referenceChoices()));
    reference_->setToolTip(tr("The integral is free of any model. The fit is the paper's reference, and is only as "
                              "true as the pulse family."));
    summary_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    summary_->setAlignment(Qt::AlignTop);
    const QStringList names{tr("When the gate opens, from the rise through half height"),
                            tr("When the gate closes, from the rise through half height")};
    for (const int end : {0, 1}) {
        describe(*ends_.at(end), names[end]);
        ends_.at(end)->setMaximumWidth(100);
        connect(ends_.at(end), &QuantityField::refused, this, &Pane::refused);
        connect(ends_.at(end), &QuantityField::entered, this,
                [this, end](std::optional<double> time) { typeEnd(end, time); });
    }
    QHBoxLayout* row = labelledRow(
        {{tr("Gate from"), ends_[0]}, {tr("to"), ends_[1]}, {{}, automatic_}, {tr("Errors against"), reference_}});
    // The reference and its label stand apart, at the right.
    row->insertStretch(row->count() - 2);
    content()->addLayout(row);
    content()->addWidget(summary_);
    connect(automatic_, &QPushButton::clicked, this, [this] { typeEnd(0, std::nullopt); });
    connect(reference_, &QComboBox::activated, this, [this](int index) {
        document().edit(tr("Change reference"),
                        [&](DocumentState& state) { state.settings.reference = referenceChoices()[index].value; });
    });
}

Gate GatePane::shownGate() const { return draft_ ? *draft_ : document().state().recording->scan.gate.value(); }

void GatePane::moveEnd(int end, double time) {
    Gate gate = shownGate();
    (end == 0 ? gate.from : gate.to) = time;
    gate.requireValid();
    draft_ = gate;
    plot_->showGate(gate);
}

void GatePane::typeEnd(int end, std::optional<double> time) {
    if (!shownRecording_.lock()) {
        return;
    }
    if (!time) {
        draft_.reset();
        workspace().loader.setGate(std::nullopt);
    } else if (attempt([&] { moveEnd(end, *time); })) {
        applyDraft();
    }
    invalidate();
}

void GatePane::applyDraft() {
    if (draft_ && shownRecording_.lock()) {
        workspace().loader.setGate(draft_);
    }
    invalidate();
}

QString GatePane::summary() const {
    if (draft_) {
        return tr("Measuring the areas…");
    }
    if (document().state().settings.reference == Reference::Fit) {
        return tr("Errors are measured against the fit, so the gate serves only the spectrum by charge.");
    }
    QString advice = tr("A pulse's charge is its area in the gate. Drag the ends to change it.");
    const double* noise = workspace().onDemand.referenceNoise();
    if (noise == nullptr || std::isnan(*noise)) {
        return advice;
    }
    return advice + ' ' +
           tr("The baseline's noise makes that area uncertain by about %1, which adds to the errors of the charge.")
               .arg(fromUtf8(formatPercent(*noise)));
}

QString GatePane::refresh() {
    const DocumentState& state = document().state();
    if (!state.recording || !state.recording->scan.gate || state.recording->meanShape.times.empty()) {
        shownRecording_.reset();
        draft_.reset();
        return tr("There is no usable pulse to set a gate on.");
    }
    if (!dragging_ && !workspace().jobs.busy(Lane::Gate)) {
        draft_.reset();
    }
    const Gate gate = shownGate();
    if (std::exchange(shownRecording_, state.recording).lock() != state.recording) {
        plot_->showShape(state.recording->meanShape, gate);
    }
    plot_->showGate(gate);
    const bool typed = draft_ || state.recording->gateTyped;
    for (const int end : {0, 1}) {
        const double time = end == 0 ? gate.from : gate.to;
        ends_.at(end)->showValue(typed ? std::optional(time) : std::nullopt, time, DisplayUnit::ofTimesUpTo(gate.to));
    }
    automatic_->setEnabled(typed);
    reference_->setCurrentIndex(
        static_cast<int>(std::ranges::find(referenceChoices(), state.settings.reference, &Choice<Reference>::value) -
                         referenceChoices().begin()));
    summary_->setText(summary());
    return {};
}

} // namespace mvt::ui

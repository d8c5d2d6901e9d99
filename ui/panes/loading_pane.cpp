#include "ui/panes/loading_pane.hpp"

#include "ui/panes/pane.hpp"
#include "ui/plots/spectrum_plot.hpp"
#include "ui/plots/traces_plot.hpp"

namespace mvt::ui {

LoadingPane::LoadingPane(Workspace& workspace)
    : caption_(plainLabel("loadingCaption")), pulses_(new TracesPlot), spectrum_(new SpectrumPlot) {
    setObjectName("loading");
    setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(caption_);
    layout->addWidget(pulses_, 1);
    layout->addWidget(spectrum_, 1);
    hide();
    connect(&workspace.loader, &Loader::previewed, this, &LoadingPane::showPreview);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, [this, &workspace] {
        if (!workspace.jobs.busy(Lane::Load)) {
            hide();
        }
    });
}

void LoadingPane::showPreview(const LoadPreview& preview) {
    const QString title = fromUtf8(preview.data.title());
    caption_->setText(tr("%1: %2 of %3 records so far")
                          .arg(preview.data.channel().simulated ? tr("%1 (simulated)").arg(title) : title,
                               QString::number(preview.done), QString::number(preview.data.size())));
    const DisplayUnit unit = DisplayUnit::of(preview.unit);
    pulses_->showTraces(preview.firstPulses, unit);
    spectrum_->showBins(preview.spectrum.histogram, preview.unit);
    show();
    raise();
}

} // namespace mvt::ui

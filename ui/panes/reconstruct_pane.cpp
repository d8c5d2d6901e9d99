#include "ui/panes/reconstruct_pane.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/panes/table_picker.hpp"
#include "ui/plots/charge_spectrum_plot.hpp"

#include "mvt/present/theory_tables.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/study/digitising.hpp"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mvt::ui {

ReconstructPane::ReconstructPane(Workspace& workspace)
    : Pane(workspace, "reconstruct"), table_(new TablePicker("table")), source_(new QComboBox), detail_(new QLineEdit),
      browseProject_(new QPushButton(tr("Browse…"))), run_(new QPushButton(tr("Reconstruct"))),
      save_(new QPushButton(tr("Save estimates…"))), channel_(new QComboBox), plot_(new ChargeSpectrumPlot),
      text_(plainLabel("tableSummary")), offer_(new OfferBox("tableHint")) {
    source_->setObjectName("estimatorSource");
    detail_->setObjectName("sourceDetail");
    run_->setObjectName("reconstructTable");
    save_->setObjectName("saveEstimates");
    channel_->setObjectName("tableChannel");
    source_->addItems({tr("Active ladder and estimator"), tr("Project file"), tr("Typed ladder only")});
    describe(*source_, tr("Where the estimator comes from"));
    describe(*detail_, tr("The project file or the typed ladder"));
    describe(*channel_, tr("Channel"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(run_);
    buttons->addWidget(save_);
    buttons->addStretch();
    buttons->addWidget(channel_);
    auto* origin = new QHBoxLayout;
    origin->addWidget(source_);
    origin->addWidget(detail_, 1);
    origin->addWidget(browseProject_);
    content()->addWidget(table_);
    content()->addLayout(origin);
    content()->addLayout(buttons);
    content()->addWidget(text_);
    content()->addWidget(plot_, 1);
    content()->addWidget(offer_, 1);
    content()->addStretch();

    connect(browseProject_, &QPushButton::clicked, this, [this] {
        askForFile(this, {tr("Open a project"), tr("Projects (*.mvt)")},
                   [this](const QString& path) { detail_->setText(path); });
    });
    connect(run_, &QPushButton::clicked, this, [this] { run(std::nullopt); });
    connect(save_, &QPushButton::clicked, this, [this] {
        askForFile(this, {tr("Save the estimates"), "CSV (*.csv)", "events.csv"},
                   [this](const QString& path) { run(toPath(path)); });
    });
    connect(source_, &QComboBox::currentIndexChanged, this, [this] {
        detail_->clear();
        forgetSummary();
    });
    connect(table_, &TablePicker::changed, this, &ReconstructPane::forgetSummary);
    connect(detail_, &QLineEdit::textChanged, this, &ReconstructPane::forgetSummary);
    connect(channel_, &QComboBox::activated, this, &ReconstructPane::showSpectrum);
    showSummary();
}

ReconstructPane::Source ReconstructPane::source() const { return static_cast<Source>(source_->currentIndex()); }

std::function<TableJob()> ReconstructPane::jobFromControls() const {
    const std::filesystem::path table = table_->table();
    const std::string detail = withDecimalPoints(detail_->text()).toStdString();
    if (source() == Source::Project) {
        return [table, project = toPath(detail_->text())] { return loadProject(project).tableJob(table); };
    }
    if (source() == Source::TypedLadder) {
        return [table, detail] {
            return TableJob{.table = table,
                            .basis = {Ladder::parse(detail, Ladder::unitOf(detail))},
                            .unit = Ladder::unitOf(detail)};
        };
    }
    const auto active = analysis().ladder(document().selection().active);
    const DocumentState& state = document().state();
    const LadderTrials* trials = active ? analysis().trials(*active) : nullptr;
    if (!(state.away && active && state.away->estimatorFor(active->ladder) != nullptr) &&
        (trials == nullptr || !trials->chosen.estimator->seesOnlyCrossings())) {
        throw Error(Message("There is no trained estimator that works from crossing times alone."),
                    Message("Open recorded pulses and choose one, or use a project or a typed ladder."));
    }
    // The table is read just as the saved project would read it, with its front end and its board's corrections.
    return [table, state, ladders = document().ladderList()] {
        Progress unreported;
        return state.project(ladders, Training::Include, unreported).tableJob(table);
    };
}

void ReconstructPane::run(const std::optional<std::filesystem::path>& output) {
    attempt([&] {
        const auto work = [makeJob = jobFromControls(), reading = table_->reading(), output](JobRunner::Job& running) {
            TableJob job = makeJob();
            job.reading = reading;
            return reconstructTable(job, output, running.progress);
        };
        forgetSummary();
        // The pane can go before the workspace that runs the job.
        workspace().jobs.start(Lane::Reconstruct, work, [pane = QPointer(this)](TableSummary summary) {
            if (!pane.isNull()) {
                pane->summary_ = std::move(summary);
                pane->showSummary();
            }
        });
    });
}

void ReconstructPane::tryOpenPulses() {
    scratch_ = std::make_shared<QTemporaryDir>();
    if (!scratch_->isValid()) {
        emit refused(tr("No temporary folder can be made: %1").arg(scratch_->errorString()));
        return;
    }
    const auto work = [basis = analysis().basis(), ladder = analysis().activeLadder().value().ladder,
                       folder = scratch_](JobRunner::Job& job) {
        const Scan& scan = basis->scan();
        const QString path = folder->filePath("open-pulses.csv");
        writeCrossingTable(scan.data, scan.polarity, ladder, basis->setup.frontEnd, toPath(path), job.progress);
        return path;
    };
    workspace().jobs.start(Lane::Reconstruct, work, [pane = QPointer(this)](const QString& path) {
        if (!pane.isNull()) {
            pane->source_->setCurrentIndex(static_cast<int>(Source::ActiveLadder));
            pane->table_->chooseTable(path);
            pane->run(std::nullopt);
        }
    });
}

void ReconstructPane::forgetSummary() {
    summary_.reset();
    showSummary();
    invalidate();
}

void ReconstructPane::showSummary() {
    plot_->setVisible(summary_.has_value());
    offer_->setVisible(offer_->isVisibleTo(this) && !summary_);
    channel_->setVisible(summary_ && !summary_->channels.empty());
    if (!summary_) {
        text_->setText(tr("Choose a table and where the estimator comes from, then press Reconstruct."));
        return;
    }
    QStringList counts;
    for (const auto& [status, count] : summary_->statuses) {
        counts << QString("%1: %2").arg(translated(kindOf(status).description)).arg(count);
    }
    for (const auto& [flag, count] : summary_->flags) {
        counts << QString("%1: %2").arg(translated(kindOf(flag).description)).arg(count);
    }
    QStringList lines{tr("%n event(s)", nullptr, static_cast<int>(summary_->events)) + " (" + counts.join("; ") + ")."};
    if (const auto& shape = summary_->shape) {
        lines << tr("The shape fitted to the table has %1.").arg(translated(describeShape(*shape, summary_->unit)));
    }
    if (summary_->calibrated) {
        lines << tr("The board's corrections were applied.");
    }
    if (summary_->simulated) {
        lines << tr("The estimator was trained on simulated data.");
    }
    text_->setText((lines << translated(summary_->warnings)).join('\n').trimmed());
    channel_->clear();
    channel_->addItem(tr("All %n channel(s)", nullptr, static_cast<int>(summary_->channels.size())));
    for (const auto& [name, spectrum] : summary_->channels) {
        channel_->addItem(fromUtf8(name));
    }
    showSpectrum();
}

void ReconstructPane::showSpectrum() {
    const int index = channel_->currentIndex();
    plot_->showSpectrum(index > 0 ? std::next(summary_->channels.begin(), index - 1)->second : summary_->spectrum,
                        summary_->unit);
}

QString ReconstructPane::refresh() {
    detail_->setEnabled(source() != Source::ActiveLadder);
    detail_->setPlaceholderText(
        QStringList{QString(), tr("A project that was saved with its pulses"), "40mV,110mV,180mV,270mV"}.value(
            source_->currentIndex()));
    browseProject_->setEnabled(source() == Source::Project);
    // A board's corrections would be wrong for ideal comparators' edges.
    offer_->setVisible(!summary_ && analysis().canMeasure() && !document().state().board &&
                       !workspace().boards.hasFrontEnd());
    offer_->showReason(tr("With no table yet, ideal comparators can digitise the open pulses."),
                       {tr("Try it on the open pulses"), [this] { tryOpenPulses(); }});
    run_->setEnabled(!table_->table().empty());
    save_->setEnabled(run_->isEnabled());
    return {};
}

} // namespace mvt::ui

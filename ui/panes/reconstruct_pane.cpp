#include "ui/panes/reconstruct_pane.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/plots/charge_spectrum_plot.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/settings/typed_values.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mvt::ui {

ReconstructPane::ReconstructPane(Workspace& workspace)
    : Pane(workspace, "reconstruct"), table_(new QLineEdit), source_(new QComboBox), detail_(new QLineEdit),
      browseProject_(new QPushButton(tr("Browse…"))), timeUnit_(new QComboBox),
      run_(new QPushButton(tr("Reconstruct"))), save_(new QPushButton(tr("Save estimates…"))), channel_(new QComboBox),
      plot_(new ChargeSpectrumPlot), text_(plainLabel("tableSummary")) {
    table_->setObjectName("tablePath");
    source_->setObjectName("estimatorSource");
    detail_->setObjectName("sourceDetail");
    run_->setObjectName("reconstructTable");
    save_->setObjectName("saveEstimates");
    channel_->setObjectName("tableChannel");
    table_->setPlaceholderText(tr("A table of crossing times, from hardware or \"mvt digitise\""));
    source_->addItems({tr("Active ladder and estimator"), tr("Project file"), tr("Typed ladder only")});
    timeUnit_->addItems({tr("Times as the table says"), "s", "ns", "ps"});
    describe(*table_, tr("The crossing table"));
    describe(*timeUnit_, tr("The unit of its times"));
    describe(*source_, tr("Where the estimator comes from"));
    describe(*detail_, tr("The project file or the typed ladder"));
    describe(*channel_, tr("Channel"));
    auto* browseTable = new QPushButton(tr("Browse…"));

    auto* grid = new QGridLayout;
    grid->addWidget(timeUnit_, 0, 0);
    grid->addWidget(table_, 0, 1);
    grid->addWidget(browseTable, 0, 2);
    grid->addWidget(source_, 1, 0);
    grid->addWidget(detail_, 1, 1);
    grid->addWidget(browseProject_, 1, 2);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(run_);
    buttons->addWidget(save_);
    buttons->addStretch();
    buttons->addWidget(channel_);
    content()->addLayout(grid);
    content()->addLayout(buttons);
    content()->addWidget(text_);
    content()->addWidget(plot_, 1);
    content()->addStretch();

    const QString tables = tr("Tables (*.csv *.txt *.tsv)");
    connect(browseTable, &QPushButton::clicked, this, [this, tables] {
        askForFile(this, {tr("Open a crossing table"), tables}, [this](const QString& path) { table_->setText(path); });
    });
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
    connect(table_, &QLineEdit::textChanged, this, &ReconstructPane::forgetSummary);
    connect(detail_, &QLineEdit::textChanged, this, &ReconstructPane::forgetSummary);
    connect(timeUnit_, &QComboBox::currentIndexChanged, this, &ReconstructPane::forgetSummary);
    connect(channel_, &QComboBox::activated, this, &ReconstructPane::showSpectrum);
    showSummary();
}

ReconstructPane::Source ReconstructPane::source() const { return static_cast<Source>(source_->currentIndex()); }

std::function<TableJob()> ReconstructPane::jobFromControls() const {
    const std::filesystem::path table = toPath(table_->text());
    const std::string detail = withDecimalPoints(detail_->text()).toStdString();
    if (source() == Source::Project) {
        return [table, project = toPath(detail_->text())] { return loadProject(project).tableJob(table); };
    }
    if (source() == Source::TypedLadder) {
        return [table, detail] {
            return TableJob{.table = table,
                            .ladder = Ladder::parse(detail, Ladder::unitOf(detail)),
                            .unit = Ladder::unitOf(detail)};
        };
    }
    const auto active = analysis().ladder(document().selection().active);
    if (const auto& project = document().state().away;
        project && active && project->estimatorFor(active->ladder) != nullptr) {
        return [table, project] { return project->tableJobOf(*project->trained, table); };
    }
    const LadderTrials* trials = active ? analysis().trials(*active) : nullptr;
    if (trials == nullptr || !trials->chosen.estimator->seesOnlyCrossings()) {
        throw Error(Message("There is no trained estimator that works from crossing times alone."),
                    Message("Open recorded pulses and choose one, or use a project or a typed ladder."));
    }
    return [job = TableJob{.table = table,
                           .ladder = active->ladder,
                           .estimator = trials->chosen.trained,
                           .unit = active->unit,
                           .simulated = analysis().basis()->scan().data.channel().simulated}] { return job; };
}

void ReconstructPane::run(const std::optional<std::filesystem::path>& output) {
    attempt([&] {
        const auto unit = timeUnit_->currentIndex() > 0
                              ? std::optional(parseTimeUnit(timeUnit_->currentText().toStdString()))
                              : std::nullopt;
        const auto work = [makeJob = jobFromControls(), unit, output](JobRunner::Job& running) {
            TableJob job = makeJob();
            job.timeUnit = unit;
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

void ReconstructPane::forgetSummary() {
    summary_.reset();
    showSummary();
    invalidate();
}

void ReconstructPane::showSummary() {
    plot_->setVisible(summary_.has_value());
    channel_->setVisible(summary_ && !summary_->channels.empty());
    if (!summary_) {
        text_->setText(tr("Choose a table and where the estimator comes from, then press Reconstruct."));
        return;
    }
    QStringList counts;
    for (const auto& [status, count] : summary_->statuses) {
        counts << QString("%1: %2").arg(translated(kindOf(status).description)).arg(count);
    }
    QStringList lines{tr("%n event(s)", nullptr, static_cast<int>(summary_->events)) + " (" + counts.join("; ") + ")."};
    if (const auto& shape = summary_->shape) {
        const DisplayUnit time = DisplayUnit::of(Unit::Second);
        lines << tr("Shape fitted to the table: tau_d = %1, tau_r = %2, b = %3.")
                     .arg(time.withSymbol((*shape)[parameter::decay]), time.withSymbol((*shape)[parameter::rise]),
                          DisplayUnit::of(summary_->unit).withSymbol(shape->baseline()));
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
    run_->setEnabled(!table_->text().isEmpty());
    save_->setEnabled(run_->isEnabled());
    return {};
}

} // namespace mvt::ui

#include "ui/panes/channels_pane.hpp"

#include "ui/panes/sortable_table.hpp"
#include "ui/text.hpp"

#include "mvt/present/board_report.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/study/ladder_kinds.hpp"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

ChannelsPane::ChannelsPane(Workspace& workspace)
    : Pane(workspace, "array"), criterion_(new QComboBox), sharing_(new QComboBox), run_(new QPushButton),
      open_(new QPushButton(tr("Open channel"))), export_(new QPushButton(tr("Export board…"))),
      summary_(plainLabel("arraySummary")), table_(new SortableTable("channelTable", tr("Channels"))) {
    criterion_->setObjectName("arrayCriterion");
    sharing_->setObjectName("arraySharing");
    run_->setObjectName("studyArray");
    open_->setObjectName("openChannel");
    export_->setObjectName("exportBoard");

    for (const LadderKind& kind : arrayCriteria()) {
        criterion_->addItem(translated(kind.title), fromUtf8(kind.name));
    }
    criterion_->setCurrentIndex(criterion_->findData(fromUtf8(ArrayJob().criterion->name)));
    criterion_->setToolTip(tr("How each channel's own ladder is designed."));
    sharing_->addItems({tr("A ladder each"), tr("One shared ladder")});
    describe(*criterion_, tr("Criterion"));
    describe(*sharing_, tr("Which ladders the board gets"));
    auto* above = new QHBoxLayout;
    above->addWidget(criterion_);
    above->addWidget(run_);
    above->addStretch();
    auto* below = new QHBoxLayout;
    below->addWidget(open_);
    below->addStretch();
    below->addWidget(sharing_);
    below->addWidget(export_);
    content()->addLayout(above);
    content()->addWidget(summary_);
    content()->addWidget(table_, 1);
    content()->addLayout(below);

    ArraySurvey& survey = workspace.survey;
    connect(run_, &QPushButton::clicked, this, [this, &survey] {
        if (survey.running()) {
            this->workspace().jobs.cancel(Lane::Array);
        } else {
            survey.start(arrayCriteria()[criterion_->currentIndex()]);
        }
    });
    connect(export_, &QPushButton::clicked, this, [this, &survey] {
        const LadderSharing sharing = sharing_->currentIndex() == 0 ? LadderSharing::Each : LadderSharing::Shared;
        attempt([&] { emit exportWanted(survey.results().exportOf(sharing), survey.array().files); });
    });
    connect(open_, &QPushButton::clicked, this, &ChannelsPane::openChannel);
    connect(table_, &QTableView::activated, this, &ChannelsPane::openChannel);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { open_->setEnabled(current.isValid()); });
    connect(&survey, &ArraySurvey::changed, this, [this] {
        tableIsCurrent_ = false;
        invalidate();
    });
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &ChannelsPane::invalidate, Qt::QueuedConnection);
}

QString ChannelsPane::refresh() {
    const ArraySurvey& survey = workspace().survey;
    const auto& recording = document().state().recording;
    const bool several = recording && recording->scan.data.channelNames().size() > 1;
    if (!several && survey.results().channels.empty()) {
        if (!recording) {
            return analysis().obstacle();
        }
        offer(offerOfAction(tr("Open data with several channels…"), "open"));
        return tr("This data has one channel. With several, each gets a ladder here, and one is tried on all.");
    }
    if (!std::exchange(tableIsCurrent_, true)) {
        showChannels();
    }
    run_->setText(survey.running() ? tr("Stop") : tr("Study all channels"));
    run_->setEnabled(several || survey.running());
    open_->setEnabled(table_->currentEntry() >= 0);
    export_->setEnabled(!survey.running() && survey.results().sharedLadder && survey.results().unfinished() == 0);
    summary_->setText(summary());
    return {};
}

QString ChannelsPane::summary() const {
    const ArraySurvey& survey = workspace().survey;
    const ArrayResults& results = survey.results();
    if (results.channels.empty()) {
        return tr("Designs a ladder for each channel with the present settings, and then tries one ladder on all.");
    }
    QStringList lines{(results.simulated() ? tr("%1 (simulated): the error of the %2 on held-out pulses.")
                                           : tr("%1: the error of the %2 on held-out pulses."))
                          .arg(fromUtf8(results.title), translated(kindOf(results.target).noun))};
    if (survey.outdated()) {
        lines << tr("The settings have changed since; study the channels again to follow them.");
    }
    if (results.sharedLadder) {
        lines << tr("The shared ladder: %1.").arg(fromUtf8(formatLevels(*results.sharedLadder, results.unit)));
    }
    lines << translated(survey.array().warnings).mid(0, 3);
    return (lines << translated(arrayFindings(results))).join('\n');
}

void ChannelsPane::showChannels() {
    const ArrayResults& results = workspace().survey.results();
    const DisplayUnit unit = DisplayUnit::of(results.unit);
    const auto level = [&](double value) { return SortableTable::Cell{unit.number(value), value}; };
    const auto error = [&](const std::optional<ChannelTrial>& trial) {
        const double size = trial ? trial->error.error68 : noValue;
        return SortableTable::Cell{fromUtf8(formatError(size, results.target)), size,
                                   trial ? fromUtf8(formatLevels(trial->ladder, results.unit)) : QString()};
    };
    std::vector<std::vector<SortableTable::Cell>> rows;
    for (const ChannelResult& channel : results.channels) {
        const double pulses = channel.own ? static_cast<double>(channel.pulsesInWindow) : noValue;
        const QString failure = translated(channel.failure);
        const int stage = static_cast<int>(failure.isEmpty()) + static_cast<int>(channel.shared.has_value());
        const QString status = QStringList{tr("Failed"), tr("Waiting"), tr("Done")}.at(stage);
        rows.push_back({{fromUtf8(channel.name), static_cast<double>(rows.size())},
                        {channel.own ? QString::number(channel.pulsesInWindow) : "–", pulses},
                        level(channel.height),
                        level(channel.own ? channel.own->ladder.levels().back() : noValue),
                        error(channel.own),
                        error(channel.shared),
                        {fromUtf8(formatPercent(channel.sharingCost(), true)), channel.sharingCost()},
                        {status, static_cast<double>(stage), failure}});
    }
    table_->showRows(
        {{tr("Channel"), tr("In wiring order.")},
         {tr("Pulses"), tr("In the channel's window.")},
         {unit.label(tr("Height")), tr("Of the typical pulse, which follows the gain.")},
         {unit.label(tr("Top")), tr("The highest threshold of its own ladder.")},
         {tr("Own error"), tr("68% of the held-out pulses are within this, with its own ladder. Lower is better.")},
         {tr("Shared error"), tr("The same with the shared ladder. Lower is better.")},
         {tr("Cost"), tr("By how much sharing raises the error; partly chance. Lower is better.")},
         {tr("Status"), tr("Point at a failure for its reason.")}},
        rows);
}

void ChannelsPane::openChannel() {
    if (const int entry = table_->currentEntry(); entry >= 0) {
        attempt([&] { workspace().loader.openData(workspace().survey.array().channels.at(entry).open()); });
    }
}

} // namespace mvt::ui

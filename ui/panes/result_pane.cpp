#include "ui/panes/result_pane.hpp"

#include "ui/plots/answer_plots.hpp"
#include "ui/plots/colours.hpp"

#include "mvt/hardware/profile_files.hpp"
#include "mvt/present/answer_text.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace mvt::ui {

ResultPane::ResultPane(Workspace& workspace)
    : Pane(workspace, "result"), headline_(plainLabel("answer")), context_(plainLabel("answerContext")),
      exportForDac_(new QPushButton(tr("Export for a DAC"))), spectra_(new SpectraPlot), ranking_(new RankingPlot),
      coincidence_(new CoincidencePlot) {
    createHeadline();
    auto* table = new QPushButton(tr("Full table"));
    table->setObjectName("showTable");
    table->setToolTip(tr("Every ladder with every estimator, and all that the study found."));
    connect(table, &QPushButton::clicked, this, [this] { emit actionWanted("show_compare"); });
    auto* plots = new QGridLayout;
    auto* right = new QVBoxLayout;
    right->addWidget(ranking_, 1);
    right->addWidget(coincidence_, 1);
    right->addWidget(table, 0, Qt::AlignRight);
    plots->addWidget(spectra_, 0, 0);
    plots->addLayout(right, 0, 1);
    plots->setColumnStretch(0, 1);
    plots->setColumnStretch(1, 1);
    content()->addLayout(plots, 1);
    createSteps();
    connect(&workspace.boards, &BoardResults::changed, this, &ResultPane::invalidate);
}

void ResultPane::createHeadline() {
    QFont large = headline_->font();
    large.setPointSizeF(1.2 * large.pointSizeF());
    large.setBold(true);
    headline_->setFont(large);
    auto* plain = new QPushButton(tr("Export…"));
    plain->setObjectName("exportResult");
    plain->setToolTip(tr("Write the active ladder for the hardware."));
    exportForDac_->setObjectName("exportForDac");
    exportForDac_->setMenu(new QMenu(exportForDac_));
    for (const std::string& name : profileNames()) {
        exportForDac_->menu()->addAction(fromUtf8(name), this, [this, name] { emit exportWanted(fromUtf8(name)); });
    }
    connect(plain, &QPushButton::clicked, this, [this] { emit actionWanted("export"); });
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(plain);
    buttons->addWidget(exportForDac_);
    buttons->addStretch();
    auto* words = new QVBoxLayout;
    words->addWidget(headline_);
    words->addWidget(context_);
    auto* row = new QHBoxLayout;
    row->addLayout(words, 1);
    row->addLayout(buttons);
    content()->addLayout(row);
}

void ResultPane::createSteps() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        StepRow& row = rows_.at(i) = {plainLabel(QString("stepReason%1").arg(i)), new QPushButton};
        row.button->setObjectName(QString("step%1").arg(i));
        grid->addWidget(row.button, static_cast<int>(i), 0);
        grid->addWidget(row.reason, static_cast<int>(i), 1);
        connect(row.button, &QPushButton::clicked, this, [this, i] { attempt([&] { take(steps_.at(i).step); }); });
    }
    content()->addLayout(grid);
}

void ResultPane::take(NextStep step) {
    const auto change = [this](const QString& title, const std::function<void(StudySettings&)>& store) {
        document().edit(title, [&](DocumentState& state) { store(state.settings); });
    };
    switch (step) {
    case NextStep::UseRecommendation: workspace().recommendation.adoptRecommended(); break;
    case NextStep::StudyOtherChannel: workspace().loader.setChannel(fromUtf8(situation_.otherChannel)); break;
    case NextStep::DesignForAllPulses:
        change(tr("Design for all pulses"), [](StudySettings& settings) { settings.window.range = NamedWindow::All; });
        break;
    case NextStep::TryRealComparators:
        change(tr("Try typical comparators"),
               [](StudySettings& settings) { settings.board.frontEnd = FrontEndSpec::parse(typicalFrontEnd()); });
        break;
    case NextStep::CalibrateBoard: emit calibrationWanted(); break;
    case NextStep::ChooseDac: emit actionWanted("hardware"); break;
    }
}

QString ResultPane::whyNoAnswer() {
    const Recommendation& recommendation = workspace().recommendation;
    if (!recommendation.failure().isEmpty()) {
        offer({tr("Use the uniform ladder"),
               [this] { document().select([](LadderSelection& selection) { selection.active = uniformLadderId; }); }});
        return recommendation.failure();
    }
    return recommendation.running() ? tr("Trying every ladder on the training pulses…") : analysis().obstacle();
}

QString ResultPane::refresh() {
    workspace().recommendation.bringUpToDate();
    // A stand-in for the study's choice must not pass for the answer.
    if (document().activeIsProvisional()) {
        return whyNoAnswer();
    }
    const std::optional<Answer> answer = workspace().answers.answer();
    if (!answer) {
        return workspace().boards.obstacle();
    }
    showWords(*answer);
    showPlots(*answer);
    showSteps(*answer);
    exportForDac_->setVisible(!document().state().settings.hardware);
    return {};
}

void ResultPane::showWords(const Answer& answer) {
    headline_->setText(translated(errorSentence(answer)));
    QStringList context{translated(resolutionSentence(answer)), translated(boardSentence(answer)),
                        translated(rankingSentence(answer))};
    context << translated(designSentence(answer));
    if (analysis().canMeasure() && analysis().basisIsCurrent()) {
        context << translated(cautionsOf(analysis().basis()->setup, document().state().settings, answer.ladder()))
                       .split('\n');
    }
    if (answer.estimator != &defaultEstimator()) {
        context << tr("The estimator is \"%1\".").arg(translated(answer.estimator->title));
    }
    if (document().state().away) {
        context << tr("As measured when the project was saved with its data.");
    }
    if (const ActiveLadderDetails* details = analysis().activeDetails(); details != nullptr && !details->timing) {
        context << translated(details->coincidence);
    }
    if (answer.simulated) {
        context << tr("The pulses are simulated.");
    }
    context.removeAll(QString());
    context_->setText(context.join(' '));
}

void ResultPane::showPlots(const Answer& answer) {
    const std::vector<LadderEntry> listed = analysis().ladders();
    const QColor own = ladderColour(document().selection().active);
    std::vector<QColor> colours;
    colours.reserve(answer.ranking.size());
    for (const RankedLadder& entry : answer.ranking) {
        const auto same = std::ranges::find(listed, entry.ladder, &LadderEntry::ladder);
        const QColor other = same != listed.end() ? ladderColour(same->id) : recordColour();
        colours.push_back(entry.ladder == answer.design.ladder ? own : other);
    }
    spectra_->showAnswer(answer, own);
    ranking_->showAnswer(answer, colours);
    coincidence_->setVisible(answer.timing && !answer.timing->resolution.differences.counts.empty());
    if (!coincidence_->isHidden()) {
        coincidence_->showTiming(*answer.timing, own);
    }
}

void ResultPane::showSteps(const Answer& answer) {
    const DocumentState& state = document().state();
    steps_.clear();
    // Every step ends in a new measurement, which takes the pulses.
    if (analysis().canMeasure() && analysis().basisIsCurrent()) {
        situation_ = Situation::of(analysis().basis()->setup, state.partner != nullptr,
                                   state.board && state.board->ladder == answer.ladder());
        situation_.recommendedEstimator =
            document().recommendedIsCurrent() ? document().recommended()->estimator : nullptr;
        // Another channel starts from fresh settings, which is no step forward once the user has made some.
        if (workspace().store.modified() || !workspace().store.path().isEmpty()) {
            situation_.otherChannel.clear();
        }
        steps_ = nextSteps(answer, situation_);
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const auto& [reason, button] = rows_.at(i);
        reason->setVisible(i < steps_.size());
        button->setVisible(i < steps_.size());
        if (i < steps_.size()) {
            reason->setText(translated(steps_[i].reason));
            button->setText(translated(steps_[i].action).replace('&', "&&"));
        }
    }
}

} // namespace mvt::ui

#include "ui/panes/calibration_page.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/table_picker.hpp"
#include "ui/plots/board_plots.hpp"

#include "mvt/present/front_end_tables.hpp"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

CalibrationPage::CalibrationPage(Workspace& workspace)
    : workspace_(workspace), table_(new TablePicker("boardTable")), line_(new QLineEdit),
      run_(new QPushButton(tr("Calibrate"))), forget_(new QPushButton(tr("Remove"))),
      text_(plainLabel("calibrationText")), plot_(new CorrectedSpectrumPlot),
      figures_(new FigureTable("corrections", tr("The board's corrections"))) {
    line_->setObjectName("gainLine");
    line_->setPlaceholderText(tr("The recording's source"));
    line_->setToolTip(
        tr("If the board saw another source, name one of its lines: 511keV, or the level at which the recording "
           "would have it."));
    run_->setObjectName("calibrateBoard");
    run_->setToolTip(tr("Learn the board's offsets, delays and gain from a few hundred events of the active ladder."));
    forget_->setObjectName("removeCorrections");
    forget_->setToolTip(tr("Take the board's corrections out of the project."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(table_);
    layout->addLayout(labelledRow({{tr("Gain from"), line_}, {{}, run_}, {{}, forget_}}));
    layout->addWidget(plot_, 1);
    layout->addWidget(figures_);
    layout->addWidget(text_);
    layout->addStretch();

    // A value with its sigma is too wide for an equal share of the page.
    figures_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    figures_->horizontalHeader()->setStretchLastSection(true);

    connect(table_, &TablePicker::changed, this, &CalibrationPage::refresh);
    connect(run_, &QPushButton::clicked, this, [this] {
        const DisplayUnit level = DisplayUnit::of(workspace_.document.signalUnit());
        workspace_.boards.calibrate(table_->table(), table_->reading(),
                                    line_->text().trimmed().isEmpty() ? "" : level.completed(line_->text()));
    });
    connect(forget_, &QPushButton::clicked, this, [this] {
        workspace_.document.edit(tr("Remove the board's corrections"),
                                 [](DocumentState& state) { state.board.reset(); });
    });
}

void CalibrationPage::refresh() {
    const std::shared_ptr<const CalibratedBoard>& board = workspace_.document.state().board;
    const TableCalibration* last = workspace_.boards.lastCalibration();
    run_->setEnabled(!table_->table().empty() && workspace_.analysis.activeLadder() &&
                     !workspace_.jobs.busy(Lane::Calibrate));
    forget_->setEnabled(board != nullptr);
    figures_->setVisible(board != nullptr);
    plot_->setVisible(last != nullptr);
    if (last != nullptr) {
        plot_->showSpectra(last->before, last->after, last->unit);
    }
    text_->setText(
        board ? showCorrections(*board)
              : tr("Run the active ladder on the board, and choose the table that it wrote. A few hundred ordinary "
                   "events are enough. The corrections are saved with the project, and go into its exported "
                   "estimators."));
}

QString CalibrationPage::showCorrections(const CalibratedBoard& board) {
    const Unit unit = workspace_.document.signalUnit();
    const BoardCalibration& first = board.channels.begin()->second;
    const bool single = board.channels.size() == 1;
    figures_->showTable(single ? correctionTable(first, board.ladder, unit) : calibratedChannelTable(board));
    figures_->fitHeight(4);
    QStringList lines;
    if (const auto active = workspace_.analysis.activeLadder(); active && active->ladder != board.ladder) {
        lines << tr("These corrections are for another ladder than the active one, and are not used.");
    }
    if (const TableCalibration* last = workspace_.boards.lastCalibration()) {
        // An array can have a warning for every channel.
        constexpr std::size_t mostShown = 3;
        const std::vector<Message> warnings = calibrationWarnings(*last);
        for (const Message& warning : std::span(warnings).first(std::min(warnings.size(), mostShown))) {
            lines << translated(warning);
        }
        if (warnings.size() > mostShown) {
            lines << tr("%n more warning(s).", nullptr, static_cast<int>(warnings.size() - mostShown));
        }
    }
    if (single) {
        lines << translated(calibrationFindings(first)).replace('\n', ' ');
    }
    return lines.join('\n');
}

} // namespace mvt::ui

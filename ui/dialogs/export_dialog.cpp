#include "ui/dialogs/export_dialog.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/sortable_table.hpp"
#include "ui/plots/colours.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/preferences.hpp"
#include "ui/text.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/counts_to_volts.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/io/text/text_file.hpp"
#include "mvt/settings/typed_values.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFontDatabase>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSplitter>
#include <QStyle>

namespace mvt::ui {
namespace {

/// A file keeps every digit of a level, so that it reads back the same. On screen, seven place it to a microvolt.
QString withShortNumbers(const QString& text) {
    static const QRegularExpression longNumber(R"((?<![\w.])\d+\.\d{9,}(e-?\d+)?)");
    QString shortened;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : longNumber.globalMatch(text)) {
        shortened +=
            text.mid(done, match.capturedStart() - done) + QString::number(match.captured().toDouble(), 'g', 7);
        done = match.capturedEnd();
    }
    return shortened + text.mid(done);
}

} // namespace

ExportDialog::ExportDialog(LadderExport design, const ExportChoices& choices, std::vector<std::filesystem::path> inputs,
                           QWidget* parent)
    : QDialog(parent), design_(std::move(design)), inputs_(std::move(inputs)), templatePath_(choices.templatePath),
      profile_(new ProfileForm(design_.profile ? design_.profile : choices.profile)), format_(new QComboBox),
      name_(new QLineEdit(fromUtf8(design_.name))), bareCodes_(new QCheckBox(tr("Bare codes, not SPI &words"))),
      template_(new QPushButton), table_(new SortableTable("exportTable", tr("Thresholds and their codes"))),
      preview_(new QPlainTextEdit), status_(plainLabel("exportStatus")), scale_(new QLineEdit(choices.voltsPerCount)),
      path_(new QLineEdit), invert_(new QPushButton(tr("My front end inverts the pulses"))),
      saveAs_(new QPushButton(tr("Save elsewhere…"))), save_(new QPushButton(tr("&Save"))) {
    setWindowTitle(design_.simulated ? tr("Export \"%1\" (simulated)").arg(name_->text())
                                     : tr("Export \"%1\"").arg(name_->text()));
    addFileRows(choices);
    profile_->setFixedWidth(56 * fontMetrics().averageCharWidth());
    preview_->setObjectName("exportPreview");
    preview_->setAccessibleName(tr("The file as it will be written"));
    preview_->setTabChangesFocus(true);
    preview_->setReadOnly(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    status_->setAlignment(Qt::AlignTop);
    status_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    invert_->setObjectName("exportInvert");
    invert_->setAutoDefault(false);
    auto* status = new QHBoxLayout;
    status->addWidget(status_, 1);
    status->addWidget(invert_, 0, Qt::AlignTop);
    // The form is taller than a small screen.
    auto* form = new QScrollArea;
    form->setWidget(profile_);
    form->setWidgetResizable(true);
    form->setFrameShape(QFrame::NoFrame);
    form->setFocusPolicy(Qt::NoFocus);
    form->setFixedWidth(profile_->width() + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    auto* views = new QSplitter(Qt::Vertical);
    views->addWidget(table_);
    views->addWidget(preview_);
    views->setSizes({210, 300});

    auto* grid = new QGridLayout(this);
    grid->addWidget(form, 0, 0);
    grid->addWidget(views, 0, 1);
    grid->addLayout(status, 1, 0, 1, 2);
    grid->addLayout(createSaveRow(), 2, 0, 1, 2);
    grid->setRowStretch(0, 1);
    resize(fittedToScreen({1280, 620}));
    connect(profile_, &ProfileForm::changed, this, &ExportDialog::refresh);
    connect(profile_, &ProfileForm::failed, this, [this](const QString& text) { showStatus(text, true); });
    connect(invert_, &QPushButton::clicked, profile_, &ProfileForm::choosePositivePulses);
    refresh();
    if (design_.unit == Unit::Count) {
        scale_->setFocus();
    }
}

QLayout* ExportDialog::createSaveRow() {
    path_->setObjectName("exportPath");
    saveAs_->setObjectName("exportSave");
    save_->setObjectName("exportWrite");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(saveAs_, QDialogButtonBox::ActionRole);
    buttons->addButton(save_, QDialogButtonBox::ActionRole);
    // Enter ends the typing of a value. It writes the file only from the file's own field.
    for (QAbstractButton* button : buttons->buttons()) {
        qobject_cast<QPushButton*>(button)->setAutoDefault(false);
    }
    connect(path_, &QLineEdit::returnPressed, save_, &QPushButton::click);
    buttons->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(saveAs_, &QPushButton::clicked, this, &ExportDialog::askWhereToSave);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::saveWhereShown);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return labelledRow({{tr("File"), path_}, {{}, buttons}});
}

void ExportDialog::addFileRows(const ExportChoices& choices) {
    format_->setObjectName("exportFormat");
    name_->setObjectName("exportName");
    bareCodes_->setObjectName("exportBareCodes");
    template_->setObjectName("exportTemplate");
    for (const ExportFormat& offered : exportFormats()) {
        if (offered.content != ExportContent::Estimator || design_.estimator) {
            format_->addItem(translated(offered.title), fromUtf8(offered.name));
        }
    }
    format_->setMaxVisibleItems(format_->count());
    format_->setCurrentIndex(std::max(0, format_->findData(fromUtf8(choices.format->name))));
    name_->setToolTip(tr("For comments and identifiers in the file."));
    bareCodes_->setChecked(choices.bareCodes);
    template_->setAutoDefault(false);
    template_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QFormLayout& form = profile_->form();
    form.insertRow(0, tr("&Format"), format_);
    form.insertRow(1, QString(), bareCodes_);
    form.insertRow(2, tr("&Template"), template_);
    form.insertRow(3, tr("&Name"), name_);
    scale_->setObjectName("exportScale");
    scale_->setPlaceholderText(tr("e.g. 0.122 mV"));
    scale_->setToolTip(tr("The pulses were recorded in ADC counts, and a DAC needs volts."));
    form.insertRow(4, tr("&Volts per count"), scale_);
    form.setRowVisible(scale_, design_.unit == Unit::Count);
    connect(scale_, &QLineEdit::textEdited, this, &ExportDialog::refresh);
    setTabOrder(format_, bareCodes_);
    setTabOrder(bareCodes_, template_);
    setTabOrder(template_, name_);
    setTabOrder(name_, scale_);
    connect(format_, &QComboBox::activated, this, &ExportDialog::refresh);
    connect(name_, &QLineEdit::textEdited, this, &ExportDialog::refresh);
    connect(bareCodes_, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(template_, &QPushButton::clicked, this, [this] {
        askForFile(this, {.title = tr("Choose a Mustache template")}, [this](const QString& path) {
            templatePath_ = path;
            refresh();
        });
    });
}

ExportChoices ExportDialog::choices() const {
    return {profile_->profile(), &format(), bareCodes_->isChecked(), templatePath_, scale_->text()};
}

const ExportFormat& ExportDialog::format() const {
    return *std::ranges::find(exportFormats(), format_->currentData().toString().toStdString(), &ExportFormat::name);
}

LadderExport ExportDialog::chosenDesign() const {
    LadderExport design = design_;
    design.profile = profile_->profile();
    design.name = name_->text().toStdString();
    design.bareCodes = bareCodes_->isEnabled() && bareCodes_->isChecked();
    if (template_->isEnabled() && !templatePath_.isEmpty()) {
        design.templateText =
            withErrorSource(templatePath_.toStdString(), [&] { return readTextFile(toPath(templatePath_)); });
    }
    if (design.unit != Unit::Count) {
        return design;
    }
    // An estimator was trained in counts, and takes only times, so it needs neither the scale nor the DAC.
    if (format().content == ExportContent::Estimator) {
        design.profile.reset();
    } else if (const QString scale = scale_->text().trimmed(); !scale.isEmpty()) {
        design = inVolts(std::move(design), withErrorSource(tr("Volts per count").toStdString(), [&] {
                             return parsePositive(withDecimalPoints(scale).toStdString(), Unit::Volt);
                         }));
    } else if (design.profile) {
        throw Error(Message("The levels are in ADC counts, and a DAC needs volts."),
                    Message("Type the volts per count of the digitiser that recorded the pulses."));
    }
    return design;
}

bool ExportDialog::invertingWouldHelp() const {
    try {
        LadderExport design = chosenDesign();
        if (!design.profile || design.profile->polarity || design.channels.front().polarity != Polarity::Negative) {
            return false;
        }
        design.profile->polarity = Polarity::Positive;
        static_cast<void>(boardOf(std::move(design)));
        return true;
    } catch (const Error&) {
        return false;
    }
}

void ExportDialog::refresh() {
    template_->setEnabled(format().name == "template");
    template_->setText(templatePath_.isEmpty() ? tr("Choose…")
                                               : QFileInfo(templatePath_).fileName().replace('&', "&&"));
    bareCodes_->setEnabled(format().content == ExportContent::Memory || template_->isEnabled());
    save_->setEnabled(false);
    if (!path_->isModified()) {
        path_->setText(QDir(preferences::lastFolder()).absoluteFilePath(suggestedName()));
    }
    preview_->clear();
    std::optional<Board> shown;
    try {
        shown = boardOf(chosenDesign());
        const Rendering rendering = mvt::render(*shown, format());
        constexpr std::size_t longestPreview = 200'000;
        const QString text = fromUtf8(std::string_view(rendering.text).substr(0, longestPreview));
        const QString brief = withShortNumbers(text);
        preview_->setPlainText(brief + (rendering.text.size() > longestPreview ? "\n…" : ""));
        QStringList notes{translated(rendering.warnings)};
        if (shown->design.unit != design_.unit) {
            notes << tr(
                "Zero counts is taken as zero volts. If the digitiser adds a pedestal, take it out with Offset.");
        }
        if (brief != text) {
            notes << tr("Long numbers are shortened here; the file has every digit.");
        }
        showStatus(notes.join('\n').trimmed(), false);
        save_->setEnabled(true);
    } catch (const Error& error) {
        showStatus(translated(error), true);
    }
    saveAs_->setEnabled(save_->isEnabled());
    invert_->setVisible(!shown && invertingWouldHelp());
    // The wanted levels stay on show, to compare with the error.
    showThresholds(shown ? *shown : boardOf({.channels = design_.channels, .unit = design_.unit}));
}

void ExportDialog::showThresholds(const Board& board) {
    const DisplayUnit unit = DisplayUnit::of(board.design.unit);
    const auto& profile = board.design.profile;
    std::vector<SortableTable::Column> columns{{board.inputs.size() > 1 ? tr("Channel, threshold") : tr("Threshold"),
                                                tr("The first is nearest the baseline.")},
                                               {unit.label(tr("Wanted")), tr("With the sign of the recorded pulses.")}};
    if (profile) {
        columns.insert(columns.end(), {{tr("DAC, channel"), tr("The chip and its output, both counted from 0.")},
                                       {tr("Code"), tr("The nearest to the wanted level.")},
                                       {unit.label(tr("DAC gives")), tr("After the front end's gain and offsets.")},
                                       {unit.label(tr("Real")), tr("The level that the code stands for.")},
                                       {tr("Error (µV)"), tr("Real minus wanted. Nearer zero is better.")}});
    }
    const auto level = [&](double value) {
        return SortableTable::Cell{QString::number(unit.shown(value), 'f', 3), value};
    };
    std::vector<std::vector<SortableTable::Cell>> rows;
    for (const InputSetting& input : board.inputs) {
        const QString channel = board.inputs.size() > 1 ? fromUtf8(input.source.channel) + ", " : QString();
        for (int number = 1; const ThresholdSetting& threshold : input.thresholds) {
            rows.push_back(
                {{channel + QString::number(number++), static_cast<double>(rows.size())}, level(threshold.wanted)});
            if (profile) {
                const QString hex = fromUtf8(formatHex(threshold.code, profile->bits));
                rows.back().insert(
                    rows.back().end(),
                    {{QString("%1, %2").arg(input.chip).arg(threshold.dacChannel),
                      static_cast<double>(input.chip * profile->channels + threshold.dacChannel)},
                     {QString("%1 (0x%2)").arg(threshold.code).arg(hex), static_cast<double>(threshold.code)},
                     level(threshold.dacVolts),
                     level(threshold.real),
                     {QString::asprintf("%+.1f", threshold.error() * 1e6), threshold.error()}});
            }
        }
    }
    table_->showRows(columns, rows);
    table_->horizontalHeader()->setStretchLastSection(false);
}

void ExportDialog::showStatus(const QString& text, bool failed) {
    constexpr int longestStatus = 700;
    status_->setText(text.size() > longestStatus ? text.left(longestStatus) + "…" : text);
    showAsWarning(*status_, failed);
}

QString ExportDialog::suggestedName() const {
    const QString ending = format().endings.empty() ? "txt" : fromUtf8(format().ending());
    const QString kind = format().content == ExportContent::Estimator ? '_' + format_->currentData().toString() : "";
    return fromUtf8(identifierFor(name_->text().toStdString())) + kind + '.' + ending;
}

void ExportDialog::askWhereToSave() {
    askForFile(this,
               {windowTitle(), QString("%1 (*.%2)").arg(format_->currentText(), QFileInfo(suggestedName()).suffix()),
                suggestedName()},
               [this](const QString& path) { save(path); });
}

void ExportDialog::saveWhereShown() {
    const QString path = QDir(preferences::lastFolder()).absoluteFilePath(path_->text().trimmed());
    if (!QFileInfo(path).isFile()) {
        save(path);
        return;
    }
    auto* question = new QMessageBox(QMessageBox::Warning, windowTitle(), tr("%1 exists. Replace it?").arg(path),
                                     QMessageBox::Yes | QMessageBox::No, this);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::No);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->button(QMessageBox::Yes), &QPushButton::clicked, this, [this, path] { save(path); });
    question->open();
}

void ExportDialog::save(const QString& path) {
    try {
        const auto isItsEnding = [&](const ExportFormat& other) { return other.endsLike(toPath(path)); };
        // What was previewed is what is written, so "ladder.json" is refused for CSV and not converted.
        if (!template_->isEnabled() && !isItsEnding(format()) && std::ranges::any_of(exportFormats(), isItsEnding)) {
            throw Error(Message("This is the ending of another format."),
                        Message("End the name in .%1, or choose the other format.", format().ending()),
                        path.toStdString());
        }
        for (const std::filesystem::path& input : inputs_) {
            requireDifferentFiles(input, toPath(path));
        }
        requireDifferentFiles(toPath(templatePath_), toPath(path));
        static_cast<void>(exportBoard(boardOf(chosenDesign()), format(), toPath(path)));
        emit exported(path);
        accept();
    } catch (const Error& error) {
        showStatus(translated(error), true);
    }
}

} // namespace mvt::ui

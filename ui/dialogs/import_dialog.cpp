#include "ui/dialogs/import_dialog.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/settings/typed_values.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

namespace mvt::ui {
namespace {

/// The status keeps room for the counts, a question and three warnings, so that the dialog does not jump.
constexpr int mostStatusLines = 5;

} // namespace

ImportDialog::ImportDialog(const QStringList& paths, std::optional<DataSet> opened, JobRunner& jobs, QWidget* parent)
    : QDialog(parent), paths_(paths.size()), jobs_(jobs), opened_(std::move(opened)) {
    std::ranges::transform(paths, paths_.begin(), toPath);
    setWindowTitle(tr("Import %1").arg(opened_ ? fromUtf8(opened_->title()) : QFileInfo(paths.value(0)).fileName()));
    addScaleRows();
    addLayoutRows();
    addArrayRows();
    preview_->setMinimumSize(520, 240);
    table_->setMinimumHeight(10 * fontMetrics().lineSpacing());
    tableHint_->setText(table_->toolTip());
    forgetRoles_->setObjectName("importForgetRoles");
    forgetRoles_->setText(tr("&Forget these choices"));
    forgetRoles_->setAutoDefault(false);
    connect(table_, &ImportTable::roleChosen, this, &ImportDialog::changeRole);
    connect(forgetRoles_, &QPushButton::clicked, this, [this] {
        roles_ = {};
        readAnew();
    });
    status_->setObjectName("importStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setAlignment(Qt::AlignTop);
    status_->setMinimumHeight(mostStatusLines * fontMetrics().lineSpacing());

    auto* grid = new QGridLayout(this);
    grid->addLayout(form_, 0, 0, Qt::AlignTop);
    grid->addWidget(preview_, 0, 1, 1, 2);
    grid->addWidget(tableHint_, 1, 0, 1, 2);
    grid->addWidget(forgetRoles_, 1, 2);
    grid->addWidget(table_, 2, 0, 1, 3);
    grid->addWidget(status_, 3, 0, 1, 3);
    grid->addWidget(buttons_, 4, 0, 1, 3);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    if (opened_) {
        showOptions(opened_->options());
    }
    refresh();
}

void ImportDialog::addScaleRows() {
    channel_->setObjectName("importChannel");
    channel_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    preset_->setObjectName("importDigitiser");
    interval_->setObjectName("importInterval");
    scale_->setObjectName("importScale");
    preset_->addItem(tr("Other"));
    for (const DigitiserPreset& preset : digitiserPresets()) {
        preset_->addItem("CAEN " + fromUtf8(preset.name));
    }
    preset_->setToolTip(tr("Fills in the model's nominal interval and scale."));
    interval_->setToolTip(tr("The time between samples, such as 2ns or 200ps."));
    scale_->setToolTip(tr("The voltage of one count, such as 0.122mV."));
    form_->addRow(opened_ && opened_->format() == "hdf5-matrix" ? tr("&Data set") : tr("&Channel"), channel_);
    form_->addRow(tr("Di&gitiser"), preset_);
    form_->addRow(tr("Sample &interval"), interval_);
    form_->addRow(tr("&Volts per count"), scale_);
    connect(channel_, &QComboBox::activated, this, &ImportDialog::refresh);
    connect(preset_, &QComboBox::activated, this, &ImportDialog::applyPreset);
    for (QLineEdit* field : {interval_, scale_}) {
        connect(field, &QLineEdit::textEdited, this, [this] {
            preset_->setCurrentIndex(0);
            refresh();
        });
    }
}

void ImportDialog::addLayoutRows() {
    pulsesIn_->setObjectName("importPulsesIn");
    rawType_->setObjectName("importRawType");
    recordLength_->setObjectName("importRecordLength");
    pulsesIn_->addItems({tr("Automatic"), tr("A pulse per row"), tr("A pulse per column"), tr("A channel per row"),
                         tr("A channel per column")});
    timeUnit_->setObjectName("importTimeUnit");
    timeUnit_->setPlaceholderText(tr("Automatic"));
    timeUnit_->setToolTip(tr("The unit of the times in the file, such as ns, or a clock step such as 4ns."));
    rawType_->addItem(tr("No"));
    for (const SampleTypeName& type : sampleTypeNames()) {
        rawType_->addItem(fromUtf8(type.name));
    }
    rawType_->setToolTip(tr("Reads the file as bare samples of this type, whatever it looks like."));
    byteOrder_->addItems({tr("Little-endian"), tr("Big-endian")});
    recordLength_->setSpecialValueText(tr("Not given"));
    recordLength_->setSuffix(tr(" samples"));
    fileHeader_->setSuffix(tr(" bytes"));
    recordHeader_->setSuffix(tr(" bytes"));
    form_->addRow(tr("La&yout"), pulsesIn_);
    form_->addRow(tr("&Unit of the times"), timeUnit_);
    connect(timeUnit_, &QLineEdit::textEdited, this, &ImportDialog::readAnew);
    form_->addRow(tr("&Raw binary"), rawType_);
    form_->addRow(tr("Record &length"), recordLength_);
    form_->addRow(tr("&Byte order"), byteOrder_);
    form_->addRow(tr("Fil&e header"), fileHeader_);
    form_->addRow(tr("Record &header"), recordHeader_);
    for (QComboBox* box : {pulsesIn_, rawType_, byteOrder_}) {
        connect(box, &QComboBox::activated, this, &ImportDialog::readAnew);
    }
    for (QSpinBox* box : {recordLength_, fileHeader_, recordHeader_}) {
        box->setRange(0, maxSamplesPerRecord);
        connect(box, &QSpinBox::valueChanged, this, &ImportDialog::readAnew);
    }
}

void ImportDialog::addArrayRows() {
    axes_->setObjectName("importAxes");
    waveformArray_->setObjectName("importWaveformArray");
    timeArray_->setObjectName("importTimeArray");
    channelArray_->setObjectName("importChannelArray");
    axes_->addItem(tr("Automatic"));
    const QStringList names{tr("pulses"), tr("channels"), tr("samples")};
    AxisOrder order{ArrayAxis::Pulses, ArrayAxis::Channels, ArrayAxis::Samples};
    do {
        QStringList words;
        for (const ArrayAxis axis : order) {
            words << names.at(static_cast<int>(axis));
        }
        axes_->addItem(words.join(" × "), fromUtf8(axisOrderText(order)));
    } while (std::ranges::next_permutation(order).found);
    form_->addRow(tr("A&xes"), axes_);
    form_->addRow(tr("&Waveforms from"), waveformArray_);
    form_->addRow(tr("&Times from"), timeArray_);
    form_->addRow(tr("Cha&nnels from"), channelArray_);
    connect(axes_, &QComboBox::activated, this, &ImportDialog::readAnew);
    for (QComboBox* box : {waveformArray_, timeArray_, channelArray_}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->lineEdit()->setPlaceholderText(tr("Automatic"));
        box->setToolTip(tr("The name of an array, a variable or a branch."));
        connect(box, &QComboBox::activated, this, &ImportDialog::readAnew);
        connect(box->lineEdit(), &QLineEdit::textEdited, this, &ImportDialog::readAnew);
    }
}

void ImportDialog::showOptions(const ReadOptions& options) {
    const auto typed = [](std::optional<double> value, Unit unit) {
        return value ? DisplayUnit::of(unit).withSymbol(*value, 12) : QString();
    };
    const FileLayout& layout = options.layout;
    roles_ = layout;
    interval_->setText(typed(options.interval, Unit::Second));
    scale_->setText(typed(options.voltsPerCount, Unit::Volt));
    timeUnit_->setText(typed(layout.timeUnit, Unit::Second));
    showDirection(layout);
    axes_->setCurrentIndex(layout.axes ? axes_->findData(fromUtf8(axisOrderText(*layout.axes))) : 0);
    waveformArray_->setEditText(fromUtf8(layout.waveformArray));
    timeArray_->setEditText(fromUtf8(layout.timeArray));
    channelArray_->setEditText(fromUtf8(layout.channelArray));
    if (layout.rawType) {
        rawType_->setCurrentText(
            fromUtf8(std::ranges::find(sampleTypeNames(), *layout.rawType, &SampleTypeName::type)->name));
        byteOrder_->setCurrentIndex(layout.byteOrder == std::endian::little ? 0 : 1);
    }
    for (const auto& [box, value] :
         {std::pair(recordLength_, layout.recordLength.value_or(0)), std::pair(fileHeader_, layout.fileHeaderBytes),
          std::pair(recordHeader_, layout.recordHeaderBytes)}) {
        const QSignalBlocker quiet(box);
        box->setValue(static_cast<int>(value));
    }
    showChannels(*opened_);
}

void ImportDialog::showChannels(const DataSet& shown) {
    for (const std::string& name : shown.channelNames()) {
        channel_->addItem(fromUtf8(name));
    }
    channel_->setCurrentText(fromUtf8(shown.channel().name));
}

void ImportDialog::showDirection(const FileLayout& layout) {
    const std::optional<PulsesIn> direction = layout.pulsesIn ? layout.pulsesIn : layout.channelsIn;
    pulsesIn_->setCurrentIndex(direction ? 1 + static_cast<int>(*direction) + (layout.channelsIn ? 2 : 0) : 0);
}

void ImportDialog::readAnew() {
    channel_->clear();
    refresh();
}

void ImportDialog::changeRole(PulsesIn lines, std::size_t index, LineRole role) {
    takeDirection(roles_);
    roles_ = withRole(roles_, shown_ && shown_->glance ? shown_->glance->roles : std::nullopt, lines, index, role);
    showDirection(roles_);
    readAnew();
}

void ImportDialog::takeDirection(FileLayout& layout) const {
    const int chosen = pulsesIn_->currentIndex();
    layout.pulsesIn = layout.channelsIn = std::nullopt;
    if (chosen > 0) {
        (chosen > 2 ? layout.channelsIn : layout.pulsesIn) = chosen % 2 == 1 ? PulsesIn::Rows : PulsesIn::Columns;
    }
}

void ImportDialog::applyPreset() {
    if (preset_->currentIndex() > 0) {
        const DigitiserPreset& preset = digitiserPresets()[preset_->currentIndex() - 1];
        interval_->setText(QString::number(preset.interval * 1e9, 'g', 12) + " ns");
        if (scale_->isEnabled()) {
            scale_->setText(QString::number(preset.voltsPerCount() * 1e3, 'g', 12) + " mV");
        }
    }
    refresh();
}

ReadOptions ImportDialog::typedOptions() const {
    const auto typed = [](const QLineEdit* field, Unit unit) {
        const QString text = field->text().trimmed();
        return text.isEmpty() ? std::nullopt : std::optional(DisplayUnit::of(unit).parse(text));
    };
    ReadOptions options{.channel = channel_->currentText().toStdString(),
                        .interval = typed(interval_, Unit::Second),
                        .voltsPerCount = typed(scale_, Unit::Volt)};
    FileLayout& layout = options.layout;
    layout = {.skippedRows = roles_.skippedRows,
              .skippedColumns = roles_.skippedColumns,
              .timeRows = roles_.timeRows,
              .timeColumns = roles_.timeColumns,
              .channelColumns = roles_.channelColumns,
              .waveformArray = waveformArray_->currentText().trimmed().toStdString(),
              .channelArray = channelArray_->currentText().trimmed().toStdString(),
              .timeArray = timeArray_->currentText().trimmed().toStdString()};
    takeDirection(layout);
    if (const QString unit = timeUnit_->text().trimmed(); !unit.isEmpty()) {
        layout.timeUnit = parseTimeUnit(DisplayUnit::of(Unit::Second).completed(unit));
    }
    if (axes_->currentIndex() > 0) {
        layout.axes = parseAxisOrder(axes_->currentData().toString().toStdString());
    }
    if (recordLength_->value() > 0) {
        layout.recordLength = recordLength_->value();
    }
    if (rawType_->currentIndex() > 0) {
        layout.rawType = sampleTypeNames()[rawType_->currentIndex() - 1].type;
        layout.byteOrder = byteOrder_->currentIndex() == 0 ? std::endian::little : std::endian::big;
        layout.fileHeaderBytes = fileHeader_->value();
        layout.recordHeaderBytes = recordHeader_->value();
    }
    return options;
}

void ImportDialog::refresh() {
    ready_.reset();
    acceptWhenReady_ = false;
    showRowsThatApply();
    ReadOptions options;
    try {
        options = typedOptions();
    } catch (const Error& error) {
        jobs_.drop(Lane::Load);
        showProblem(translated(error));
        return;
    }
    const bool glanceHolds =
        shown_ && shown_->options.layout == options.layout && shown_->options.channel == options.channel;
    const Reading known{.options = options, .glance = glanceHolds ? shown_->glance : std::nullopt};
    const auto work = [paths = paths_, opened = opened_, known, glanceHolds](JobRunner::Job& job) {
        return read(paths, opened, known, glanceHolds, job.progress);
    };
    reading_ = true;
    const QPointer<ImportDialog> dialog(this);
    jobs_.start(
        Lane::Load, work,
        [dialog](const Reading& reading) {
            if (dialog) {
                dialog->showReading(reading);
            }
        },
        [dialog](const QString& problem) {
            if (dialog) {
                dialog->showProblem(problem);
            }
        });
}

ImportDialog::Reading ImportDialog::read(const std::vector<std::filesystem::path>& paths,
                                         const std::optional<DataSet>& opened, Reading reading, bool glanceHolds,
                                         Progress& progress) {
    const ReadOptions& options = reading.options;
    std::vector<std::filesystem::path> shownFiles = paths;
    try {
        // This names the format even if the files cannot be opened yet.
        if (std::error_code ignored; !paths.empty() && std::filesystem::is_regular_file(paths.front(), ignored)) {
            const FileFormat* format = findFormat(paths.front());
            reading.format = format != nullptr ? format->name : "";
        }
        const bool known = opened && opened->options().layout == options.layout;
        reading.records = ImportPreview::read(known ? opened->withOptions(options) : DataSet(paths, options, progress));
        reading.format = reading.records->data.format();
        shownFiles = {reading.records->data.channelFiles().front()};
    } catch (const Error& error) {
        reading.problem = translated(error);
    }
    if (!glanceHolds) {
        reading.glance = glanceAtTable(shownFiles, options);
    }
    return reading;
}

void ImportDialog::showReading(const Reading& reading) {
    shown_ = reading;
    if (reading.glance) {
        table_->showGlance(*reading.glance);
        for (QComboBox* box : {waveformArray_, timeArray_, channelArray_}) {
            if (box->count() == 0 && !reading.glance->arrays.empty()) {
                const QString typed = box->currentText();
                box->addItem(QString());
                for (const std::string& name : reading.glance->arrays) {
                    box->addItem(fromUtf8(name));
                }
                if (box != waveformArray_) {
                    box->addItem(fromUtf8(FileLayout::noArray));
                }
                box->setEditText(typed);
            }
        }
    }
    if (reading.records) {
        showRecords(*reading.records);
    } else {
        showRowsThatApply();
        showProblem(reading.problem);
    }
}

void ImportDialog::showRowsThatApply() {
    const bool raw = rawType_->currentIndex() > 0;
    const std::string_view format = opened_ ? opened_->format() : "";
    const bool table = !raw && shown_ && shown_->glance;
    const bool named = (table && !shown_->glance->arrays.empty()) || (!raw && shown_ && shown_->format == "root");
    const bool matrix = !opened_ || table;
    // Formats without a tag are recognised by likelihood, which the user may overrule.
    const bool untagged =
        !opened_ || format == "raw" || format.starts_with("caen-wavedump") || format == "caen-compass";
    form_->setRowVisible(channel_, channel_->count() > 1);
    form_->setRowVisible(pulsesIn_, table);
    form_->setRowVisible(timeUnit_, table || named);
    form_->setRowVisible(axes_, table && shown_->glance->hasThreeAxes);
    for (QWidget* field : {waveformArray_, timeArray_, channelArray_}) {
        form_->setRowVisible(field, named);
    }
    for (QWidget* part : std::initializer_list<QWidget*>{table_, tableHint_, forgetRoles_}) {
        part->setVisible(table);
    }
    forgetRoles_->setEnabled(roles_.skippedRows || roles_.skippedColumns || roles_.timeRows || roles_.timeColumns ||
                             roles_.channelColumns);
    form_->setRowVisible(rawType_, untagged || raw);
    form_->setRowVisible(recordLength_, matrix || raw || format == "raw");
    for (QWidget* field : std::initializer_list<QWidget*>{byteOrder_, fileHeader_, recordHeader_}) {
        form_->setRowVisible(field, raw);
    }
}

void ImportDialog::showRecords(const ImportPreview::Records& records) {
    reading_ = false;
    const DataSet& shown = records.data;
    const ChannelInfo& channel = shown.channel();
    opened_ = shown;
    if (channel_->count() == 0) {
        showChannels(shown);
    }
    showRowsThatApply();
    if (!shown.options().interval) {
        interval_->setPlaceholderText(channel.interval ? fromUtf8(formatQuantity(*channel.interval, Unit::Second))
                                                       : tr("Needed, such as 2ns"));
    }
    if (!shown.options().voltsPerCount) {
        scale_->setEnabled(channel.takesScale());
        scale_->setPlaceholderText(channel.unit == Unit::Count ? tr("Stay in counts") : tr("Values are volts"));
    }
    preview_->showRecords(records);

    QStringList lines(tr("Records: %1. Samples in the first: %2. Unit: %3.")
                          .arg(shown.size())
                          .arg(channel.samples)
                          .arg(fromUtf8(symbol(channel.unit))));
    if (channel.interval) {
        ready_ = shown;
    } else {
        lines << tr("The file does not state its sample interval. Type it, or choose the digitiser.");
    }
    for (const FileWarning& warning : shown.warnings()) {
        if (const QString text = translated(warning.message); lines.size() < mostStatusLines && !lines.contains(text)) {
            lines << text;
        }
    }
    status_->setText(lines.join('\n'));
    buttons_->button(QDialogButtonBox::Open)->setEnabled(ready_.has_value());
    if (acceptWhenReady_) {
        accept();
    }
}

void ImportDialog::showProblem(const QString& text) {
    reading_ = false;
    preview_->clearRecords();
    status_->setText(text);
    buttons_->button(QDialogButtonBox::Open)->setEnabled(false);
}

void ImportDialog::accept() {
    // The user can press Enter before the preview has caught up with the last keystroke.
    acceptWhenReady_ = reading_;
    if (ready_) {
        emit chosen(*ready_);
        QDialog::accept();
    }
}

void ImportDialog::reject() {
    jobs_.drop(Lane::Load);
    QDialog::reject();
}

} // namespace mvt::ui

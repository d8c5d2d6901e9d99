#include "ui/dialogs/import_dialog.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

namespace mvt::ui {

ImportDialog::ImportDialog(const QStringList& paths, std::optional<DataSet> opened, JobRunner& jobs, QWidget* parent)
    : QDialog(parent), paths_(paths.size()), jobs_(jobs), opened_(std::move(opened)) {
    std::ranges::transform(paths, paths_.begin(), toPath);
    setWindowTitle(tr("Import %1").arg(opened_ ? fromUtf8(opened_->title()) : QFileInfo(paths.value(0)).fileName()));
    addScaleRows();
    addLayoutRows();
    preview_->setMinimumSize(520, 300);
    status_->setObjectName("importStatus");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setAlignment(Qt::AlignTop);
    status_->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* grid = new QGridLayout(this);
    grid->addLayout(form_, 0, 0, Qt::AlignTop);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(status_, 1, 0, 1, 2);
    grid->addWidget(buttons_, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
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
    pulsesIn_->addItems({tr("Automatic"), tr("Rows"), tr("Columns")});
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
    form_->addRow(tr("&Pulses are in"), pulsesIn_);
    form_->addRow(tr("&Raw binary"), rawType_);
    form_->addRow(tr("Record &length"), recordLength_);
    form_->addRow(tr("&Byte order"), byteOrder_);
    form_->addRow(tr("&File header"), fileHeader_);
    form_->addRow(tr("Record &header"), recordHeader_);
    // Another layout can have other channels.
    const auto readAnew = [this] {
        channel_->clear();
        refresh();
    };
    for (QComboBox* box : {pulsesIn_, rawType_, byteOrder_}) {
        connect(box, &QComboBox::activated, this, readAnew);
    }
    for (QSpinBox* box : {recordLength_, fileHeader_, recordHeader_}) {
        box->setRange(0, maxSamplesPerRecord);
        connect(box, &QSpinBox::valueChanged, this, readAnew);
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
    if (pulsesIn_->currentIndex() > 0) {
        layout.pulsesIn = pulsesIn_->currentIndex() == 1 ? PulsesIn::Rows : PulsesIn::Columns;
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
    const auto read = [paths = paths_, opened = opened_, options](JobRunner::Job& job) {
        const bool known = opened && opened->options().layout == options.layout;
        return ImportPreview::read(known ? opened->withOptions(options) : DataSet(paths, options, job.progress));
    };
    reading_ = true;
    const QPointer<ImportDialog> dialog(this);
    jobs_.start(
        Lane::Load, read,
        [dialog](const ImportPreview::Records& records) {
            if (dialog) {
                dialog->showRecords(records);
            }
        },
        [dialog](const QString& problem) {
            if (dialog) {
                dialog->showProblem(problem);
            }
        });
}

void ImportDialog::showRowsThatApply() {
    const bool raw = rawType_->currentIndex() > 0;
    const std::string_view format = opened_ ? opened_->format() : "";
    const bool matrix = !opened_ || format == "text" || format == "numpy" || format == "hdf5-matrix";
    // Formats without a tag are recognised by likelihood, which the user may overrule.
    const bool untagged =
        !opened_ || format == "raw" || format.starts_with("caen-wavedump") || format == "caen-compass";
    form_->setRowVisible(channel_, channel_->count() > 1);
    form_->setRowVisible(pulsesIn_, !raw && (matrix || format == "raw"));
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
        for (const std::string& name : shown.channelNames()) {
            channel_->addItem(fromUtf8(name));
        }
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
    if (!shown.warnings().empty()) {
        lines << translated(shown.warnings().front().message);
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

#include "ui/panes/data_pane.hpp"

#include "ui/panes/quantity_field.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>

namespace mvt::ui {
namespace {

constexpr std::array<std::optional<Polarity>, 3> polarityChoices{std::nullopt, Polarity::Positive, Polarity::Negative};

DisplayUnit picoseconds() { return {Unit::Second, 1.0_ps, "ps"}; }

} // namespace

DataPane::DataPane(Workspace& workspace)
    : Pane(workspace, "data"), form_(new QFormLayout), title_(plainLabel("title")), simulated_(plainLabel("simulated")),
      counts_(plainLabel("counts")), channel_(new QComboBox), polarity_(new QComboBox), partner_(new QComboBox),
      target_(new QComboBox), estimator_(new QComboBox), thresholds_(new QSpinBox) {
    title_->setStyleSheet("font-weight: bold");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    simulated_->setText(tr("Simulated data"));
    simulated_->setAlignment(Qt::AlignCenter);
    simulated_->setStyleSheet("background: #f0e442; color: black; font-weight: bold; padding: 2px");
    form_->setVerticalSpacing(3);
    form_->setContentsMargins(0, 0, 2, 0);
    form_->addRow(title_);
    form_->addRow(simulated_);
    form_->addRow(counts_);
    addChoices();

    const std::span<const ParameterInfo> parameters = pulseFamilies().front().family->parameters();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i != parameter::onset) {
            addOverride(parameters[i], &StudySettings::pulse,
                        tr("The design point: the median fit of the training pulses."),
                        [i](const Calibration& calibration) { return calibration.point.pulse[i]; });
        }
    }
    const QStringList noiseTips{tr("Thermal noise: the standard deviation of the baseline."),
                                tr("Shot noise: the variance that each volt of signal adds."),
                                tr("The standard deviation of a time stamp. For a real TDC, type its step over √12.")};
    for (const NoiseTerm& term : noiseTerms) {
        addOverride(term, &StudySettings::noise, noiseTips.value(&term - noiseTerms.data()),
                    [member = term.member](const Calibration& calibration) { return calibration.point.noise.*member; });
    }
    addLimit("top", tr("Top"), &StudySettings::top,
             tr("Ladders are designed below this level: the lowest peak in the window."),
             [](const Calibration& calibration) { return calibration.constraints.top; });
    addLimit("spacing", tr("Spacing"), &StudySettings::minSpacing,
             tr("Optimisers keep this distance between thresholds and from both ends."),
             [](const Calibration& calibration) { return calibration.constraints.spacing(); });

    addLimit(
        "tdcStep", tr("TDC step"), &StudySettings::tdcStep,
        tr("Replayed times are rounded to this step; zero leaves them exact."),
        [](const Calibration& calibration) { return calibration.digitiser.tdcStep; }, picoseconds());
    addLimit("hysteresis", tr("Hysteresis"), &StudySettings::hysteresis,
             tr("For comparing crossing rules, in the Breakdown tab."),
             [](const Calibration& calibration) { return calibration.hysteresis; });

    auto* page = new QWidget;
    page->setLayout(form_);
    auto* scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    content()->addWidget(scroller);
    // A load that fails or is cancelled leaves the choices as they were.
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &DataPane::invalidate, Qt::QueuedConnection);
}

void DataPane::addChoices() {
    channel_->setObjectName("channel");
    polarity_->setObjectName("polarity");
    target_->setObjectName("target");
    thresholds_->setObjectName("thresholds");
    for (QComboBox* box : {channel_, polarity_, partner_, target_, estimator_}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    polarity_->addItems({tr("Automatic"), tr("Positive"), tr("Negative")});
    for (const TargetKind& kind : targetKinds()) {
        target_->addItem(translated(kind.title));
    }
    partner_->setObjectName("partner");
    partner_->setToolTip(tr("A second channel of the same events, for the coincidence time resolution."));
    estimator_->setObjectName("estimator");
    estimator_->setToolTip(tr("How a pulse is recovered from its crossing times."));
    for (const EstimatorKind& kind : estimatorKinds().subspan(1)) {
        estimator_->addItem(translated(kind.title));
    }
    target_->setToolTip(tr("The quantity whose error is shown."));
    thresholds_->setRange(static_cast<int>(thresholdsToIdentify(*pulseFamilies().front().family)), maxThresholds);
    thresholds_->setKeyboardTracking(false);
    thresholds_->setToolTip(tr("The number of thresholds in the automatic ladders."));
    form_->addRow(tr("Channel"), channel_);
    form_->addRow(tr("Polarity"), polarity_);
    form_->addRow(tr("Pair with"), partner_);
    form_->addRow(tr("Target"), target_);
    form_->addRow(tr("Estimator"), estimator_);
    form_->addRow(tr("Thresholds"), thresholds_);

    connect(channel_, &QComboBox::textActivated, this, [this](const QString& name) {
        if (name != fromUtf8(document().state().recording->scan.data.channel().name)) {
            workspace().loader.setChannel(name);
        }
    });
    connect(polarity_, &QComboBox::activated, this, [this](int index) {
        if (polarityChoices.at(index) != document().state().polarity) {
            workspace().loader.setPolarity(polarityChoices.at(index));
        }
    });
    connect(target_, &QComboBox::activated, this, [this](int index) {
        document().edit(tr("Change target"),
                        [&](DocumentState& state) { state.settings.target = targetKinds()[index].target; });
    });
    connect(partner_, &QComboBox::activated, this,
            [this] { workspace().loader.setPartner(partner_->currentData().toString()); });
    connect(estimator_, &QComboBox::activated, this, [this](int index) {
        document().edit(tr("Change estimator"),
                        [&](DocumentState& state) { state.settings.estimator = &estimatorKinds()[index + 1]; });
    });
    connect(thresholds_, &QSpinBox::valueChanged, this, [this](int count) {
        document().edit(tr("Change the number of thresholds"),
                        [&](DocumentState& state) { state.settings.thresholds = count; });
    });
}

void DataPane::addOverride(const ParameterInfo& info, Overrides StudySettings::*values, const QString& toolTip,
                           std::function<double(const Calibration&)> inUse) {
    const std::string name(info.name);
    const auto typed = [name, values](const StudySettings& settings) {
        return (settings.*values).contains(name) ? std::optional((settings.*values).at(name)) : std::nullopt;
    };
    const auto store = [name, values](StudySettings& settings, std::optional<double> value) {
        (settings.*values).erase(name);
        if (value) {
            (settings.*values).emplace(name, *value);
        }
    };
    std::optional<DisplayUnit> unit;
    if (info.unit != Unit::Volt) {
        const bool jitter = values == &StudySettings::noise;
        unit = jitter ? picoseconds() : DisplayUnit::of(info.unit);
    }
    addSetting(fromUtf8(name), fromUtf8(name), toolTip, {unit, typed, store, std::move(inUse)});
}

void DataPane::addLimit(const QString& name, const QString& label, std::optional<double> StudySettings::*value,
                        const QString& toolTip, std::function<double(const Calibration&)> inUse,
                        std::optional<DisplayUnit> unit) {
    const auto store = [value](StudySettings& settings, std::optional<double> level) { settings.*value = level; };
    addSetting(name, label, toolTip, {std::move(unit), value, store, std::move(inUse)});
}

void DataPane::addSetting(const QString& name, const QString& label, const QString& toolTip, Setting setting) {
    setting.field = new QuantityField(name);
    setting.field->setToolTip(toolTip + '\n' + tr("Type a value to override it; empty the field to go back."));
    form_->addRow(label, setting.field);
    connect(setting.field, &QuantityField::refused, this, &Pane::refused);
    connect(setting.field, &QuantityField::entered, this,
            [this, label, store = setting.store](std::optional<double> value) {
                document().edit(tr("Change %1").arg(label),
                                [&](DocumentState& state) { store(state.settings, value); });
            });
    settings_.push_back(std::move(setting));
}

QString DataPane::refresh() {
    const DocumentState& state = document().state();
    if (!state.recording) {
        return tr("No data is open.");
    }
    if (shownRecording_.lock() != state.recording) {
        shownRecording_ = state.recording;
        showRecording(state.recording->scan);
    }
    if (!workspace().jobs.busy(Lane::Load)) {
        partner_->setCurrentIndex(state.partner ? partner_->findData(fromUtf8(state.partner->scan.data.channel().name))
                                                : 0);
        channel_->setCurrentText(fromUtf8(state.recording->scan.data.channel().name));
        polarity_->setCurrentIndex(
            static_cast<int>(std::ranges::find(polarityChoices, state.polarity) - polarityChoices.begin()));
    }
    estimator_->setCurrentIndex(static_cast<int>(state.settings.estimator - estimatorKinds().data()) - 1);
    target_->setCurrentIndex(static_cast<int>(state.settings.target));
    if (const auto count = static_cast<int>(state.settings.thresholds); count != thresholds_->value()) {
        const QSignalBlocker quiet(thresholds_);
        thresholds_->setValue(count);
    }
    for (const Setting& setting : settings_) {
        setting.field->showValue(setting.typed(state.settings),
                                 analysis().basis() ? setting.inUse(analysis().basis()->calibration) : noValue,
                                 setting.unit ? *setting.unit : DisplayUnit::of(document().signalUnit()));
    }
    return {};
}

void DataPane::showRecording(const Scan& scan) {
    const ChannelInfo& channel = scan.data.channel();
    title_->setText(fromUtf8(scan.data.title()));
    simulated_->setVisible(channel.simulated);
    QStringList counts;
    for (const PulseStatusKind& kind : pulseStatusKinds()) {
        if (const std::size_t count = scan.count(kind.status); count > 0 || kind.status == PulseStatus::Ok) {
            counts << QString("%1 %2").arg(count).arg(translated(kind.description));
        }
    }
    counts_->setText(tr("%1 × %2 samples, %3")
                         .arg(channel.records)
                         .arg(channel.samples)
                         .arg(fromUtf8(formatQuantity(scan.data.interval(), Unit::Second, 3))) +
                     '\n' + counts.join(", "));
    channel_->clear();
    partner_->clear();
    partner_->addItem(tr("None"));
    for (const std::string& name : scan.data.channelNames()) {
        channel_->addItem(fromUtf8(name));
        if (name != channel.name) {
            partner_->addItem(fromUtf8(name), fromUtf8(name));
        }
    }
    form_->setRowVisible(partner_, partner_->count() > 1);
    channel_->setToolTip(fromUtf8(channel.name).toHtmlEscaped());
    const QString detected = scan.polarity == Polarity::Negative ? tr("Auto: negative") : tr("Auto: positive");
    polarity_->setItemText(0, document().state().polarity ? tr("Automatic") : detected);
}

} // namespace mvt::ui

#include "ui/panes/data_pane.hpp"

#include "ui/panes/settings_form.hpp"

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/template_pulse.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QStandardItemModel>

namespace mvt::ui {
namespace {

constexpr std::array<std::optional<Polarity>, 3> polarityChoices{std::nullopt, Polarity::Positive, Polarity::Negative};

DisplayUnit picoseconds() { return {Unit::Second, 1.0_ps, "ps"}; }

/// The automatic choice comes after the families.
int familyRowOf(const DocumentState& state) {
    const bool automatic = state.recording && state.recording->familyRule == FamilyRule::Automatic;
    return static_cast<int>(automatic ? std::ssize(pulseFamilies()) : &kindOf(state.family()) - pulseFamilies().data());
}

} // namespace

DataPane::DataPane(Workspace& workspace)
    : Pane(workspace, "data"), form_(new SettingsForm(workspace)), title_(plainLabel("title")),
      simulated_(plainLabel("simulated")), counts_(plainLabel("counts")), channel_(new QComboBox),
      polarity_(new QComboBox), partner_(new QComboBox), family_(new QComboBox), familyNote_(plainLabel("familyNote")),
      papersModel_(new QPushButton(tr("Use the paper's model"))), thresholds_(new QSpinBox) {
    title_->setStyleSheet("font-weight: bold");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    simulated_->setText(tr("Simulated data"));
    simulated_->setAlignment(Qt::AlignCenter);
    simulated_->setStyleSheet("background: #f0e442; color: black; font-weight: bold; padding: 2px");
    form_->rows().addRow(title_);
    form_->rows().addRow(simulated_);
    form_->rows().addRow(counts_);
    addChoices();
    addValues();
    form_->rows().addRow(familyNote_);
    form_->rows().addRow(papersModel_);
    content()->addWidget(form_);
    connect(form_, &SettingsForm::refused, this, &Pane::refused);
    // A load that fails or is cancelled leaves the choices as they were.
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &DataPane::invalidate, Qt::QueuedConnection);
}

void DataPane::addChoices() {
    channel_->setObjectName("channel");
    polarity_->setObjectName("polarity");
    thresholds_->setObjectName("thresholds");
    for (QComboBox* box : {channel_, polarity_, partner_, family_}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    polarity_->addItems({tr("Automatic"), tr("Positive"), tr("Negative")});
    partner_->setObjectName("partner");
    partner_->setToolTip(tr("A second channel of the same events, for the coincidence time resolution."));
    thresholds_->setRange(1, maxThresholds);
    thresholds_->setKeyboardTracking(false);
    thresholds_->setToolTip(tr("The number of thresholds in the automatic ladders."));
    form_->rows().addRow(tr("Channel"), channel_);
    form_->rows().addRow(tr("Polarity"), polarity_);
    form_->rows().addRow(tr("Pair with"), partner_);
    form_->addChoice(
        {"target", tr("Target"), tr("The quantity whose error is shown.")}, titlesOf(targetKinds()),
        [](const StudySettings& settings) { return static_cast<int>(settings.target); },
        [](StudySettings& settings, int index) { settings.target = targetKinds()[index].target; });
    const std::span<const EstimatorKind> estimators = choosableEstimators();
    form_->addChoice(
        {"estimator", tr("Estimator"), tr("How a pulse is recovered from its crossing times.")}, titlesOf(estimators),
        [=](const StudySettings& settings) { return static_cast<int>(settings.estimator - estimators.data()); },
        [=](StudySettings& settings, int index) { settings.estimator = &estimators[index]; });
    form_->rows().addRow(tr("Thresholds"), thresholds_);
    addFamily();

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
    connect(partner_, &QComboBox::activated, this,
            [this] { workspace().loader.setPartner(partner_->currentData().toString()); });
    connect(thresholds_, &QSpinBox::valueChanged, this, [this](int count) {
        document().edit(tr("Change the number of thresholds"),
                        [&](DocumentState& state) { state.settings.thresholds = count; });
    });
}

void DataPane::addFamily() {
    family_->setObjectName("family");
    family_->addItems(titlesOf(pulseFamilies()));
    family_->addItem(tr("Automatic"));
    family_->setToolTip(tr("The model of a pulse. The Waveforms view shows which one fits best."));
    papersModel_->setObjectName("papersModel");
    papersModel_->setToolTip(tr("Fits the records again with the bi-exponential."));
    form_->rows().addRow(tr("Family"), family_);
    connect(family_, &QComboBox::activated, this, [this](int index) {
        if (index == familyRowOf(document().state())) {
            return;
        }
        attempt([&] {
            index < std::ssize(pulseFamilies())
                ? workspace().loader.setFamily(*pulseFamilies()[index].family)
                : workspace().loader.setFamily(BiExponential::family(), FamilyRule::Automatic);
        });
    });
    connect(papersModel_, &QPushButton::clicked, this,
            [this] { workspace().loader.setFamily(BiExponential::family()); });
}

void DataPane::showFamily() {
    const DocumentState& state = document().state();
    family_->setEnabled(!state.away);
    const int automaticRow = family_->count() - 1;
    for (int row = 0; row <= automaticRow; ++row) {
        const bool needsPulses = row == automaticRow || pulseFamilies()[row].family == &unmeasuredTemplate();
        qobject_cast<QStandardItemModel*>(family_->model())->item(row)->setEnabled(state.recording || !needsPulses);
    }
    const int shownRow = familyRowOf(state);
    family_->setItemText(automaticRow, shownRow == automaticRow
                                           ? tr("%1 (auto)").arg(translated(kindOf(state.family()).title))
                                           : tr("Automatic"));
    const bool loading = workspace().jobs.busy(Lane::Load);
    if (!loading) {
        family_->setCurrentIndex(shownRow);
    }
    form_->rows().setRowVisible(familyNote_, state.recording && !familyNote_->text().isEmpty());
    form_->rows().setRowVisible(papersModel_, state.recording && templateShapeOf(state.family()) != nullptr);
    papersModel_->setEnabled(!loading);
}

void DataPane::addValues() {
    form_->addHeading(tr("The typical pulse"));
    for (const ParameterInfo& info : everyShapeParameter()) {
        form_->addOverride(
            info, &StudySettings::pulse, tr("The design point: a fit of the training pulses' median height and shape."),
            [info](const StudySetup& setup) {
                return valueNamed(setup.problem.pulse().family(), setup.problem.pulse().parameters(), info.name);
            },
            info.unit == Unit::Volt ? std::nullopt : std::optional(DisplayUnit::of(info.unit)));
    }
    form_->addHeading(tr("Noise and timing"));
    const QStringList noiseTips{tr("The standard deviation of the baseline."),
                                tr("The variance that each volt of signal adds."),
                                tr("The standard deviation of a time stamp. For a real TDC, type its step over √12.")};
    for (const NoiseTerm& term : noiseTerms) {
        form_->addOverride(
            term, &StudySettings::noise, noiseTips.value(&term - noiseTerms.data()),
            [member = term.member](const StudySetup& setup) { return setup.problem.point().noise.*member; },
            term.unit == Unit::Volt ? std::nullopt : std::optional(picoseconds()));
    }
    form_->addNumber(
        {"tdcStep", tr("TDC step"), tr("Replayed times are rounded to this step; zero leaves them exact.")},
        &StudySettings::tdcStep, [](const StudySetup& setup) { return setup.frontEnd.tdcStep; }, picoseconds());
    form_->addNumber({"hysteresis", tr("Hysteresis"), tr("For comparing crossing rules, in the Breakdown view.")},
                     &StudySettings::hysteresis,
                     [](const StudySetup& setup) { return comparedHysteresis(setup.problem.point(), std::nullopt); });
}

QString DataPane::refresh() {
    const DocumentState& state = document().state();
    if (!state.source()) {
        return workspace().jobs.busy(Lane::Load) ? tr("Loading…") : tr("No data is open.");
    }
    form_->rows().setRowVisible(channel_, state.recording != nullptr);
    form_->rows().setRowVisible(polarity_, state.recording != nullptr);
    if (!state.recording) {
        shownRecording_.reset();
        title_->setText(state.typed ? tr("Typed pulse") : tr("Without its data"));
        counts_->setText(state.typed ? tr("Grey values are an example. Type your own over them.")
                                     : tr("Grey values are those that the project saved."));
        simulated_->setVisible(state.source()->simulated());
        form_->rows().setRowVisible(partner_, false);
    } else if (shownRecording_.lock() != state.recording) {
        shownRecording_ = state.recording;
        showRecording(state.recording->scan);
        QStringList notes;
        for (const Message& note : state.recording->familyNotes()) {
            notes << translated(note);
        }
        familyNote_->setText(notes.join('\n'));
    }
    showFamily();
    if (state.recording && !workspace().jobs.busy(Lane::Load)) {
        partner_->setCurrentIndex(state.partner ? partner_->findData(fromUtf8(state.partner->scan.data.channel().name))
                                                : 0);
        channel_->setCurrentText(fromUtf8(state.recording->scan.data.channel().name));
        polarity_->setCurrentIndex(
            static_cast<int>(std::ranges::find(polarityChoices, state.polarity) - polarityChoices.begin()));
    }
    if (const auto count = static_cast<int>(state.settings.thresholds); count != thresholds_->value()) {
        const QSignalBlocker quiet(thresholds_);
        thresholds_->setValue(count);
    }
    form_->refresh();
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
    if (scan.trimmedCount() > 0) {
        counts << tr("%1 of the usable trimmed to the triggering pulse").arg(scan.trimmedCount());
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
    form_->rows().setRowVisible(partner_, partner_->count() > 1);
    channel_->setToolTip(fromUtf8(channel.name).toHtmlEscaped());
    const QString detected = scan.polarity == Polarity::Negative ? tr("Auto: negative") : tr("Auto: positive");
    polarity_->setItemText(0, document().state().polarity ? tr("Automatic") : detected);
}

} // namespace mvt::ui

#include "ui/dialogs/profile_form.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/text.hpp"

#include "mvt/hardware/profile_files.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace mvt::ui {
namespace {

std::string typedForm(double value, double unit = 1, const char* symbol = "") {
    return QString::number(value / unit, 'g', 12).toStdString() + symbol;
}

template <typename Values, typename Show> std::string typedList(const Values& values, Show show) {
    std::vector<std::string> items(values.size());
    std::ranges::transform(values, items.begin(), show);
    return commaSeparated(items);
}

template <typename Parse> auto listOrNone(const QString& text, Parse parse) {
    return text.isEmpty() ? decltype(parse(""))() : parse(text.toStdString());
}

std::size_t typedCount(const QString& text) {
    const auto count = parseWhole(text.toStdString());
    if (!count) {
        throw Error(Message("\"%1\" is not a whole number.", text.toStdString()), Message("Write one such as 12."));
    }
    return *count;
}

} // namespace

ProfileForm::ProfileForm(const std::optional<HardwareProfile>& initial)
    : form_(new QFormLayout(this)), names_(new QComboBox), reference_(new QComboBox), polarity_(new QComboBox),
      save_(new QPushButton(tr("Save as…"))), initial_(initial), chosen_(initial) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(4);
    names_->setObjectName("profileName");
    reference_->setObjectName("profileReference");
    polarity_->setObjectName("profilePolarity");
    save_->setObjectName("saveProfile");
    names_->addItem(tr("No DAC"));
    names_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    if (initial) {
        names_->addItem(tr("%1, as it is set").arg(fromUtf8(initial->name)));
        names_->setCurrentIndex(1);
    }
    for (const std::string& name : profileNames()) {
        names_->addItem(fromUtf8(name), fromUtf8(name));
    }
    polarity_->addItem(tr("As recorded"), "auto");
    polarity_->addItem(tr("Positive"), "positive");
    polarity_->addItem(tr("Negative"), "negative");
    polarity_->setToolTip(tr("Which way the pulses point at the comparators."));
    reference_->setToolTip(tr("Decides the words that initialise the DAC."));
    auto* open = new QPushButton(tr("Open…"));
    open->setObjectName("openProfile");
    open->setAutoDefault(false);
    save_->setAutoDefault(false);
    auto* files = new QHBoxLayout;
    files->addWidget(open);
    files->addWidget(save_);
    form_->addRow(tr("&Profile"), names_);
    form_->addRow(QString(), files);
    form_->addRow(tr("&Reference"), reference_);
    form_->addRow(tr("Pu&lses"), polarity_);
    addFields();
    showProfile();

    connect(names_, &QComboBox::activated, this, [this] { choose(names_->currentData().toString()); });
    connect(reference_, &QComboBox::activated, this, &ProfileForm::changed);
    connect(polarity_, &QComboBox::activated, this, &ProfileForm::changed);
    connect(open, &QPushButton::clicked, this, &ProfileForm::openFile);
    connect(save_, &QPushButton::clicked, this, &ProfileForm::saveFile);
}

void ProfileForm::addFields() {
    using Profile = HardwareProfile;
    const auto volts = [](const QString& text) {
        return parseQuantity(withDecimalPoints(text).toStdString(), Unit::Volt);
    };
    addField("profileFullScale", tr("Full s&cale"), tr("The DAC's span, such as 2.5 V."),
             {.show = [](const Profile& p) { return typedForm(p.fullScale, 1, " V"); },
              .read = [=](Profile& p, const QString& text) { p.fullScale = volts(text); }});
    addField("profileBits", tr("&Bits"), tr("Can be changed only for a DAC without an SPI frame."),
             {.show = [](const Profile& p) { return std::to_string(p.bits); },
              .read = [](Profile& p, const QString& text) { p.setBits(typedCount(text)); }});
    addField("profileGain", tr("&Gain"), tr("From where the pulses were recorded to the comparators."),
             {.show = [](const Profile& p) { return typedForm(p.wiring.gain.value_or(1)); },
              .read =
                  [](Profile& p, const QString& text) {
                      p.wiring.gain = parseQuantity(withDecimalPoints(text).toStdString(), Unit::None);
                  }});
    addField("profileOffset", tr("&Offset"), tr("The DAC voltage that matches a recorded level of zero."),
             {.show = [](const Profile& p) { return typedForm(p.wiring.offset.value_or(0), 1, " V"); },
              .read = [=](Profile& p, const QString& text) { p.wiring.offset = volts(text); }});
    addField(
        "profileChannelMap", tr("Channel &map"), tr("The DAC channel of each threshold, from 0: 7, 6, 5, 4."),
        {.show =
             [](const Profile& p) {
                 return typedList(p.wiring.channelMap, [](std::size_t channel) { return std::to_string(channel); });
             },
         .read = [](Profile& p, const QString& text) { p.wiring.channelMap = listOrNone(text, parseChannelMap); }});
    addField("profileComparatorOffsets", tr("Comp&arator offsets"),
             tr("Added to each threshold's DAC voltage: 1.5 mV, -2 mV."),
             {.show =
                  [](const Profile& p) {
                      return typedList(p.wiring.comparatorOffsets,
                                       [](double offset) { return typedForm(offset, 1_mV, " mV"); });
                  },
              .read =
                  [](Profile& p, const QString& text) {
                      p.wiring.comparatorOffsets = listOrNone(withDecimalPoints(text), parseComparatorOffsets);
                  }});
    addField("profileTdcStep", tr("T&DC step"), tr("Such as 10 ps. Leave it empty for exact times."),
             {.show = [](const Profile& p) { return p.tdcStep ? typedForm(*p.tdcStep, 1.0_ps, " ps") : ""; },
              .read =
                  [](Profile& p, const QString& text) {
                      p.tdcStep =
                          text.isEmpty()
                              ? std::nullopt
                              : std::optional(parseQuantity(withDecimalPoints(text).toStdString(), Unit::Second));
                  }});
    addField("profileInputsPerDac", tr("&Inputs to a DAC"), tr("Detector channels that share one chip."),
             {.show = [](const Profile& p) { return std::to_string(p.inputsPerDac); },
              .read = [](Profile& p, const QString& text) { p.inputsPerDac = typedCount(text); }});
    addField("profileTrb", tr("TRB c&hains"), tr("For a .db file, as BOARD:CHAIN:LENGTH: f300:1:4, f301:1:4."),
             {.show = [](const Profile& p) { return typedList(p.trbChains, &TrbChain::text); },
              .read = [](Profile& p, const QString& text) { p.trbChains = listOrNone(text, parseTrbChains); }});
}

void ProfileForm::addField(const char* name, const QString& label, const QString& toolTip, Field field) {
    field.edit = new QLineEdit;
    field.edit->setObjectName(name);
    field.edit->setToolTip(toolTip);
    field.edit->setAccessibleName(buttonText(label));
    form_->addRow(label, field.edit);
    connect(field.edit, &QLineEdit::textEdited, this, &ProfileForm::changed);
    fields_.push_back(std::move(field));
}

std::optional<HardwareProfile> ProfileForm::profile() const {
    if (failure_) {
        throw Error(*failure_);
    }
    std::optional<HardwareProfile> typed = chosen_;
    if (typed) {
        for (const Field& field : fields_) {
            // An untouched field must not round the value to the digits shown.
            if (const QString text = field.edit->text().trimmed(); text != fromUtf8(field.show(*chosen_))) {
                withErrorSource(field.edit->accessibleName().toStdString(), [&] { field.read(*typed, text); });
            }
        }
        typed->reference = reference_->currentData().toString().toStdString();
        typed->polarity = parsePolarity(polarity_->currentData().toString().toStdString());
        typed->requireValid();
    }
    return typed;
}

void ProfileForm::choosePositivePulses() {
    polarity_->setCurrentIndex(polarity_->findData("positive"));
    emit changed();
}

void ProfileForm::choose(const QString& nameOrPath) {
    failure_.reset();
    chosen_ = names_->currentIndex() > 0 ? initial_ : std::nullopt;
    try {
        chosen_ = nameOrPath.isEmpty() ? chosen_ : findProfile(toPath(nameOrPath).string());
    } catch (const Error& error) {
        failure_ = error;
        chosen_.reset();
    }
    showProfile();
    emit changed();
}

void ProfileForm::showProfile() {
    for (const Field& field : fields_) {
        field.edit->setText(chosen_ ? fromUtf8(field.show(*chosen_)) : QString());
        field.edit->setEnabled(chosen_.has_value());
    }
    findChild<QLineEdit*>("profileBits")->setEnabled(chosen_ && !chosen_->frame);
    const HardwareProfile shown = chosen_.value_or(HardwareProfile());
    reference_->clear();
    reference_->addItem(tr("By the full scale"), QString());
    const auto offer = [&](const std::string& reference) {
        if (!reference.empty() && reference_->findData(fromUtf8(reference)) < 0) {
            reference_->addItem(fromUtf8(reference), fromUtf8(reference));
        }
    };
    for (const DacSetup& setup : shown.setups) {
        offer(setup.reference);
    }
    offer(shown.reference);
    reference_->setCurrentIndex(std::max(0, reference_->findData(fromUtf8(shown.reference))));
    reference_->setEnabled(reference_->count() > 1);
    polarity_->setCurrentIndex(shown.polarity ? polarity_->findData(fromUtf8(nameOf(*shown.polarity))) : 0);
    polarity_->setEnabled(chosen_.has_value());
    save_->setEnabled(chosen_.has_value());
}

void ProfileForm::openFile() {
    askForFile(this, {.title = tr("Open a hardware profile"), .filter = tr("Hardware profiles (*.json)")},
               [this](const QString& path) {
                   names_->addItem(QFileInfo(path).fileName(), path);
                   names_->setCurrentIndex(names_->count() - 1);
                   choose(path);
               });
}

void ProfileForm::saveFile() {
    const auto save = [this](const QString& path) {
        try {
            saveProfile(profile().value(), toPath(path));
        } catch (const Error& error) {
            emit failed(translated(error));
        }
    };
    askForFile(this, {tr("Save the hardware profile"), tr("Hardware profiles (*.json)"), "my-board.json"}, save);
}

} // namespace mvt::ui

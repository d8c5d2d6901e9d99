#include "ui/panes/settings_form.hpp"

#include "ui/panes/quantity_field.hpp"

#include "mvt/pulse/parameter_words.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace mvt::ui {
namespace {

/// Menus and screen readers know no subscripts.
QString spoken(QString label) { return label.remove('_'); }

} // namespace

std::vector<ParameterInfo> everyShapeParameter() {
    std::vector<ParameterInfo> all;
    for (const PulseFamilyKind& kind : pulseFamilies()) {
        for (const ParameterInfo& info : kind.family->parameters()) {
            if (&info != &kind.family->parameters()[parameter::onset] &&
                std::ranges::find(all, info.name, &ParameterInfo::name) == all.end()) {
                all.push_back(info);
            }
        }
    }
    return all;
}

double valueNamed(const PulseFamily& family, const Parameters& values, std::string_view name) {
    const auto index = family.indexOf(name);
    return index ? values.at(*index) : noValue;
}

SettingsForm::SettingsForm(Workspace& workspace) : workspace_(workspace), rows_(new QFormLayout) {
    rows_->setVerticalSpacing(3);
    rows_->setContentsMargins(0, 0, 2, 0);
    auto* page = new QWidget;
    page->setLayout(rows_);
    setWidget(page);
    page->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void SettingsForm::addHeading(const QString& text) {
    auto* heading = new QLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    rows_->addRow(heading);
}

void SettingsForm::addField(const Label& label, QWidget* field) {
    field->setObjectName(label.name);
    field->setToolTip(label.toolTip);
    field->setAccessibleName(spoken(label.text));
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* caption = new QLabel(richText(label.text));
    caption->setTextFormat(Qt::RichText);
    caption->setBuddy(field);
    rows_->addRow(caption, field);
}

void SettingsForm::change(const Label& label, const std::function<void(StudySettings&)>& store) {
    try {
        workspace_.document.edit(tr("Change %1").arg(spoken(label.text)),
                                 [&](DocumentState& state) { store(state.settings); });
    } catch (const Error& error) {
        emit refused(translated(error));
    }
}

QWidget* SettingsForm::addQuantity(const Label& label,
                                   const std::function<std::optional<double>(StudySettings&)>& typed,
                                   const std::function<void(StudySettings&, std::optional<double>)>& store,
                                   const InUse& inUse, const std::optional<DisplayUnit>& unit) {
    auto* field = new QuantityField(label.name);
    addField(
        {label.name, label.text, label.toolTip + '\n' + tr("Type a value to override it; empty the field to go back.")},
        field);
    connect(field, &QuantityField::refused, this, &SettingsForm::refused);
    connect(field, &QuantityField::entered, this, [=, this](std::optional<double> value) {
        change(label, [&](StudySettings& settings) { store(settings, value); });
    });
    refreshers_.emplace_back([=, this](StudySettings& settings) {
        const auto& basis = workspace_.analysis.basis();
        field->showValue(typed(settings), basis ? inUse(basis->setup) : noValue,
                         unit.value_or(DisplayUnit::of(workspace_.document.signalUnit())));
    });
    return field;
}

void SettingsForm::addNumber(const Label& label, const Place<std::optional<double>>& place, const InUse& inUse,
                             const std::optional<DisplayUnit>& unit) {
    addQuantity(
        label, place, [place](StudySettings& settings, std::optional<double> value) { place(settings) = value; }, inUse,
        unit);
}

void SettingsForm::addOverride(const ParameterInfo& info, Overrides StudySettings::*values, const QString& toolTip,
                               const InUse& inUse, const std::optional<DisplayUnit>& unit) {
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
    QWidget* field =
        addQuantity({fromUtf8(name), translated(wordsFor(name).label()), toolTip}, typed, store, inUse, unit);
    if (values == &StudySettings::pulse) {
        showOnlyWithParameter(field, info.name);
    }
}

void SettingsForm::showOnlyWithParameter(QWidget* field, std::string_view name) {
    refreshers_.emplace_back([=, this](StudySettings& /*settings*/) {
        rows_->setRowVisible(field, workspace_.document.state().family().indexOf(name).has_value());
    });
}

QWidget* SettingsForm::addText(const Label& label, const std::function<QString(const StudySettings&)>& shown,
                               const std::function<void(StudySettings&, const QString&)>& store,
                               const std::function<QString()>& automatic) {
    auto* field = new QLineEdit;
    field->setAlignment(Qt::AlignRight);
    addField(label, field);
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        if (field->isModified()) {
            const QString text = field->text().trimmed();
            field->setText(shown(workspace_.document.state().settings));
            change(label, [&](StudySettings& settings) { store(settings, text); });
        }
    });
    refreshers_.emplace_back([=](const StudySettings& settings) {
        field->setPlaceholderText(automatic());
        if (!field->isModified()) {
            field->setText(shown(settings));
        }
    });
    return field;
}

void SettingsForm::addChoice(const Label& label, const QStringList& titles,
                             const std::function<int(StudySettings&)>& index,
                             const std::function<void(StudySettings&, int)>& store) {
    auto* box = new QComboBox;
    box->addItems(titles);
    addField(label, box);
    connect(box, &QComboBox::activated, this,
            [=, this](int chosen) { change(label, [&](StudySettings& settings) { store(settings, chosen); }); });
    refreshers_.emplace_back([=](StudySettings& settings) { box->setCurrentIndex(index(settings)); });
}

void SettingsForm::addSwitch(const Label& label, const Place<bool>& place) {
    auto* box = new QCheckBox;
    addField(label, box);
    connect(box, &QCheckBox::clicked, this,
            [=, this](bool on) { change(label, [&](StudySettings& settings) { place(settings) = on; }); });
    refreshers_.emplace_back([=](StudySettings& settings) { box->setChecked(place(settings)); });
}

void SettingsForm::addParameterSet(const Label& label, const Place<std::vector<std::string>>& place) {
    auto* button = new QPushButton;
    button->setMenu(new QMenu(button));
    addField(label, button);
    std::vector<ParameterInfo> parameters = everyShapeParameter();
    parameters.insert(parameters.begin() + parameter::onset,
                      pulseFamilies().front().family->parameters()[parameter::onset]);
    for (const ParameterInfo& info : parameters) {
        const std::string name(info.name);
        QAction* action = button->menu()->addAction(translated(wordsFor(name).title), this, [=, this](bool ticked) {
            change(label, [&](StudySettings& settings) {
                std::erase(place(settings), name);
                if (ticked) {
                    place(settings).push_back(name);
                }
            });
        });
        action->setData(fromUtf8(name));
        action->setCheckable(true);
        refreshers_.emplace_back([=, this](StudySettings& settings) {
            action->setVisible(workspace_.document.state().family().indexOf(name).has_value());
            action->setChecked(std::ranges::count(place(settings), name) > 0);
        });
    }
    refreshers_.emplace_back([=](StudySettings& settings) {
        QStringList titles;
        for (const std::string& name : place(settings)) {
            titles << translated(wordsFor(name).title);
        }
        button->setText(titles.isEmpty() ? tr("None") : titles.join(", "));
    });
}

void SettingsForm::refresh() {
    StudySettings settings = workspace_.document.state().settings;
    for (const auto& refresher : refreshers_) {
        refresher(settings);
    }
}

} // namespace mvt::ui

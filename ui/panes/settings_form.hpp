#pragma once

#include "ui/document/workspace.hpp"
#include "ui/text.hpp"

#include <QScrollArea>

class QComboBox;
class QFormLayout;

namespace mvt::ui {

/// Rows that each show one of the document's settings, and change it in one undo step.
class SettingsForm : public QScrollArea {
    Q_OBJECT

public:
    struct Label {
        QString name;
        QString text;
        QString toolTip;
    };
    /// Where a setting lives.
    template <typename Value> using Place = std::function<Value&(StudySettings&)>;
    using InUse = std::function<double(const StudySetup&)>;

    explicit SettingsForm(Workspace& workspace);

    [[nodiscard]] QFormLayout& rows() const { return *rows_; }
    void addHeading(const QString& text);
    /// Without a unit it is a level, whose unit follows the data. `inUse` gives the automatic value, or NaN.
    void addNumber(const Label& label, const Place<std::optional<double>>& place, const InUse& inUse,
                   const std::optional<DisplayUnit>& unit = {});
    /// Adds a value that is typed by name. One of the pulse's is shown only while the family has that parameter.
    void addOverride(const ParameterInfo& info, Overrides StudySettings::*values, const QString& toolTip,
                     const InUse& inUse, const std::optional<DisplayUnit>& unit);
    /// `store` may throw Error. An empty field shows `automatic` greyed.
    QWidget* addText(const Label& label, const std::function<QString(const StudySettings&)>& shown,
                     const std::function<void(StudySettings&, const QString&)>& store,
                     const std::function<QString()>& automatic);
    void addChoice(const Label& label, const QStringList& titles, const std::function<int(StudySettings&)>& index,
                   const std::function<void(StudySettings&, int)>& store);
    template <typename Value>
    void addChoice(const Label& label, std::span<const Choice<Value>> table, const Place<Value>& place) {
        addChoice(
            label, titlesOf(table), [place](StudySettings& settings) { return static_cast<int>(place(settings)); },
            [place](StudySettings& settings, int index) { place(settings) = static_cast<Value>(index); });
    }
    void addSwitch(const Label& label, const Place<bool>& place);
    /// Adds a menu of the family's parameters, to tick.
    void addParameterSet(const Label& label, const Place<std::vector<std::string>>& place);
    void showOnlyWithParameter(QWidget* field, std::string_view name);

    /// Brings every row up to date.
    void refresh();

signals:
    void refused(const QString& text);

private:
    void addField(const Label& label, QWidget* field);
    QWidget* addQuantity(const Label& label, const std::function<std::optional<double>(StudySettings&)>& typed,
                         const std::function<void(StudySettings&, std::optional<double>)>& store, const InUse& inUse,
                         const std::optional<DisplayUnit>& unit);
    void change(const Label& label, const std::function<void(StudySettings&)>& store);

    Workspace& workspace_;
    QFormLayout* rows_;
    /// Each refresher gets a copy of the settings.
    std::vector<std::function<void(StudySettings&)>> refreshers_;
};

/// Lists the parameters of every family but the onset, each once.
[[nodiscard]] std::vector<ParameterInfo> everyShapeParameter();
/// Returns NaN if the family has none of this name.
[[nodiscard]] double valueNamed(const PulseFamily& family, const Parameters& values, std::string_view name);

} // namespace mvt::ui

#include "ui/panes/table_picker.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/panes/pane.hpp"
#include "ui/text.hpp"

#include "mvt/settings/typed_values.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace mvt::ui {

TablePicker::TablePicker(const QString& name) : table_(new QLineEdit), timeUnit_(new QComboBox), map_(new QLineEdit) {
    table_->setObjectName(name + "Path");
    map_->setObjectName(name + "Map");
    table_->setPlaceholderText(tr("A board's crossing table or hit list"));
    map_->setPlaceholderText(tr("A hit list's map of TDC channels, if it needs one"));
    timeUnit_->addItems({tr("Times as the table says"), "s", "ns", "ps"});
    describe(*table_, tr("The crossing table"));
    describe(*timeUnit_, tr("The unit of its times"));
    describe(*map_, tr("A table with the columns channel, input and threshold"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(table_, 0, 0, 1, 2);
    grid->addWidget(timeUnit_, 1, 0);
    grid->addWidget(map_, 1, 1);
    grid->setColumnStretch(1, 1);
    const auto addBrowse = [&](QLineEdit* field, int row, const QString& title) {
        auto* browse = new QPushButton(tr("Browse…"));
        grid->addWidget(browse, row, 2);
        connect(browse, &QPushButton::clicked, this, [this, field, title] {
            askForFile(this, {title, tr("Tables (*.csv *.txt *.tsv *.h5 *.root);;All files (*)")},
                       [field](const QString& path) { field->setText(path); });
        });
        connect(field, &QLineEdit::textChanged, this, &TablePicker::changed);
    };
    addBrowse(table_, 0, tr("Open a crossing table"));
    addBrowse(map_, 1, tr("Open a map of TDC channels"));
    connect(timeUnit_, &QComboBox::currentIndexChanged, this, &TablePicker::changed);
}

std::filesystem::path TablePicker::table() const { return toPath(table_->text()); }

void TablePicker::chooseTable(const QString& path) {
    timeUnit_->setCurrentIndex(0);
    map_->clear();
    table_->setText(path);
}

TableOptions TablePicker::reading() const {
    return {timeUnit_->currentIndex() > 0 ? std::optional(parseTimeUnit(timeUnit_->currentText().toStdString()))
                                          : std::nullopt,
            map_->text().isEmpty() ? std::nullopt : std::optional(toPath(map_->text()))};
}

} // namespace mvt::ui

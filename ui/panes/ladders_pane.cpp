#include "ui/panes/ladders_pane.hpp"

#include "ui/plots/colours.hpp"

#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {
namespace {

/// The same when selected: the style would tint it.
QIcon swatchOf(LadderId id) {
    QPixmap pixmap(12, 12);
    pixmap.fill(ladderColour(id));
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

} // namespace

LaddersPane::LaddersPane(Workspace& workspace)
    : Pane(workspace, "ladders"), list_(new QListWidget), copy_(new QPushButton(tr("Copy"))),
      delete_(new QPushButton(tr("Delete"))) {
    copy_->setObjectName("copyLadder");
    delete_->setObjectName("deleteLadder");
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setAccessibleName(tr("Ladders"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(copy_);
    buttons->addWidget(delete_);
    content()->addWidget(list_);
    content()->addLayout(buttons);

    connect(list_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            document().select([&](LadderSelection& selection) { selection.active = item->data(Qt::UserRole).toInt(); });
        }
    });
    connect(list_, &QListWidget::itemChanged, this, &LaddersPane::applyItem);
    connect(copy_, &QPushButton::clicked, this, [this] {
        if (auto entry = analysis().activeLadder()) {
            entry->name = tr("%1 copy").arg(entry->name);
            document().addLadder(tr("Copy ladder"), std::move(*entry));
        }
    });
    connect(delete_, &QPushButton::clicked, this, [this] { document().removeLadder(document().selection().active); });
}

void LaddersPane::applyItem(const QListWidgetItem* item) {
    auto entry = analysis().ladder(item->data(Qt::UserRole).toInt());
    const QString name = item->text().trimmed();
    const bool shown = item->checkState() == Qt::Checked;
    if (!entry) {
        return;
    }
    document().select([&](LadderSelection& selection) {
        selection.hidden.remove(entry->id);
        if (!shown) {
            selection.hidden.insert(entry->id);
        }
    });
    if (!entry->automatic() && !name.isEmpty() && name != entry->name) {
        entry->name = name;
        document().storeLadder(tr("Rename ladder"), std::move(*entry));
    }
    invalidate();
}

QString LaddersPane::refresh() {
    const std::vector<LadderEntry> entries = analysis().ladders();
    const LadderSelection& selection = document().selection();
    const QSignalBlocker quiet(list_);
    while (list_->count() > std::ssize(entries)) {
        delete list_->takeItem(list_->count() - 1);
    }
    for (int row = 0; row < std::ssize(entries); ++row) {
        const LadderEntry& entry = entries[static_cast<std::size_t>(row)];
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        item->setText(entry.name);
        item->setData(Qt::UserRole, entry.id);
        item->setIcon(swatchOf(entry.id));
        item->setCheckState(selection.hidden.contains(entry.id) ? Qt::Unchecked : Qt::Checked);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, !entry.automatic()));
        item->setToolTip(entry.automatic() ? tr("Follows the data and the settings. Editing it makes a copy.")
                                           : tr("Double-click or press F2 to rename."));
        if (entry.id == selection.active) {
            list_->setCurrentRow(row);
        }
    }
    const auto active = analysis().activeLadder();
    copy_->setEnabled(active.has_value());
    delete_->setEnabled(active && !active->automatic());
    return entries.empty() ? tr("Ladders appear once pulses are analysed.") : QString();
}

} // namespace mvt::ui

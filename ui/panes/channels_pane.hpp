#pragma once

#include "ui/panes/pane.hpp"

#include <filesystem>
#include <vector>

class QComboBox;
class QPushButton;

namespace mvt::ui {

class SortableTable;

/// Every channel's own ladder and error, beside its error with one shared ladder.
class ChannelsPane : public Pane {
    Q_OBJECT

public:
    explicit ChannelsPane(Workspace& workspace);

signals:
    void exportWanted(const mvt::LadderExport& design, const std::vector<std::filesystem::path>& inputs);

private:
    QString refresh() override;
    void showChannels();
    [[nodiscard]] QString summary() const;
    void openChannel();

    QComboBox* criterion_;
    QComboBox* sharing_;
    QPushButton* run_;
    QPushButton* open_;
    QPushButton* export_;
    QLabel* summary_;
    SortableTable* table_;
    bool tableIsCurrent_ = false;
};

} // namespace mvt::ui

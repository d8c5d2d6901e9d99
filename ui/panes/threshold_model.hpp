#pragma once

#include "ui/document/analysis.hpp"
#include "ui/text.hpp"

#include <QAbstractTableModel>

#include <array>
#include <cstdint>
#include <vector>

namespace mvt::ui {

/// A table with one row per threshold of a ladder. It only reports edits; the owner applies them.
class ThresholdModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Level, Lock, Code, Reaching, Share, TargetShare, Warning, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void showLadder(const DesignBasis& basis, const LadderEntry& entry, Target target);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void levelTyped(int threshold, const QString& text);
    void lockToggled(int threshold, bool locked);

private:
    struct Row {
        std::array<QString, ColumnCount> cells;
        bool locked = false;
        bool faulty = false;
    };

    std::vector<Row> rows_;
    DisplayUnit unit_;
    Target target_ = Target::Charge;
};

} // namespace mvt::ui

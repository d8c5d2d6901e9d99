#pragma once

#include "ui/document/workspace.hpp"
#include "ui/panes/figure_table.hpp"

#include <QCoreApplication>

#include <array>

namespace mvt::ui {

/// The rows of the readouts, for the active ladder and the one that it is compared with. There must be a basis.
class ReadoutRows {
    Q_DECLARE_TR_FUNCTIONS(mvt::ui::ReadoutRows)
public:
    using Rows = std::vector<FigureTable::Row>;

    ReadoutRows(const Workspace& workspace, const LadderEntry& active, const LadderEntry& comparison);

    /// These are always on show.
    [[nodiscard]] Rows leading() const;
    /// These fold away.
    [[nodiscard]] Rows details() const;
    /// Says what is wrong with either ladder.
    [[nodiscard]] QStringList faults() const;
    /// Explains a leading figure that would otherwise look wrong, and is empty if none does.
    [[nodiscard]] QString remark() const;

private:
    using Format = std::function<std::string(double)>;
    using Figures = std::array<double, 2>;

    [[nodiscard]] static FigureTable::Row comparedRow(const QString& name, const QString& toolTip,
                                                      const Figures& figures, const Format& format, Lead lead);
    [[nodiscard]] Figures predicted(const std::function<double(const Evaluation&)>& figure) const;
    [[nodiscard]] static FigureTable::Row boundRow(const QString& name, const QString& toolTip, const Figures& bounds,
                                                   const Format& format);
    [[nodiscard]] Figures dEfficiencies() const;
    [[nodiscard]] QString heldOutTip(Target target) const;

    void addMeasured(Rows& rows) const;
    void addMoreMeasured(Rows& rows) const;
    /// Adds a figure of each ladder's latest trial: with the paper's estimator of A, or with the chosen one of the
    /// target.
    void addTrialRow(Rows& rows, const QString& name, const QString& toolTip, bool ofPaper,
                     const std::function<std::string(const ErrorStatistics&)>& figure, Lead ErrorLeads::*lead) const;
    /// Adds the errors that were saved in a project whose data is missing.
    void addSaved(Rows& rows) const;
    void addBoards(Rows& rows) const;
    void addPredicted(Rows& rows) const;
    void addMorePredicted(Rows& rows) const;
    void addRounding(Rows& rows) const;

    const Workspace& workspace_;
    const Analysis& analysis_;
    const DesignBasis& basis_;
    const StudySettings& settings_;
    std::array<LadderEntry, 2> ladders_;
    std::array<Evaluation, 2> evaluations_;
};

} // namespace mvt::ui

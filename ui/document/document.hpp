#pragma once

#include "ui/document/ladder_entry.hpp"

#include "mvt/project/project_contents.hpp"

#include <QObject>
#include <QSet>
#include <QUndoStack>

#include <memory>

namespace mvt::ui {

/// Everything that the user has decided. All else is derived from it.
struct DocumentState : OpenData {
    StudySettings settings;
    EnergyCalibration energy;
    std::vector<LadderEntry> ladders;
    /// A real board's corrections hold for these pulses, and for their own ladder.
    std::shared_ptr<const CalibratedBoard> board;

    [[nodiscard]] bool canBeStudied() const { return recording && !recording->isSingleTrace(); }
    /// Whether the same study would come of both states. Choosing among a study's estimators does not outdate it.
    [[nodiscard]] bool studiesLike(const DocumentState& other) const;

    /// Makes a project of this state, whose ladders are `list`.
    [[nodiscard]] Project project(const LadderList& list, Training training, Progress& progress) const {
        Project whole = withLadders(newProject(*this, settings, energy), *this, list, training, progress);
        whole.board = board;
        return whole;
    }

    bool operator==(const DocumentState&) const = default;
};

/// Which ladders are looked at. Changing it is no edit, so it is not a step to undo.
struct LadderSelection {
    /// Without pulses to study, the D-optimal ladder is the active one instead.
    LadderId active = recommendedLadderId;
    LadderId comparison = uniformLadderId;
    QSet<LadderId> hidden;
    /// The Design plot shows the information for the optimiser's criterion or, if this is null, for the target's own.
    const CriterionKind* criterion = criterionKinds().data();

    bool operator==(const LadderSelection&) const = default;
};

/// The ladder that a study chose. It follows the data and the settings, so a new one is no step to undo.
struct RecommendedLadder {
    Ladder ladder;
    std::vector<double> locked;
    const EstimatorKind* estimator;
    /// The study was of this state.
    DocumentState studied;
};

class Document : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const DocumentState& state() const { return state_; }
    [[nodiscard]] const LadderSelection& selection() const { return selection_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] Unit signalUnit() const { return state_.unit(); }
    /// There is none until these pulses have been studied. It may be for other settings than the present ones.
    [[nodiscard]] const std::optional<RecommendedLadder>& recommended() const { return recommended_; }
    [[nodiscard]] bool recommendedIsCurrent() const {
        return recommended_ && state_.studiesLike(recommended_->studied);
    }
    /// Whether the active ladder only stands in for the choice of a study that has not finished.
    [[nodiscard]] bool activeIsProvisional() const {
        return selection_.active == recommendedLadderId && !recommendedIsCurrent();
    }
    void setRecommended(RecommendedLadder recommended);
    /// Lists the ladders as a project stores them.
    [[nodiscard]] LadderList ladderList() const;

    /// Switches to another project, so the undo history starts anew.
    void replace(const DocumentState& state, LadderId active, std::optional<RecommendedLadder> recommended = {});

    /// An edit is one undo step. `activate` also makes that ladder the active one.
    void edit(const QString& title, const std::function<void(DocumentState&)>& change,
              std::optional<LadderId> activate = {});
    /// Stores the ladder and activates it. An automatic or previewed one is stored as a new ladder of the user's.
    void storeLadder(const QString& title, LadderEntry entry);
    /// The ladder gets a free id, and a number after its name if that is taken.
    void addLadder(const QString& title, LadderEntry entry);
    void removeLadder(LadderId id);

    /// The edits between these two merge into one undo step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool inGesture() const { return inGesture_; }

    void select(const std::function<void(LadderSelection&)>& change);

signals:
    /// The state or the selection has changed.
    void changed();
    void edited();
    /// This comes just before edited().
    void replaced();
    void gestureEnded();

private:
    class EditCommand;
    void restore(const DocumentState& state, LadderId active);

    DocumentState state_;
    LadderSelection selection_;
    std::optional<RecommendedLadder> recommended_;
    QUndoStack undoStack_;
    int gesture_ = 0;
    bool inGesture_ = false;
};

} // namespace mvt::ui

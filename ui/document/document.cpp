#include "ui/document/document.hpp"

#include "mvt/study/answer.hpp"

#include <QCursor>
#include <QGuiApplication>
#include <QScopeGuard>

#include <algorithm>
#include <array>
#include <map>

namespace mvt::ui {
namespace {

/// The history keeps this many recordings whatever their size: the open one, and the one that a single undo leads to.
constexpr std::size_t alwaysKeptRecordings = 2;
/// It keeps more while all stay within this size, which is some 40,000 pulses. Each also holds a few files open.
constexpr std::size_t keptRecordingBytes = std::size_t{64} << 20U;
constexpr std::size_t mostKeptRecordings = 32;

std::size_t bytesOfRecordings(const OpenData& data) {
    // A pulse's crossing envelope has some sixty steps of 16 bytes.
    constexpr std::size_t bytesPerPulse = sizeof(PulseSummary) + 1000;
    return bytesPerPulse * (data.recording->scan.pulses.size() + (data.partner ? data.partner->scan.pulses.size() : 0));
}

} // namespace

/// Recordings that the history has let go of. All steps that had them share one of these, and so one new reading.
class ReleasedRecordings {
public:
    explicit ReleasedRecordings(const OpenData& data)
        : reference_(data.reference()), recording_(data.recording), partner_(data.partner) {}

    /// If the files can no longer be read, the data is away, as it is for a project.
    void putBackInto(OpenData& data) {
        data.recording = recording_.lock();
        data.partner = partner_.lock();
        if (data.recording && (data.partner || reference_.partner.empty())) {
            return;
        }
        // An undo must be complete when it returns, so this cannot be a job.
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restoreCursor = qScopeGuard(QGuiApplication::restoreOverrideCursor);
        try {
            Progress progress;
            std::vector<FileWarning> warnings;
            // The state keeps its old fingerprints, by which the window tells that the files have changed.
            const OpenData read = openData(reference_, progress, warnings);
            recording_ = data.recording = read.recording;
            partner_ = data.partner = read.partner;
        } catch (const std::exception&) {
            data = {.away = std::make_shared<const StoredData>(StoredData{reference_})};
        }
    }

private:
    DataReference reference_;
    std::weak_ptr<const Recording> recording_;
    std::weak_ptr<const Recording> partner_;
};

/// The document before or after an edit.
struct HistoryState {
    DocumentState state;
    /// If this is set, the state lacks its recordings.
    std::shared_ptr<ReleasedRecordings> released;

    [[nodiscard]] DocumentState whole() const {
        DocumentState result = state;
        if (released) {
            released->putBackInto(result);
        }
        return result;
    }
};

/// Is shown the history's states from the newest back, and releases the recordings that are over the limits.
class RecordingBudget {
public:
    void apply(HistoryState& step) {
        DocumentState& state = step.state;
        // Records that are in no file cannot be read again.
        if (!state.recording || state.recording->scan.data.files().empty()) {
            return;
        }
        const auto [entry, isNew] = released_.try_emplace({state.recording.get(), state.partner.get()});
        if (isNew) {
            bytes_ += bytesOfRecordings(state);
            if (released_.size() > alwaysKeptRecordings &&
                (bytes_ > keptRecordingBytes || released_.size() > mostKeptRecordings)) {
                entry->second = std::make_shared<ReleasedRecordings>(state);
            }
        }
        if (entry->second) {
            step.released = entry->second;
            state.recording.reset();
            state.partner.reset();
        }
    }

private:
    /// Maps each recording and its partner to what stands in for them, which is null if they are kept.
    std::map<std::array<const Recording*, 2>, std::shared_ptr<ReleasedRecordings>> released_;
    std::size_t bytes_ = 0;
};

/// States are small, since the recording is shared, so every edit simply keeps both.
class Document::EditCommand final : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& title, DocumentState after, LadderId activeAfter)
        : QUndoCommand(title), document_(document), before_{document.state_}, after_{std::move(after)},
          activeBefore_(document.selection_.active), activeAfter_(activeAfter),
          gesture_(document.inGesture_ ? document.gesture_ : -1) {}

    void undo() override { document_.restore(before_.whole(), activeBefore_); }
    void redo() override { document_.restore(after_.whole(), activeAfter_); }
    [[nodiscard]] int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        const auto& edit = dynamic_cast<const EditCommand&>(*next);
        after_ = edit.after_;
        activeAfter_ = edit.activeAfter_;
        setObsolete(after_.state == before_.state);
        return true;
    }

    /// Without this, the history would hold every recording that was ever opened.
    static void releaseOldRecordings(const QUndoStack& stack) {
        RecordingBudget budget;
        for (int index = stack.count(); index-- > 0;) {
            const auto& edit = dynamic_cast<const EditCommand&>(*stack.command(index));
            budget.apply(edit.after_);
            budget.apply(edit.before_);
        }
    }

private:
    Document& document_;
    /// The stack gives out its commands as constant, and releasing a recording changes nothing that they do.
    mutable HistoryState before_;
    mutable HistoryState after_;
    LadderId activeBefore_;
    LadderId activeAfter_;
    int gesture_;
};

bool DocumentState::studiesLike(const DocumentState& other) const {
    StudySettings own = settings;
    own.estimator = other.settings.estimator;
    own.tolerance = own.design.population == PopulationSource::Tolerances ? own.tolerance : other.settings.tolerance;
    return recording == other.recording && partner == other.partner && own == other.settings;
}

void Document::setRecommended(RecommendedLadder recommended) {
    recommended_ = std::move(recommended);
    emit changed();
}

LadderList Document::ladderList() const {
    // Until a study has finished, the uniform ladder stands in for its choice.
    LadderList list{.active = selection_.active == dOptimalLadderId ? 1U : 0U};
    const auto add = [&](LadderId id, StoredLadder stored) {
        list.active = id == selection_.active ? LadderList::automaticCount + list.own.size() : list.active;
        list.own.push_back(std::move(stored));
    };
    if (recommended_ && selection_.active == recommendedLadderId) {
        // One that is out of date is kept as the user's own, so that it does not pass for the study's on opening.
        const bool current = recommendedIsCurrent();
        add(recommendedLadderId, {current ? std::string(recommendedName) : tr("Provisional").toStdString(),
                                  recommended_->ladder, signalUnit(), current, recommended_->locked});
    }
    for (const LadderEntry& entry : state_.ladders) {
        add(entry.id, entry.stored());
    }
    return list;
}

void Document::replace(const DocumentState& state, LadderId active, std::optional<RecommendedLadder> recommended) {
    recommended_ = std::move(recommended);
    undoStack_.clear();
    selection_ = {.criterion = selection_.criterion};
    // A study's project lists its choice under a name of its own too, and one picture of it is enough.
    for (const LadderEntry& entry : state.ladders) {
        if (recommended_ && entry.ladder == recommended_->ladder) {
            selection_.hidden.insert(entry.id == active ? recommendedLadderId : entry.id);
        }
    }
    emit replaced();
    restore(state, active);
}

void Document::edit(const QString& title, const std::function<void(DocumentState&)>& change,
                    std::optional<LadderId> activate) {
    DocumentState next = state_;
    change(next);
    if (next != state_) {
        const bool otherData = next.recording != state_.recording || next.partner != state_.partner;
        undoStack_.push(new EditCommand(*this, title, std::move(next), activate.value_or(selection_.active)));
        if (otherData) {
            EditCommand::releaseOldRecordings(undoStack_);
        }
    }
}

void Document::storeLadder(const QString& title, LadderEntry entry) {
    if (entry.automatic() || entry.previewed) {
        entry.name = tr("My ladder");
        addLadder(title, std::move(entry));
        return;
    }
    const auto replace = [&](DocumentState& state) {
        std::ranges::replace_if(
            state.ladders, [&](const LadderEntry& old) { return old.id == entry.id; }, entry);
    };
    edit(title, replace, entry.id);
}

void Document::addLadder(const QString& title, LadderEntry entry) {
    const auto taken = [&](auto member) {
        return std::ranges::find(state_.ladders, entry.*member, member) != state_.ladders.end();
    };
    entry.unit = signalUnit();
    entry.previewed = false;
    entry.id = firstUserLadderId;
    while (taken(&LadderEntry::id)) {
        ++entry.id;
    }
    const QString stem = entry.name;
    for (int number = 2; taken(&LadderEntry::name); ++number) {
        entry.name = stem + ' ' + QString::number(number);
    }
    edit(
        title, [&](DocumentState& state) { state.ladders.push_back(entry); }, entry.id);
}

void Document::removeLadder(LadderId id) {
    edit(tr("Delete ladder"), [&](DocumentState& state) {
        std::erase_if(state.ladders, [&](const LadderEntry& entry) { return entry.id == id; });
    });
}

void Document::beginGesture() {
    ++gesture_;
    inGesture_ = true;
}

void Document::endGesture() {
    inGesture_ = false;
    emit gestureEnded();
}

void Document::select(const std::function<void(LadderSelection&)>& change) {
    const LadderSelection before = selection_;
    change(selection_);
    if (selection_ != before) {
        emit changed();
    }
}

void Document::restore(const DocumentState& state, LadderId active) {
    state_ = state;
    if (recommended_ && recommended_->studied.recording != state_.recording) {
        recommended_.reset();
    }
    const auto exists = [&](LadderId id) {
        const auto listed = [&](const LadderEntry& entry) { return entry.id == id && entry.unit == signalUnit(); };
        return id == recommendedLadderId ? state_.canBeStudied()
                                         : id < firstUserLadderId || std::ranges::any_of(state_.ladders, listed);
    };
    const LadderSelection defaults;
    const LadderId fallback = exists(defaults.active) ? defaults.active : dOptimalLadderId;
    selection_.active = exists(active) ? active : fallback;
    selection_.comparison = exists(selection_.comparison) ? selection_.comparison : defaults.comparison;
    selection_.hidden.removeIf([&](LadderId id) { return !exists(id); });
    emit edited();
    emit changed();
}

} // namespace mvt::ui

#include "ui/document/document.hpp"

#include <algorithm>

namespace mvt::ui {

/// States are small, since the recording is shared, so every edit simply keeps both.
class Document::EditCommand final : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& title, DocumentState after, LadderId activeAfter)
        : QUndoCommand(title), document_(document), before_(document.state_), after_(std::move(after)),
          activeBefore_(document.selection_.active), activeAfter_(activeAfter),
          gesture_(document.inGesture_ ? document.gesture_ : -1) {}

    void undo() override { document_.restore(before_, activeBefore_); }
    void redo() override { document_.restore(after_, activeAfter_); }
    [[nodiscard]] int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        const auto& edit = dynamic_cast<const EditCommand&>(*next);
        after_ = edit.after_;
        activeAfter_ = edit.activeAfter_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    DocumentState before_;
    DocumentState after_;
    LadderId activeBefore_;
    LadderId activeAfter_;
    int gesture_;
};

LadderList Document::ladderList() const {
    LadderList list{.active = static_cast<std::size_t>(selection_.active)};
    for (const LadderEntry& entry : state_.ladders) {
        list.active = entry.id == selection_.active ? LadderList::automaticCount + list.own.size() : list.active;
        list.own.push_back(entry.stored());
    }
    return list;
}

void Document::replace(const DocumentState& state, LadderId active) {
    undoStack_.clear();
    selection_ = {.criterion = selection_.criterion};
    emit replaced();
    restore(state, active);
}

void Document::edit(const QString& title, const std::function<void(DocumentState&)>& change,
                    std::optional<LadderId> activate) {
    DocumentState next = state_;
    change(next);
    if (next != state_) {
        undoStack_.push(new EditCommand(*this, title, std::move(next), activate.value_or(selection_.active)));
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
    const auto exists = [&](LadderId id) {
        const auto listed = [&](const LadderEntry& entry) { return entry.id == id && entry.unit == signalUnit(); };
        return id < firstUserLadderId || std::ranges::any_of(state_.ladders, listed);
    };
    const LadderSelection defaults;
    selection_.active = exists(active) ? active : defaults.active;
    selection_.comparison = exists(selection_.comparison) ? selection_.comparison : defaults.comparison;
    selection_.hidden.removeIf([&](LadderId id) { return !exists(id); });
    emit edited();
    emit changed();
}

} // namespace mvt::ui

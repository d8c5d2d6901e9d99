#pragma once

#include "ui/document/workspace.hpp"
#include "ui/panes/offer_box.hpp"

#include <QWidget>

#include <functional>
#include <initializer_list>
#include <utility>
#include <vector>

class QHBoxLayout;
class QLabel;
class QStackedLayout;
class QVBoxLayout;

namespace mvt::ui {

/// A view of the workspace. It redraws after each change while visible, and otherwise when next shown.
class Pane : public QWidget {
    Q_OBJECT

public:
    Pane(Workspace& workspace, const QString& name);

signals:
    /// Something that the user typed or asked for cannot be done.
    void refused(const QString& text);
    /// The user tries again after this refusal.
    void retried(const QString& refusal);
    void warned(const QString& text);
    /// The user wants to see these records, which are listed in rising order.
    void recordsPicked(const std::vector<std::size_t>& records);
    /// The user wants what the menu's action of this name does.
    void actionWanted(const QString& name);

protected:
    /// Brings the content up to date. Returns a hint to show in its place, or nothing.
    virtual QString refresh() = 0;
    void invalidate();
    /// Puts a button under the hint that this refresh returns.
    void offer(OfferBox::Offer offer) { offer_ = std::move(offer); }
    [[nodiscard]] OfferBox::Offer offerOfAction(const QString& text, const QString& name);
    /// Runs `action`, and turns an Error into refused().
    bool attempt(const std::function<void()>& action);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] Document& document() const { return workspace_.document; }
    [[nodiscard]] Analysis& analysis() const { return workspace_.analysis; }
    [[nodiscard]] QVBoxLayout* content() const { return content_; }

    void showEvent(QShowEvent* event) override;

private:
    /// Offers what removes the analysis's obstacle, if a button can.
    [[nodiscard]] OfferBox::Offer offerAgainstObstacle();

    Workspace& workspace_;
    QStackedLayout* stack_;
    OfferBox* hint_;
    OfferBox::Offer offer_;
    QVBoxLayout* content_;
    QString refusal_;
    bool refreshing_ = false;
};

/// Returns a label that wraps, can be selected, and never reads a file's or a ladder's name as markup.
[[nodiscard]] QLabel* plainLabel(const QString& name);

/// Names a control that has no label for a screen reader. The text also becomes its tool tip if it has none.
void describe(QWidget& control, const QString& text);

/// Lays the widgets out side by side, each after its label unless that is empty.
[[nodiscard]] QHBoxLayout* labelledRow(std::initializer_list<std::pair<QString, QWidget*>> fields);

} // namespace mvt::ui

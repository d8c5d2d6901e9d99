#pragma once

#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "ui/main_window.hpp"
#include "ui/plots/handle_plot.hpp"
#include "ui/shell/step_views.hpp"

namespace mvt::test {

/// As if picked from the list.
void choose(QComboBox& box, int index);

/// Waits until no job runs.
void settle(const ui::Workspace& workspace);

/// A shown window, driven as a user drives it.
struct Bench {
    Bench();

    /// Writes a simulated file and returns its path.
    [[nodiscard]] QString simulatedFile(const QString& name,
                                        const SimulationOptions& options = simulation("lyso-sipm", 400)) const;
    /// Opens a small simulated file, and waits for its study.
    void studyPulses();
    /// Does the same, and then turns to the D-optimal ladder in the Design view.
    void openPulses();
    void settle() const { test::settle(workspace); }
    void showView(const char* name);
    /// Shows each view, each page within one, and the dock that is behind another.
    void forEachPage(const std::function<void()>& look);
    /// Chooses the action of this name, and waits for what it starts.
    void trigger(const char* name) const;
    /// Answers the file dialog that is open, and waits for what follows.
    void chooseFile(const QString& path) const;

    template <typename Widget> [[nodiscard]] Widget& find(const char* name = "") const {
        auto* found = *name == '\0' ? window.findChild<Widget*>() : window.findChild<Widget*>(name);
        if (found == nullptr) {
            qFatal("The window has no \"%s\"", name);
        }
        return *found;
    }
    [[nodiscard]] ui::HandlePlot& handlePlot() const { return *window.views().current()->findChild<ui::HandlePlot*>(); }
    /// Unfolds the readouts if the figure is not among the leading ones.
    [[nodiscard]] QString readout(const QString& name, int column = 1) const;
    /// The message bar's text; empty while it is hidden.
    [[nodiscard]] QString message() const;
    [[nodiscard]] Ladder activeLevels() const { return workspace.analysis.activeLadder().value().ladder; }

    /// Presses at one level, moves in five steps to the other, and releases. `afterStep` runs with the button held.
    void drag(double from, double to, const std::function<void()>& afterStep = {}) const;
    void type(const char* field, const QString& text) const;
    void undo();
    void redo();

    Scratch scratch;
    ui::Workspace workspace;
    ui::MainWindow window{workspace};
};

} // namespace mvt::test

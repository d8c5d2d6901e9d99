#pragma once

#include "ui/main_window.hpp"

#include <cstdint>
#include <memory>
#include <optional>

namespace mvt::ui {

/// The running program: one workspace, and a window on it that is made anew for another language or theme.
class Desktop : public QObject {
    Q_OBJECT
public:
    /// A run that only takes screenshots neither uses nor changes the layout, the recent projects or lost work.
    enum class Memory : std::uint8_t { Keep, Ignore };

    Desktop(Appearance appearance, Memory memory);
    ~Desktop() override;

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] MainWindow& window() { return *window_; }

private:
    void createWindow(const preferences::Layout& layout);
    void changeAppearance(const Appearance& appearance);

    Appearance appearance_;
    Memory memory_;
    std::optional<AppliedAppearance> applied_;
    Workspace workspace_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace mvt::ui

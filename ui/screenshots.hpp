#pragma once

#include <QString>

namespace mvt::ui {

class MainWindow;
struct Workspace;

/// Waits for the analysis, then saves the whole window once per tab. Returns what went wrong, or nothing.
[[nodiscard]] QString saveScreenshots(MainWindow& window, Workspace& workspace, const QString& folder);

} // namespace mvt::ui

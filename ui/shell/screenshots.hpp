#pragma once

#include <QString>

#include <functional>

namespace mvt::ui {

class MainWindow;
struct Workspace;

/// Calls `open`, waits for the analysis, then saves the whole window once per view. Returns what went wrong, or
/// nothing.
[[nodiscard]] QString saveScreenshots(MainWindow& window, Workspace& workspace, const std::function<void()>& open,
                                      const QString& folder);

} // namespace mvt::ui

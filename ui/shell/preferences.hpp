#pragma once

#include "ui/shell/appearance.hpp"

#include <QStringList>

class QMainWindow;

/// These functions keep what the program remembers between runs, apart from projects.
namespace mvt::ui::preferences {

[[nodiscard]] Appearance appearance();
void setLanguage(const QString& name);
void setTheme(const QString& name);

/// Returns the paths of recent projects, the latest first.
[[nodiscard]] QStringList recentProjects();
void addRecentProject(const QString& path);
void clearRecentProjects();

[[nodiscard]] QString lastFolder();
void setLastFolder(const QString& path);

struct Layout {
    QByteArray geometry;
    QByteArray docks;
};

[[nodiscard]] Layout layout();
void setLayout(const Layout& layout);

[[nodiscard]] QString recoveryFolder();

} // namespace mvt::ui::preferences

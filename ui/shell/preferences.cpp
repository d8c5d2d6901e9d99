#include "ui/shell/preferences.hpp"

#include <QSettings>
#include <QStandardPaths>

#include <algorithm>
#include <vector>

namespace mvt::ui::preferences {
namespace {

QSettings stored() { return QSettings(QSettings::IniFormat, QSettings::UserScope, "mvt", "workbench"); }

/// A later release may have stored a choice that this one lacks.
QString storedChoice(const char* key, const std::vector<AppearanceChoice>& choices) {
    const QString name = stored().value(key).toString();
    return std::ranges::count(choices, name, &AppearanceChoice::name) > 0 ? name : choices.front().name;
}

} // namespace

Appearance appearance() { return {storedChoice("language", languageChoices()), storedChoice("theme", themeChoices())}; }
void setLanguage(const QString& name) { stored().setValue("language", name); }
void setTheme(const QString& name) { stored().setValue("theme", name); }

QStringList recentProjects() { return stored().value("recentProjects").toStringList(); }

void addRecentProject(const QString& path) {
    QStringList paths = QStringList(path) + recentProjects();
    paths.removeDuplicates();
    // A longer list would reach older projects, but crowd the menu and the start page.
    constexpr int mostRecentProjects = 10;
    stored().setValue("recentProjects", paths.mid(0, mostRecentProjects));
}

void clearRecentProjects() { stored().remove("recentProjects"); }

QString lastFolder() { return stored().value("lastFolder").toString(); }
void setLastFolder(const QString& path) { stored().setValue("lastFolder", path); }

Layout layout() { return {stored().value("geometry").toByteArray(), stored().value("docks").toByteArray()}; }

void setLayout(const Layout& layout) {
    stored().setValue("geometry", layout.geometry);
    stored().setValue("docks", layout.docks);
}

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mvt/recovery";
}

} // namespace mvt::ui::preferences

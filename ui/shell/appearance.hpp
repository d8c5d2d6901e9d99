#pragma once

#include <QIcon>
#include <QPalette>
#include <QTranslator>

#include <span>
#include <vector>

namespace mvt::ui {

/// Holds one name from languageChoices() and one from themeChoices(). Both lists start with "system".
struct Appearance {
    QString language = "system";
    QString theme = "system";
};

struct AppearanceChoice {
    QString name;
    QString title;
};

[[nodiscard]] std::vector<AppearanceChoice> languageChoices();
[[nodiscard]] std::vector<AppearanceChoice> themeChoices();

/// Gives the application a language and a theme while it lives. Widgets take both when they are made.
class AppliedAppearance {
public:
    explicit AppliedAppearance(const Appearance& appearance);
    AppliedAppearance(const AppliedAppearance&) = delete;
    AppliedAppearance& operator=(const AppliedAppearance&) = delete;
    ~AppliedAppearance();

private:
    QTranslator own_;
    QTranslator qt_;
    QString systemStyle_;
};

/// Returns the size limited to that of the screen, which at 2x scaling may be small.
[[nodiscard]] QSize fittedToScreen(const QSize& wanted);

/// Returns an icon from resources/icons/actions.svg, in the theme's text colour.
[[nodiscard]] QIcon actionIcon(const QString& name);

} // namespace mvt::ui

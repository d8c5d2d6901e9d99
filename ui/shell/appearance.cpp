#include "ui/shell/appearance.hpp"

#include <QApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QPainter>
#include <QProxyStyle>
#include <QScreen>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

namespace mvt::ui {
namespace {

/// Returns the first of the system's languages that has a translation.
QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale locale(name);
        if (locale.language() == QLocale::Chinese && locale.script() == QLocale::SimplifiedHanScript) {
            return "zh_CN";
        }
        if (locale.language() == QLocale::English) {
            break;
        }
    }
    return "en";
}

/// Fusion outlines a tick box in a darker shade of the window, which a dark theme does not have.
class OutlinedFusion final : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette themePalette(bool dark) {
    const auto either = [&](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(either(0xefefef, 0x2e3135), either(0xefefef, 0x2a2d31));
    const QColor text = either(0x101010, 0xe8e8e8);
    const QColor dimmed = either(0x8c8c8c, 0x84888d);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dimmed);
    }
    palette.setColor(QPalette::Base, either(0xffffff, 0x1e2023));
    palette.setColor(QPalette::Disabled, QPalette::Base, palette.color(QPalette::Window));
    palette.setColor(QPalette::AlternateBase, either(0xf5f6f7, 0x272a2e));
    palette.setColor(QPalette::ToolTipBase, either(0xffffdc, 0x44484e));
    palette.setColor(QPalette::PlaceholderText, either(0x6c6c6c, 0x9ea3a9));
    palette.setColor(QPalette::Highlight, either(0x2a7ab8, 0x2f6ea3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, either(0x005a8d, 0x7cc0f2));
    return palette;
}

} // namespace

std::vector<AppearanceChoice> languageChoices() {
    // Each language is named in itself, for a user who cannot read the present one.
    return {{"system", QCoreApplication::translate("appearance", "As the system")},
            {"en", "English"},
            {"zh_CN", "简体中文（模型翻译）"}};
}

std::vector<AppearanceChoice> themeChoices() {
    return {{"system", QCoreApplication::translate("appearance", "As the system")},
            {"light", QCoreApplication::translate("appearance", "Light")},
            {"dark", QCoreApplication::translate("appearance", "Dark")}};
}

AppliedAppearance::AppliedAppearance(const Appearance& appearance) {
    const QString language = appearance.language == "system" ? systemLanguage() : appearance.language;
    if (language != "en" && qt_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QApplication::installTranslator(&qt_);
    }
    if (own_.load(":/i18n/mvt_" + language + ".qm")) {
        QApplication::installTranslator(&own_);
    }
    if (appearance.theme != "system") {
        // A desktop's own style may ignore the palette.
        systemStyle_ = QApplication::style()->name();
        QApplication::setStyle(new OutlinedFusion);
        QApplication::setPalette(themePalette(appearance.theme == "dark"));
        QToolTip::setPalette(QApplication::palette());
    }
}

AppliedAppearance::~AppliedAppearance() {
    if (!systemStyle_.isEmpty()) {
        // A palette that sets no colour leaves them all to the system.
        QPalette unset;
        unset.setResolveMask(0);
        QApplication::setPalette(unset);
        QApplication::setStyle(systemStyle_);
        QToolTip::setPalette(QApplication::palette());
    }
}

QSize fittedToScreen(const QSize& wanted) {
    // Without a display, the screen's size is made up.
    const QSize frame(10, 40);
    return QApplication::platformName() == "offscreen"
               ? wanted
               : wanted.boundedTo(QApplication::primaryScreen()->availableSize() - frame);
}

QIcon actionIcon(const QString& name) {
    QFile file(":/icons/actions.svg");
    file.open(QIODevice::ReadOnly);
    QSvgRenderer drawing(
        file.readAll().replace("#000001", QApplication::palette().color(QPalette::WindowText).name().toLatin1()));
    QIcon icon;
    for (const int size : drawing.elementExists(name) ? QList{16, 24, 32, 48} : QList<int>()) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        drawing.render(&painter, name, pixmap.rect());
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace mvt::ui

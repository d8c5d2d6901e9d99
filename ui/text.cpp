#include "ui/text.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/pulse/parameter_words.hpp"
#include "mvt/settings/typed_values.hpp"

#include <QCoreApplication>
#include <QFile>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>
#include <ostream>

namespace mvt::ui {

std::string translatedPattern(const char* pattern) {
    // The window has fields where the command line has options.
    return pattern == optionHintPattern ? "%1" : QCoreApplication::translate("core", pattern).toStdString();
}

QString languageTag() { return QCoreApplication::translate("language", "en", "The tag of this language in HTML"); }

QString translated(const Message& message) { return fromUtf8(message.translatedBy(translatedPattern)); }

QStringList translated(const std::vector<FileWarning>& warnings) {
    QStringList lines;
    for (const FileWarning& warning : warnings) {
        lines << fromUtf8(warning.source) + ": " + translated(warning.message);
    }
    return lines;
}

QString translated(const std::vector<Message>& messages) {
    QStringList lines;
    for (const Message& message : messages) {
        lines << translated(message);
    }
    return lines.join('\n');
}

QString translated(const Error& error) {
    QStringList where{fromUtf8(error.source()), translated(error.place())};
    where.removeAll(QString());
    return (where.isEmpty() ? QString() : where.join(", ") + ": ") + translated(error.cause()) + ' ' +
           translated(error.remedy());
}

QString richText(const QString& plain) { return fromUtf8(withSubscripts(plain.toHtmlEscaped().toStdString())); }

QString buttonText(QString menuText) { return menuText.remove(QRegularExpression(R"(\(&.\)|&|…)")); }

QString fromUtf8(std::string_view text) { return QString::fromUtf8(text.data(), std::ssize(text)); }

std::filesystem::path toPath(const QString& path) { return QFile::encodeName(path).toStdString(); }

QString fromPath(const std::filesystem::path& path) { return QFile::decodeName(path.c_str()); }

void writeFile(const QString& path, const QByteArray& content) {
    replaceTextFile(toPath(path), [&](std::ostream& stream) { stream.write(content.data(), content.size()); });
}

QString withDecimalPoints(const QString& typed) {
    if (QLocale().decimalPoint() != ",") {
        return typed;
    }
    static const QRegularExpression betweenDigits(R"((?<=\d),(?=\d))");
    QStringList words = QString(typed).replace(';', ", ").split(' ');
    for (QString& word : words) {
        // Whoever writes "0.04,0.11" means two numbers.
        word = word.contains('.') ? word : word.replace(betweenDigits, ".");
    }
    return words.join(' ');
}

DisplayUnit DisplayUnit::ofCharge(Unit signal) {
    return {Unit::None, 1_ns, fromUtf8(mvt::symbol(signal)) + "·ns", signal};
}

DisplayUnit DisplayUnit::ofTimesUpTo(double span) {
    constexpr double longestNumber = 5000;
    DisplayUnit time = of(Unit::Second);
    for (const char* longer : {"µs", "ms"}) {
        time = time.shown(span) > longestNumber ? DisplayUnit{Unit::Second, 1000 * time.inSi, longer} : time;
    }
    return time;
}

DisplayUnit DisplayUnit::ofChargesUpTo(double span, Unit signal) {
    const DisplayUnit time = ofTimesUpTo(span);
    return {Unit::None, time.inSi, fromUtf8(mvt::symbol(signal)) + "·" + time.symbol, signal};
}

DisplayUnit DisplayUnit::of(Unit unit) {
    if (unit == Unit::ElectronVolt) {
        return {unit, 1.0_keV, "keV"};
    }
    if (unit == Unit::Volt) {
        return {unit, 1_mV, "mV"};
    }
    if (unit == Unit::Second) {
        return {unit, 1_ns, "ns"};
    }
    return {unit, 1, fromUtf8(mvt::symbol(unit))};
}

QString DisplayUnit::number(double si, int digits) const {
    return std::isfinite(si) ? fromUtf8(formatNumber(shown(si), digits)) : "–";
}

std::string DisplayUnit::completed(const QString& typed) const {
    const QString text = withDecimalPoints(typed);
    bool bare = false;
    text.toDouble(&bare);
    // With its symbol, 54.1 becomes the same double as 54.1mV on the command line.
    return (bare ? text + symbol : text).toStdString();
}

double DisplayUnit::parse(const QString& text) const {
    if (areaOf) {
        return parseCharge(completed(text), *areaOf);
    }
    return parseQuantity(completed(text), unit, inSi);
}

} // namespace mvt::ui

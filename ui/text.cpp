#include "ui/text.hpp"

#include <QCoreApplication>
#include <QFile>

#include <cmath>

namespace mvt::ui {

QString translated(const Message& message) {
    return fromUtf8(message.filledInto(QCoreApplication::translate("core", message.pattern()).toStdString()));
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

QString fromUtf8(std::string_view text) { return QString::fromUtf8(text.data(), std::ssize(text)); }

std::filesystem::path toPath(const QString& path) { return QFile::encodeName(path).toStdString(); }

DisplayUnit DisplayUnit::of(Unit unit) {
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

double DisplayUnit::parse(const QString& text) const {
    bool bare = false;
    text.toDouble(&bare);
    // With its symbol, 54.1 becomes the same double as 54.1mV on the command line.
    return parseQuantity((bare ? text + symbol : text).toStdString(), unit, inSi);
}

} // namespace mvt::ui

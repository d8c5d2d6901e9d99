#pragma once

#include "mvt/base/error.hpp"
#include "mvt/io/file_list.hpp"
#include "mvt/pulse/target.hpp"

#include <QStringList>

#include <filesystem>

namespace mvt::ui {

/// The Translator for core's messages. Any thread may call it.
[[nodiscard]] std::string translatedPattern(const char* pattern);
/// Names the window's language, for HTML.
[[nodiscard]] QString languageTag();

[[nodiscard]] QString translated(const Message& message);
[[nodiscard]] QStringList translated(const std::vector<FileWarning>& warnings);
/// Puts each on a line of its own.
[[nodiscard]] QString translated(const std::vector<Message>& messages);
/// Joins the source, place, cause and remedy.
[[nodiscard]] QString translated(const Error& error);

/// The `title` of each row of a table, for a list to choose from.
template <typename Table> [[nodiscard]] QStringList titlesOf(const Table& table) {
    QStringList titles;
    for (const auto& row : table) {
        titles << translated(row.title);
    }
    return titles;
}

/// Escapes the text for a label or a cell that shows HTML, and gives its symbols their subscripts.
[[nodiscard]] QString richText(const QString& plain);

/// A menu's text for a button: without the access key, which Chinese puts in brackets after it, or an ellipsis.
[[nodiscard]] QString buttonText(QString menuText);

[[nodiscard]] QString fromUtf8(std::string_view text);
[[nodiscard]] std::filesystem::path toPath(const QString& path);
[[nodiscard]] QString fromPath(const std::filesystem::path& path);

/// Replaces the file whole or not at all. Throws Error.
void writeFile(const QString& path, const QByteArray& content);

/// Gives typed numbers as core reads them. Where the locale has a decimal comma, one between digits becomes a point,
/// and a semicolon parts a list.
[[nodiscard]] QString withDecimalPoints(const QString& typed);

/// The one unit in which an axis or a field shows its numbers. A number typed without a unit is in it too.
struct DisplayUnit {
    Unit unit = Unit::None;
    double inSi = 1;
    QString symbol;
    /// A charge is the area of a signal in this unit, and has no unit of its own.
    std::optional<Unit> areaOf;

    /// Gives millivolts, counts, nanoseconds or keV.
    [[nodiscard]] static DisplayUnit of(Unit unit);

    /// Gives nanoseconds, or for an axis that spans several microseconds a unit with shorter numbers.
    [[nodiscard]] static DisplayUnit ofTimesUpTo(double span);
    [[nodiscard]] static DisplayUnit ofCharge(Unit signal);
    /// Does the same for an axis of charges, with the prefix of its time.
    [[nodiscard]] static DisplayUnit ofChargesUpTo(double span, Unit signal);
    [[nodiscard]] static DisplayUnit percent() { return {Unit::None, 0.01, "%"}; }
    [[nodiscard]] static DisplayUnit ofError(Target target) {
        const auto [unit, inSi, symbol] = kindOf(target).errorUnit();
        return {unit, inSi, fromUtf8(symbol)};
    }

    [[nodiscard]] double shown(double si) const { return si / inSi; }
    [[nodiscard]] QString number(double si, int digits = 4) const;
    [[nodiscard]] QString withSymbol(double si, int digits = 4) const { return number(si, digits) + ' ' + symbol; }
    /// Gives "Level (mV)".
    [[nodiscard]] QString label(const QString& quantity) const { return quantity + " (" + symbol + ')'; }
    /// Gives the text as core reads it: with decimal points, and with this symbol if it is a bare number.
    [[nodiscard]] std::string completed(const QString& typed) const;
    /// Throws Error.
    [[nodiscard]] double parse(const QString& text) const;
};

} // namespace mvt::ui

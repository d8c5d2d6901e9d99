#pragma once

#include "mvt/base/error.hpp"
#include "mvt/pulse/target.hpp"

#include <QStringList>

#include <filesystem>

namespace mvt::ui {

[[nodiscard]] QString translated(const Message& message);
/// One to a line.
[[nodiscard]] QString translated(const std::vector<Message>& messages);
/// Source, place, cause and remedy.
[[nodiscard]] QString translated(const Error& error);

/// The `title` of each row of a table, for a list to choose from.
template <typename Table> [[nodiscard]] QStringList titlesOf(const Table& table) {
    QStringList titles;
    for (const auto& row : table) {
        titles << translated(row.title);
    }
    return titles;
}

[[nodiscard]] QString fromUtf8(std::string_view text);
[[nodiscard]] std::filesystem::path toPath(const QString& path);

/// The one unit in which an axis or a field shows its numbers. A number typed without a unit is in it too.
struct DisplayUnit {
    Unit unit = Unit::None;
    double inSi = 1;
    QString symbol;

    /// Millivolts, counts or nanoseconds.
    [[nodiscard]] static DisplayUnit of(Unit unit);

    /// Per cent, or nanoseconds for the time.
    [[nodiscard]] static DisplayUnit ofError(Target target) {
        return hasRelativeError(target) ? DisplayUnit{Unit::None, 0.01, "%"} : of(Unit::Second);
    }

    [[nodiscard]] double shown(double si) const { return si / inSi; }
    [[nodiscard]] QString number(double si, int digits = 4) const;
    [[nodiscard]] QString withSymbol(double si, int digits = 4) const { return number(si, digits) + ' ' + symbol; }
    /// "Level (mV)"
    [[nodiscard]] QString label(const QString& quantity) const { return quantity + " (" + symbol + ')'; }
    /// Throws Error.
    [[nodiscard]] double parse(const QString& text) const;
};

} // namespace mvt::ui

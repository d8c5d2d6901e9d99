#pragma once

#include <QJsonObject>
#include <QStringList>

namespace mvt::test {

struct Outcome {
    /// -1 for a crash.
    int exitCode;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const;
};

/// Runs a program in `folder` to its end.
Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});

/// What a shell command printed. A failure's output says so, and holds its errors.
QString runShell(const QString& command, const QString& folder);

/// Runs Debian's Python, which is the one that has h5py. Returns all it printed; a failure's output says so.
QString runPython(const QStringList& arguments, const QString& folder);

} // namespace mvt::test

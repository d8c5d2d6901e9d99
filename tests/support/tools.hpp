#pragma once

#include <QProcess>

namespace mvt::test {

/// Runs a shell command in `folder`, and returns what it printed. A failure's output says so, and holds its errors.
inline QString runShell(const QString& command, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start("/bin/sh", {"-c", command});
    const bool succeeded = process.waitForFinished(-1) && process.exitCode() == 0;
    return (succeeded ? "" : "Failed: " + process.readAllStandardError()) + process.readAllStandardOutput().trimmed();
}

} // namespace mvt::test

#pragma once

#include <QProcess>

namespace mvt::test {

/// Runs Debian's Python, which is the one that has h5py. Returns all it printed; a failure's output says so.
inline QString runPython(const QStringList& arguments, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start("/usr/bin/python3", arguments);
    const bool succeeded = process.waitForFinished(-1) && process.exitCode() == 0;
    return (succeeded ? "" : "Python failed: ") + QString(process.readAll()).trimmed();
}

} // namespace mvt::test

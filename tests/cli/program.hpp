#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace mvt::test {

struct Outcome {
    /// -1 for a crash.
    int exitCode;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

/// Runs `mvt` in `folder`; the command line is split as a shell would.
inline Outcome runMvt(const QString& commandLine, const QString& folder = {}) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(MVT_PROGRAM, QProcess::splitCommand(commandLine));
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

inline constexpr const char* paperOptions =
    " --pulse A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV --noise sigma_th=9.51mV,kappa=1mV,sigma_tdc=5.77ps ";

} // namespace mvt::test

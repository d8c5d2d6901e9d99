#pragma once

#include "tests/support/process.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

namespace mvt::test {

/// Runs `mvt` in `folder`; the command line is split as a shell would.
inline Outcome runMvt(const QString& commandLine, const QString& folder = {}) {
    return runProgram(MVT_PROGRAM, QProcess::splitCommand(commandLine), folder);
}

inline constexpr const char* paperOptions =
    " --pulse A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV --noise sigma_th=9.51mV,kappa=1mV,sigma_tdc=5.77ps ";

} // namespace mvt::test

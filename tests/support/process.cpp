#include "tests/support/process.hpp"

#include "tests/support/testing.hpp"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryFile>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <vector>

namespace mvt::test {

QJsonObject Outcome::json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }

// Not through QProcess: its child shares our memory, after which ThreadSanitizer takes us for that child.
Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder) {
    QTemporaryFile output;
    QTemporaryFile errors;
    if (!output.open() || !errors.open()) {
        qFatal("No temporary file can be made");
    }
    QByteArrayList words{program.toUtf8()};
    for (const QString& argument : arguments) {
        words << argument.toUtf8();
    }
    std::vector<char*> pointers;
    for (QByteArray& word : words) {
        pointers.push_back(word.data());
    }
    pointers.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, QDir(folder).absolutePath().toUtf8().constData());
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, output.handle(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors.handle(), STDERR_FILENO);
    pid_t child = 0;
    int status = 0;
    const bool ended = posix_spawnp(&child, pointers.front(), &actions, nullptr, pointers.data(), environ) == 0 &&
                       waitpid(child, &status, 0) == child && WIFEXITED(status);
    posix_spawn_file_actions_destroy(&actions);

    const auto textOf = [](const QTemporaryFile& written) {
        return QString::fromStdString(readFile(written.fileName().toStdString()));
    };
    return {ended ? WEXITSTATUS(status) : -1, textOf(output), textOf(errors)};
}

QString runShell(const QString& command, const QString& folder) {
    const Outcome outcome = runProgram("/bin/sh", {"-c", command}, folder);
    return (outcome.exitCode == 0 ? "" : "Failed: " + outcome.errors) + outcome.output.trimmed();
}

QString runPython(const QStringList& arguments, const QString& folder) {
    const Outcome outcome = runProgram("/usr/bin/python3", arguments, folder);
    return (outcome.exitCode == 0 ? "" : "Python failed: ") + (outcome.output + outcome.errors).trimmed();
}

} // namespace mvt::test

#pragma once

#include <QStringList>

#include <functional>

class QWidget;

/// Each dialog returns at once, calls `chosen` if something is chosen, and starts in the folder of the last one.
namespace mvt::ui {

struct FileQuestion {
    QString title;
    /// Several filters are separated by ";;".
    QString filter;
    /// This name is suggested for a file to write. If it is empty, the dialog asks for an existing file.
    QString saveAs;
};

void askForFile(QWidget* parent, const FileQuestion& question, std::function<void(const QString& path)> chosen);
void askForFiles(QWidget* parent, const FileQuestion& question, std::function<void(const QStringList& paths)> chosen);
void askForFolder(QWidget* parent, const QString& title, std::function<void(const QString& path)> chosen);

} // namespace mvt::ui

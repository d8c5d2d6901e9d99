#pragma once

#include "ui/document/workspace.hpp"

#include <QWidget>

class QLabel;

namespace mvt::ui {

class SpectrumPlot;
class TracesPlot;

/// Covers the tabs during a load, with the first pulses and the spectrum so far.
class LoadingPane : public QWidget {
    Q_OBJECT

public:
    explicit LoadingPane(Workspace& workspace);

private:
    void showPreview(const LoadPreview& preview);

    QLabel* caption_;
    TracesPlot* pulses_;
    SpectrumPlot* spectrum_;
};

} // namespace mvt::ui

#include "ui/plots/plot_svg.hpp"

#include "ui/plots/colours.hpp"

#include <qcustomplot.h>

#include <utility>

namespace mvt::ui {
namespace {

/// Returns the frame whose content this is part of, or null if there is none.
const QCPAxisRect* frameOf(const QCPLayerable* drawn) {
    if (const auto* plottable = qobject_cast<const QCPAbstractPlottable*>(drawn)) {
        return plottable->keyAxis()->axisRect();
    }
    const auto* item = qobject_cast<const QCPAbstractItem*>(drawn);
    return item != nullptr ? item->clipAxisRect() : nullptr;
}

QByteArray contentOf(const QByteArray& document) {
    const qsizetype start = document.indexOf("<g ");
    return document.mid(start, document.lastIndexOf("</svg>") - start);
}

} // namespace

QByteArray clippedSvgOf(QCustomPlot& plot, const std::function<QByteArray()>& draw) {
    QList<QCPLayerable*> content = plot.findChildren<QCPLayerable*>();
    content.removeIf([](const QCPLayerable* drawn) { return !drawn->visible() || frameOf(drawn) == nullptr; });
    // Whole layers are hidden, since hiding an axis or the legend by itself would change the layout.
    const auto drawOnly = [&](const QCPAxisRect* frame, bool axes, bool legend) {
        for (QCPLayerable* drawn : std::as_const(content)) {
            drawn->setVisible(frameOf(drawn) == frame);
        }
        plot.layer("grid")->setVisible(axes);
        plot.layer("axes")->setVisible(axes);
        plot.layer("legend")->setVisible(legend);
        plot.setBackground(axes ? QBrush(paperColour()) : QBrush());
        return draw();
    };
    QByteArray above;
    for (int index = 0; const QCPAxisRect* frame : plot.axisRects()) {
        above += QString(R"svg(<clipPath id="frame%1"><rect x="%2" y="%3" width="%4" height="%5"/></clipPath>)svg"
                         R"svg(<g clip-path="url(#frame%1)">)svg")
                     .arg(index++)
                     .arg(frame->left())
                     .arg(frame->top())
                     .arg(frame->width())
                     .arg(frame->height())
                     .toUtf8() +
                 contentOf(drawOnly(frame, false, false)) + "</g>\n";
    }
    above += contentOf(drawOnly(nullptr, false, true));
    QByteArray document = drawOnly(nullptr, true, false);

    plot.layer("legend")->setVisible(true);
    for (QCPLayerable* drawn : std::as_const(content)) {
        drawn->setVisible(true);
    }
    return document.insert(document.lastIndexOf("</svg>"), above);
}

} // namespace mvt::ui

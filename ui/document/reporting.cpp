#include "ui/document/reporting.hpp"

#include "ui/text.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/present/report/study_report.hpp"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QEventLoop>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace mvt::ui {
namespace {

/// A text document knows no "keep with next".
void keepHeadingsWithTheirContent(QTextDocument& document) {
    const auto pageOf = [&](const QTextBlock& block) {
        const QRectF box = document.documentLayout()->blockBoundingRect(block);
        const QTextLine first = block.layout()->lineAt(0);
        return std::floor((box.top() + (first.isValid() ? first.rect().center().y() : 0)) /
                          document.pageSize().height());
    };
    // The layout is lazy, and loses what follows a change unless it is made whole again.
    const auto layOut = [&] {
        document.markContentsDirty(0, document.characterCount());
        static_cast<void>(document.pageCount());
    };
    layOut();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlock content = block;
        while (content.next().isValid() && (content.blockFormat().headingLevel() > 0 || content.text().isEmpty())) {
            content = content.next();
        }
        // A short table stays whole too.
        if (const QTextTable* table = QTextCursor(content).currentTable()) {
            content = table->cellAt(std::min(table->rows() - 1, 12), 0).firstCursorPosition().block();
        }
        if (block.blockFormat().headingLevel() > 0 && pageOf(content) > pageOf(block)) {
            QTextBlockFormat onNewPage;
            onNewPage.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(onNewPage);
            layOut();
        }
    }
}

QByteArray pdfOf(const Report& report, HtmlOptions options) {
    // The layout starts timers, for which a job's thread has no dispatcher otherwise.
    const QEventLoop loop;
    constexpr int pageWidth = 640;
    QTextDocument document;
    std::vector<QImage> charts;
    options.placeChart = [&](const std::string& svg) {
        // A text document takes only pictures of pixels; these have about 300 to the inch.
        QImage& chart = charts.emplace_back(3 * QSize(chartWidth, chartHeight), QImage::Format_RGB32);
        chart.fill(Qt::white);
        QPainter painter(&chart);
        QSvgRenderer(QByteArray::fromStdString(svg)).render(&painter);
        return QString("<img src='chart%1' width='%2' height='%3'>")
            .arg(charts.size() - 1)
            .arg(pageWidth - 10)
            .arg((pageWidth - 10) * chartHeight / chartWidth)
            .toStdString();
    };
    QFont font;
    font.setPixelSize(12);
    document.setDefaultFont(font);
    document.setHtml(fromUtf8(htmlOf(report, options)));
    for (std::size_t i = 0; i < charts.size(); ++i) {
        document.addResource(QTextDocument::ImageResource, QUrl(QString("chart%1").arg(i)), charts[i]);
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(translated(report.title));
    pdf.setPageSize(QPageSize::A4);
    pdf.setPageMargins({18, 16, 18, 16}, QPageLayout::Millimeter);
    document.setPageSize(QSizeF(pageWidth, static_cast<double>(pageWidth) * pdf.height() / pdf.width()));
    keepHeadingsWithTheirContent(document);
    document.print(&pdf);
    return buffer.data();
}

} // namespace

void Reporting::write(const QString& path) {
    const auto active = analysis_.ladder(document_.selection().active);
    if (!analysis_.canMeasure() || !active) {
        return;
    }
    DocumentState reported = document_.state();
    std::shared_ptr<const Study> study = recommendation_.study();
    if (!study || study->best().trial.ladder() != active->ladder) {
        study.reset();
        reported.settings.locked = active->locked;
        // The study's own choice is not compared with itself.
        reported.settings.current = active->id == recommendedLadderId ? std::nullopt : std::optional(active->ladder);
    }
    const auto lead = active->id == recommendedLadderId ? std::nullopt : answers_.answer();
    const auto work = [reported, study, lead, path](JobRunner::Job& job) {
        const QString ending = QFileInfo(path).suffix().toLower();
        if (ending != "pdf" && ending != "html" && ending != "htm") {
            throw Error(Message("A report cannot be written in this format."),
                        Message("End the name in .html or .pdf."), path.toStdString());
        }
        reported.recording->scan.data.requireNotAmongFiles(toPath(path));
        requireWritable(toPath(path));
        const Report report =
            reportOf(reported, reported.energy,
                     study ? *study : runStudy(reported.recording, reported.settings, job.progress, reported.partner),
                     toPath(path), defaultBoardSeed, job.progress, reported.board.get(), lead ? &*lead : nullptr);
        const HtmlOptions options{translatedPattern, languageTag().toStdString()};
        writeFile(path, ending == "pdf" ? pdfOf(report, options) : QByteArray::fromStdString(htmlOf(report, options)));
        return path;
    };
    jobs_.start(Lane::Report, work, [this](const QString& file) { emit written(file); });
}

} // namespace mvt::ui

#include "ui/dialogs/guide_dialog.hpp"

#include "ui/shell/appearance.hpp"

#include <QDialogButtonBox>
#include <QTextBrowser>
#include <QVBoxLayout>

#include <initializer_list>
#include <utility>

namespace mvt::ui {
namespace {

QString guideSection(const QString& heading, std::initializer_list<std::pair<QString, QString>> entries) {
    QString html = "<h2>" + heading + "</h2><table cellspacing='6'>";
    for (const auto& [term, meaning] : entries) {
        html +=
            "<tr><td width='150'><b>" + term.toHtmlEscaped() + "</b></td><td>" + meaning.toHtmlEscaped() + "</td></tr>";
    }
    return html + "</table>";
}

} // namespace

GuideDialog::GuideDialog(QWidget* parent) : QDialog(parent) {
    setObjectName("guideDialog");
    setWindowTitle(tr("Guide"));
    auto* page = new QTextBrowser;
    page->setAccessibleName(windowTitle());
    page->setHtml(steps() + terms() + keys());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(page);
    layout->addWidget(buttons);
    resize(fittedToScreen({760, 620}));
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QString GuideDialog::steps() {
    return guideSection(
        tr("The job"),
        {{tr("Open"), tr("Open a few hundred or more recorded pulses of your detector. The study runs by itself, and "
                         "ends on the Result step.")},
         {tr("1 Pulses"),
          tr("Look at the records, and check the window: the ladder is designed for the pulses in it.")},
         {tr("2 Design"), tr("Drag the lines to try your own ladder, and find how many comparators are enough.")},
         {tr("3 Result"), tr("Read what the active ladder gives, and export it for your DAC.")},
         {tr("4 Check"), tr("See the errors pulse by pulse and by energy, and how well the model fits.")},
         {tr("5 Board"), tr("See what real comparators cost, and calibrate your board on its own events.")}});
}

QString GuideDialog::terms() {
    return guideSection(
        tr("Terms"),
        {{tr("MVT"), tr("A Multi-Voltage Threshold digitiser records only the times at which a pulse crosses a few "
                        "voltages, on its way up and down.")},
         {tr("Ladder"), tr("The set of those voltages, or thresholds. They are shown for pulses turned upright.")},
         {tr("Photopeak"), tr("The peak of the spectrum in which a gamma ray leaves all of its energy.")},
         {tr("Target"),
          tr("What you want to know of each pulse: its charge, amplitude A, arrival time or peak height.")},
         {tr("Estimator"), tr("The rule that turns crossing times into the target.")},
         {tr("Held-out pulses"), tr("The half of the pulses that trains nothing. Every measured error comes from "
                                    "them, against the full waveform.")},
         {tr("Bias and sigma"), tr("The median of the errors, and their spread without outliers.")},
         {tr("Cramér-Rao bound"), tr("The least sigma that an unbiased estimator can have, if pulses follow the model "
                                     "and their shape is unknown. It is a prediction; trust the measured error.")},
         {tr("D-optimal"), tr("The ladder with the most information on all of a pulse's parameters together. "
                              "D-efficiency compares another ladder with it.")},
         {tr("Mismatch ρ"), tr("Real pulses depart from the model, which biases the estimate. ρ is that bias over "
                               "the bound, squared. Above 1, the bias matters more than the noise.")},
         {tr("Fragility"), tr("How much the error grows when a parameter strays by its tolerance.")},
         {tr("TDC"), tr("The time-to-digital converter, whose step rounds each crossing time.")},
         {tr("FWHM"), tr("The full width of a peak at half its height: 2.355 sigma.")}});
}

QString GuideDialog::keys() {
    return guideSection(
        tr("Mouse and keys"),
        {{tr("In a plot"),
          tr("The wheel or + and - zoom, a drag or Ctrl with an arrow pans, and a double click or Home "
             "resets. A right click or the Menu key offers export.")},
         {tr("On a line"), tr("Drag it, or select it with two of the arrow keys and nudge it with the other two.")},
         {tr("In a table"), tr("Ctrl+C copies the selection for a spreadsheet, and Ctrl+Shift+C the whole table.")},
         {tr("Between panes"), tr("Ctrl with a digit chooses a step, Ctrl+Tab the next view, and F6 the next pane.")}});
}

} // namespace mvt::ui

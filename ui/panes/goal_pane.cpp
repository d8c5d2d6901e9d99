#include "ui/panes/goal_pane.hpp"

#include "ui/panes/amount_text.hpp"
#include "ui/panes/settings_form.hpp"

#include "mvt/settings/typed_values.hpp"

#include <QVBoxLayout>

namespace mvt::ui {
namespace {

template <typename Value> SettingsForm::Place<Value> inDesign(Value DesignSettings::*member) {
    return [member](StudySettings& settings) -> Value& { return settings.design.*member; };
}

double noAutomaticValue(const StudySetup& /*setup*/) { return noValue; }

} // namespace

GoalPane::GoalPane(Workspace& workspace) : Pane(workspace, "goal"), form_(new SettingsForm(workspace)) {
    addPopulation();
    addAssumptions();
    addConstraints();
    content()->addWidget(form_);
    connect(form_, &SettingsForm::refused, this, &Pane::refused);
}

void GoalPane::addCount(const QString& name, const QString& text, const QString& toolTip,
                        const std::function<std::optional<std::size_t>&(StudySettings&)>& place,
                        const std::function<std::size_t(const StudySetup&)>& inUse) {
    form_->addText(
        {name, text, toolTip},
        [place](StudySettings settings) { return place(settings) ? QString::number(*place(settings)) : QString(); },
        [place](StudySettings& settings, const QString& typed) {
            place(settings) =
                typed.isEmpty() ? std::nullopt : std::optional(parseCount(typed.toStdString(), 1, maxThresholds));
        },
        [this, inUse] { return analysis().basis() ? QString::number(inUse(analysis().basis()->setup)) : QString(); });
}

void GoalPane::addPopulation() {
    form_->addChoice(
        {"population", tr("Design for"),
         tr("The pulses that a ladder is to serve. Each uses only the thresholds it crosses.")},
        titlesOf(populationChoices()),
        [](const StudySettings& settings) { return static_cast<int>(settings.design.population); },
        [](StudySettings& settings, int index) {
            settings.design.population = static_cast<PopulationSource>(index);
            if (settings.design.population == PopulationSource::Typed && settings.design.typedBins.empty()) {
                settings.design.typedBins = {TypedBin()};
            }
        });
    addCount(
        "bins", tr("Bins"), tr("The number of percentile or spectrum bins."),
        [](StudySettings & settings) -> auto& { return settings.bins; },
        [](const StudySetup& setup) { return std::max<std::size_t>(1, setup.problem.goal().population.size()); });
    form_->addText(
        {"weights", tr("Weights"),
         tr("Heights as shares of the typical pulse's, each with its weight: 50%:1, 100%:3.")},
        [](const StudySettings& settings) { return fromUtf8(formatHeightWeights(settings.design.typedBins)); },
        [](StudySettings& settings, const QString& text) {
            DesignSettings& design = settings.design;
            design.typedBins =
                text.isEmpty() ? std::vector<TypedBin>() : parseHeightWeights(withDecimalPoints(text).toStdString());
            design.population = text.isEmpty() ? PopulationSource::Typical : PopulationSource::Typed;
        },
        [] { return tr("e.g. 50%:1, 100%:3"); });
    form_->addChoice<Pooling>(
        {"pooling", tr("Best"), tr("Whether the mean over the bins counts, or the worst of them.")}, poolingChoices(),
        inDesign(&DesignSettings::pooling));
    form_->addSwitch(
        {"relative", tr("Relative error"), tr("Pool a target's relative errors. Otherwise large pulses count most.")},
        inDesign(&DesignSettings::relative));
}

void GoalPane::addAssumptions() {
    form_->addHeading(tr("The bounds assume"));
    form_->addParameterSet(
        {"fixed", tr("Held fixed"), tr("Parameters that the estimator knows. Two fewer save a threshold.")},
        inDesign(&DesignSettings::fixed));
    form_->addParameterSet(
        {"subset", tr("Subset"), tr("The parameters of interest, for the criterion \"D for a subset\".")},
        inDesign(&DesignSettings::subset));
    form_->addChoice<CorrelationSource>(
        {"correlation", tr("Noise"), tr("How the noise of different crossings is correlated.")}, correlationChoices(),
        inDesign(&DesignSettings::correlation));
    form_->addNumber(
        {"bandwidth", tr("Bandwidth"), tr("Of the front end, for the correlation, the slew and the noise floor.")},
        inDesign(&DesignSettings::bandwidth), [](const StudySetup& setup) { return setup.problem.bandwidth(); },
        DisplayUnit{Unit::Hertz, 1e6, "MHz"});
    const DisplayUnit percent = DisplayUnit::percent();
    form_->addText(
        {"upstream", tr("Upstream sigma"), tr("What the detector adds before the digitiser, for the FWHM resolution.")},
        [=](const StudySettings& settings) {
            const Amount& upstream = settings.tolerance.upstream;
            return upstream.value > 0 ? amountText(upstream, DisplayUnit::of(Unit::Volt)) : QString();
        },
        [=](StudySettings& settings, const QString& text) {
            settings.tolerance.upstream =
                text.isEmpty() ? Amount() : amountOf(text, {Unit::Volt, percent.inSi, percent.symbol});
        },
        [] { return "0%"; });
}

void GoalPane::addConstraints() {
    form_->addHeading(tr("Constraints"));
    form_->addNumber({"top", tr("Top"), tr("Ladders are designed below this level: the lowest peak in the window.")},
                     &StudySettings::top, [](const StudySetup& setup) { return setup.problem.constraints().top; });
    form_->addNumber({"lowest", tr("Lowest"), tr("No threshold goes under this level.")},
                     inDesign(&DesignSettings::lowest), [](const StudySetup& setup) {
                         return std::isfinite(setup.problem.defaultFloor()) ? setup.problem.defaultFloor() : noValue;
                     });
    form_->addChoice(
        {"spacingRule", tr("Space by"),
         tr("Coverage is half the mean gap. The slews keep crossings 1 / (2 bandwidth) apart: by the steepest edge "
            "anywhere, or between the two thresholds.")},
        titlesOf(spacingChoices()),
        [](const StudySettings& settings) { return static_cast<int>(settings.design.spacing); },
        [](StudySettings& settings, int index) {
            settings.design.spacing = static_cast<SpacingRule>(index);
            settings.minSpacing.reset();
        });
    form_->addNumber(
        {"spacing", tr("Spacing"), tr("Optimisers keep this distance between thresholds and from both ends.")},
        &StudySettings::minSpacing, [](const StudySetup& setup) { return setup.problem.constraints().spacing(); });
    form_->addNumber(
        {"pairGap", tr("Pair gap"), tr("The least time between a threshold's rise and its fall.")},
        inDesign(&DesignSettings::pairGap), [](const StudySetup& setup) { return setup.problem.pairGap(); },
        DisplayUnit::of(Unit::Second));
    form_->addNumber(
        {"falseRate", tr("False triggers"), tr("The rate at which noise may trigger, which sets a noise floor.")},
        inDesign(&DesignSettings::falseRate), noAutomaticValue, DisplayUnit::of(Unit::Hertz));
    form_->addText(
        {"leastAnswered", tr("Answer at least"),
         tr("The share of all usable pulses, in the window or not, that a measured ladder must answer. Less frees its "
            "lowest threshold.")},
        [](const StudySettings& settings) {
            return settings.design.leastAnswered == DesignSettings().leastAnswered
                       ? QString()
                       : DisplayUnit::percent().withSymbol(settings.design.leastAnswered);
        },
        [](StudySettings& settings, const QString& typed) {
            settings.design.leastAnswered = typed.isEmpty() ? DesignSettings().leastAnswered
                                                            : parsePartOfWhole(DisplayUnit::percent().completed(typed));
        },
        [] { return DisplayUnit::percent().withSymbol(DesignSettings().leastAnswered, 2); });
    addCount("leastActive", tr("Least active"), tr("The thresholds that even the smallest bin must cross."),
             inDesign(&DesignSettings::leastActive),
             [](const StudySetup& setup) { return setup.problem.point().thresholdsNeeded(); });
}

QString GoalPane::refresh() {
    form_->refresh();
    return document().state().source() ? QString() : tr("No data is open.");
}

} // namespace mvt::ui

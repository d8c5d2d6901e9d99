#include "mvt/study/ladder_report.hpp"

namespace mvt {
namespace {

std::optional<Parameters> parameterBias(const DesignPoint& point, const Ladder& ladder, const ModelResidual& residual) {
    Parameters bias{};
    for (std::size_t i = 0; i < point.pulse.parameterCount(); ++i) {
        Parameters axis{};
        axis.at(i) = 1;
        const auto projection = biasProjection(point, ladder, axis);
        if (!projection || !residual) {
            return std::nullopt;
        }
        bias.at(i) = projection->bias(residual, point.pulse.onset());
    }
    return bias;
}

} // namespace

LadderReport reportOnLadder(const StudySetup& setup, const StudySettings& settings, const Ladder& ladder,
                            const ReportOptions& options, Progress& progress) {
    const DesignProblem& problem = setup.problem;
    const ModelResidual residual = options.residual ? options.residual : measuredResidual(setup);
    LadderReport report{.predicted = predictPerformance(problem, settings.tolerance.upstream, ladder),
                        .unit = setup.source.unit(),
                        .simulated = setup.source.simulated(),
                        .target = settings.target,
                        .bias = parameterBias(problem.point(), ladder, residual)};
    for (const Target target : allTargets) {
        if (const auto sensitivity = sensitivityOf(problem.point(), ladder, target)) {
            report.informationGradient[target] = sensitivity->information.gradient;
        }
    }
    if (problem.grid()) {
        report.codes = problem.grid()->codesOf(ladder);
        report.rounding = roundingLoss(problem.point(), options.unrounded.value_or(ladder), ladder);
    }
    if (options.withTolerances) {
        report.tolerances = analyseTolerances(
            setup, ladder, {settings.tolerance, settings.target, settings.estimator, residual, options.seed}, progress);
    }
    if (setup.split) {
        report.trial = runTrial(setup, ladder, *settings.estimator, progress);
    }
    return report;
}

} // namespace mvt

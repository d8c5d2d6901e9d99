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

void LadderReport::addRounding(const Calibration& calibration, const Ladder& wanted) {
    if (calibration.grid) {
        codes = calibration.grid->codesOf(predicted.typical.ladder);
        rounding = roundingLoss(calibration.point, wanted, predicted.typical.ladder);
    }
}

LadderReport reportOnLadder(const PulseSource& source, const Calibration& calibration, const StudySettings& settings,
                            const Ladder& ladder, const ReportOptions& options, Progress& progress) {
    const Scan* scan = source.pulses();
    const ModelResidual residual = options.residual ? options.residual : measuredResidual(calibration, scan);
    LadderReport report{.predicted = predictPerformance(calibration, settings, ladder),
                        .unit = source.unit(),
                        .simulated = source.simulated(),
                        .target = settings.target,
                        .bias = parameterBias(calibration.point, ladder, residual)};
    for (const Target target : allTargets) {
        if (const auto sensitivity = sensitivityOf(calibration.point, ladder, target)) {
            report.informationGradient[target] = sensitivity->information.gradient;
        }
    }
    if (options.audit) {
        report.audit = analyseTolerances(calibration, scan, settings, ladder, residual, options.seed, progress);
    }
    if (scan != nullptr) {
        report.trial = runTrial(*scan, calibration, ladder, *settings.estimator, progress);
    }
    return report;
}

} // namespace mvt

#include "mvt/study/tolerance_analysis.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/fit_statistics.hpp"
#include "mvt/study/design_problem.hpp"

namespace mvt {

ModelResidual measuredResidual(const Calibration& calibration, const Scan* scan) {
    return scan != nullptr ? typicalResidual(*scan, calibration.training, calibration.point.pulse) : ModelResidual();
}

ModelResidual parseRipple(std::string_view text, Unit signal) {
    constexpr std::array<ParameterInfo, 2> names{{{"size", Unit::Volt}, {"time", Unit::Second}}};
    const Overrides values = parseNamedValues(text, names, signal);
    if (values.size() != names.size() || values.at("time") <= 0) {
        throw Error(Message("A ripple needs a size, and a time above zero."), Message("Write size=5mV,time=10ns."));
    }
    return [size = values.at("size"), time = values.at("time")](double x) { return size * std::sin(x / time); };
}

ToleranceAnalysis analyseTolerances(const Calibration& calibration, const Scan* scan, const StudySettings& settings,
                                    const Ladder& ladder, const ModelResidual& residual, std::uint64_t seed,
                                    Progress& progress) {
    const DesignPoint& point = calibration.point;
    const BoardErrors errors{settings.audit.offset.of(point.pulse.height().value), settings.audit.gain, seed};
    if (!(errors.gain >= 0 && errors.gain <= 1)) {
        throw Error(Message("A gain drift of %1 is not possible.", formatShare(errors.gain)),
                    Message("Give its sigma from 0% to 100%."));
    }
    const std::vector<std::vector<double>> boards = drawBoards(ladder, point.pulse.baseline(), errors);
    ToleranceAnalysis audit{.pulse = point.pulse,
                            .target = settings.target,
                            .parameters =
                                auditRobustness(point, ladder, settings.target,
                                                tolerancesOf(calibration, settings.audit.tolerances), residual),
                            .boardErrors = errors,
                            .predicted = predictBoards(point, ladder, settings.target, boards)};
    if (scan != nullptr) {
        const auto estimator = train(calibration.trainingData(*scan), ladder, *settings.estimator);
        audit.measured = measureBoards(*scan, calibration.heldOut, calibration.digitiser, *settings.estimator,
                                       *estimator, settings.target, boards, progress);
    }
    return audit;
}

} // namespace mvt

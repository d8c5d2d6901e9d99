#include "mvt/design/criterion.hpp"

#include "mvt/information/fisher.hpp"
#include "mvt/pulse/target.hpp"

namespace mvt {
namespace {

class DOptimality final : public Criterion {
public:
    explicit DOptimality(const DesignPoint& point) : point_(point) {}

    [[nodiscard]] double value(std::span<const double> levels) const override {
        const auto bounds = Bounds::of(point_.pulse, point_.noise, levels);
        return bounds ? bounds->logDet() : -infinity;
    }

private:
    DesignPoint point_;
};

/// The information on one target, with every other parameter unknown too.
class TargetInformation final : public Criterion {
public:
    TargetInformation(const DesignPoint& point, Target target)
        : point_(point), gradient_(targetOf(point.pulse, target).gradient) {}

    [[nodiscard]] double value(std::span<const double> levels) const override {
        const auto bounds = Bounds::of(point_.pulse, point_.noise, levels);
        return bounds ? -std::log(bounds->variance(gradient_)) : -infinity;
    }

private:
    DesignPoint point_;
    Parameters gradient_;
};

template <typename Type, auto... Arguments> std::unique_ptr<Criterion> makeCriterion(const DesignPoint& point) {
    return std::make_unique<Type>(point, Arguments...);
}

} // namespace

std::span<const CriterionKind> criterionKinds() {
    const Message logInformation("−log variance");
    static const std::array table{
        CriterionKind{"d", Message("D-optimal"), Message("log det"), makeCriterion<DOptimality>},
        CriterionKind{"amplitude", Message("Amplitude-optimal"), logInformation,
                      makeCriterion<TargetInformation, Target::Amplitude>},
        CriterionKind{"charge", Message("Charge-optimal"), logInformation,
                      makeCriterion<TargetInformation, Target::Charge>},
        CriterionKind{"time", Message("Time-optimal"), logInformation, makeCriterion<TargetInformation, Target::Time>},
        CriterionKind{"peak", Message("Peak-optimal"), logInformation, makeCriterion<TargetInformation, Target::Peak>},
    };
    return table;
}

} // namespace mvt

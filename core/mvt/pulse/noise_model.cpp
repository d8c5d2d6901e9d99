#include "mvt/pulse/noise_model.hpp"

#include "mvt/base/error.hpp"

namespace mvt {

void NoiseModel::requireValid() const {
    if (!(thermal >= 0 && kappa >= 0 && tdcJitter >= 0)) {
        throw Error(Message("Noise cannot be negative."),
                    Message("Give sigma_th, kappa and sigma_tdc as zero or more."));
    }
    if (thermal == 0 && kappa == 0 && tdcJitter == 0) {
        throw Error(Message("With no noise at all, every bound is zero."),
                    Message("Give at least one of sigma_th, kappa and sigma_tdc a value above zero."));
    }
}

} // namespace mvt

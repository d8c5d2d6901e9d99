#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

/// Throws, naming the likely cause, if what the training pulses show cannot be a detector's pulses. Every figure of a
/// study would then be wrong, and yet look exact. The setup must have recorded pulses.
void requirePhysical(const StudySetup& setup, const StudySettings& settings);

} // namespace mvt

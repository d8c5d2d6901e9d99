#pragma once

#include "mvt/study/answer.hpp"

namespace mvt {

/// Says how well the ladder does, and on which pulses.
[[nodiscard]] Message errorSentence(const Answer& answer);
/// Sets the photopeak's width, or with a partner the coincidence timing, against the full waveforms'. It is empty if
/// there is neither.
[[nodiscard]] Message resolutionSentence(const Answer& answer);
/// Says what a real board gives, or that none was assumed.
[[nodiscard]] Message boardSentence(const Answer& answer);
/// Says why, if another ladder ranks above the recommended one, and is otherwise empty.
[[nodiscard]] Message rankingSentence(const Answer& answer);

/// These name the two spectra, each with its resolution if it has one.
[[nodiscard]] Message crossingsLegend(const Answer& answer);
[[nodiscard]] Message waveformsLegend(const Answer& answer);
/// Gives the width, and that of the core too if outliers make up most of it.
[[nodiscard]] Message timingWidth(const CoincidenceResolution& resolution);
/// Gives "Uniform: 0.98%", with the number of thresholds if that is not the design's.
[[nodiscard]] Message rankLabel(const RankedLadder& entry, const Answer& answer);
/// Names the ladder, and is empty for the recommended one.
[[nodiscard]] Message designSentence(const Answer& answer);

} // namespace mvt

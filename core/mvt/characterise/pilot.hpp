#pragma once

#include "mvt/characterise/family_choice.hpp"

namespace mvt {

/// Returns the records from which the gate and the pulse family are chosen before the whole pass: all of a small data
/// set, and of a large one runs of neighbours spread over it. The runs keep their records' halves.
[[nodiscard]] DataSet pilotRecords(const DataSet& data);

/// What the training pulses of a pilot show. It does not depend on the family that was asked for.
struct PilotFindings {
    /// The shape is empty if no record holds a pulse.
    MeanShape shape;
    /// The template is null if that shape gives none.
    const PulseFamily* measured = nullptr;
    /// The check needs a template, and is made only if it is asked for.
    std::optional<ModelCheck> check;
};

/// Takes a scan with the bi-exponential. Where that sets many pulses aside, it may be the model that is at fault, so
/// the records are sorted again with a first template.
[[nodiscard]] PilotFindings examinePilot(const Scan& pilot, bool checkModel, Progress& progress);

} // namespace mvt

#pragma once

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/project/data_files.hpp"
#include "mvt/study/study_setup.hpp"
#include "mvt/study/table_reconstruction.hpp"

namespace mvt {

/// Where a project's pulses come from, and how they are read.
struct DataReference {
    /// With neither files nor a typed pulse, the data is the demo.
    std::vector<DataFile> files;
    std::optional<KnownPulse> typed;
    /// The channel is named in full here.
    ReadOptions reading;
    Polarity polarity = Polarity::Positive;
    /// A polarity that was not typed is detected again when the data is read.
    bool polarityTyped = false;
    /// This names the channel for coincidence timing, and is empty if there is none.
    std::string partner;
    const PulseFamily* family = pulseFamilies().front().family;
    /// A family that was chosen automatically is kept all the same when the data is read again.
    bool familyAutomatic = false;
    /// Unless it was typed, the gate is found again when the data is read.
    std::optional<Gate> gate;
    Unit unit = Unit::Volt;
    bool simulated = false;

    [[nodiscard]] SignalOrigin origin() const;
    /// Throws if writing to `output` would destroy one of the data files.
    void requireNotAmongFiles(const std::filesystem::path& output) const;
};

/// The part of a study's setup that is of use without the data.
struct StoredSetup {
    Window window;
    DesignPoint point;
    double top = 0;
    /// The bandwidth is NaN if it is not known.
    double bandwidth = noValue;
    FrontEnd frontEnd;
    double noiseFloor = -infinity;
    FrontEndModel boards;

    [[nodiscard]] static StoredSetup of(const StudySetup& setup);
};

struct StoredEstimator {
    Ladder ladder;
    const EstimatorKind* kind = nullptr;
    std::shared_ptr<const Estimator> estimator;
    Target target = Target::Charge;
    Reference reference = Reference::Fit;
    /// With a front end, the estimator is trained over drawn boards, and this is the median board's before calibration.
    ErrorStatistics heldOutError;
    /// This one is for the same ladder, and exports even if `kind` does not. An older project may lack it.
    std::shared_ptr<const EstimatorExport> exported;
};

/// What a project knows of its pulses. While they are away, it stands in for them.
struct StoredData : DataReference {
    /// There is no setup if the settings gave none, as with too narrow a window.
    std::optional<StoredSetup> setup;
    /// The estimator is for the project's ladder, unless another was chosen while the data was away.
    std::optional<StoredEstimator> trained;
    /// The library is null where there is no estimator, and in older projects.
    std::shared_ptr<const PulseLibrary> library;

    /// Returns the stored pulse and noise. Throws if there is no setup.
    [[nodiscard]] KnownPulse standIn() const;
    /// Returns null unless an estimator was trained for these levels.
    [[nodiscard]] const StoredEstimator* estimatorFor(const Ladder& levels) const {
        return trained && trained->ladder == levels ? &*trained : nullptr;
    }
    /// The calibration is used only if it is for the estimator's ladder.
    [[nodiscard]] ReadoutBasis readoutBasis(const StoredEstimator& stored,
                                            const std::shared_ptr<const CalibratedBoard>& calibration) const;
};

} // namespace mvt

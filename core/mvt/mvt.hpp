#pragma once

#include "mvt/base/error.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <span>

/// The interface for other programs, which later releases keep. All values are SI, levels are for pulses turned
/// upright, and bad input throws mvt::Error. Names of criteria, targets and formats are those of the command line.
namespace mvt::api {

/// A (exp(-t / decay) - exp(-t / rise)) + baseline, and the noise on a crossing.
struct Detector {
    double amplitude = 0;
    double decay = 0;
    double rise = 0;
    double baseline = 0;
    double thermalNoise = 0;
    /// The variance that each volt of signal adds.
    double shotNoise = 0;
    double tdcJitter = 0;
};

struct PulseValues {
    double charge = 0;
    /// This is the bi-exponential's A, or the height in a project that uses a measured template.
    double amplitude = 0;
    double time = 0;
    double peak = 0;
};

/// The Cramér-Rao bounds, as standard deviations. Absent if the thresholds do not identify the pulse.
[[nodiscard]] std::optional<PulseValues> predictedSigmas(const Detector& detector, std::span<const double> thresholds);

/// Returns the best ladder under `top`.
[[nodiscard]] std::vector<double> designLadder(const Detector& detector, std::size_t count, double top,
                                               std::string_view criterion = "d");

struct StudyOptions {
    /// An empty name picks the first channel.
    std::string channel;
    /// Both are for files that do not state them.
    std::optional<double> sampleInterval;
    std::optional<double> voltsPerCount;
    std::string window = "photopeak";
    std::size_t thresholds = 8;
    std::string target = "charge";
    /// This is a hardware profile's name or file, or empty for none.
    std::string profile;
};

/// The target's error on held-out pulses is given in fractions, or in seconds for the time.
struct MeasuredError {
    std::size_t tested = 0;
    std::size_t reconstructed = 0;
    double median = 0;
    double sigma = 0;
};

/// A ladder with its trained estimator. Copies are cheap, and threads may share one.
class Design {
public:
    /// Runs a whole study with the bi-exponential model, and returns its recommendation. The charge is the gated area.
    [[nodiscard]] static Design study(const std::vector<std::filesystem::path>& files,
                                      const StudyOptions& options = {});
    /// Opens a project. Its waveform files are not needed.
    [[nodiscard]] static Design open(const std::filesystem::path& project);

    [[nodiscard]] std::vector<double> thresholds() const;
    [[nodiscard]] bool simulated() const;
    [[nodiscard]] MeasuredError measuredError() const;

    /// Takes one time per threshold, lowest first, and NaN for one that is not crossed. A pulse may have no answer.
    [[nodiscard]] std::optional<PulseValues> reconstruct(std::span<const double> rises,
                                                         std::span<const double> falls) const;

    void save(const std::filesystem::path& project) const;
    /// Writes the format of the file's ending, for the design's own hardware, and returns the warnings.
    [[nodiscard]] std::vector<Message> exportLadder(const std::filesystem::path& file) const;

private:
    struct Contents;
    explicit Design(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

    std::shared_ptr<const Contents> contents_;
};

} // namespace mvt::api

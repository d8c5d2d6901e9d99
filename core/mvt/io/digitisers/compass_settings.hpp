#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

namespace mvt {

/// What the settings.xml of a CoMPASS run says of the time between the saved samples.
class CompassSettings {
public:
    /// Looks for the settings beside a data file, or above it if it is in one of a run's own folders.
    explicit CompassSettings(const std::filesystem::path& dataFile);

    [[nodiscard]] bool found() const { return found_; }
    /// Returns the ADC's period times the channel's downsampling. The events' board numbers are not in the settings,
    /// so there is no interval unless all boards agree on it.
    [[nodiscard]] std::optional<double> interval(unsigned channel) const;

    /// A number that is zero could not be understood.
    struct Board {
        double picoseconds = 0;
        unsigned downsampling = 1;
        /// These channels depart from the board's setting.
        std::map<unsigned, unsigned> downsamplingOfChannel;
    };

private:
    bool found_ = false;
    std::vector<Board> boards_;
};

} // namespace mvt

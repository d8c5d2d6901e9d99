#pragma once

#include "mvt/base/error.hpp"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

/// The interface for other programs, which later releases keep. All values are SI, levels are for pulses turned
/// upright, and bad input throws mvt::Error. Names of criteria, targets and formats are those of the command line.
///
/// Pulses -> Study -> Design is the whole path. Those three never change, their copies are cheap, and threads may share
/// one. Data in ADC counts has counts wherever volts are named. A later release may append fields to a struct, unless
/// it is PulseValues or MeasuredError, so read fields by name.
namespace mvt::api {

/// A figure that does not exist is NaN.
inline constexpr double notKnown = std::numeric_limits<double>::quiet_NaN();

/// Returns the release, as in "0.1.0".
[[nodiscard]] std::string_view version();

// A typed pulse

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

// Long jobs

struct JobProgress {
    /// A job has several stages, each of which counts from zero.
    Message stage;
    std::size_t done = 0;
    /// The total is zero if it is not known.
    std::size_t total = 0;
};

/// How to run and watch one call. Results do not depend on it.
struct Control {
    /// This is called on the working threads, one call at a time. It should be quick, and must not throw.
    std::function<void(const JobProgress&)> onProgress;
    /// After a request to stop, the call soon throws Stopped.
    std::stop_token stop;
    /// Zero means every core.
    std::size_t threads = 0;
};

class Stopped : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "stopped on request"; }
};

// Options

/// Options as the command line takes them, without the leading dashes: {{"thresholds", "4"}, {"top", "800mV"}}.
/// A switch takes "on" or "off". An unknown name is an error, and so is a second value unless the option repeats.
using Options = std::vector<std::pair<std::string, std::string>>;

struct OptionInfo {
    std::string name;
    std::vector<std::string> aliases;
    std::string help;
    bool isSwitch = false;
    bool repeats = false;
};

/// Lists the options of Pulses: the channel, the scales and the layout of files.
[[nodiscard]] std::vector<OptionInfo> optionsForReading();
/// Lists the options of Study. With those for reading, they are all that decide what `mvt study` finds for a channel.
[[nodiscard]] std::vector<OptionInfo> optionsForStudy();

// Pulses

enum class NumberType : std::uint8_t { Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64 };

template <typename Number> [[nodiscard]] constexpr NumberType numberTypeOf() {
    static_assert(std::is_arithmetic_v<Number> && !std::is_same_v<Number, bool> && sizeof(Number) <= sizeof(double));
    using enum NumberType;
    constexpr bool isSigned = std::is_signed_v<Number>;
    if constexpr (std::is_floating_point_v<Number>) {
        return sizeof(Number) == sizeof(float) ? Float32 : Float64;
    } else if constexpr (sizeof(Number) == 1) {
        return isSigned ? Int8 : UInt8;
    } else if constexpr (sizeof(Number) == 2) {
        return isSigned ? Int16 : UInt16;
    } else if constexpr (sizeof(Number) == 4) {
        return isSigned ? Int32 : UInt32;
    } else {
        return isSigned ? Int64 : UInt64;
    }
}

/// One channel's evenly sampled records in the caller's memory, with the sign that they were recorded with. Whole
/// numbers are counts and others are volts, unless "volts-per-count" scales them.
struct SampleMatrix {
    const void* data = nullptr;
    NumberType type = NumberType::Float64;
    std::size_t records = 0;
    std::size_t samples = 0;
    /// Both strides are in bytes, and may be negative.
    std::ptrdiff_t recordStride = 0;
    std::ptrdiff_t sampleStride = 0;
    /// Each of several channels needs a name.
    std::string channel;
    /// The memory is not copied, so it must stay as it is while the Pulses, or a Study of them, is in use. They keep
    /// this owner alive for that long.
    std::shared_ptr<const void> owner;
    /// Everything that is made from simulated pulses says so.
    bool simulated = false;

    /// Describes records that lie one after another.
    template <typename Number>
    [[nodiscard]] static SampleMatrix of(const Number* data, std::size_t records, std::size_t samples) {
        SampleMatrix matrix;
        matrix.data = data;
        matrix.type = numberTypeOf<Number>();
        matrix.records = records;
        matrix.samples = samples;
        matrix.recordStride = static_cast<std::ptrdiff_t>(samples * sizeof(Number));
        matrix.sampleStride = sizeof(Number);
        return matrix;
    }
};

/// The defaults are those of `mvt simulate`.
struct Simulation {
    std::string preset = "lyso-sipm";
    std::size_t records = 2000;
    /// The samples span the preset's record, so more of them mean a shorter interval.
    std::size_t samples = 5000;
    std::uint64_t seed = 1;
    double pileUpChance = 0;
    /// Two detectors in coincidence are the channels "a" and "b".
    bool pairs = false;
};

struct PulsesInfo {
    /// All but `channels` describe the chosen channel.
    std::string channel;
    std::vector<std::string> channels;
    std::size_t records = 0;
    /// This is the length of the longest record.
    std::size_t samples = 0;
    /// The interval is the mean if the sampling is uneven, and NaN if nothing states it.
    double sampleInterval = notKnown;
    bool inCounts = false;
    bool simulated = false;
    std::vector<Message> warnings;
};

/// Records as they were recorded, one after another.
struct Samples {
    std::size_t records = 0;
    std::size_t samples = 0;
    /// A record that is shorter than the longest ends in NaN.
    std::vector<double> values;
    /// Each record's first sample was taken at this time.
    std::vector<double> starts;
    /// There is a time for each value if the sampling is uneven, and otherwise none.
    std::vector<double> times;
};

/// One channel of a run, whose samples are read when they are needed.
class Pulses {
public:
    /// Opens files and folders of any supported format as one run.
    [[nodiscard]] static Pulses open(const std::vector<std::filesystem::path>& files, const Options& reading = {},
                                     const Control& control = {});
    /// The options must state the sample interval, as "dt" or "digitiser". Throws if a sample is not finite.
    [[nodiscard]] static Pulses inMemory(const std::vector<SampleMatrix>& channels, const Options& reading,
                                         const Control& control = {});
    [[nodiscard]] static Pulses simulated(const Simulation& simulation = {});

    /// Returns the same records with another "channel", "dt" or "volts-per-count".
    [[nodiscard]] Pulses with(const Options& reading) const;
    [[nodiscard]] PulsesInfo info() const;
    /// Reads every record into memory.
    [[nodiscard]] Samples read(const Control& control = {}) const;

private:
    friend class Design;
    friend class Study;
    struct Contents;
    explicit Pulses(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

    std::shared_ptr<const Contents> contents_;
};

// Events

/// Two matrices of events x thresholds, row after row with the lowest threshold first. They hold seconds, and NaN for
/// an edge that was not written.
struct CrossingsView {
    std::span<const double> rises;
    std::span<const double> falls;
};

/// The same matrices, owned.
struct Crossings {
    std::size_t events = 0;
    std::size_t thresholds = 0;
    std::vector<double> rises;
    std::vector<double> falls;
    /// Each event of a hit list counts its times from its own origin. For others, there are no origins.
    std::vector<double> origins;
    std::vector<Message> warnings;

    [[nodiscard]] CrossingsView view() const { return {rises, falls}; }
};

/// These are the options of `mvt digitise`.
struct DigitiseOptions {
    /// This is "auto", "positive" or "negative".
    std::string polarity = "auto";
    /// The pulses go through one board of this front end, which the seed draws. Empty means ideal comparators.
    std::string frontEnd;
    std::uint64_t seed = 1;
    /// The default is the design's own step.
    std::optional<double> tdcStep;
    /// A comparator gives its first fall, and not its latest. Hysteresis implies that.
    bool firstFall = false;
    std::optional<double> hysteresis;
};

/// How to read a crossing table or a hit list.
struct TableReading {
    /// One unit of the times is so many seconds, in columns that state none.
    std::optional<double> timeUnit;
    /// This file says which input and threshold each TDC channel of a hit list serves.
    std::optional<std::filesystem::path> map;
    /// A table of several channels is read one channel at a time.
    std::string channel;
};

enum class EventStatus : std::uint8_t { Ok, TooFewCrossings, Incomplete, Disordered, NotConverged, Implausible };
/// Why an answer deserves less trust than others.
enum class EventFlag : std::uint8_t { None, OutOfOrder, EdgeMissing, Uncalibrated };

/// The columns of `mvt reconstruct`, each with one entry per event. An event without an answer has NaN.
struct Events {
    std::vector<EventStatus> status;
    std::vector<EventFlag> flag;
    std::vector<double> charge;
    std::vector<double> amplitude;
    std::vector<double> time;
    std::vector<double> peak;
    std::vector<double> chargeSigma;
    std::vector<double> amplitudeSigma;
    std::vector<double> timeSigma;
    std::vector<double> peakSigma;
    /// Only an estimator that fits the whole shape knows these three. One that is known for no event is left empty.
    std::vector<double> decay;
    std::vector<double> rise;
    std::vector<double> baseline;
    /// A warning says, for example, that the board has drifted, or that the events are unlike the design's pulses.
    std::vector<Message> warnings;
};

/// These are the options of `mvt calibrate`.
struct CalibrationOptions {
    /// The events are of this channel. The corrections of other named channels are kept.
    std::string channel;
    /// This is what is known of the board. The default is the design's front end.
    std::string frontEnd;
    /// The gain comes from this line, as in "511keV" or "101mV". The default is the spectrum of the design's source.
    std::string line;
    /// The gain is taken to be the recording's.
    bool keepGain = false;
};

struct BoardValue {
    /// The value is NaN if the events did not determine it.
    double value = notKnown;
    double sigma = notKnown;
};

struct ComparatorCorrection {
    BoardValue offset;
    /// The skew counts from the first comparator, and the fall delay from the comparator's own rise.
    BoardValue skew;
    BoardValue fallDelay;
};

/// What a calibration learned of one channel.
struct ChannelCorrections {
    std::string channel;
    std::size_t events = 0;
    /// The events showed no offset or delay beyond chance, so none is corrected.
    bool asDesigned = false;
    BoardValue gain;
    double jitter = notKnown;
    /// All charges together are uncertain by the first share, and against each other by the second.
    double scaleSigma = notKnown;
    double linearitySigma = notKnown;
    std::vector<ComparatorCorrection> comparators;
};

// Designs

/// These options serve Design::study(). Study takes every option.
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

/// A ladder with its trained estimator, and perhaps a real board's corrections.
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

    /// Gives the times that a board would record for each record. Throws if no record crosses any threshold.
    [[nodiscard]] Crossings digitise(const Pulses& pulses, const DigitiseOptions& options = {},
                                     const Control& control = {}) const;
    /// Reads a board's table for this ladder, in any form that `mvt reconstruct` takes.
    [[nodiscard]] Crossings readCrossings(const std::filesystem::path& table, const TableReading& reading = {},
                                          const Control& control = {}) const;
    /// Estimates every event, as `mvt reconstruct` does. Unlike reconstruct(), it gives doubtful answers with a flag.
    /// The channel must be named if several are calibrated.
    [[nodiscard]] Events reconstructAll(CrossingsView crossings, const std::string& channel = {},
                                        const Control& control = {}) const;

    /// Learns a board's offsets, delays and gain from some hundreds of its events, and returns the design that corrects
    /// them. Throws if the events are too few, or cannot come from a sound board with this ladder.
    [[nodiscard]] Design calibrated(CrossingsView crossings, const CalibrationOptions& options = {},
                                    const Control& control = {}) const;
    /// There are none unless a board was calibrated for this ladder.
    [[nodiscard]] std::vector<ChannelCorrections> corrections() const;
    /// These are from opening or calibrating the design.
    [[nodiscard]] std::vector<Message> warnings() const;
    /// Returns what `mvt info` prints of the design's project.
    [[nodiscard]] std::string summary() const;

    /// Writes a project, which the window and the command line open too.
    void save(const std::filesystem::path& project) const;
    /// Writes the format of the file's ending, for the design's own hardware, and returns the warnings.
    [[nodiscard]] std::vector<Message> exportLadder(const std::filesystem::path& file) const;

private:
    friend class Study;
    struct Contents;
    explicit Design(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

    std::shared_ptr<const Contents> contents_;
};

// Studies

struct Range {
    double low = notKnown;
    double high = notKnown;
};

/// Errors on held-out pulses are fractions of the reference value, or seconds for the time.
struct ErrorFigures {
    std::size_t tested = 0;
    std::size_t reconstructed = 0;
    double median = notKnown;
    /// Sigma leaves out the errors beyond the 1.5 IQR fences.
    double sigma = notKnown;
    /// These are shares of the tested pulses, so a failure is a miss.
    double within1 = notKnown;
    double within5 = notKnown;
    /// 68% of the tested pulses stay under this size of error. It is infinite if fewer get an answer.
    double error68 = notKnown;
};

/// Each range holds its figure with 95% confidence.
struct ErrorRanges {
    Range median;
    Range sigma;
    Range within1;
    Range within5;
    Range error68;
};

struct ErrorInBand {
    /// The band holds the pulses whose highest samples lie in this range.
    Range peaks;
    ErrorFigures error;
};

/// How one ladder does with one estimator, on ideal comparators.
struct LadderScore {
    /// This is "uniform", "d-optimal", "measured" and so on, "none" for the constant answer, or "given".
    std::string ladder;
    std::vector<double> thresholds;
    std::string estimator;
    /// These four are for the study's target. The prediction is the Cramér-Rao bound, in the error's unit.
    ErrorFigures error;
    ErrorRanges intervals;
    double predictedSigma = notKnown;
    std::vector<ErrorInBand> byEnergy;
    /// The keys are the names of the targets.
    std::map<std::string, ErrorFigures> byTarget;
    /// With "pair", this is the coincidence time resolution.
    double coincidenceFwhm = notKnown;
};

/// The error over many drawn boards.
struct BoardFigures {
    /// The median board has the first error, and all but one in twenty do better than the second.
    double error68 = notKnown;
    double error68AtP95 = notKnown;
    double answered = notKnown;
};

/// What one effect of the front end costs by itself, before calibration.
struct EffectCost {
    std::string effect;
    double value = notKnown;
    double error68 = notKnown;
    /// The required error is kept up to this value. It is NaN if none is good enough, and infinite if all are.
    double limit = notKnown;
};

struct ErrorOnBoards {
    BoardFigures uncalibrated;
    BoardFigures calibrated;
    double requiredError = notKnown;
    /// The costliest effect comes first.
    std::vector<EffectCost> budget;
};

struct ErrorAtRate {
    double rate = notKnown;
    double error68 = notKnown;
    double median = notKnown;
    /// This share of the pulses joins an earlier pulse's event, or gets no answer.
    double lost = notKnown;
    double edgesPerSecond = notKnown;
};

/// Rho is (bias of A / bound on A)^2 with the uniform ladder. The bound holds only well below 1.
struct ModelMismatch {
    double rhoMedian = notKnown;
    double rhoP95 = notKnown;
    /// Even a perfect model gives this median, because a single pulse's residual holds its noise.
    double rhoNoiseOnlyMedian = notKnown;
    double rhoSystematic = notKnown;
};

struct StudyResults {
    bool simulated = false;
    bool inCounts = false;
    /// The pulses were recorded pointing down.
    bool negative = false;
    std::size_t records = 0;
    std::size_t usable = 0;
    /// The other records are counted by the reason for which they were set aside.
    std::map<std::string, std::size_t> setAside;
    /// The photopeak and the window are in highest samples.
    double photopeak = notKnown;
    Range window;
    std::size_t inWindow = 0;
    std::size_t trainedOn = 0;

    std::string family;
    /// This is the typical pulse with its noise. A template gives the nearest bi-exponential.
    Detector designPoint;
    ModelMismatch mismatch;

    std::string target;
    std::vector<LadderScore> scores;
    /// The training pulses chose it, and the held-out ones say whether it clearly beats the uniform ladder.
    LadderScore recommended;
    bool clearlyBetterThanUniform = false;

    /// These are for the recommendation, on the held-out pulses of the whole spectrum.
    double answeredOfAll = notKnown;
    std::vector<ErrorInBand> linearity;
    /// The photopeak has this FWHM over its centre from the crossing times, and that from the full waveforms.
    double energyResolution = notKnown;
    double waveformEnergyResolution = notKnown;

    /// The boards need "front-end", and the rates that or "rates".
    std::optional<ErrorOnBoards> boards;
    std::vector<ErrorAtRate> rates;

    /// The findings say in sentences what the figures mean. The warnings are about the options.
    std::vector<Message> findings;
    std::vector<Message> warnings;
};

/// The whole job of `mvt study`, with the same defaults and the same numbers.
class Study {
public:
    [[nodiscard]] static Study run(const Pulses& pulses, const Options& options = {}, const Control& control = {});

    [[nodiscard]] StudyResults results() const;
    /// Returns the recommended ladder with its estimator. A design does not need the pulses.
    [[nodiscard]] Design design() const;

    /// Trains an estimator for these levels on the training pulses, and measures its error on the held-out ones. With a
    /// DAC, the levels are first put on its grid. An empty name picks the study's "estimator". The best of many scores
    /// is flattered by having been chosen, so confirm it on other pulses.
    [[nodiscard]] LadderScore score(std::span<const double> thresholds, std::string_view estimator = {},
                                    const Control& control = {}) const;
    /// Trains and measures in the same way, and returns the design.
    [[nodiscard]] Design designFor(std::span<const double> thresholds, const Control& control = {}) const;

    /// Returns what `mvt study --json` prints, which has every detail.
    [[nodiscard]] std::string json() const;
    /// Returns the report as one HTML page, with the corrections of `board` if it has any. It reads the pulses again.
    [[nodiscard]] std::string html(const std::optional<Design>& board = {}, const Control& control = {}) const;

private:
    struct Contents;
    explicit Study(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

    std::shared_ptr<const Contents> contents_;
};

} // namespace mvt::api

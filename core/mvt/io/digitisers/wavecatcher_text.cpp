// WaveCatcher text: a heading for each event and for each of its channels, and under that the channel's samples.

#include "mvt/io/digitisers/wavecatcher_header.hpp"
#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/line_reader.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

namespace mvt {
namespace {

/// Calls `visit` with each value in a line. Commas are decimal marks unless the line has points too.
template <typename Visit> void forEachPrintedValue(std::string_view line, const Visit& visit) {
    const bool commasSeparate = line.find('.') != std::string_view::npos;
    const auto separates = [&](char character) {
        return static_cast<unsigned char>(character) <= ' ' || character == ';' || (commasSeparate && character == ',');
    };
    for (const auto* at = std::ranges::find_if_not(line, separates); at != line.end();) {
        const auto* const end = std::find_if(at, line.end(), separates);
        visit(std::string_view(at, end));
        at = std::find_if_not(end, line.end(), separates);
    }
}

double printedValue(std::string_view text) {
    double value = 0;
    const auto [rest, status] = std::from_chars(text.begin(), text.end(), value);
    return status == std::errc() && rest == text.end() ? value : parseNumber(text).value_or(noValue);
}

bool isWaveCatcherHeading(std::string_view line) { return line.find('=') != std::string_view::npos; }

/// Reads "== CHANNEL : 3 ==" or "=== CH: 3 EVENTID: ...", in lower case.
std::optional<std::size_t> channelOfHeading(std::string_view line) {
    const std::string_view text = line.substr(std::min(line.find_first_not_of("= \t\""), line.size()));
    if (!text.starts_with("ch")) {
        return std::nullopt;
    }
    return wholeNumberAfter(text, text.starts_with("channel") ? "channel" : "ch");
}

/// Goes through the lines once, and adds each event to the index when it has proved whole.
class WaveCatcherTextWalk {
public:
    WaveCatcherTextWalk(RecordIndex& index, std::vector<Message>& warnings) : index_(index), warnings_(warnings) {}

    void run(LineReader lines) {
        bool intact = true;
        Ending ending = Ending::Whole;
        while (intact && lines.next()) {
            if (!isWaveCatcherHeading(lines.line())) {
                ending = countValues(lines.line()) || lines.terminated() ? Ending::Whole : Ending::InValue;
            } else if (lines.terminated()) {
                const Message place("line %1", lines.position().line);
                intact = readHeading(lowerCase(lines.line()), lines.nextPosition(), place);
            } else {
                ending = Ending::InHeading;
            }
        }
        if (intact) {
            finish(ending);
        }
        if (index_.records() == 0) {
            throw fileWithoutRecords();
        }
    }

    [[nodiscard]] double voltsPerValue() const { return header_.voltsPerValue.value_or(1); }

private:
    enum class Ending : std::uint8_t { Whole, InValue, InHeading };

    struct Trace {
        std::size_t channel;
        RecordPlace place;
    };

    /// Returns false if the last value is shorter than the one before it, as when the file is cut within it.
    bool countValues(std::string_view line) {
        std::size_t count = 0;
        std::size_t digits = 0;
        std::size_t digitsBefore = 0;
        forEachPrintedValue(line, [&](std::string_view value) {
            ++count;
            digitsBefore = std::exchange(digits, value.size() - (value.starts_with('-') ? 1 : 0));
        });
        if (!traces_.empty()) {
            traces_.back().place.samples += count;
            sawValues_ = sawValues_ || count > 0;
        }
        return digits >= digitsBefore;
    }

    /// Returns false if the event before this heading is damaged.
    bool readHeading(const std::string& line, TextPosition following, const Message& place) {
        if (const auto channel = channelOfHeading(line)) {
            traces_.push_back({*channel, {.position = following.offset}});
            if (*channel < waveCatcherChannelLimit && std::ranges::count(traces_, *channel, &Trace::channel) == 1) {
                return true;
            }
            giveUp();
            return false;
        }
        if (wholeNumberAfter(line, "= event") || line.find("data file saved") != std::string::npos) {
            if (!tracesAreWhole()) {
                giveUp();
                return false;
            }
            addEvent();
            eventPlace_ = place;
        }
        try {
            header_.read(line);
        } catch (const Error& error) {
            throw Error(error.cause(), error.remedy(), {}, place);
        }
        return true;
    }

    [[nodiscard]] bool tracesAreWhole() const {
        return std::ranges::all_of(traces_, [&](const Trace& trace) {
            return trace.place.samples > 0 &&
                   trace.place.samples == header_.samples.value_or(traces_.front().place.samples);
        });
    }

    void addEvent() {
        for (const Trace& trace : traces_) {
            ChannelInfo info = unitlessChannel(std::to_string(trace.channel), SampleType::Float64);
            info.interval = header_.interval;
            info.unitBasis = header_.voltsPerValue ? UnitBasis::Stated : UnitBasis::Missing;
            const std::size_t channel = index_.channel(trace.channel, [&] { return ChannelInfo(info); });
            index_.requireSameScale(channel, info);
            index_.add(channel, trace.place);
        }
        if (!traces_.empty()) {
            fewestTraces_ = events_++ == 0 ? traces_.size() : std::min(fewestTraces_, traces_.size());
        }
        traces_.clear();
    }

    void giveUp() {
        if (!sawValues_) {
            throw Error(Message("The file holds a list of events without waveforms."),
                        Message("Switch on the saving of waveforms, and record again."));
        }
        if (events_ == 0) {
            throw Error(Message("The first event does not hold one trace of the stated length for each channel."),
                        Message("The file is damaged or incomplete: copy it from the instrument again."), {},
                        eventPlace_);
        }
        warnings_.push_back(damageWarning(eventPlace_, events_));
    }

    /// A file that is cut between two channels shows it only by the events before having more.
    void finish(Ending ending) {
        if (tracesAreWhole() && !traces_.empty() && traces_.size() >= fewestTraces_ && ending != Ending::InValue) {
            addEvent();
            if (ending == Ending::Whole) {
                return;
            }
        }
        warnings_.push_back(cutRecordWarning(events_));
    }

    RecordIndex& index_;
    std::vector<Message>& warnings_;
    WaveCatcherHeader header_;
    /// These are the traces of the event that is being read.
    std::vector<Trace> traces_;
    Message eventPlace_;
    std::size_t events_ = 0;
    std::size_t fewestTraces_ = 0;
    bool sawValues_ = false;
};

class WaveCatcherTextFile final : public WaveformSource {
public:
    explicit WaveCatcherTextFile(const std::filesystem::path& path)
        : file_(std::make_shared<const BinaryFile>(path)),
          start_(detectEncoding(file_->readAtMost(0, encodingProbeBytes))) {
        WaveCatcherTextWalk walk(index_, warnings_);
        walk.run(LineReader(file_, start_.encoding, {start_.markBytes}, file_->size()));
        voltsPerValue_ = walk.voltsPerValue();
        index_.sortChannels();
    }

    [[nodiscard]] std::vector<ChannelInfo> channels() const override { return index_.channels(); }
    [[nodiscard]] std::vector<Message> warnings() const override { return warnings_; }

    [[nodiscard]] Record read(std::size_t channel, std::size_t index) const override {
        // A value such as "-0.001572 " takes this many bytes.
        constexpr std::size_t bytesPerValue = 10;
        const RecordPlace& place = index_.place(channel, index);
        LineReader lines(file_, start_.encoding, {place.position}, bytesPerValue * place.samples);
        std::vector<double> values = roomForSamples(place.samples);
        while (values.size() < place.samples && lines.next()) {
            if (!isWaveCatcherHeading(lines.line())) {
                forEachPrintedValue(lines.line(), [&](std::string_view text) {
                    values.push_back(voltsPerValue_ * printedValue(text));
                });
            }
        }
        values.resize(place.samples, noValue);
        return index_.record(channel, place, std::move(values));
    }

private:
    std::shared_ptr<const BinaryFile> file_;
    TextStart start_;
    RecordIndex index_;
    double voltsPerValue_ = 1;
    std::vector<Message> warnings_;
};

bool isWaveCatcherText(const FileProbe& probe) {
    const auto holds = [&](std::string_view text) { return probe.text.find(text) != std::string::npos; };
    return holds("=== wavecatcher system") || (holds("=== event") && (holds("== channel") || holds("== ch:")));
}

} // namespace

FileFormat waveCatcherTextFormat() {
    return {.name = "wavecatcher-text",
            .title = Message("WaveCatcher text"),
            .patterns = "*.dat *.txt",
            .recognises = isWaveCatcherText,
            .makeSource = selfDescribing<WaveCatcherTextFile>};
}

} // namespace mvt

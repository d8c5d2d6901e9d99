#include "mvt/settings/reading_table.hpp"

#include "mvt/io/limits.hpp"
#include "mvt/settings/value_forms.hpp"

namespace mvt {
namespace {

using ReadingRow = Setting<ReadOptions>;

ValueForm<std::endian> byteOrderForm() {
    return {[](std::string_view /*text*/, const SettingContext& /*context*/) { return std::endian::big; },
            [](std::endian /*order*/) { return std::string("on"); },
            [](std::endian order) { return nlohmann::json(order == std::endian::big); },
            [](const nlohmann::json& parent, const char* name) {
                return parent.at(name).get<bool>() ? std::endian::big : std::endian::little;
            },
            OptionForm::Switch};
}

ValueForm<PulsesIn> directionForm() {
    static const std::array choices{Choice<PulsesIn>{"rows", PulsesIn::Rows},
                                    Choice<PulsesIn>{"columns", PulsesIn::Columns}};
    return form::choice<PulsesIn>(choices);
}

ValueForm<PulsesIn> pulsesInForm() {
    ValueForm<PulsesIn> result = directionForm();
    result.save = [](PulsesIn pulsesIn) { return nlohmann::json(pulsesIn == PulsesIn::Rows); };
    result.load = [](const nlohmann::json& parent, const char* name) {
        return parent.at(name).get<bool>() ? PulsesIn::Rows : PulsesIn::Columns;
    };
    return result;
}

/// A value whose text parses back to it is saved as that text.
template <typename Value, typename Parse, typename Text>
ValueForm<std::optional<Value>> savedAsText(Parse parse, Text text) {
    return form::optional<Value>(
        {[=](std::string_view typed, const SettingContext& /*context*/) { return parse(typed); }, text,
         [=](const Value& value) { return nlohmann::json(std::invoke(text, value)); },
         [=](const nlohmann::json& parent, const char* name) { return parse(parent.at(name).get<std::string>()); }});
}

ValueForm<std::optional<double>> timeUnitForm() {
    return form::optional(form::plain<double>(
        [](std::string_view text, const SettingContext& /*context*/) { return parseTimeUnit(text); }, formatExact));
}

ReadingRow laterRow(std::string_view flags, std::string_view key, std::string help) {
    return {.flags = flags, .key = key, .help = std::move(help), .addedLater = true};
}

/// A preset fills in only what was not typed, so its row follows those of the interval and the scale.
void applyDigitiserPreset(ReadOptions& options, const std::vector<std::string>& texts,
                          const SettingContext& /*context*/) {
    const DigitiserPreset& preset = rowNamed(digitiserPresets(), texts.front());
    options.interval = options.interval.value_or(preset.interval);
    options.voltsPerCount = options.voltsPerCount.value_or(preset.voltsPerCount());
}

void requireConsistentLayout(const ReadOptions& options, const TypedOptions& /*typed*/) {
    const FileLayout& layout = options.layout;
    if (!layout.rawType &&
        (layout.byteOrder != std::endian::little || layout.fileHeaderBytes + layout.recordHeaderBytes > 0)) {
        throw Error(Message("The byte order and the header sizes apply to raw binary only."),
                    Message("Give the sample type too, for example --raw int16."), "--raw");
    }
    if (layout.pulsesIn && layout.channelsIn) {
        throw Error(Message("The rows or columns are said to be both pulses and channels."),
                    Message("Give only one of the two."), "--channels-in");
    }
}

std::vector<ReadingRow> readingRows() {
    using namespace form;
    using R = ReadOptions;
    using L = FileLayout;
    const auto indices = savedAsText<IndexSet>(IndexSet::parse, &IndexSet::text);
    return {
        settingAt<&R::channel>(ReadingRow{"--channel,--dataset", "channel",
                                          "The channel's name or its last word, or an HDF5 path; the first by default"},
                               freeText()),
        settingAt<&R::interval>(
            ReadingRow{"--dt", "dt_s", "Sample interval, where the file states none or a wrong one"},
            quantity(Unit::Second, Sign::Positive)),
        settingAt<&R::voltsPerCount>(
            ReadingRow{"--volts-per-count", "volts_per_count", "Scale for a file in ADC counts"},
            quantity(Unit::Volt, Sign::Positive)),
        {.flags = "--digitiser",
         .help = "Sets both from a CAEN model: " + commaSeparated(namesIn(digitiserPresets())),
         .parse = applyDigitiserPreset},
        settingAt<&R::layout, &L::recordLength>(
            ReadingRow{"--record-length", "record_length", "Samples per record, for a file without headers"},
            optional(count(1, maxSamplesPerRecord))),
        settingAt<&R::layout, &L::pulsesIn>(
            ReadingRow{"--pulses-in", "pulses_in_rows", "rows or columns, for a table or a matrix"},
            optional(pulsesInForm())),
        settingAt<&R::layout, &L::channelsIn>(
            laterRow("--channels-in", "channels_in", "rows or columns, if each is a channel and not a pulse"),
            optional(directionForm())),
        settingAt<&R::layout, &L::skippedColumns>(
            laterRow("--skip-columns", "skip_columns", "Columns that hold no samples, from 1: 1,3-5 or none"), indices),
        settingAt<&R::layout, &L::skippedRows>(
            laterRow("--skip-rows", "skip_rows", "The same for rows; those of text are its lines"), indices),
        settingAt<&R::layout, &L::timeColumns>(
            laterRow("--time-columns,--time-column", "time_columns", "Columns that hold the samples' times, or none"),
            indices),
        settingAt<&R::layout, &L::timeRows>(laterRow("--time-rows,--time-row", "time_rows", "The same for rows"),
                                            indices),
        settingAt<&R::layout, &L::channelColumns>(
            laterRow("--channel-columns,--channel-column", "channel_columns",
                     "Columns that give the channel of each row's pulse, or none"),
            indices),
        settingAt<&R::layout, &L::timeUnit>(
            laterRow("--time-unit", "time_unit_s", "Of the stored times: ns, ps, or a clock step such as 4ns"),
            timeUnitForm()),
        settingAt<&R::layout, &L::axes>(
            laterRow("--axes", "axes", "Of an array of three dimensions, as in pulses,samples,channels"),
            savedAsText<AxisOrder>(parseAxisOrder, axisOrderText)),
        settingAt<&R::layout, &L::waveformArray>(
            laterRow("--array,--branch", "waveform_array", "The array, variable or branch that holds the waveforms"),
            freeText()),
        settingAt<&R::layout, &L::timeArray>(
            laterRow("--time-array,--time-branch", "time_array", "The one that holds their times, or none"),
            freeText()),
        settingAt<&R::layout, &L::channelArray>(laterRow("--channel-array,--channel-branch", "channel_array",
                                                         "The one that gives each pulse's channel, or none"),
                                                freeText()),
        settingAt<&R::layout, &L::rawType>(
            ReadingRow{"--raw", "raw_type",
                       "Read bare binary samples of this type: " + commaSeparated(namesIn(sampleTypeNames()))},
            optional(choice(sampleTypeNames(), &SampleTypeName::type))),
        settingAt<&R::layout, &L::fileHeaderBytes>(
            ReadingRow{"--file-header", "file_header_bytes", "With --raw: bytes to skip at the start"},
            count(0, maxChunkBytes)),
        settingAt<&R::layout, &L::recordHeaderBytes>(
            ReadingRow{"--record-header", "record_header_bytes", "With --raw: bytes to skip before each record"},
            count(0, maxChunkBytes)),
        settingAt<&R::layout, &L::byteOrder>(
            ReadingRow{"--big-endian", "big_endian", "With --raw: the most significant byte comes first"},
            byteOrderForm()),
    };
}

} // namespace

const SettingTable<ReadOptions>& readingTable() {
    static const SettingTable<ReadOptions> table(readingRows(), requireConsistentLayout);
    return table;
}

} // namespace mvt

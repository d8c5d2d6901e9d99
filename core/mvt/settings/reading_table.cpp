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

ValueForm<PulsesIn> pulsesInForm() {
    static const std::array choices{Choice<PulsesIn>{"rows", PulsesIn::Rows},
                                    Choice<PulsesIn>{"columns", PulsesIn::Columns}};
    ValueForm<PulsesIn> result = form::choice<PulsesIn>(choices);
    result.save = [](PulsesIn pulsesIn) { return nlohmann::json(pulsesIn == PulsesIn::Rows); };
    result.load = [](const nlohmann::json& parent, const char* name) {
        return parent.at(name).get<bool>() ? PulsesIn::Rows : PulsesIn::Columns;
    };
    return result;
}

/// A preset fills in only what was not typed, so its row follows those of the interval and the scale.
void applyDigitiserPreset(ReadOptions& options, const std::vector<std::string>& texts,
                          const SettingContext& /*context*/) {
    const DigitiserPreset& preset = rowNamed(digitiserPresets(), texts.front());
    options.interval = options.interval.value_or(preset.interval);
    options.voltsPerCount = options.voltsPerCount.value_or(preset.voltsPerCount());
}

void requireRawForLayout(const ReadOptions& options, const TypedOptions& /*typed*/) {
    const FileLayout& layout = options.layout;
    if (!layout.rawType &&
        (layout.byteOrder != std::endian::little || layout.fileHeaderBytes + layout.recordHeaderBytes > 0)) {
        throw Error(Message("The byte order and the header sizes apply to raw binary only."),
                    Message("Give the sample type too, for example --raw int16."), "--raw");
    }
}

std::vector<ReadingRow> readingRows() {
    using namespace form;
    using R = ReadOptions;
    using L = FileLayout;
    return {
        settingAt<&R::channel>(ReadingRow{"--channel,--dataset", "channel",
                                          "The channel's name or its last word, or an HDF5 path; the first by default"},
                               freeText()),
        settingAt<&R::interval>(ReadingRow{"--dt", "dt_s", "Sample interval, for a file that states none"},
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
    static const SettingTable<ReadOptions> table(readingRows(), requireRawForLayout);
    return table;
}

} // namespace mvt

#include "mvt/io/file_checks.hpp"

#include "mvt/io/limits.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <cmath>

namespace mvt {

Error damagedFile(Message cause, std::size_t position) {
    return {std::move(cause),
            Message("The file is damaged or incomplete: copy it from the instrument again."),
            {},
            Message("byte %1", position)};
}

Error fileWithoutRecords() {
    return {Message("The file holds no complete record."),
            Message("Copy it from the instrument again, or record it anew.")};
}

Error notAVoltageTrace(Message cause) {
    return {std::move(cause), Message("Save an analogue channel, in volts and in sample mode.")};
}

Message cutRecordWarning(std::size_t wholeRecords) {
    return Message("The file is cut short; only its %1 whole records are used.", wholeRecords);
}

Message notAVoltageWarning(const std::string& trace) {
    return Message("\"%1\" is not a voltage trace and is left out.", trace);
}

Message strayRowsWarning(std::size_t rows, std::size_t firstLine) {
    return Message("Rows that hold no samples are skipped: %1, the first on line %2.", rows, firstLine);
}

void requireRecordsWithinLimits(std::size_t records, std::size_t samples) {
    if (samples > maxSamplesPerRecord || records > maxRecords) {
        throw Error(Message("%1 records of %2 samples are more than can be read.", records, samples),
                    Message("Keep to %1 records of at most %2 samples.", maxRecords, maxSamplesPerRecord));
    }
}

void requireChannelsWithinLimit(std::size_t channels) {
    if (channels > maxChannels) {
        throw Error(Message("There are more than %1 channels.", maxChannels),
                    Message("Save the channels of interest to a file of their own."));
    }
}

void requireVoltsAgainstSeconds(std::string_view valueUnit, std::string_view timeUnit) {
    if (!timeUnit.empty() && secondsPer(withoutPadding(timeUnit)) != 1) {
        throw notAVoltageTrace(Message("The trace runs along \"%1\", not along time.", toUtf8(timeUnit)));
    }
    if (!valueUnit.empty() && voltsPer(withoutPadding(valueUnit)) != 1) {
        throw Error(Message("The trace is in \"%1\", not in volts.", toUtf8(valueUnit)),
                    Message("Set the channel's unit to volts and save it again."));
    }
}

void requireValidScales(const ChannelInfo& channel, double start, std::size_t position) {
    if (!std::isnormal(channel.coding.gain) || !std::isfinite(channel.coding.offset)) {
        throw damagedFile(Message("The voltage scale is not valid."), position);
    }
    const double interval = channel.interval.value_or(1);
    if (!std::isnormal(interval) || interval < 0 || !std::isfinite(start)) {
        throw damagedFile(Message("The time scale is not valid."), position);
    }
}

} // namespace mvt

#include "python_values.hpp"

#include <bit>
#include <cmath>

namespace mvt::python {
namespace {

using namespace py::literals;

/// As in the JSON, a figure that does not exist is None.
py::object figureOf(double value) { return std::isfinite(value) ? py::cast(value) : py::none(); }

py::list rangeOf(const api::Range& range) { return py::make_tuple(figureOf(range.low), figureOf(range.high)); }

py::dict errorOf(const api::ErrorFigures& error) {
    return py::dict("tested"_a = error.tested, "reconstructed"_a = error.reconstructed,
                    "median"_a = figureOf(error.median), "sigma"_a = figureOf(error.sigma),
                    "within_1"_a = figureOf(error.within1), "within_5"_a = figureOf(error.within5),
                    "error_68"_a = figureOf(error.error68));
}

py::dict boardValueOf(const api::BoardValue& found) {
    return py::dict("determined"_a = !std::isnan(found.value), "value"_a = figureOf(found.value),
                    "sigma"_a = figureOf(found.sigma));
}

std::vector<py::ssize_t> rowAfterRow(const std::vector<py::ssize_t>& shape, py::ssize_t itemSize) {
    return shape.size() == 1 ? std::vector{itemSize} : std::vector{shape.at(1) * itemSize, itemSize};
}

template <typename Element, typename Stored = Element>
py::object arrayOf(std::vector<Stored> values, const std::vector<std::size_t>& shape) {
    static_assert(sizeof(Element) == sizeof(Stored));
    // Even an empty buffer needs an address.
    values.reserve(1);
    const auto owned = std::make_shared<std::vector<Stored>>(std::move(values));
    return py::module_::import("numpy").attr("asarray")(OwnedMemory{
        owned, owned->data(), sizeof(Element), py::format_descriptor<Element>::format(), {shape.begin(), shape.end()}});
}

/// Returns nothing unless the buffer is a matrix of plain numbers in the machine's byte order.
std::optional<api::NumberType> numberTypeIn(const py::buffer_info& buffer) {
    std::string_view format = buffer.format;
    const std::string_view nativeMarks = std::endian::native == std::endian::little ? "@=^<" : "@=^>";
    format.remove_prefix(std::min(format.find_first_not_of(nativeMarks), format.size()));
    const auto among = [&](std::string_view letters, auto... numbers) {
        std::optional<api::NumberType> type;
        if (buffer.ndim == 2 && format.size() == 1 && letters.find(format) != std::string_view::npos) {
            ((type = buffer.itemsize == sizeof(numbers) ? api::numberTypeOf<decltype(numbers)>() : type), ...);
        }
        return type;
    };
    if (const auto real = among("fd", float{}, double{})) {
        return real;
    }
    const auto whole = among("bhilq", std::int8_t{}, std::int16_t{}, std::int32_t{}, std::int64_t{});
    return whole ? whole : among("BHILQ", std::uint8_t{}, std::uint16_t{}, std::uint32_t{}, std::uint64_t{});
}

py::buffer_info heldTimes(const py::buffer& times) {
    py::buffer_info buffer = times.request();
    if (numberTypeIn(buffer) != api::NumberType::Float64 || PyBuffer_IsContiguous(buffer.view(), 'C') == 0) {
        throw py::type_error("The times must be a matrix of doubles, row after row.");
    }
    return buffer;
}

} // namespace

py::str textOf(std::string_view text) { return py::bytes(text.data(), text.size()).attr("decode")("utf-8", "replace"); }

py::list textsOf(const std::vector<Message>& messages) {
    py::list texts;
    for (const Message& message : messages) {
        texts.append(textOf(message.text()));
    }
    return texts;
}

py::buffer_info OwnedMemory::buffer() const {
    return {data, itemSize, format, std::ssize(shape), shape, rowAfterRow(shape, itemSize)};
}

api::SampleMatrix matrixOf(const py::buffer& samples, std::string channel, bool simulated) {
    // The last user may be any thread.
    const auto release = [](const py::buffer_info* buffer) {
        const py::gil_scoped_acquire acquired;
        delete buffer;
    };
    const std::shared_ptr<const py::buffer_info> buffer(new py::buffer_info(samples.request()), release);
    const std::optional<api::NumberType> type = numberTypeIn(*buffer);
    if (!type) {
        throw py::type_error("The samples must be a matrix of plain numbers in the machine's byte order.");
    }
    return {.data = buffer->ptr,
            .type = *type,
            .records = static_cast<std::size_t>(buffer->shape[0]),
            .samples = static_cast<std::size_t>(buffer->shape[1]),
            .recordStride = buffer->strides[0],
            .sampleStride = buffer->strides[1],
            .channel = std::move(channel),
            .owner = buffer,
            .simulated = simulated};
}

HeldCrossings::HeldCrossings(const py::buffer& rises, const py::buffer& falls)
    : rises_(heldTimes(rises)), falls_(heldTimes(falls)) {}

api::CrossingsView HeldCrossings::view() const {
    const auto spanOf = [](const py::buffer_info& buffer) {
        return std::span(static_cast<const double*>(buffer.ptr), static_cast<std::size_t>(buffer.size));
    };
    return {spanOf(rises_), spanOf(falls_)};
}

py::dict dictOf(const api::PulsesInfo& info) {
    py::list channels;
    for (const std::string& name : info.channels) {
        channels.append(textOf(name));
    }
    return py::dict("channel"_a = textOf(info.channel), "channels"_a = channels, "pulses"_a = info.records,
                    "samples"_a = info.samples, "dt_s"_a = figureOf(info.sampleInterval),
                    "unit"_a = info.inCounts ? "counts" : "V", "simulated"_a = info.simulated,
                    "warnings"_a = textsOf(info.warnings));
}

py::dict dictOf(api::Samples samples) {
    const std::vector shape{samples.records, samples.samples};
    py::dict arrays("values"_a = arrayOf<double>(std::move(samples.values), shape),
                    "starts"_a = arrayOf<double>(std::move(samples.starts), {samples.records}), "times"_a = py::none());
    if (!samples.times.empty()) {
        arrays["times"] = arrayOf<double>(std::move(samples.times), shape);
    }
    return arrays;
}

py::dict dictOf(api::Crossings crossings) {
    const std::vector shape{crossings.events, crossings.thresholds};
    crossings.origins.resize(crossings.events);
    return py::dict("rises"_a = arrayOf<double>(std::move(crossings.rises), shape),
                    "falls"_a = arrayOf<double>(std::move(crossings.falls), shape),
                    "origins"_a = arrayOf<double>(std::move(crossings.origins), {crossings.events}),
                    "warnings"_a = textsOf(crossings.warnings));
}

py::dict dictOf(api::Events events) {
    const std::vector shape{events.status.size()};
    const auto column = [&](std::vector<double>& values) -> py::object {
        if (values.size() < shape[0]) {
            return py::module_::import("numpy").attr("broadcast_to")(api::notKnown, shape[0]);
        }
        return arrayOf<double>(std::move(values), shape);
    };
    const py::dict columns(
        "status"_a = arrayOf<std::uint8_t>(std::move(events.status), shape), "A"_a = column(events.amplitude),
        "t0"_a = column(events.time), "tau_d"_a = column(events.decay), "tau_r"_a = column(events.rise),
        "b"_a = column(events.baseline), "charge"_a = column(events.charge), "peak"_a = column(events.peak),
        "sigma_A"_a = column(events.amplitudeSigma), "sigma_t0"_a = column(events.timeSigma),
        "sigma_charge"_a = column(events.chargeSigma), "sigma_peak"_a = column(events.peakSigma),
        "flag"_a = arrayOf<std::uint8_t>(std::move(events.flag), shape));
    return py::dict("columns"_a = columns, "warnings"_a = textsOf(events.warnings));
}

py::dict dictOf(const api::PulseValues& values) {
    return py::dict("charge"_a = values.charge, "A"_a = values.amplitude, "t0"_a = values.time, "peak"_a = values.peak);
}

py::dict dictOf(const api::MeasuredError& error) {
    return py::dict("tested"_a = error.tested, "reconstructed"_a = error.reconstructed,
                    "median"_a = figureOf(error.median), "sigma"_a = figureOf(error.sigma));
}

py::dict dictOf(const api::LadderScore& score) {
    const api::ErrorRanges& ranges = score.intervals;
    py::dict byTarget;
    for (const auto& [target, error] : score.byTarget) {
        byTarget[target.c_str()] = errorOf(error);
    }
    py::list byEnergy;
    for (const api::ErrorInBand& band : score.byEnergy) {
        byEnergy.append(py::dict("peaks_v"_a = rangeOf(band.peaks), **errorOf(band.error)));
    }
    return py::dict(
        "ladder"_a = score.ladder, "thresholds_v"_a = score.thresholds, "estimator"_a = score.estimator,
        **errorOf(score.error), "predicted_sigma"_a = figureOf(score.predictedSigma),
        "intervals"_a = py::dict("median"_a = rangeOf(ranges.median), "sigma"_a = rangeOf(ranges.sigma),
                                 "within_1"_a = rangeOf(ranges.within1), "within_5"_a = rangeOf(ranges.within5),
                                 "error_68"_a = rangeOf(ranges.error68)),
        "ctr_fwhm_s"_a = figureOf(score.coincidenceFwhm), "by_target"_a = byTarget, "by_energy"_a = byEnergy);
}

py::dict dictOf(const api::ChannelCorrections& corrections) {
    py::list comparators;
    for (const api::ComparatorCorrection& one : corrections.comparators) {
        comparators.append(py::dict("offset_v"_a = boardValueOf(one.offset), "skew_s"_a = boardValueOf(one.skew),
                                    "fall_delay_s"_a = boardValueOf(one.fallDelay)));
    }
    return py::dict("channel"_a = textOf(corrections.channel), "events"_a = corrections.events,
                    "as_designed"_a = corrections.asDesigned, "gain"_a = boardValueOf(corrections.gain),
                    "jitter_s"_a = corrections.jitter, "scale_sigma"_a = figureOf(corrections.scaleSigma),
                    "linearity_sigma"_a = figureOf(corrections.linearitySigma), "comparators"_a = comparators);
}

py::dict dictOf(const api::OptionInfo& option) {
    return py::dict("name"_a = option.name, "aliases"_a = option.aliases, "help"_a = option.help,
                    "is_switch"_a = option.isSwitch, "repeats"_a = option.repeats);
}

} // namespace mvt::python

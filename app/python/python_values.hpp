#pragma once

#include "mvt/mvt.hpp"

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

/// The interface's values as Python's. The keys of dictionaries are those of the command line's JSON and CSV.
namespace mvt::python {

namespace py = pybind11;

/// A text may quote a file's name or content, which need not be UTF-8.
[[nodiscard]] py::str textOf(std::string_view text);
[[nodiscard]] py::list textsOf(const std::vector<Message>& messages);

/// Hands the vector's memory to NumPy without a copy.
template <typename Element, typename Stored = Element>
[[nodiscard]] py::array arrayOf(std::vector<Stored> values, const std::vector<std::size_t>& shape) {
    static_assert(sizeof(Element) == sizeof(Stored));
    auto owned = std::make_unique<std::vector<Stored>>(std::move(values));
    const py::capsule owner(owned.get(), [](void* vector) { delete static_cast<std::vector<Stored>*>(vector); });
    return py::array(py::dtype::of<Element>(), shape, static_cast<const void*>(owned.release()->data()), owner);
}

/// Describes the array where it lies, and keeps it alive. It must be a matrix of numbers in the machine's byte order.
[[nodiscard]] api::SampleMatrix matrixOf(const py::array& samples, std::string channel, bool simulated);

[[nodiscard]] py::dict dictOf(const api::PulsesInfo& info);
[[nodiscard]] py::dict dictOf(api::Samples samples);
[[nodiscard]] py::dict dictOf(api::Crossings crossings);
[[nodiscard]] py::dict dictOf(api::Events events);
[[nodiscard]] py::dict dictOf(const api::PulseValues& values);
[[nodiscard]] py::dict dictOf(const api::MeasuredError& error);
[[nodiscard]] py::dict dictOf(const api::LadderScore& score);
[[nodiscard]] py::dict dictOf(const api::ChannelCorrections& corrections);
[[nodiscard]] py::dict dictOf(const api::OptionInfo& option);

template <typename Value> [[nodiscard]] py::list dictsOf(const std::vector<Value>& values) {
    py::list list;
    for (const Value& value : values) {
        list.append(dictOf(value));
    }
    return list;
}

} // namespace mvt::python

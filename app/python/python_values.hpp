#pragma once

#include "mvt/mvt.hpp"

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

/// The interface's values as Python's. The keys of dictionaries are those of the command line's JSON and CSV.
/// Arrays pass through Python's buffer protocol, so that one build works with every release of NumPy.
namespace mvt::python {

namespace py = pybind11;

/// A text may quote a file's name or content, which need not be UTF-8.
[[nodiscard]] py::str textOf(std::string_view text);
[[nodiscard]] py::list textsOf(const std::vector<Message>& messages);

/// A result's memory, which an array keeps alive in place of a copy.
struct OwnedMemory {
    std::shared_ptr<void> vector;
    void* data = nullptr;
    py::ssize_t itemSize = 0;
    std::string format;
    std::vector<py::ssize_t> shape;

    [[nodiscard]] py::buffer_info buffer() const;
};

/// Describes the array where it lies, and keeps it alive. It must be a matrix of numbers in the machine's byte order.
[[nodiscard]] api::SampleMatrix matrixOf(const py::buffer& samples, std::string channel, bool simulated);

/// Holds two arrays in place while their times are read. They must be matrices of doubles, row after row.
class HeldCrossings {
public:
    HeldCrossings(const py::buffer& rises, const py::buffer& falls);
    [[nodiscard]] api::CrossingsView view() const;

private:
    py::buffer_info rises_;
    py::buffer_info falls_;
};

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

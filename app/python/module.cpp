// The private module mvt._core. The package around it checks the arguments, and has the documentation.

#include "interruptible.hpp"

namespace mvt::python {
namespace {

using api::Control;
using api::Design;
using api::Pulses;
using api::Study;
using Path = std::filesystem::path;

void translateError(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const Error& error) {
        const py::object raised =
            py::module_::import("mvt._errors")
                .attr("error_from_core")(textOf(error.cause().text()), textOf(error.remedy().text()),
                                         textOf(error.source()), textOf(error.place().text()));
        PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
    }
}

void bindTypedPulse(py::module_& module) {
    py::class_<api::Detector>(module, "Detector")
        .def(py::init<double, double, double, double, double, double, double>());
    module.def("design_ladder", api::designLadder, py::call_guard<py::gil_scoped_release>());
    module.def("predicted_sigmas", [](const api::Detector& detector, const std::vector<double>& thresholds) {
        const auto sigmas = api::predictedSigmas(detector, thresholds);
        return sigmas ? std::optional(dictOf(*sigmas)) : std::nullopt;
    });
}

void bindPulses(py::module_& module) {
    py::class_<Pulses>(module, "Pulses")
        .def_static("open",
                    [](const std::vector<Path>& files, const api::Options& reading, const Job& job) {
                        return interruptible(
                            job, [&](const Control& control) { return Pulses::open(files, reading, control); });
                    })
        .def_static("in_memory",
                    [](const std::vector<std::pair<std::string, py::buffer>>& channels, const api::Options& reading,
                       bool simulated, const Job& job) {
                        std::vector<api::SampleMatrix> matrices;
                        matrices.reserve(channels.size());
                        for (const auto& [name, samples] : channels) {
                            matrices.push_back(matrixOf(samples, name, simulated));
                        }
                        return interruptible(
                            job, [&](const Control& control) { return Pulses::inMemory(matrices, reading, control); });
                    })
        .def_static("simulated",
                    [](const std::string& preset, std::size_t records, std::size_t samples, std::uint64_t seed,
                       double pileUpChance, bool pairs) {
                        return Pulses::simulated({preset, records, samples, seed, pileUpChance, pairs});
                    })
        .def("with_options", &Pulses::with)
        .def("info", [](const Pulses& pulses) { return dictOf(pulses.info()); })
        .def("read", [](const Pulses& pulses, const Job& job) {
            return dictOf(interruptible(job, [&](const Control& control) { return pulses.read(control); }));
        });
}

void bindDesign(py::module_& module) {
    py::class_<api::DigitiseOptions>(module, "DigitiseOptions")
        .def(py::init<std::string, std::string, std::uint64_t, std::optional<double>, bool, std::optional<double>>());
    py::class_<api::TableReading>(module, "TableReading")
        .def(py::init<std::optional<double>, std::optional<Path>, std::string>());
    py::class_<api::CalibrationOptions>(module, "CalibrationOptions")
        .def(py::init<std::string, std::string, std::string, bool>());
    const py::call_guard<py::gil_scoped_release> withoutLock;
    py::class_<Design>(module, "Design")
        .def_static("open", &Design::open, withoutLock)
        .def("save", &Design::save, withoutLock)
        .def("thresholds", &Design::thresholds)
        .def("simulated", &Design::simulated)
        .def("measured_error", [](const Design& design) { return dictOf(design.measuredError()); })
        .def("corrections", [](const Design& design) { return dictsOf(design.corrections()); })
        .def("warnings", [](const Design& design) { return textsOf(design.warnings()); })
        .def("summary",
             [](const Design& design, const Job& job) {
                 return textOf(interruptible(job, [&](const Control& /*control*/) { return design.summary(); }));
             })
        .def("export", [](const Design& design, const Path& file) { return textsOf(design.exportLadder(file)); })
        .def("digitise",
             [](const Design& design, const Pulses& pulses, const api::DigitiseOptions& options, const Job& job) {
                 return dictOf(interruptible(
                     job, [&](const Control& control) { return design.digitise(pulses, options, control); }));
             })
        .def("read_crossings",
             [](const Design& design, const Path& table, const api::TableReading& reading, const Job& job) {
                 return dictOf(interruptible(
                     job, [&](const Control& control) { return design.readCrossings(table, reading, control); }));
             })
        .def("reconstruct",
             [](const Design& design, const py::buffer& rises, const py::buffer& falls, const std::string& channel,
                const Job& job) {
                 const HeldCrossings held(rises, falls);
                 return dictOf(interruptible(job, [&](const Control& control) {
                     return design.reconstructAll(held.view(), channel, control);
                 }));
             })
        .def("calibrate", [](const Design& design, const py::buffer& rises, const py::buffer& falls,
                             const api::CalibrationOptions& options, const Job& job) {
            const HeldCrossings held(rises, falls);
            return interruptible(
                job, [&](const Control& control) { return design.calibrated(held.view(), options, control); });
        });
}

void bindStudy(py::module_& module) {
    py::class_<Study>(module, "Study")
        .def_static("run",
                    [](const Pulses& pulses, const api::Options& options, const Job& job) {
                        return interruptible(
                            job, [&](const Control& control) { return Study::run(pulses, options, control); });
                    })
        .def("design", &Study::design)
        .def("json", &Study::json)
        .def("warnings", [](const Study& study) { return textsOf(study.results().warnings); })
        .def("score",
             [](const Study& study, const std::vector<double>& thresholds, const std::string& estimator,
                const Job& job) {
                 return dictOf(interruptible(
                     job, [&](const Control& control) { return study.score(thresholds, estimator, control); }));
             })
        .def("design_for",
             [](const Study& study, const std::vector<double>& thresholds, const Job& job) {
                 return interruptible(job,
                                      [&](const Control& control) { return study.designFor(thresholds, control); });
             })
        .def("html", [](const Study& study, const Design& board, const Job& job) {
            return textOf(interruptible(job, [&](const Control& control) { return study.html(board, control); }));
        });
}

void bindModule(py::module_& module) {
    py::register_local_exception_translator(translateError);
    module.def("version", api::version);
    module.def("options_for_reading", [] { return dictsOf(api::optionsForReading()); });
    module.def("options_for_study", [] { return dictsOf(api::optionsForStudy()); });
    py::class_<OwnedMemory>(module, "_OwnedMemory", py::buffer_protocol()).def_buffer(&OwnedMemory::buffer);
    py::class_<Job>(module, "Job").def(py::init<std::size_t, py::object>());
    bindTypedPulse(module);
    bindPulses(module);
    bindDesign(module);
    bindStudy(module);
}

} // namespace
} // namespace mvt::python

PYBIND11_MODULE(_core, module) { mvt::python::bindModule(module); }

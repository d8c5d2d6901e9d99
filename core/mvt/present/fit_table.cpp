#include "mvt/present/fit_table.hpp"

#include "mvt/base/atomic_file.hpp"

#include <ostream>

namespace mvt {

void writeFitTable(const Scan& scan, const PulseFamily& family, const std::filesystem::path& path) {
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << "pulse,status";
        for (const ParameterInfo& info : family.parameters()) {
            stream << ',' << info.name;
        }
        stream << ",charge,peak\n";
        for (std::size_t index = 0; index < scan.pulses.size(); ++index) {
            const std::optional<Pulse>& fit = scan.pulses[index].fit;
            stream << index << ',' << kindOf(scan.pulses[index].status).name;
            for (std::size_t i = 0; i < family.parameters().size(); ++i) {
                stream << ',' << formatExact(fit ? (*fit)[i] : noValue);
            }
            stream << ',' << formatExact(fit ? fit->charge().value : noValue) << ','
                   << formatExact(fit ? fit->height().value : noValue) << '\n';
        }
    });
}

} // namespace mvt

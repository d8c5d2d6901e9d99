#pragma once

#include <string>
#include <vector>

/// Small MATLAB files and archives, written without the libraries that read them, as seeds for mutation.
namespace mvt::test {

[[nodiscard]] std::vector<std::string> matlabSamples();
[[nodiscard]] std::vector<std::string> npzSamples();
[[nodiscard]] std::vector<std::string> archiveSamples();

} // namespace mvt::test

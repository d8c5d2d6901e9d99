#pragma once

#include "mvt/mvt.hpp"
#include "mvt/project/study_request.hpp"

/// Reads a caller's options by the tables that the command line uses. An error names the option with its dashes.
namespace mvt::api {

[[nodiscard]] ReadOptions readOptionsOf(const Options& options, ReadOptions earlier = {});

struct TypedStudy {
    /// The request has nowhere to put warnings yet.
    StudyRequest request;
    ScanOptions scan;
    std::uint64_t seed = defaultBoardSeed;
};

[[nodiscard]] TypedStudy typedStudyOf(const Options& options);

/// There is no polarity for "auto".
[[nodiscard]] std::optional<Polarity> polarityNamed(std::string_view name);
/// There is no front end for an empty text.
[[nodiscard]] std::optional<FrontEndSpec> frontEndNamed(const std::string& text, Unit signal);

} // namespace mvt::api

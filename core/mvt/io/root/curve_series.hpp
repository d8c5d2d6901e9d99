#pragma once

#include "mvt/io/root/tree.hpp"

#include <memory>
#include <string_view>

namespace mvt::root {

/// Sorts the file's graphs and histograms into series, and returns those as the columns of a tree without a name.
/// "event12_ch3" is an entry of the column "event#_ch3". The curve called `alone`, if any, is a series by itself.
[[nodiscard]] Tree curveSeriesOf(const std::shared_ptr<const File>& file, std::string_view alone = {});

} // namespace mvt::root

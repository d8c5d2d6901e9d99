#pragma once

#include "tests/support/instrument_samples.hpp"
#include "tests/support/testing.hpp"

#include "mvt/io/data_set.hpp"

namespace mvt::test {

/// A scratch folder in which bytes become a data set. The file's name tells nothing of its format.
class ReadingScratch : public Scratch {
public:
    [[nodiscard]] DataSet open(const std::string& bytes, const ReadOptions& options = {}) {
        return DataSet({write("file" + std::to_string(++files_), bytes)}, options);
    }

private:
    int files_ = 0;
};

/// How the records differ from gain x codeAt() + offset; empty if they do not.
[[nodiscard]] QString differenceFromCodes(const DataSet& data, Extent extent, double gain = 1, double offset = 0);
/// All of them, each with its file.
[[nodiscard]] QString warningsOf(const DataSet& data);

template <typename Number> [[nodiscard]] std::string withNumber(std::string bytes, std::size_t position, Number value) {
    putNumber(bytes, position, value);
    return bytes;
}
[[nodiscard]] std::string replacedIn(std::string text, std::string_view from, std::string_view to);

} // namespace mvt::test

#define MVT_HOLDS_CODES(...) QCOMPARE(mvt::test::differenceFromCodes(__VA_ARGS__), QString())

#pragma once

#include "mvt/io/arrays/hdf5.hpp"

namespace mvt::hdf5 {

/// Writes a vector or a matrix whose number of rows is not known in advance, a chunk at a time. The group must outlive
/// it. `Number` is double, std::int64_t or std::uint8_t.
template <typename Number> class GrowingArray {
public:
    /// Without `columns`, it is a vector. A chunk that holds only `blank` takes no room, and reads back as that.
    GrowingArray(const Group& group, std::string name, Number blank, std::optional<std::size_t> columns = {});

    void append(std::span<const Number> values);
    /// Writes the rest, and returns the data set for its attributes.
    const Object& finish();

private:
    void create(std::size_t chunkRows);
    void writeChunk();

    const Group& group_;
    std::string name_;
    Number blank_;
    std::optional<std::size_t> columns_;
    std::size_t chunkValues_;
    std::vector<Number> pending_;
    std::size_t rowsWritten_ = 0;
    /// It is made with the first chunk, so that a short array gets a short one.
    std::optional<Object> dataset_;
};

/// Writes a vector of UTF-8 texts.
void writeTexts(const Group& group, const std::string& name, const std::vector<std::string>& texts);

} // namespace mvt::hdf5

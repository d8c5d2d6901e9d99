#pragma once

#include "mvt/io/arrays/hdf5_storage.hpp"
#include "mvt/io/binary_file.hpp"
#include "mvt/io/recently_used.hpp"

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

/// The HDF5 C API behind owning handles. Every call takes the one lock that the library needs, and throws Error.
namespace mvt::hdf5 {

class Handle {
public:
    explicit Handle(std::int64_t id) : id_(id) {}
    Handle(Handle&& other) noexcept;
    Handle& operator=(Handle&& other) noexcept;
    ~Handle();

    [[nodiscard]] std::int64_t id() const { return id_; }

private:
    std::int64_t id_;
};

/// `Other` is anything but one number or one text.
enum class AttributeKind : std::uint8_t { Number, Text, Other };

/// A group or a data set: anything with attributes.
class Object {
public:
    explicit Object(Handle handle) : handle_(std::move(handle)) {}

    [[nodiscard]] std::vector<std::string> attributeNames() const;
    [[nodiscard]] AttributeKind kindOf(const std::string& attribute) const;
    /// These return nothing if there is no such attribute, and throw if it is of another kind.
    [[nodiscard]] std::optional<double> number(const std::string& attribute) const;
    [[nodiscard]] std::optional<std::string> text(const std::string& attribute) const;
    void setNumber(const std::string& attribute, double value) const;
    void setInteger(const std::string& attribute, std::int64_t value) const;
    void setText(const std::string& attribute, const std::string& value) const;

    [[nodiscard]] std::int64_t id() const { return handle_.id(); }

private:
    Handle handle_;
};

/// An array of numbers, read and written by rows, which run along its first axis. A vector's row is one number.
class Dataset : public Object {
public:
    explicit Dataset(Handle handle);

    [[nodiscard]] const std::vector<std::size_t>& shape() const { return shape_; }
    /// The number of elements stops growing at a size that no file has.
    [[nodiscard]] std::size_t size() const {
        return (shape_.empty() ? 1 : std::min(shape_[0], largestSize / std::max<std::size_t>(rowLength_, 1))) *
               rowLength_;
    }
    /// The type is absent unless the elements are plain numbers.
    [[nodiscard]] std::optional<SampleType> sampleType() const { return type_; }
    /// Throws unless it is a vector or a matrix of numbers, in chunks that fit in memory and with all its sources.
    void requireReadable() const;
    /// Each value is gain x stored + offset. Blocks are cached, so a data set must not be read while it is written.
    [[nodiscard]] std::vector<double> readRows(std::size_t firstRow, std::size_t count, double gain = 1,
                                               double offset = 0) const;
    [[nodiscard]] std::vector<double> readRow(std::size_t row) const { return readRows(row, 1); }
    /// Fills `values` with whole rows as they are stored, past the cache of blocks.
    void readRowsInto(std::size_t firstRow, std::span<double> values) const;
    /// Reads part of an array of any number of dimensions, in the order in which it is stored.
    [[nodiscard]] std::vector<double> readValues(std::size_t first, std::size_t count) const;
    [[nodiscard]] bool holdsReferences() const;
    /// Returns the data set that an element refers to, or nothing if it refers to something else.
    [[nodiscard]] std::optional<Dataset> referredTo(std::size_t element) const;
    void writeRows(std::size_t firstRow, std::span<const double> values) const;

private:
    static constexpr std::size_t largestSize = std::size_t{1} << 60U;

    void requireWholeStorage() const;
    [[nodiscard]] std::vector<double> readDecoded(std::size_t first, std::size_t count,
                                                  const SampleCoding& coding) const;
    [[nodiscard]] std::string readStored(std::size_t first, std::size_t count) const;

    std::vector<std::size_t> shape_;
    std::optional<SampleType> type_;
    std::size_t rowLength_ = 1;
    ChunkSizes chunks_;
    std::optional<Error> missingSource_;
    /// Threads read different parts of a data set at once, so several blocks are kept.
    static constexpr std::size_t cachedBlocks = 8;
    std::unique_ptr<RecentlyUsed<Bytes>> blocks_ = std::make_unique<RecentlyUsed<Bytes>>(cachedBlocks);
};

class Group : public Object {
public:
    explicit Group(Handle handle) : Object(std::move(handle)) {}

    /// Returns the root group, which keeps its file open. Each data set keeps so many bytes of its chunks: waveforms
    /// are read row by row, so by default there is room for a whole band of compressed chunks.
    [[nodiscard]] static Group openFile(const std::filesystem::path& path,
                                        std::size_t cacheBytes = std::size_t{64} << 20U);
    [[nodiscard]] static Group createFile(const std::filesystem::path& path);

    /// The names are in order of creation where the file records it, else by name.
    [[nodiscard]] std::vector<std::string> memberNames() const;
    /// Lists everything below the group, by name, and what its links to other files lead to. The members of a group
    /// that is linked twice within the file come once.
    [[nodiscard]] std::vector<std::string> paths() const;
    /// Says why a member that is a link to another file cannot be followed. group() and dataset() do not find it.
    [[nodiscard]] std::optional<Error> linkFailure(const std::string& name) const;
    [[nodiscard]] std::optional<Group> group(const std::string& name) const;
    [[nodiscard]] std::optional<Dataset> dataset(const std::string& name) const;

    [[nodiscard]] Group createGroup(const std::string& name) const;
    [[nodiscard]] Dataset createDataset(const std::string& name, SampleType type,
                                        const std::vector<std::size_t>& shape) const;
    /// Surfaces the write errors that closing would swallow.
    void flush() const;
};

} // namespace mvt::hdf5

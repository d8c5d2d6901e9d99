#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/recently_used.hpp"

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

/// A group or a data set: anything with attributes.
class Object {
public:
    explicit Object(Handle handle) : handle_(std::move(handle)) {}

    /// These return nothing if there is no such attribute, and throw if it is of another kind.
    [[nodiscard]] std::optional<double> number(const std::string& attribute) const;
    [[nodiscard]] std::optional<std::string> text(const std::string& attribute) const;
    void setNumber(const std::string& attribute, double value) const;
    void setInteger(const std::string& attribute, std::int64_t value) const;
    void setText(const std::string& attribute, const std::string& value) const;

protected:
    [[nodiscard]] std::int64_t id() const { return handle_.id(); }

private:
    Handle handle_;
};

/// A vector or a matrix of numbers, read and written by rows. A vector's row is one number.
class Dataset : public Object {
public:
    explicit Dataset(Handle handle);

    [[nodiscard]] const std::vector<std::size_t>& shape() const { return shape_; }
    /// The type is absent unless the elements are plain numbers.
    [[nodiscard]] std::optional<SampleType> sampleType() const { return type_; }
    /// Throws unless it is a vector or a matrix of numbers, in chunks that fit in memory.
    void requireReadable() const;
    /// Each value is gain x stored + offset. Blocks are cached, so a data set must not be read while it is written.
    [[nodiscard]] std::vector<double> readRows(std::size_t firstRow, std::size_t count, double gain = 1,
                                               double offset = 0) const;
    [[nodiscard]] std::vector<double> readRow(std::size_t row) const { return readRows(row, 1); }
    void writeRows(std::size_t firstRow, std::span<const double> values) const;

private:
    [[nodiscard]] std::size_t rowLength() const { return shape_.size() > 1 ? shape_[1] : 1; }
    [[nodiscard]] std::string readStored(std::size_t firstRow, std::size_t count) const;

    std::vector<std::size_t> shape_;
    std::optional<SampleType> type_;
    std::size_t chunkBytes_ = 0;
    /// Threads read different parts of a data set at once, so several blocks are kept.
    static constexpr std::size_t cachedBlocks = 8;
    std::unique_ptr<RecentlyUsed<Bytes>> blocks_ = std::make_unique<RecentlyUsed<Bytes>>(cachedBlocks);
};

class Group : public Object {
public:
    explicit Group(Handle handle) : Object(std::move(handle)) {}

    /// Returns the root group, which keeps its file open.
    [[nodiscard]] static Group openFile(const std::filesystem::path& path);
    [[nodiscard]] static Group createFile(const std::filesystem::path& path);

    /// The names are in order of creation where the file records it, else by name.
    [[nodiscard]] std::vector<std::string> memberNames() const;
    /// Lists everything below the group, by name. The members of a group that is linked twice come once.
    [[nodiscard]] std::vector<std::string> paths() const;
    [[nodiscard]] std::optional<Group> group(const std::string& name) const;
    [[nodiscard]] std::optional<Dataset> dataset(const std::string& name) const;

    [[nodiscard]] Group createGroup(const std::string& name) const;
    [[nodiscard]] Dataset createDataset(const std::string& name, SampleType type,
                                        const std::vector<std::size_t>& shape) const;
    /// Surfaces the write errors that closing would swallow.
    void flush() const;
};

} // namespace mvt::hdf5

#pragma once

#include "mvt/io/file_checks.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Bytes from a file, read as numbers in a stated byte order. Every access is checked against their end.
class Bytes {
public:
    explicit Bytes(std::string data, std::endian order = std::endian::little) : data_(std::move(data)), order_(order) {}

    template <typename Number> [[nodiscard]] Number number(std::size_t position) const {
        std::array<char, sizeof(Number)> raw{};
        std::memcpy(raw.data(), view(position, raw.size()).data(), raw.size());
        if (order_ != std::endian::native) {
            std::ranges::reverse(raw);
        }
        return std::bit_cast<Number>(raw);
    }

    [[nodiscard]] std::string_view view(std::size_t position, std::size_t length) const;
    /// Returns a field of fixed width, up to its first zero byte.
    [[nodiscard]] std::string_view text(std::size_t position, std::size_t length) const;
    [[nodiscard]] std::vector<double> samples(std::size_t position, std::size_t count,
                                              const SampleCoding& coding) const;

private:
    std::string data_;
    std::endian order_;
};

/// A file read by position, so that threads share it without a lock.
class BinaryFile {
public:
    explicit BinaryFile(const std::filesystem::path& path);
    BinaryFile(const BinaryFile&) = delete;
    BinaryFile& operator=(const BinaryFile&) = delete;
    ~BinaryFile();

    [[nodiscard]] std::size_t size() const { return size_; }
    /// Throws if the file ends before the last of these bytes.
    [[nodiscard]] std::string read(std::size_t position, std::size_t length) const;
    /// Returns fewer bytes if the file ends first.
    [[nodiscard]] std::string readAtMost(std::size_t position, std::size_t length) const;
    /// Returns how many bytes there were.
    [[nodiscard]] std::size_t readInto(std::size_t position, std::span<char> data) const;
    /// Throws if the file ends before the last sample.
    [[nodiscard]] std::vector<double> samples(std::size_t position, std::size_t count, const SampleCoding& coding,
                                              std::endian order) const;

private:
    int descriptor_;
    std::size_t size_ = 0;
};

} // namespace mvt

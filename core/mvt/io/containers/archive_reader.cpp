#include "mvt/io/containers/archive_reader.hpp"

#include "mvt/io/binary_file.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <clocale>
#include <utility>
#include <vector>

namespace mvt {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t unpackBlockBytes = std::size_t{256} << 10U;
constexpr std::string_view gzipTag = "\x1f\x8b\x08";
constexpr std::string_view zipTag = "PK\3\4";

Error damagedPacking(std::string_view reason) {
    return {Message("The file cannot be unpacked (%1).", reason),
            Message("If it is cut short or damaged, copy it again; if it has a password, unpack it yourself.")};
}

void gunzip(const std::filesystem::path& path, const ArchiveReader::Sink& sink) {
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rbe"), gzclose);
    if (!file) {
        throw damagedPacking(std::generic_category().message(errno));
    }
    gzbuffer(file.get(), unpackBlockBytes);
    std::vector<char> block(unpackBlockBytes);
    for (int count = 0; (count = gzread(file.get(), block.data(), unpackBlockBytes)) > 0;) {
        sink(std::span(block).first(static_cast<std::size_t>(count)));
    }
    int status = Z_OK;
    if (const std::string_view reason = gzerror(file.get(), &status); status != Z_OK) {
        throw damagedPacking(reason.substr(std::min(reason.size(), path.native().size() + ": "sv.size())));
    }
}

/// The library drops a name that the thread's locale cannot spell, and a program's locale is ASCII unless it is set.
class Utf8Locale {
public:
    Utf8Locale() : before_(::uselocale(utf8())) {}
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale() { ::uselocale(before_); }

private:
    static locale_t utf8() {
        static auto* const locale = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        return locale;
    }

    locale_t before_;
};

} // namespace

Packing packingOf(std::string_view start) {
    constexpr std::size_t tarTagPosition = 257;
    const bool bzip2 = start.starts_with("BZh") && start.size() > 10 && start.substr(4, 6) == "1AY&SY";
    if (bzip2 || std::ranges::any_of(std::array{gzipTag, "\xfd\x37zXZ\0"sv, "\x28\xb5\x2f\xfd"sv, "\x04\x22\x4d\x18"sv},
                                     [&](std::string_view tag) { return start.starts_with(tag); })) {
        return Packing::Stream;
    }
    const std::string_view inTar = start.substr(std::min(start.size(), tarTagPosition));
    const bool tar = inTar.starts_with("ustar\0"sv) || inTar.starts_with("ustar  \0"sv);
    return tar || start.starts_with(zipTag) || start.starts_with("7z\xbc\xaf") ? Packing::Archive : Packing::None;
}

std::string_view firstNameInZip(std::string_view start) {
    constexpr std::size_t lengthPosition = 26;
    constexpr std::size_t namePosition = 30;
    if (!start.starts_with(zipTag) || start.size() < namePosition) {
        return {};
    }
    return start.substr(namePosition, Bytes(std::string(start.substr(lengthPosition, 2))).number<std::uint16_t>(0));
}

ArchiveReader::ArchiveReader(const std::filesystem::path& path) : path_(path) {
    const std::string start = BinaryFile(path).readAtMost(0, probeBytes);
    stream_ = packingOf(start) == Packing::Stream;
    if (start.starts_with(gzipTag)) {
        return;
    }
    archive_.reset(archive_read_new(), archive_read_free);
    // Only what the library does itself is enabled: for the rest it would start other programs.
    const std::array filters{archive_read_support_filter_bzip2, archive_read_support_filter_xz,
                             archive_read_support_filter_zstd, archive_read_support_filter_lz4,
                             archive_read_support_format_raw};
    // A zip is read by its directory, at its end, so that a cut between two files is noticed.
    const std::array formats{archive_read_support_format_zip_seekable, archive_read_support_format_tar,
                             archive_read_support_format_7zip};
    for (const auto enable : stream_ ? std::span<int (*const)(archive*)>(filters) : formats) {
        enable(archive_.get());
    }
    const Utf8Locale names;
    if (archive_read_open_filename(archive_.get(), path.c_str(), unpackBlockBytes) != ARCHIVE_OK) {
        throw start.starts_with(zipTag) ? damagedPacking("no directory at its end") : failure();
    }
}

Error ArchiveReader::failure() const {
    const char* reason = archive_error_string(archive_.get());
    return damagedPacking(reason != nullptr ? reason : "?");
}

std::optional<std::string> ArchiveReader::next() {
    if (!archive_) {
        return std::exchange(begun_, true) ? std::nullopt : std::optional(std::string());
    }
    const Utf8Locale names;
    for (archive_entry* entry = nullptr;;) {
        const int status = archive_read_next_header(archive_.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return std::nullopt;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            throw failure();
        }
        if (archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr) {
            const char* name = archive_entry_pathname(entry);
            return std::string(stream_ || name == nullptr ? "" : name);
        }
    }
}

void ArchiveReader::unpackInto(const Sink& sink) {
    if (!archive_) {
        gunzip(path_, sink);
        return;
    }
    std::vector<char> block(unpackBlockBytes);
    for (la_ssize_t count = 0; (count = archive_read_data(archive_.get(), block.data(), block.size())) != 0;) {
        if (count < 0) {
            throw failure();
        }
        sink(std::span(block).first(static_cast<std::size_t>(count)));
    }
}

} // namespace mvt

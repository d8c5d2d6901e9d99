#include "mvt/io/matlab/mat_structure.hpp"

#include <matio.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <climits>
#include <functional>
#include <optional>
#include <vector>

namespace mvt {
namespace {

constexpr std::size_t mat4HeaderBytes = 20;
constexpr std::size_t mat5HeaderBytes = 128;
constexpr std::size_t matTagBytes = 8;
/// MATLAB allows names of 63 characters, and other writers a few more.
constexpr std::size_t longestMatName = 256;
/// matio reads cells and fields by recursion, and sets aside a few hundred bytes for each.
constexpr int deepestMatNesting = 32;
constexpr std::size_t mostMatArrays = 1'000'000;

Error badMatVariable(std::size_t position) {
    return damagedFile(Message("A variable's header is not valid."), position);
}
Error cutMatVariable(std::size_t position) {
    return damagedFile(Message("The file ends inside a variable."), position);
}

/// Returns the size of the version 4 variable that begins here, or nothing if its header is not valid.
std::optional<std::size_t> mat4VariableBytes(const BinaryFile& file, std::size_t position) {
    const std::string start = file.readAtMost(position, mat4HeaderBytes + longestMatName);
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        if (start.size() < mat4HeaderBytes) {
            break;
        }
        // The decimal digits of the type are the byte order, a zero, the precision, and 1 for text.
        const Bytes header(start, order);
        const std::uint32_t type = header.number<std::uint32_t>(0) - (order == std::endian::big ? 1000 : 0);
        const std::size_t values = std::size_t{header.number<std::uint32_t>(4)} * header.number<std::uint32_t>(8);
        const std::size_t imaginary = header.number<std::uint32_t>(12);
        const std::size_t nameBytes = header.number<std::uint32_t>(16);
        constexpr std::array<std::size_t, 6> valueBytes{8, 4, 4, 2, 2, 1};
        if (type / 10 >= valueBytes.size() || type % 10 > 1 || imaginary > 1 || nameBytes < 2 ||
            nameBytes > start.size() - mat4HeaderBytes ||
            std::max({values, std::size_t{header.number<std::uint32_t>(4)},
                      std::size_t{header.number<std::uint32_t>(8)}}) > INT_MAX) {
            continue;
        }
        const std::string_view name = header.text(mat4HeaderBytes, nameBytes);
        if (!name.empty() && name.size() < nameBytes &&
            std::ranges::all_of(name, [](char letter) { return letter >= ' ' && letter <= '~'; })) {
            return mat4HeaderBytes + nameBytes + values * valueBytes.at(type / 10) * (1 + imaginary);
        }
    }
    return std::nullopt;
}

struct MatElement {
    std::uint32_t type = 0;
    std::size_t data = 0;
    std::size_t bytes = 0;
    std::size_t next = 0;
};

class Mat5Elements {
public:
    explicit Mat5Elements(const BinaryFile& file)
        : file_(file), order_(file.read(mat5HeaderBytes - 2, 2) == "IM" ? std::endian::little : std::endian::big) {}

    /// A small element has its size beside its type, and its data in the rest of the tag.
    [[nodiscard]] MatElement at(std::size_t position, std::size_t end) const {
        const auto beyond = [&] { return end == file_.size() ? cutMatVariable(position) : badMatVariable(position); };
        if (position > end || end - position < matTagBytes) {
            throw beyond();
        }
        const std::uint32_t first = word(position);
        if (const std::size_t bytes = first >> 16U; bytes > 0) {
            return bytes <= 4 ? MatElement{first & 0xffffU, position + 4, bytes, position + matTagBytes}
                              : throw badMatVariable(position);
        }
        const std::size_t bytes = word(position + 4);
        if (bytes > end - position - matTagBytes) {
            throw beyond();
        }
        const std::size_t padding = first == MAT_T_COMPRESSED ? 0 : (matTagBytes - bytes % matTagBytes) % matTagBytes;
        return {first, position + matTagBytes, bytes, position + matTagBytes + bytes + padding};
    }

    [[nodiscard]] std::vector<MatElement> variables() const {
        std::vector<MatElement> all;
        for (std::size_t position = mat5HeaderBytes; position < file_.size(); position = all.back().next) {
            all.push_back(at(position, file_.size()));
            if ((all.back().type != MAT_T_MATRIX && all.back().type != MAT_T_COMPRESSED) || all.back().bytes <= 4 ||
                all.size() > mostMatArrays) {
                throw badMatVariable(position);
            }
        }
        return all;
    }

    void check(const MatElement& array, int depth) {
        if (array.type != MAT_T_MATRIX || depth > deepestMatNesting || ++arrays_ > mostMatArrays) {
            throw badMatVariable(array.data);
        }
        if (array.bytes == 0) {
            return;
        }
        const std::size_t end = array.data + array.bytes;
        const MatElement flags = at(array.data, end);
        const MatElement shape = at(flags.next, end);
        const std::uint32_t kind = word(flags.data) & 0xffU;
        if (flags.type != MAT_T_UINT32 || flags.bytes != matTagBytes || kind == MAT_C_EMPTY || kind > MAT_C_OPAQUE) {
            throw badMatVariable(array.data);
        }
        // matio does not look into objects such as strings and tables.
        if (kind == MAT_C_OPAQUE) {
            return;
        }
        const MatElement name = at(shape.next, end);
        if (name.type != MAT_T_INT8 || name.bytes > longestMatName ||
            !holdsAsClaimed(kind, valuesIn(shape), name.next, end, depth)) {
            throw badMatVariable(array.data);
        }
    }

private:
    [[nodiscard]] std::uint32_t word(std::size_t position) const {
        return Bytes(file_.read(position, 4), order_).number<std::uint32_t>(0);
    }

    [[nodiscard]] std::size_t valuesIn(const MatElement& shape) const {
        constexpr std::size_t mostAxes = 32;
        if (shape.type != MAT_T_INT32 || shape.bytes % 4 != 0 || shape.bytes < 8 || shape.bytes > 4 * mostAxes) {
            throw badMatVariable(shape.data);
        }
        std::size_t values = 1;
        for (std::size_t axis = 0; axis < shape.bytes / 4; ++axis) {
            values = std::min<std::size_t>(values, UINT32_MAX) * word(shape.data + 4 * axis);
        }
        return values;
    }

    bool holdsAsClaimed(std::uint32_t kind, std::size_t values, std::size_t position, std::size_t end, int depth) {
        if (kind == MAT_C_SPARSE || kind == MAT_C_OBJECT) {
            return true;
        }
        if (kind != MAT_C_CELL && kind != MAT_C_STRUCT && kind != MAT_C_FUNCTION) {
            const MatElement data = values == 0 ? MatElement() : at(position, end);
            const std::size_t each = data.type >= MAT_T_INT8 && data.type <= MAT_T_UINT64
                                         ? Mat_SizeOf(static_cast<matio_types>(data.type))
                                         : 0;
            return values == 0 || (values <= INT_MAX && (kind == MAT_C_CHAR ? data.bytes >= values
                                                                            : each > 0 && data.bytes == values * each));
        }
        if (kind == MAT_C_STRUCT) {
            const MatElement nameLength = at(position, end);
            const MatElement names = at(nameLength.next, end);
            const std::size_t each = word(nameLength.data);
            if (nameLength.type != MAT_T_INT32 || nameLength.bytes != 4 || each > longestMatName ||
                (each == 0 ? names.bytes : names.bytes % each) != 0 || names.bytes > mostMatArrays ||
                values > mostMatArrays) {
                return false;
            }
            values *= each == 0 ? 0 : names.bytes / each;
            position = names.next;
        }
        for (; values > 0; --values) {
            const MatElement member = at(position, end);
            check(member, depth + 1);
            position = member.next;
        }
        return position >= end;
    }

    const BinaryFile& file_;
    std::endian order_;
    std::size_t arrays_ = 0;
};

void inflateMatElement(const BinaryFile& file, const MatElement& element,
                       const std::function<void(std::span<const char>)>& sink) {
    constexpr std::size_t blockBytes = std::size_t{256} << 10U;
    z_stream stream{};
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(inflateInit(&stream) == Z_OK ? &stream : nullptr,
                                                               inflateEnd);
    std::string packed;
    std::vector<char> unpacked(blockBytes);
    int status = Z_OK;
    for (std::size_t done = 0; status == Z_OK;) {
        if (stream.avail_in == 0) {
            packed = file.read(element.data + done, std::min(blockBytes, element.bytes - done));
            done += packed.size();
            stream.next_in = reinterpret_cast<Bytef*>(packed.data());
            stream.avail_in = static_cast<uInt>(packed.size());
        }
        stream.next_out = reinterpret_cast<Bytef*>(unpacked.data());
        stream.avail_out = blockBytes;
        status = inflate(&stream, Z_NO_FLUSH);
        sink(std::span(unpacked).first(blockBytes - stream.avail_out));
    }
    if (status != Z_STREAM_END) {
        throw damagedFile(Message("A compressed variable cannot be unpacked."), element.data);
    }
}

} // namespace

bool isMatlab4(const BinaryFile& file) { return mat4VariableBytes(file, 0).has_value(); }

void checkMatlab4(const BinaryFile& file) {
    std::size_t variables = 0;
    for (std::size_t position = 0; position < file.size();) {
        const std::optional<std::size_t> bytes = mat4VariableBytes(file, position);
        if (!bytes || ++variables > mostMatArrays) {
            throw badMatVariable(position);
        }
        if (*bytes > file.size() - position) {
            throw cutMatVariable(position);
        }
        position += *bytes;
    }
}

std::shared_ptr<ScratchFile> inflatedMatlab5(const BinaryFile& file) {
    const std::vector<MatElement> variables = Mat5Elements(file).variables();
    if (std::ranges::count(variables, MAT_T_COMPRESSED, &MatElement::type) == 0) {
        return nullptr;
    }
    auto copy = std::make_shared<ScratchFile>();
    UnpackBudget budget(file.size());
    const auto write = [&](std::span<const char> bytes) {
        budget.spend(bytes.size());
        copy->append(bytes);
    };
    write(file.read(0, mat5HeaderBytes));
    for (const MatElement& variable : variables) {
        if (variable.type == MAT_T_COMPRESSED) {
            inflateMatElement(file, variable, write);
        } else {
            constexpr std::size_t copiedAtOnce = std::size_t{1} << 20U;
            const std::size_t end = variable.data + variable.bytes;
            for (std::size_t position = variable.data - matTagBytes; position < end; position += copiedAtOnce) {
                write(file.read(position, std::min(copiedAtOnce, end - position)));
            }
        }
        write(std::string((matTagBytes - copy->size() % matTagBytes) % matTagBytes, '\0'));
    }
    return copy;
}

void checkMatlab5(const BinaryFile& file) {
    Mat5Elements elements(file);
    for (const MatElement& variable : elements.variables()) {
        elements.check(variable, 0);
    }
}

} // namespace mvt

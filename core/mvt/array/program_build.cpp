#include "mvt/array/program_build.hpp"

#include <fmt/format.h>
#include <link.h>

#include <algorithm>
#include <cstring>
#include <span>

namespace mvt {
namespace {

using SegmentHeader = ElfW(Phdr);
using NoteHeader = ElfW(Nhdr);

/// Returns the build identifier among a segment's notes in hexadecimal, or nothing.
std::string buildIdInNotes(std::span<const unsigned char> notes, std::size_t alignment) {
    const auto aligned = [&](std::size_t size) { return (size + alignment - 1) / alignment * alignment; };
    for (NoteHeader note{}; notes.size() >= sizeof(note);) {
        std::memcpy(&note, notes.data(), sizeof(note));
        const std::size_t contentAt = aligned(sizeof(note) + note.n_namesz);
        if (contentAt + note.n_descsz > notes.size()) {
            break;
        }
        if (note.n_type == NT_GNU_BUILD_ID) {
            return fmt::format("{:02x}", fmt::join(notes.subspan(contentAt, note.n_descsz), ""));
        }
        notes = notes.subspan(std::min(aligned(contentAt + note.n_descsz), notes.size()));
    }
    return {};
}

/// Core may be linked into a program or into a shared library, so this looks for the one that holds this code.
int takeOwnBuildId(dl_phdr_info* object, std::size_t /*size*/, void* result) {
    const std::span segments(object->dlpi_phdr, object->dlpi_phnum);
    const std::uintptr_t own = reinterpret_cast<std::uintptr_t>(&takeOwnBuildId) - object->dlpi_addr;
    const auto holdsThisCode = [&](const SegmentHeader& segment) {
        return segment.p_type == PT_LOAD && own - segment.p_vaddr < segment.p_memsz;
    };
    if (std::ranges::none_of(segments, holdsThisCode)) {
        return 0;
    }
    for (const SegmentHeader& segment : segments) {
        if (segment.p_type == PT_NOTE) {
            // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers.
            const auto* notes = reinterpret_cast<const unsigned char*>(object->dlpi_addr + segment.p_vaddr);
            *static_cast<std::string*>(result) +=
                buildIdInNotes({notes, segment.p_memsz}, std::max<std::size_t>(segment.p_align, sizeof(ElfW(Word))));
        }
    }
    return 1;
}

} // namespace

std::string programBuild() {
    std::string buildId;
    ::dl_iterate_phdr(takeOwnBuildId, &buildId);
    return MVT_VERSION " " + buildId;
}

} // namespace mvt

#pragma once

#include <cstdint>
#include <string>

namespace mvt {

/// While this lives, a signal that would end the process, such as Ctrl-C's, first removes one partial file. A signal
/// that the program handles or ignores is left to it.
class RemovalOnSignal {
public:
    /// `folder` is a descriptor, which must stay open. The file's name follows from `number`.
    RemovalOnSignal(int folder, std::uint32_t number);
    RemovalOnSignal(const RemovalOnSignal&) = delete;
    RemovalOnSignal& operator=(const RemovalOnSignal&) = delete;
    ~RemovalOnSignal();

    [[nodiscard]] std::string fileName() const;

private:
    std::uint64_t entry_;
};

} // namespace mvt

#include "mvt/base/removal_on_signal.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <csignal>
#include <mutex>
#include <string_view>

namespace mvt {
namespace {

/// These come from the keyboard, a closed terminal, kill, and a batch system's limits.
constexpr std::array endingSignals{SIGINT, SIGQUIT, SIGHUP, SIGTERM, SIGXCPU};

/// A handler may neither lock nor allocate, so each file is one word: its folder's descriptor plus one, and its number.
/// Zero is a free place. A thread writes one file at a time, so these are plenty.
std::array<std::atomic<std::uint64_t>, 256> partialFiles;
static_assert(std::atomic<std::uint64_t>::is_always_lock_free);

std::mutex handlersMutex;
std::size_t handlerUsers = 0;

std::array<char, 32> partialFileName(std::uint64_t entry) {
    std::array<char, 32> name{};
    char* end = std::ranges::copy(std::string_view(".mvt-"), name.data()).out;
    end = std::to_chars(end, name.data() + name.size(), static_cast<std::uint32_t>(entry)).ptr;
    std::ranges::copy(std::string_view(".partial"), end);
    return name;
}

void removePartialFilesAndEnd(int number) {
    for (const std::atomic<std::uint64_t>& place : partialFiles) {
        if (const std::uint64_t entry = place; entry != 0) {
            ::unlinkat(static_cast<int>(entry >> 32U) - 1, partialFileName(entry).data(), 0);
        }
    }
    // The signal is held back until this returns. It then ends the process, and the parent sees the true cause.
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void replaceHandlers(void (*from)(int), void (*to)(int)) {
    for (const int number : endingSignals) {
        struct sigaction action {};
        if (::sigaction(number, nullptr, &action) == 0 && action.sa_handler == from) {
            action.sa_handler = to;
            action.sa_flags = SA_RESTART;
            ::sigfillset(&action.sa_mask);
            ::sigaction(number, &action, nullptr);
        }
    }
}

void replaceFirstEntry(std::uint64_t from, std::uint64_t to) {
    for (std::atomic<std::uint64_t>& place : partialFiles) {
        if (std::uint64_t expected = from; place.compare_exchange_strong(expected, to)) {
            return;
        }
    }
}

} // namespace

RemovalOnSignal::RemovalOnSignal(int folder, std::uint32_t number)
    : entry_((static_cast<std::uint64_t>(folder) + 1) << 32U | number) {
    replaceFirstEntry(0, entry_);
    if (const std::scoped_lock lock(handlersMutex); handlerUsers++ == 0) {
        replaceHandlers(SIG_DFL, removePartialFilesAndEnd);
    }
}

RemovalOnSignal::~RemovalOnSignal() {
    replaceFirstEntry(entry_, 0);
    if (const std::scoped_lock lock(handlersMutex); --handlerUsers == 0) {
        replaceHandlers(removePartialFilesAndEnd, SIG_DFL);
    }
}

std::string RemovalOnSignal::fileName() const { return partialFileName(entry_).data(); }

} // namespace mvt

#pragma once

#include "mvt/base/message.hpp"

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>

namespace mvt {

/// Cancelled work throws this if it has no useful partial result.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Tracks how far a job has come, and lets the user cancel it. Every member may be called from any thread.
class Progress {
public:
    struct State {
        Message stage;
        std::size_t done = 0;
        std::size_t total = 0;
    };
    using Listener = std::function<void(const State&)>;

    Progress() = default;
    /// The listener runs on the working threads, one call at a time.
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    void begin(Message stage, std::size_t total);
    void advance(std::size_t steps = 1);
    [[nodiscard]] State state() const;

    void cancel() { cancelled_ = true; }
    [[nodiscard]] bool cancelled() const { return cancelled_; }
    void throwIfCancelled() const;

private:
    mutable std::mutex mutex_;
    State state_;
    Listener listener_;
    std::atomic<bool> cancelled_ = false;
};

} // namespace mvt

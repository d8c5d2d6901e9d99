#include "mvt/io/arrays/hdf5_source.hpp"

#include <algorithm>
#include <array>

namespace mvt {

Hdf5Source::Hdf5Source(const std::filesystem::path& path) : root(hdf5::Group::openFile(path)) {
    for (const std::string& name : root.memberNames()) {
        if (const auto failure = root.linkFailure(name)) {
            leaveOut(name, *failure);
        }
    }
}

void Hdf5Source::leaveOut(const std::string& name, const Error& error) {
    notes.push_back(Message("\"%1\" is left out: %2", name, error.cause()));
    lost_.push_back({name, error.cause()});
    firstFailure_ = firstFailure_.value_or(error);
}

void Hdf5Source::addChannel(const std::string& name, Opener opener) {
    requireChannelsWithinLimit(infos_.size() + 1);
    try {
        infos_.push_back(open_.get(infos_.size(), opener)->info);
        infos_.back().name = name;
        openers_.push_back(std::move(opener));
    } catch (const Error& error) {
        leaveOut(name, error);
    }
}

void Hdf5Source::requireChannels(const Error& otherwise) const {
    if (infos_.empty()) {
        throw Error(firstFailure_.value_or(otherwise));
    }
}

bool isHdf5(const FileProbe& probe) {
    return std::ranges::any_of(std::array{0U, 512U, 1024U, 2048U}, [&](std::size_t position) {
        return position < probe.start.size() &&
               probe.start.compare(position, position == 0 ? 4 : 8, position == 0 ? "\x89HDF" : "\x89HDF\r\n\x1a\n") ==
                   0;
    });
}

bool hasNativeLayout(const hdf5::Group& root) {
    return root.dataset("waveforms") || std::ranges::any_of(root.memberNames(), [&](const std::string& name) {
               const auto group = root.group(name);
               return group && group->dataset("waveforms");
           });
}

} // namespace mvt

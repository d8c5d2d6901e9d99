#include "mvt/io/file_candidates.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace mvt {
namespace {

/// A folder also holds settings, notes and converted copies, so only its commonest format is read.
void keepEachFoldersFormat(std::vector<FileCandidate>& candidates) {
    std::map<std::filesystem::path, std::map<const FileFormat*, std::size_t>> tallies;
    for (const FileCandidate& candidate : candidates) {
        if (candidate.found() && !candidate.failure) {
            ++tallies[candidate.folder()][candidate.member.format];
        }
    }
    for (FileCandidate& candidate : candidates) {
        if (!candidate.found() || candidate.failure) {
            continue;
        }
        const auto& tally = tallies[candidate.folder()];
        const FileFormat* commonest =
            std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
        if (candidate.member.format != commonest) {
            candidate.member.format = nullptr;
            candidate.failure.emplace(Message("The folder's other files are %1.", commonest->title), Message());
        }
    }
}

/// The folders of an archive may hold other runs, or the same events filtered, so only the fullest is read.
void keepEachArchivesFolder(std::vector<FileCandidate>& candidates) {
    std::map<std::filesystem::path, std::map<std::filesystem::path, std::uintmax_t>> bytes;
    for (const FileCandidate& candidate : candidates) {
        if (std::error_code ignored; candidate.inArchive && !candidate.failure) {
            bytes[candidate.file.path][candidate.folder()] +=
                std::filesystem::file_size(candidate.member.path, ignored);
        }
    }
    std::map<std::filesystem::path, std::filesystem::path> fullest;
    for (const auto& [archive, folders] : bytes) {
        fullest[archive] = std::ranges::max_element(folders, {}, [](const auto& entry) { return entry.second; })->first;
    }
    for (FileCandidate& candidate : candidates) {
        if (candidate.inArchive && !candidate.failure && candidate.folder() != fullest[candidate.file.path]) {
            candidate.member.nameParts.reset();
            candidate.failure.emplace(
                Message("Of an archive, only the fullest folder is read: %1.", fullest[candidate.file.path].string()),
                Message());
        }
    }
}

/// Any table reads as pulses, so a spectrum or a log among a run's files gives itself away only by its length. A single
/// shorter record stays, since it may be a pulse that was cut short, and is named by the data set.
void dropTablesOfOtherLength(std::vector<FileCandidate>& candidates) {
    // An oscilloscope's records differ by a sample or two from one trigger to the next.
    constexpr double lengthTolerance = 0.02;
    const auto keyOf = [](const FileCandidate& candidate) {
        return std::pair(candidate.folder(), candidate.member.channels.front().name);
    };
    const auto isTable = [](const FileCandidate& candidate) {
        return candidate.found() && !candidate.failure && candidate.member.format->glance != nullptr &&
               candidate.member.format->name != "hdf5";
    };
    std::map<std::pair<std::filesystem::path, std::string>, std::vector<double>> lengths;
    for (const FileCandidate& candidate : candidates) {
        if (isTable(candidate)) {
            lengths[keyOf(candidate)].push_back(static_cast<double>(candidate.member.channels.front().samples));
        }
    }
    const auto near = [](double length, double usual) { return std::abs(length - usual) <= lengthTolerance * usual; };
    std::map<std::pair<std::filesystem::path, std::string>, double> usualLengths;
    for (const auto& [key, all] : lengths) {
        const double usual = median(all);
        if (2 * std::ranges::count_if(all, [&](double length) { return near(length, usual); }) > std::ssize(all)) {
            usualLengths[key] = usual;
        }
    }
    for (FileCandidate& candidate : candidates) {
        const auto usual = isTable(candidate) ? usualLengths.find(keyOf(candidate)) : usualLengths.end();
        if (usual == usualLengths.end()) {
            continue;
        }
        const ChannelInfo& channel = candidate.member.channels.front();
        const auto length = static_cast<double>(channel.samples);
        if (!near(length, usual->second) && (length > usual->second || channel.records > 1)) {
            candidate.failure.emplace(Message("Its records have %1 samples, and those of the folder's other files %2.",
                                              channel.samples, std::lround(usual->second)),
                                      Message());
        }
    }
}

/// Records are paired by index, so C2 of a trigger must go when its C1 is lost.
void dropPartnersOfBadFiles(std::vector<FileCandidate>& candidates) {
    std::set<std::string> channelsRead;
    for (const FileCandidate& candidate : candidates) {
        if (!candidate.failure && candidate.member.nameParts) {
            channelsRead.insert(candidate.member.nameParts->channel);
        }
    }
    std::map<std::string, std::string> lost;
    for (const FileCandidate& candidate : candidates) {
        const auto& parts = candidate.member.nameParts;
        if (candidate.failure && parts && channelsRead.contains(parts->channel)) {
            lost.emplace(parts->rest, std::filesystem::path(candidate.member.name).filename().string());
        }
    }
    for (FileCandidate& candidate : candidates) {
        const auto& parts = candidate.member.nameParts;
        if (!candidate.failure && parts && lost.contains(parts->rest)) {
            candidate.failure.emplace(Message("It pairs with %1, which cannot be read.", lost[parts->rest]),
                                      Message("Open one channel's files alone."));
        }
    }
}

} // namespace

void leaveOutStrangers(std::vector<FileCandidate>& candidates) {
    keepEachArchivesFolder(candidates);
    keepEachFoldersFormat(candidates);
    dropTablesOfOtherLength(candidates);
    dropPartnersOfBadFiles(candidates);
}

bool holdOneTriggerEach(const std::vector<FileCandidate>& candidates) {
    constexpr std::size_t fewestFilesOfRun = 3;
    std::size_t readable = 0;
    std::size_t few = 0;
    bool anyAsPulses = false;
    for (const FileCandidate& candidate : candidates) {
        if (!candidate.failure) {
            const std::vector<ChannelInfo>& channels = candidate.member.channels;
            const std::size_t traces = channels.size() * channels.front().records;
            const bool fits = channels.front().layoutGuessed && traces > 1 && traces <= mostUnnamedChannels;
            ++readable;
            few += fits ? 1 : 0;
            anyAsPulses |= fits && channels.size() == 1;
        }
    }
    return anyAsPulses && few >= fewestFilesOfRun && 2 * few > readable;
}

std::set<std::filesystem::path> packedTwice(const std::vector<FileCandidate>& candidates) {
    const std::set<std::filesystem::path> endings{".gz", ".bz2", ".xz", ".zst", ".lz4"};
    std::set<std::filesystem::path> contents;
    std::set<std::filesystem::path> repeats;
    for (const FileCandidate& candidate : candidates) {
        const std::filesystem::path& path = candidate.file.path;
        if (endings.contains(path.extension()) && !contents.insert(path.parent_path() / path.stem()).second) {
            repeats.insert(path);
        }
    }
    return repeats;
}

std::set<std::filesystem::path> foldersWithReadFiles(const std::vector<FileCandidate>& candidates) {
    std::set<std::filesystem::path> folders;
    for (const FileCandidate& candidate : candidates) {
        if (candidate.file.inFolder && !candidate.failure && !candidate.isArchive) {
            folders.insert(candidate.folder());
        }
    }
    return folders;
}

} // namespace mvt

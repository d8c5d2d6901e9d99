#include "mvt/io/file_set.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/parallel.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace mvt {

struct FileSet::Candidate {
    ListedFile file;
    Member member;
    std::vector<Message> warnings;
    std::vector<LostChannel> lost;
    std::optional<Error> failure;
    bool needsLayout = false;

    [[noreturn]] void throwFailure() const {
        if (needsLayout) {
            throw LayoutNeeded(failure->cause(), failure->remedy(), member.name, failure->place());
        }
        throw Error(failure->cause(), failure->remedy(), member.name, failure->place());
    }

    [[nodiscard]] Message whyLeftOut() const {
        return failure->place().empty() ? Message("Left out: %1", failure->cause())
                                        : Message("Left out: %1 (%2)", failure->cause(), failure->place());
    }
};

namespace {

/// A folder also holds settings, notes and converted copies, so only its commonest format is read.
template <typename Candidates> void keepEachFoldersFormat(Candidates& candidates) {
    std::map<std::filesystem::path, std::map<const FileFormat*, std::size_t>> tallies;
    for (const auto& candidate : candidates) {
        if (candidate.file.inFolder && !candidate.failure) {
            ++tallies[candidate.file.path.parent_path()][candidate.member.format];
        }
    }
    for (auto& candidate : candidates) {
        if (!candidate.file.inFolder || candidate.failure) {
            continue;
        }
        const auto& tally = tallies[candidate.file.path.parent_path()];
        const FileFormat* commonest =
            std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
        if (candidate.member.format != commonest) {
            candidate.member.format = nullptr;
            candidate.failure.emplace(Message("The folder's other files are %1.", commonest->title), Message());
        }
    }
}

/// Records are paired by index, so C2 of a trigger must go when its C1 is lost.
template <typename Candidates> void dropPartnersOfBadFiles(Candidates& candidates) {
    std::set<std::string> channelsRead;
    for (const auto& candidate : candidates) {
        if (!candidate.failure && candidate.member.nameParts) {
            channelsRead.insert(candidate.member.nameParts->channel);
        }
    }
    std::map<std::string, std::string> lost;
    for (const auto& candidate : candidates) {
        const auto& parts = candidate.member.nameParts;
        if (candidate.failure && parts && channelsRead.contains(parts->channel)) {
            lost.emplace(parts->rest, candidate.file.path.filename().string());
        }
    }
    for (auto& candidate : candidates) {
        const auto& parts = candidate.member.nameParts;
        if (!candidate.failure && parts && lost.contains(parts->rest)) {
            candidate.failure.emplace(Message("It pairs with %1, which cannot be read.", lost[parts->rest]),
                                      Message("Open one channel's files alone."));
        }
    }
}

} // namespace

FileSet::FileSet(const std::vector<std::filesystem::path>& paths, const FileLayout& layout, Progress& progress)
    : layout_(layout) {
    std::vector<Candidate> candidates;
    for (ListedFile& file : listFiles(paths)) {
        candidates.push_back({.file = std::move(file)});
    }
    progress.begin(Message("Opening files"), candidates.size());
    forEachIndex(candidates.size(), progress, [&](std::size_t number) { examine(candidates[number], number); });

    if (std::ranges::all_of(candidates, [](const Candidate& candidate) { return candidate.failure.has_value(); })) {
        const auto mostRelevant = std::ranges::find_if(candidates, [](const Candidate& candidate) {
            return !candidate.file.inFolder || candidate.member.format != nullptr || candidate.needsLayout;
        });
        if (mostRelevant != candidates.end()) {
            mostRelevant->throwFailure();
        }
        throw folderWithoutWaveforms(candidates.front().file.path.parent_path());
    }
    keepEachFoldersFormat(candidates);
    dropPartnersOfBadFiles(candidates);
    admit(candidates);
    title_ = files_.front().filename().string();
    if (files_.size() > 1) {
        title_ += " … " + files_.back().filename().string();
    }
    nameChannelsAfterFiles();
    listChannels();
}

FileSet::FileSet(std::shared_ptr<const WaveformSource> source, std::string title)
    : generated_(std::move(source)),
      title_(std::move(title)), members_{{.name = title_, .channels = generated_->channels()}} {
    for (Message& message : generated_->warnings()) {
        warnings_.push_back({title_, std::move(message)});
    }
    listChannels();
}

void FileSet::examine(Candidate& candidate, std::size_t number) const {
    const std::filesystem::path& path = candidate.file.path;
    Member& member = candidate.member;
    member.name = path.string();
    try {
        const bool raw = layout_.rawType && (!candidate.file.inFolder || FileProbe(path).text.empty());
        if (layout_.rawType && !raw) {
            throw Error(Message("It is text, not raw binary."), Message());
        }
        member.format = raw ? &rowNamed(fileFormats(), rawBinaryFormat().name) : &formatOf(path);
        const auto source = open_.get(number, [&] { return member.format->open(path, layout_); });
        member.channels = source->channels();
        candidate.warnings = source->warnings();
        candidate.lost = source->lostChannels();
        requireChannelsWithinLimit(member.channels.size());
    } catch (const Error& error) {
        candidate.failure = error;
        candidate.needsLayout = dynamic_cast<const LayoutNeeded*>(&error) != nullptr;
    }
    // "wave3" is a channel to WaveDump, but just the third pulse to anyone else.
    const bool waveDump =
        member.format == nullptr || member.format->name.starts_with("caen-wavedump") || layout_.recordLength;
    if (member.channels.size() <= 1) {
        member.nameParts = channelInName(path, waveDump);
    }
}

void FileSet::admit(std::vector<Candidate>& candidates) {
    // "ch3.h5" among HDF5 files is a damaged channel, and "ch3.png" is a picture.
    std::set<std::filesystem::path> endings;
    for (const Candidate& candidate : candidates) {
        if (!candidate.failure) {
            endings.insert(candidate.file.path.extension());
        }
    }
    for (std::size_t number = 0; number < candidates.size(); ++number) {
        Candidate& candidate = candidates[number];
        if (candidate.failure) {
            // A name that was mistyped is no damage, and neither is a question that the user can answer.
            std::error_code ignored;
            const bool question = candidate.needsLayout && candidate.member.format != nullptr;
            if (!candidate.file.inFolder && (question || !std::filesystem::exists(candidate.file.path, ignored))) {
                candidate.throwFailure();
            }
            warnings_.push_back({candidate.member.name, candidate.whyLeftOut()});
            if (candidate.member.nameParts && endings.contains(candidate.file.path.extension())) {
                lost_.push_back({candidate.member.nameParts->channel, candidate.failure->cause()});
            }
            if (!candidate.file.inFolder ||
                (candidate.member.format != nullptr && candidate.member.format->name != "text")) {
                skipped_.push_back(candidate.file.path);
            }
            continue;
        }
        for (Message& message : candidate.warnings) {
            warnings_.push_back({candidate.member.name, std::move(message)});
        }
        std::ranges::move(candidate.lost, std::back_inserter(lost_));
        numbers_.push_back(number);
        files_.push_back(std::move(candidate.file.path));
        members_.push_back(std::move(candidate.member));
    }
    if (members_.empty()) {
        candidates.front().throwFailure();
    }
}

// Files that call their channel the same, though their names tell them apart, must not run together as one channel.
void FileSet::nameChannelsAfterFiles() {
    std::map<std::string, std::set<std::string>> inFileNames;
    for (const Member& member : members_) {
        if (member.nameParts) {
            inFileNames[member.channels.front().name].insert(member.nameParts->channel);
        }
    }
    for (Member& member : members_) {
        if (member.nameParts && inFileNames[member.channels.front().name].size() > 1) {
            member.channels.front().name = member.nameParts->channel;
        }
    }
}

void FileSet::listChannels() {
    std::set<std::string_view> seen;
    for (const Member& member : members_) {
        for (const ChannelInfo& channel : member.channels) {
            if (seen.insert(channel.name).second) {
                channelNames_.push_back(channel.name);
            }
        }
        withErrorSource(member.name, [&] { requireChannelsWithinLimit(channelNames_.size()); });
    }
    std::set<std::string> lost;
    std::erase_if(lost_,
                  [&](const LostChannel& one) { return seen.contains(one.name) || !lost.insert(one.name).second; });
}

Record FileSet::read(std::size_t member, std::size_t channel, std::size_t index) const {
    const Member& known = members_[member];
    const auto reopen = [&] {
        std::unique_ptr<WaveformSource> source = known.format->open(files_[member], layout_);
        const auto stillHolds = [](const ChannelInfo& now, const ChannelInfo& then) {
            return now.records >= then.records;
        };
        if (!std::ranges::equal(source->channels(), known.channels, stillHolds)) {
            throw Error(Message("The file has changed since it was opened."), Message("Open it again."));
        }
        return source;
    };
    return withErrorSource(known.name, [&] {
        return (generated_ ? generated_ : open_.get(numbers_[member], reopen))->read(channel, index);
    });
}

} // namespace mvt

#include "mvt/io/file_set.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/file_candidates.hpp"
#include "mvt/io/refused_formats.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace mvt {
namespace {

/// Whether "a.csv" lies beside "a.csv.gz".
bool hasUnpackedTwin(const std::filesystem::path& path) {
    std::error_code ignored;
    return path.has_extension() && std::filesystem::is_regular_file(path.parent_path() / path.stem(), ignored);
}

void requireOnlyCopy(bool isUnpackedBeside, bool isPackedBeside) {
    if (isUnpackedBeside || isPackedBeside) {
        throw Error(isUnpackedBeside ? Message("The files beside it may have been unpacked from it.")
                                     : Message("A file beside it has the same name, but is packed in another way."),
                    Message("Open it on its own."));
    }
}

/// Samples without a header can begin like packed data.
bool isNamedAsRaw(const std::filesystem::path& path) {
    const std::string ending = lowerCase(path.extension().string());
    return ending == ".bin" || ending == ".dat" || ending == ".raw";
}

/// Whether this holds only the settings of a pair, which shows only once it is unpacked.
bool servesAnotherFile(const std::filesystem::path& path) {
    std::vector<ListedFile> listed{{.path = path}};
    listPairsOnce(listed);
    return listed.front().path != path;
}

} // namespace

FileSet::FileSet(const std::vector<std::filesystem::path>& paths, FileLayout layout, Progress& progress)
    : layout_(std::move(layout)) {
    std::vector<FileCandidate> candidates;
    for (ListedFile& file : listFiles(paths)) {
        candidates.push_back({.file = file, .member = {.name = file.path.string(), .path = file.path}});
    }
    candidates = unpack(std::move(candidates), false, progress);
    examineAll(candidates, progress);
    if (std::ranges::any_of(candidates, &FileCandidate::isArchive)) {
        candidates = unpack(std::move(candidates), true, progress);
        examineAll(candidates, progress);
    }
    if (holdOneTriggerEach(candidates)) {
        layout_.amongMany = true;
        for (FileCandidate& candidate : candidates) {
            candidate.number.reset();
        }
        examineAll(candidates, progress);
    }

    if (std::ranges::all_of(candidates, [](const FileCandidate& candidate) { return candidate.failure.has_value(); })) {
        const auto mostRelevant = std::ranges::find_if(candidates, [](const FileCandidate& candidate) {
            return !candidate.found() || candidate.member.format != nullptr || candidate.needsLayout ||
                   candidate.isRecognised;
        });
        if (mostRelevant != candidates.end()) {
            mostRelevant->throwFailure();
        }
        throw folderWithoutWaveforms(candidates.front().folder());
    }
    leaveOutStrangers(candidates);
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

// A folder often holds an archive, or a compressed file, beside what was unpacked from it. Its pulses must not come
// twice.
std::vector<FileCandidate> FileSet::unpack(std::vector<FileCandidate> given, bool archives, Progress& progress) {
    const std::set<std::filesystem::path> foldersRead = foldersWithReadFiles(given);
    const std::set<std::filesystem::path> repeats = packedTwice(given);
    std::vector<std::vector<FoundFile>> contents(given.size());
    progress.begin(Message("Opening files"), given.size());
    forEachIndex(given.size(), progress, [&](std::size_t index) {
        FileCandidate& candidate = given[index];
        if (archives ? !candidate.isArchive : layout_.rawType && isNamedAsRaw(candidate.file.path)) {
            return;
        }
        const std::filesystem::path& path = candidate.file.path;
        Packing kind = Packing::None;
        try {
            kind = containerKindOf(path);
            candidate.isArchive = kind == Packing::Archive && !archives;
            if (kind == Packing::None || candidate.isArchive) {
                return;
            }
            if (candidate.file.inFolder) {
                requireOnlyCopy(archives ? foldersRead.contains(candidate.folder()) : hasUnpackedTwin(path),
                                repeats.contains(path));
            }
            contents[index] = unpacked_.filesIn(path, progress);
        } catch (const Error& error) {
            candidate.failure = error;
            candidate.isRecognised = kind != Packing::None;
            candidate.member.nameParts =
                channelInName(kind == Packing::Stream ? path.parent_path() / path.stem() : path, true);
        }
    });
    std::vector<FileCandidate> all;
    for (std::size_t index = 0; index < given.size(); ++index) {
        for (FoundFile& file : contents[index]) {
            all.push_back({.file = given[index].file,
                           .member = {.name = std::move(file.name), .path = std::move(file.path)},
                           .inArchive = file.inArchive});
        }
        if (contents[index].empty()) {
            all.push_back(std::move(given[index]));
        }
    }
    return all;
}

void FileSet::examineAll(std::vector<FileCandidate>& candidates, Progress& progress) {
    std::vector<FileCandidate*> waiting;
    for (FileCandidate& candidate : candidates) {
        if (!candidate.number && !candidate.failure && !candidate.isArchive) {
            candidate.number = nextNumber_++;
            waiting.push_back(&candidate);
        }
    }
    progress.begin(Message("Opening files"), waiting.size());
    forEachIndex(waiting.size(), progress, [&](std::size_t index) { examine(*waiting[index]); });
}

void FileSet::examine(FileCandidate& candidate) const {
    Member& member = candidate.member;
    const std::filesystem::path& path = member.path;
    try {
        const bool raw = layout_.rawType && (!candidate.found() || FileProbe(path).text.empty());
        if (layout_.rawType && !raw) {
            throw Error(Message("It is text, not raw binary."), Message());
        }
        member.format = raw ? &rowNamed(fileFormats(), rawBinaryFormat().name) : findFormat(path);
        if (member.format == nullptr) {
            candidate.isRecognised = refusalOfFormat(FileProbe(path)).has_value();
            member.format = &formatOf(path);
        }
        const auto source = open_.get(*candidate.number, [&] { return member.format->open(path, layout_); });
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
        // A compressed file has the name of its content, and lies where its partners do.
        member.nameParts = channelInName(candidate.folder() / path.filename(), waveDump);
    }
}

void FileSet::leaveOut(const FileCandidate& candidate, bool endsLikeTheRest) {
    if (candidate.stopsTheRun()) {
        candidate.throwFailure();
    }
    warnings_.push_back({candidate.member.name, candidate.whyLeftOut()});
    if (candidate.member.nameParts && endsLikeTheRest) {
        lost_.push_back({candidate.member.nameParts->channel, candidate.failure->cause()});
    }
    if (!candidate.file.inFolder || (candidate.member.format != nullptr && candidate.member.format->name != "text")) {
        skipped_.push_back(candidate.file.path);
    }
}

void FileSet::admit(std::vector<FileCandidate>& candidates) {
    // "ch3.h5" among HDF5 files is a damaged channel, and "ch3.png" is a picture.
    std::set<std::filesystem::path> endings;
    for (const FileCandidate& candidate : candidates) {
        if (!candidate.failure) {
            endings.insert(std::filesystem::path(candidate.member.name).extension());
        }
    }
    for (FileCandidate& candidate : candidates) {
        if (candidate.failure) {
            leaveOut(candidate, endings.contains(std::filesystem::path(candidate.member.name).extension()));
            continue;
        }
        if (files_.empty() || files_.back() != candidate.file.path) {
            files_.push_back(candidate.file.path);
        }
        if (candidate.member.path != candidate.file.path && servesAnotherFile(candidate.member.path)) {
            continue;
        }
        for (Message& message : candidate.warnings) {
            warnings_.push_back({candidate.member.name, std::move(message)});
        }
        std::ranges::move(candidate.lost, std::back_inserter(lost_));
        numbers_.push_back(*candidate.number);
        candidate.member.file = files_.size() - 1;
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
        std::unique_ptr<WaveformSource> source = known.format->open(known.path, layout_);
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

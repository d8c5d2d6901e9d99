#include "mvt/io/file_set.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/layout/matrix_layout.hpp"
#include "mvt/io/refused_formats.hpp"
#include "mvt/io/scopes/rohde_schwarz_bin.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <set>

namespace mvt {

struct FileSet::Candidate {
    /// For what was unpacked, this is the packed file.
    ListedFile file;
    Member member;
    std::vector<Message> warnings;
    std::vector<LostChannel> lost;
    std::optional<Error> failure;
    bool needsLayout = false;
    /// The file is damaged packing, or of a format that is refused by name, and so is likely the data.
    bool isRecognised = false;
    bool inArchive = false;
    /// An archive waits until the files beside it have been examined.
    bool isArchive = false;
    std::optional<std::size_t> number;

    /// Whether the file came with others, and was not named by the user.
    [[nodiscard]] bool found() const { return file.inFolder || inArchive; }
    [[nodiscard]] std::filesystem::path folder() const { return std::filesystem::path(member.name).parent_path(); }

    /// A name that was mistyped is no damage, and neither is a question that the user can answer.
    [[nodiscard]] bool stopsTheRun() const {
        std::error_code ignored;
        const bool question = needsLayout && member.format != nullptr;
        return !found() && (question || !std::filesystem::exists(file.path, ignored));
    }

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
        if (candidate.found() && !candidate.failure) {
            ++tallies[candidate.folder()][candidate.member.format];
        }
    }
    for (auto& candidate : candidates) {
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
template <typename Candidates> void keepEachArchivesFolder(Candidates& candidates) {
    std::map<std::filesystem::path, std::map<std::filesystem::path, std::uintmax_t>> bytes;
    for (const auto& candidate : candidates) {
        if (std::error_code ignored; candidate.inArchive && !candidate.failure) {
            bytes[candidate.file.path][candidate.folder()] +=
                std::filesystem::file_size(candidate.member.path, ignored);
        }
    }
    std::map<std::filesystem::path, std::filesystem::path> fullest;
    for (const auto& [archive, folders] : bytes) {
        fullest[archive] = std::ranges::max_element(folders, {}, [](const auto& entry) { return entry.second; })->first;
    }
    for (auto& candidate : candidates) {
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
template <typename Candidates> void dropTablesOfOtherLength(Candidates& candidates) {
    // An oscilloscope's records differ by a sample or two from one trigger to the next.
    constexpr double lengthTolerance = 0.02;
    const auto keyOf = [](const auto& candidate) {
        return std::pair(candidate.folder(), candidate.member.channels.front().name);
    };
    const auto isTable = [](const auto& candidate) {
        return candidate.found() && !candidate.failure && candidate.member.format->glance != nullptr &&
               candidate.member.format->name != "hdf5";
    };
    std::map<std::pair<std::filesystem::path, std::string>, std::vector<double>> lengths;
    for (const auto& candidate : candidates) {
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
    for (auto& candidate : candidates) {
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

/// Whether most of the files hold a few nameless traces, which are then the channels of one trigger each.
template <typename Candidates> bool holdOneTriggerEach(const Candidates& candidates) {
    constexpr std::size_t fewestFilesOfRun = 3;
    std::size_t readable = 0;
    std::size_t few = 0;
    bool anyAsPulses = false;
    for (const auto& candidate : candidates) {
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

/// Whether "a.csv" lies beside "a.csv.gz".
bool hasUnpackedTwin(const std::filesystem::path& path) {
    std::error_code ignored;
    return path.has_extension() && std::filesystem::is_regular_file(path.parent_path() / path.stem(), ignored);
}

/// Lists the files that have the same content as an earlier one, as "a.csv.xz" after "a.csv.gz".
template <typename Candidates> std::set<std::filesystem::path> packedTwice(const Candidates& candidates) {
    const std::set<std::filesystem::path> endings{".gz", ".bz2", ".xz", ".zst", ".lz4"};
    std::set<std::filesystem::path> contents;
    std::set<std::filesystem::path> repeats;
    for (const auto& candidate : candidates) {
        const std::filesystem::path& path = candidate.file.path;
        if (endings.contains(path.extension()) && !contents.insert(path.parent_path() / path.stem()).second) {
            repeats.insert(path);
        }
    }
    return repeats;
}

template <typename Candidates> std::set<std::filesystem::path> foldersWithReadFiles(const Candidates& candidates) {
    std::set<std::filesystem::path> folders;
    for (const auto& candidate : candidates) {
        if (candidate.file.inFolder && !candidate.failure && !candidate.isArchive) {
            folders.insert(candidate.folder());
        }
    }
    return folders;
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
    listRohdeSchwarzPairsOnce(listed);
    return listed.front().path != path;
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
            lost.emplace(parts->rest, std::filesystem::path(candidate.member.name).filename().string());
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

FileSet::FileSet(const std::vector<std::filesystem::path>& paths, FileLayout layout, Progress& progress)
    : layout_(std::move(layout)) {
    std::vector<Candidate> candidates;
    for (ListedFile& file : listFiles(paths)) {
        candidates.push_back({.file = file, .member = {.name = file.path.string(), .path = file.path}});
    }
    candidates = unpack(std::move(candidates), false, progress);
    examineAll(candidates, progress);
    if (std::ranges::any_of(candidates, &Candidate::isArchive)) {
        candidates = unpack(std::move(candidates), true, progress);
        examineAll(candidates, progress);
    }
    if (holdOneTriggerEach(candidates)) {
        layout_.amongMany = true;
        for (Candidate& candidate : candidates) {
            candidate.number.reset();
        }
        examineAll(candidates, progress);
    }

    if (std::ranges::all_of(candidates, [](const Candidate& candidate) { return candidate.failure.has_value(); })) {
        const auto mostRelevant = std::ranges::find_if(candidates, [](const Candidate& candidate) {
            return !candidate.found() || candidate.member.format != nullptr || candidate.needsLayout ||
                   candidate.isRecognised;
        });
        if (mostRelevant != candidates.end()) {
            mostRelevant->throwFailure();
        }
        throw folderWithoutWaveforms(candidates.front().folder());
    }
    keepEachArchivesFolder(candidates);
    keepEachFoldersFormat(candidates);
    dropTablesOfOtherLength(candidates);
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

// A folder often holds an archive, or a compressed file, beside what was unpacked from it. Its pulses must not come
// twice.
std::vector<FileSet::Candidate> FileSet::unpack(std::vector<Candidate> given, bool archives, Progress& progress) {
    const std::set<std::filesystem::path> foldersRead = foldersWithReadFiles(given);
    const std::set<std::filesystem::path> repeats = packedTwice(given);
    std::vector<std::vector<FoundFile>> contents(given.size());
    progress.begin(Message("Opening files"), given.size());
    forEachIndex(given.size(), progress, [&](std::size_t index) {
        Candidate& candidate = given[index];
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
    std::vector<Candidate> all;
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

void FileSet::examineAll(std::vector<Candidate>& candidates, Progress& progress) {
    std::vector<Candidate*> waiting;
    for (Candidate& candidate : candidates) {
        if (!candidate.number && !candidate.failure && !candidate.isArchive) {
            candidate.number = nextNumber_++;
            waiting.push_back(&candidate);
        }
    }
    progress.begin(Message("Opening files"), waiting.size());
    forEachIndex(waiting.size(), progress, [&](std::size_t index) { examine(*waiting[index]); });
}

void FileSet::examine(Candidate& candidate) const {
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

void FileSet::leaveOut(const Candidate& candidate, bool endsLikeTheRest) {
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

void FileSet::admit(std::vector<Candidate>& candidates) {
    // "ch3.h5" among HDF5 files is a damaged channel, and "ch3.png" is a picture.
    std::set<std::filesystem::path> endings;
    for (const Candidate& candidate : candidates) {
        if (!candidate.failure) {
            endings.insert(std::filesystem::path(candidate.member.name).extension());
        }
    }
    for (Candidate& candidate : candidates) {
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

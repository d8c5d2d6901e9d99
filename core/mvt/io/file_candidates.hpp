#pragma once

#include "mvt/io/file_set.hpp"
#include "mvt/io/layout/matrix_layout.hpp"

#include <set>

/// Which of the files in a folder or an archive belong to the run.
namespace mvt {

/// A file that may become a member of a FileSet.
struct FileCandidate {
    /// For what was unpacked, this is the packed file.
    ListedFile file;
    FileSet::Member member;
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

/// Gives a failure, with its reason, to each file that is no part of its folder's run.
void leaveOutStrangers(std::vector<FileCandidate>& candidates);

/// Whether most of the files hold a few nameless traces, which are then the channels of one trigger each.
[[nodiscard]] bool holdOneTriggerEach(const std::vector<FileCandidate>& candidates);
/// Lists the files that have the same content as an earlier one, as "a.csv.xz" after "a.csv.gz".
[[nodiscard]] std::set<std::filesystem::path> packedTwice(const std::vector<FileCandidate>& candidates);
[[nodiscard]] std::set<std::filesystem::path> foldersWithReadFiles(const std::vector<FileCandidate>& candidates);

} // namespace mvt

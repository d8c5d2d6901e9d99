#include "mvt/io/file_list.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <set>

namespace mvt {
namespace {

/// A number's length is stored as one character, which must stay below the letters, whose case is changed.
constexpr std::size_t longestSortedNumber = 60;

namespace fs = std::filesystem;

std::size_t endOfDigits(std::string_view text, std::size_t from) {
    return std::min(text.find_first_not_of("0123456789", from), text.size());
}

/// Sorts as plain text in natural order: each number loses its leading zeros and gains its length.
std::string naturalKey(std::string_view name) {
    std::string key;
    for (std::size_t at = 0; at < name.size();) {
        const std::size_t end = endOfDigits(name, at);
        if (end == at) {
            key += name[at++];
            continue;
        }
        at = std::min(name.find_first_not_of('0', at), end);
        key.append("0").append(1, static_cast<char>(std::min<std::size_t>(end - at + 1, longestSortedNumber)));
        key += name.substr(at, end - at);
        at = end;
    }
    return lowerCase(key) + '\0' + std::string(name);
}

/// Projects and reports are saved beside their data.
bool isOwnOutput(const fs::path& path) {
    return path.extension() == ".mvt" || path.extension() == ".html" || path.extension() == ".pdf";
}

std::vector<fs::path> filesIn(const fs::path& folder) {
    std::vector<std::pair<std::string, fs::path>> keyed;
    std::error_code failure;
    for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::directory_iterator();
         entry.increment(failure)) {
        std::error_code ignored;
        const std::string name = entry->path().filename().string();
        if (!entry->is_directory(ignored) && !name.starts_with('.') && !isOwnOutput(entry->path())) {
            keyed.emplace_back(naturalKey(name), entry->path());
        }
    }
    if (failure) {
        throw Error(Message("The folder cannot be read: %1.", failure.message()),
                    Message("Check its name and that you may read it."), folder.string());
    }
    if (keyed.empty()) {
        throw folderWithoutWaveforms(folder);
    }
    std::ranges::sort(keyed, {}, &decltype(keyed)::value_type::first);
    std::vector<fs::path> files(keyed.size());
    std::ranges::transform(keyed, files.begin(), [](auto& entry) { return std::move(entry.second); });
    return files;
}

} // namespace

bool naturalLess(std::string_view left, std::string_view right) { return naturalKey(left) < naturalKey(right); }

Error folderWithoutWaveforms(const fs::path& folder) {
    return {Message("The folder holds no waveform file in a known format."),
            Message("Choose the folder that holds the files themselves."), folder.string()};
}

std::vector<ListedFile> listFiles(const std::vector<fs::path>& paths) {
    std::vector<ListedFile> files;
    std::error_code ignored;
    for (const fs::path& path : paths) {
        const bool folder = fs::is_directory(path, ignored);
        for (fs::path& file : folder ? filesIn(path) : std::vector{path}) {
            files.push_back({std::move(file), folder});
        }
    }
    if (files.empty()) {
        throw Error(Message("No file is given."), Message("Name a waveform file or a folder of them."));
    }
    listPairsOnce(files);
    std::set<fs::path> seen;
    for (const ListedFile& file : files) {
        const fs::path resolved = fs::canonical(file.path, ignored);
        if (!resolved.empty() && !seen.insert(resolved).second) {
            throw Error(Message("The file is given twice."), Message("Name each file once."), file.path.string());
        }
    }
    return files;
}

std::optional<ChannelInName> channelInName(const fs::path& path, bool waveDump) {
    const std::string name = path.stem().string();
    const std::string lower = lowerCase(name);
    const auto parts = [&](std::size_t from, std::size_t to) {
        const std::string rest = name.substr(0, from) + name.substr(to) + path.extension().string();
        return ChannelInName{name.substr(from, to - from), (path.parent_path() / rest).string()};
    };
    if (waveDump) {
        const std::size_t number = lower.starts_with("wave_") ? 5 : 4;
        const bool channel = lower.starts_with("wave") && lower.size() > number && lower.size() <= number + 2 &&
                             endOfDigits(lower, number) == lower.size();
        if (channel || (lower.starts_with("tr_") && lower.size() == 6)) {
            return parts(0, name.size());
        }
    }
    if (name.size() > 3 && (name[0] == 'C' || name[0] == 'F') && endOfDigits(name, 1) == 2 && isDigit(name.back())) {
        return parts(0, 2);
    }
    for (std::size_t at = lower.find("ch"); at != std::string::npos; at = lower.find("ch", at + 1)) {
        const std::size_t number = at + (lower.compare(at, 7, "channel") == 0 ? 7 : 2);
        const std::size_t end = endOfDigits(lower, number);
        const bool endsAWord = at > 0 && lower[at - 1] >= 'a' && lower[at - 1] <= 'z' && name[at] == 'c';
        const bool capitalWord = at > 0 && name[at - 1] >= 'A' && name[at - 1] <= 'Z';
        if (end > number && end <= number + 2 && !endsAWord && !capitalWord) {
            return parts(at, end);
        }
    }
    return std::nullopt;
}

} // namespace mvt

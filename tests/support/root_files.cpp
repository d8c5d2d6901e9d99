#include "tests/support/root_files.hpp"

#define XXH_INLINE_ALL
#include <lz4.h>
#include <lzma.h>
#include <xxhash.h>
#include <zlib.h>
#include <zstd.h>

#include <map>
#include <sstream>
#include <stdexcept>

namespace mvt::test {
namespace {

constexpr std::int16_t rootClassVersion = 77;
constexpr std::size_t firstRootRecord = 100;

std::string int32(std::size_t value) { return rootNumber(static_cast<std::int32_t>(value)); }
std::string int64(std::size_t value) { return rootNumber(static_cast<std::int64_t>(value)); }
std::string storedTObject() { return rootNumber<std::int16_t>(1) + std::string(8, '\0'); }
std::string storedTNamed(const std::string& name, const std::string& title = {}) {
    return withRootHeader(storedTObject() + rootText(name) + rootText(title), 1);
}

std::vector<std::string> rootNameParts(const std::string& text, char separator) {
    std::vector<std::string> pieces;
    std::istringstream stream(text);
    for (std::string piece; std::getline(stream, piece, separator);) {
        pieces.push_back(piece);
    }
    return pieces;
}

std::string packedForRoot(const std::string& block, const std::string& codec) {
    std::string packed(2 * block.size() + 256, '\0');
    auto* out = reinterpret_cast<std::uint8_t*>(packed.data());
    const auto* in = reinterpret_cast<const std::uint8_t*>(block.data());
    std::size_t size = 0;
    if (codec == "ZL") {
        size = packed.size();
        size = ::compress2(out, &size, in, block.size(), 1) == Z_OK ? size : 0;
    } else if (codec == "XZ") {
        size = lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, in, block.size(), out, &size, packed.size()) ==
                       LZMA_OK
                   ? size
                   : 0;
    } else if (codec == "ZS") {
        size = ZSTD_compress(out, packed.size(), in, block.size(), 1);
    } else {
        size = LZ4_compress_default(block.data(), packed.data(), static_cast<int>(block.size()),
                                    static_cast<int>(packed.size()));
    }
    if (size == 0 || size > packed.size()) {
        throw std::runtime_error("cannot compress with " + codec);
    }
    packed.resize(size);
    return codec == "L4" ? rootNumber<std::uint64_t>(XXH64(packed.data(), size, 0)) + packed : packed;
}

/// The content of one record, in which objects and classes are referred to by where they first stand.
class RootBuffer {
public:
    explicit RootBuffer(std::size_t keyBytes) : origin_(keyBytes + 2) {}

    void add(const std::string& more) { bytes += more; }
    void object(const std::function<void()>& writeMembers) {
        counted([&] {
            add(rootNumber(rootClassVersion));
            writeMembers();
        });
    }
    /// Returns the object's id.
    std::size_t pointer(const std::string& className, const std::function<void()>& writeObject) {
        const std::size_t id = origin_ + bytes.size();
        counted([&] {
            const auto [known, isNew] = classes_.emplace(className, origin_ + bytes.size());
            add(isNew ? int32(0xffffffff) + className + '\0' : int32(0x80000000 | known->second));
            writeObject();
        });
        return id;
    }
    void array(std::size_t count, const std::function<void(std::size_t)>& writePointer) {
        object([&] {
            add(storedTObject() + rootText("") + int32(count) + int32(0));
            for (std::size_t i = 0; i < count; ++i) {
                writePointer(i);
            }
        });
    }

    std::string bytes;

private:
    void counted(const std::function<void()>& write) {
        const std::size_t start = bytes.size();
        add(int32(0));
        write();
        bytes.replace(start, 4, int32(0x40000000 | (bytes.size() - start - 4)));
    }

    std::size_t origin_;
    std::map<std::string, std::size_t> classes_;
};

struct RootMember {
    std::string name;
    /// A base class has the code zero.
    int code = 0;
    std::string typeName;
    std::string counter;
    std::vector<int> shape;
};
using RootClasses = std::map<std::string, std::vector<RootMember>>;

RootClasses builtInClasses() {
    return {
        {"TTree", {{"TNamed"}, {"TAttLine"}, {"fEntries", 16}, {"fBranches", 61, "TObjArray"}}},
        {"TBranch",
         {{"TNamed"},
          {"fWriteBasket", 3},
          {"fMaxBaskets", 6},
          {"fEntries", 16},
          {"fBranches", 61, "TObjArray"},
          {"fLeaves", 61, "TObjArray"},
          {"fBaskets", 61, "TObjArray"},
          {"fBasketEntry", 56, "Long64_t*", "fMaxBaskets"},
          {"fBasketSeek", 56, "Long64_t*", "fMaxBaskets"}}},
        {"TBranchElement", {{"TBranch"}, {"fClassName", 65}, {"fClassVersion", 2}, {"fID", 3}, {"fType", 3}}},
        {"TLeaf", {{"TNamed"}, {"fLen", 3}, {"fIsUnsigned", 18}, {"fLeafCount", 64, "TLeaf*"}}},
        {"TGraph", {{"TNamed"}, {"fNpoints", 6}, {"fX", 48, "double*", "fNpoints"}, {"fY", 48, "double*", "fNpoints"}}},
        {"TH1F", {{"TH1"}, {"TArrayF"}}},
        {"TH1", {{"TNamed"}, {"fXaxis", 61, "TAxis"}, {"fEntries", 8}}},
        {"TAxis", {{"TNamed"}, {"fNbins", 3}, {"fXmin", 8}, {"fXmax", 8}, {"fXbins", 62, "TArrayD"}}}};
}

void writeElement(RootBuffer& buffer, const RootMember& member) {
    std::size_t length = member.shape.empty() ? 0 : 1;
    std::string extents;
    for (const int extent : member.shape) {
        length *= extent;
        extents += int32(extent);
    }
    extents.resize(20);
    const std::string element =
        withRootHeader(storedTNamed(member.name) + int32(member.code) + int32(0) + int32(length) +
                       int32(member.shape.size()) + extents + rootText(member.typeName));
    if (!member.counter.empty()) {
        buffer.pointer("TStreamerBasicPointer",
                       [&] { buffer.add(withRootHeader(element + int32(1) + rootText(member.counter))); });
    } else {
        buffer.pointer(member.code == 0 ? "TStreamerBase" : "TStreamerBasicType",
                       [&] { buffer.add(withRootHeader(element)); });
    }
}

void writeClassList(RootBuffer& buffer, const RootClasses& classes) {
    const auto writeClass = [&](const std::string& name, const std::vector<RootMember>& members) {
        buffer.add(storedTNamed(name) + int32(0) + int32(rootClassVersion));
        buffer.pointer("TObjArray",
                       [&] { buffer.array(members.size(), [&](std::size_t i) { writeElement(buffer, members[i]); }); });
    };
    buffer.object([&] {
        buffer.add(storedTObject() + rootText("") + int32(classes.size()));
        for (const auto& described : classes) {
            buffer.pointer("TStreamerInfo",
                           [&] { buffer.object([&] { writeClass(described.first, described.second); }); });
            buffer.add(rootText(""));
        }
    });
}

class RootWriter {
public:
    explicit RootWriter(const RootSpec& spec) : spec_(spec), bytes_(firstRootRecord, '\0') {}

    std::string write() {
        addDirectory("", "TFile", "file", 0);
        for (const RootTreeSpec& tree : spec_.trees) {
            writeTree(tree);
        }
        for (const RootCurveSpec& curve : spec_.curves) {
            addObject(curve.x.empty() ? "TH1F" : "TGraph", curve.name, rootCurve(curve));
        }
        for (const std::string& className : spec_.otherClasses) {
            addObject(className, "other", std::string(40, 'x'));
        }
        const std::size_t infos = spec_.describesClasses ? bytes_.size() : 0;
        if (spec_.describesClasses) {
            RootBuffer buffer(keyBytes("TList", "StreamerInfo"));
            writeClassList(buffer, classes_);
            addRecord({"TList", "StreamerInfo"}, buffer.bytes);
        }
        if (spec_.closed) {
            writeKeyLists();
        }
        const std::string header = "root" + int32(spec_.widePositions ? 1'062'800 : 62'800) + int32(firstRootRecord) +
                                   position(spec_.closed ? bytes_.size() : firstRootRecord) + position(0) + int32(0) +
                                   int32(0) + int32(keyBytes("TFile", "file")) + '\4' + int32(0) +
                                   position(spec_.closed ? infos : 0);
        bytes_.replace(0, header.size(), header);
        return std::move(bytes_);
    }

private:
    struct Label {
        std::string className;
        std::string name;
        std::size_t directory = firstRootRecord;
        int cycle = 1;
        /// A basket adds these bytes to its key.
        std::string extra;
    };
    struct Directory {
        std::size_t key = 0;
        std::size_t content = 0;
        std::vector<std::string> keys;
    };
    struct Baskets {
        std::string firstEntries;
        std::string positions;
        std::size_t written = 0;
        std::string inTree;
    };
    static constexpr std::size_t basketFields = 19;

    [[nodiscard]] std::string position(std::size_t value) const {
        return spec_.widePositions ? int64(value) : int32(value);
    }
    [[nodiscard]] std::string version() const { return rootNumber<std::int16_t>(spec_.widePositions ? 1004 : 4); }
    [[nodiscard]] std::size_t keyBytes(const std::string& className, const std::string& name) const {
        return 18 + 2 * position(0).size() + rootText(className).size() + rootText(name).size() + 1;
    }
    [[nodiscard]] std::string key(const Label& label, std::size_t at, std::size_t stored, std::size_t unpacked) const {
        const std::size_t length = keyBytes(label.className, label.name) + label.extra.size();
        return int32(length + stored) + version() + int32(unpacked) + int32(0) +
               rootNumber(static_cast<std::int16_t>(length)) + rootNumber(static_cast<std::int16_t>(label.cycle)) +
               position(at) + position(label.directory) + rootText(label.className) + rootText(label.name) +
               rootText("") + label.extra;
    }

    /// Returns the record's key.
    std::string addRecord(const Label& label, const std::string& content, bool mayCompress = true) {
        const std::string packed =
            mayCompress && !spec_.codec.empty() ? rootBlocks(content, spec_.codec, spec_.blockBytes) : content;
        const std::string& stored = packed.size() < content.size() ? packed : content;
        std::string header = key(label, bytes_.size(), stored.size(), content.size());
        bytes_ += header + stored;
        return header;
    }

    [[nodiscard]] std::string directoryRecord(std::size_t listPosition, std::size_t listBytes) const {
        std::string record =
            version() + int64(0) + int32(listBytes) + int32(0) + position(0) + position(0) + position(listPosition);
        record.resize(60);
        return record;
    }

    std::string addDirectory(const std::string& path, const std::string& className, const std::string& name,
                             std::size_t parent) {
        directories_[path] = {.key = bytes_.size(), .content = bytes_.size() + keyBytes(className, name)};
        return addRecord({className, name, parent}, directoryRecord(0, 0), false);
    }

    void addObject(const std::string& className, const std::string& path, const std::string& content) {
        const std::vector<std::string> names = rootNameParts(path, '/');
        std::string folder;
        for (const std::string& name : std::span(names).first(names.size() - 1)) {
            Directory& parent = directories_[folder];
            folder += name + '/';
            if (!directories_.contains(folder)) {
                parent.keys.push_back(addDirectory(folder, "TDirectory", name, parent.key));
            }
        }
        Directory& directory = directories_[folder];
        directory.keys.push_back(addRecord({className, names.back(), directory.key, ++cycles_[path]}, content));
    }

    void writeKeyLists() {
        for (const auto& [path, directory] : directories_) {
            std::string list = int32(directory.keys.size());
            for (const std::string& listed : directory.keys) {
                list += listed;
            }
            const std::size_t start = bytes_.size();
            addRecord({"TFile", "file"}, list, false);
            const std::string record = directoryRecord(start, bytes_.size() - start);
            bytes_.replace(directory.content, record.size(), record);
        }
    }

    Baskets writeBaskets(const RootTreeSpec& tree, const RootBranch& branch) {
        const bool listsStarts = branch.leaves.empty() || (tree.listsStarts && leavesVary(branch.leaves));
        const std::size_t length = keyBytes("TBasket", branch.name) + basketFields;
        Baskets baskets;
        for (std::size_t first = 0; branch.entry && first < tree.entries; first += tree.entriesPerBasket) {
            const std::size_t count = std::min(tree.entriesPerBasket, tree.entries - first);
            std::string data;
            std::string starts;
            for (std::size_t entry = first; entry < first + count; ++entry) {
                starts += int32(length + data.size());
                data += branch.entry(entry);
            }
            Label label{"TBasket", branch.name};
            label.extra = rootNumber<std::int16_t>(3) + int32(32000) + int32(1000) + int32(count) +
                          int32(length + data.size()) + '\0';
            baskets.firstEntries += int64(first);
            if (tree.lastBasketInTree && first + count == tree.entries) {
                label.extra.back() = listsStarts ? '\13' : '\14';
                baskets.inTree = key(label, 0, 0, 0);
                baskets.inTree += listsStarts ? int32(count) + starts : "";
                baskets.inTree += std::string(length, '\0') + data;
                break;
            }
            baskets.positions += int64(bytes_.size());
            ++baskets.written;
            data += listsStarts ? int32(count + 1) + starts + int32(0) : "";
            addRecord(label, data);
        }
        baskets.firstEntries += baskets.inTree.empty() ? int64(tree.entries) : "";
        baskets.positions += int64(0);
        return baskets;
    }

    static bool leavesVary(const std::string& leaves) {
        return leaves.find("/C") != std::string::npos || std::ranges::adjacent_find(leaves, [](char one, char next) {
                                                             return one == '[' && next > '9';
                                                         }) != leaves.end();
    }

    void writeLeaf(RootBuffer& buffer, const std::string& description) {
        const std::string title = description.substr(0, description.find('/'));
        const std::vector<std::string> pieces = rootNameParts(title, '[');
        std::size_t length = 1;
        std::size_t counter = 0;
        for (const std::string& extent : std::span(pieces).subspan(1)) {
            if (extent.front() <= '9') {
                length *= std::stoul(extent);
            } else {
                counter = leafIds_.at(extent.substr(0, extent.size() - 1));
            }
        }
        const char code = description.back();
        const bool isUnsigned = code >= 'a';
        const std::string kind = code == 'f' ? "F16" : std::string(1, static_cast<char>(code & ~0x20));
        leafIds_[pieces.front()] = buffer.pointer("TLeaf" + kind, [&] {
            const std::string leaf =
                storedTNamed(pieces.front(), title) + int32(length) + rootNumber(isUnsigned) + int32(counter);
            buffer.add(withRootHeader(withRootHeader(leaf, rootClassVersion) + int64(0)));
        });
    }

    void writeBranchMembers(RootBuffer& buffer, const RootTreeSpec& tree, const RootBranch& branch) {
        const Baskets baskets = writeBaskets(tree, branch);
        buffer.add(storedTNamed(branch.name, branch.title) + int32(baskets.written) + int32(baskets.written + 1) +
                   int64(tree.entries));
        writeBranches(buffer, tree, branch.members, branch.typeName);
        const std::vector<std::string> leaves = rootNameParts(branch.leaves, ':');
        buffer.array(leaves.size(), [&](std::size_t i) { writeLeaf(buffer, leaves[i]); });
        buffer.array(baskets.inTree.empty() ? 0 : baskets.written + 1, [&](std::size_t i) {
            if (i < baskets.written) {
                buffer.add(int32(0));
            } else {
                buffer.pointer("TBasket", [&] { buffer.add(baskets.inTree); });
            }
        });
        buffer.add('\1' + baskets.firstEntries + '\1' + baskets.positions);
    }

    void writeBranch(RootBuffer& buffer, const RootTreeSpec& tree, const RootBranch& branch, const std::string& owner) {
        const auto writeBase = [&] { buffer.object([&] { writeBranchMembers(buffer, tree, branch); }); };
        if (!branch.leaves.empty()) {
            buffer.pointer("TBranch", writeBase);
            return;
        }
        const std::size_t id = owner.empty() ? 0xffffffff : classes_[owner].size();
        if (!owner.empty()) {
            classes_[owner].push_back({branch.name, branch.memberCode, branch.typeName, "", branch.memberShape});
        }
        // A graph writes itself, with its header.
        const int wholeType = branch.typeName == "TGraph" ? -1 : 0;
        buffer.pointer("TBranchElement", [&] {
            buffer.object([&] {
                writeBase();
                buffer.add(rootText(owner.empty() ? branch.typeName : owner) + rootNumber(rootClassVersion) +
                           int32(id) + int32(branch.inCollection ? 41 : wholeType));
            });
        });
    }

    void writeBranches(RootBuffer& buffer, const RootTreeSpec& tree, const std::vector<RootBranch>& branches,
                       const std::string& owner) {
        buffer.array(branches.size(), [&](std::size_t i) { writeBranch(buffer, tree, branches[i], owner); });
    }

    void writeTree(const RootTreeSpec& tree) {
        const std::string name = rootNameParts(tree.name, '/').back();
        RootBuffer buffer(keyBytes("TTree", name));
        buffer.object([&] {
            buffer.add(storedTNamed(name) + withRootHeader("a line's style") + int64(tree.entries));
            writeBranches(buffer, tree, tree.branches, "");
        });
        addObject("TTree", tree.name, buffer.bytes);
    }

    const RootSpec& spec_;
    std::string bytes_;
    RootClasses classes_ = builtInClasses();
    std::map<std::string, Directory> directories_;
    std::map<std::string, int> cycles_;
    std::map<std::string, std::size_t> leafIds_;
};

} // namespace

std::string rootFile(const RootSpec& spec) { return RootWriter(spec).write(); }

std::string rootBlocks(const std::string& content, const std::string& codec, std::size_t blockBytes) {
    std::string blocks;
    for (std::size_t start = 0; start < content.size(); start += blockBytes) {
        const std::string block = content.substr(start, blockBytes);
        const std::string packed = packedForRoot(block, codec);
        std::string header = codec + '\1';
        putNumber(header, 3, static_cast<std::uint32_t>(packed.size()));
        putNumber(header, 6, static_cast<std::uint32_t>(block.size()));
        blocks += header.substr(0, 9) + packed;
    }
    return blocks;
}

std::string withRootHeader(const std::string& content, std::int16_t version) {
    return int32(0x40000000 | (content.size() + 2)) + rootNumber(version) + content;
}

std::string rootText(const std::string& text) {
    return (text.size() < 255 ? std::string(1, static_cast<char>(text.size())) : '\xff' + int32(text.size())) + text;
}

std::string rootCurve(const RootCurveSpec& curve) {
    const std::string named = storedTNamed(curve.name, curve.title);
    if (!curve.x.empty()) {
        return withRootHeader(named + int32(curve.y.size()) + '\1' + rootValues<double>(curve.x) + '\1' +
                                  rootValues<double>(curve.y),
                              rootClassVersion);
    }
    const std::string axis =
        storedTNamed("xaxis") + int32(curve.y.size()) + rootValues<double>({0, curve.highEdge}) + int32(0);
    const std::string base = named + withRootHeader(axis, rootClassVersion) +
                             rootNumber(curve.fills.value_or(static_cast<double>(curve.y.size())));
    const std::string cells = int32(curve.y.size() + 2) + int32(0) + rootValues<float>(curve.y) + int32(0);
    return withRootHeader(withRootHeader(base, rootClassVersion) + cells, rootClassVersion);
}

} // namespace mvt::test

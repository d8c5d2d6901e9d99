#include "mvt/io/root/branch.hpp"

#include <stdexcept>

namespace mvt::root {
namespace {

/// Reads what follows the header of a basket inside a tree. Returns its entries' starts, if it lists them.
Numbers readPartsInTree(Cursor& cursor, const Key& key, const BasketHeader& header, std::string& data) {
    constexpr unsigned startsAndData = 11;
    constexpr unsigned dataOnly = 12;
    constexpr unsigned startsLeftOut = 80;
    const unsigned parts = header.parts % startsLeftOut;
    cursor.require(parts == startsAndData || parts == dataOnly);
    const Numbers starts =
        header.parts == startsAndData ? cursor.numbers(cursor.count(), SampleType::Int32) : Numbers();
    cursor.skip(key.keyBytes);
    data = cursor.take(header.dataBytes);
    return starts;
}

} // namespace

Branch::Branch(std::shared_ptr<const File> file, const std::shared_ptr<const TreeRecord>& tree, const Object& stored,
               EntryLength lengthOf)
    : file_(std::move(file)), lengthOf_(std::move(lengthOf)), id_(file_->baskets().newBranch()),
      entries_(stored.count("fEntries")) {
    const Numbers firstEntries = stored.numbers("fBasketEntry");
    const Numbers positions = stored.numbers("fBasketSeek");
    const std::span<const Object* const> inTree = stored.list("fBaskets");
    const std::size_t written = stored.count("fWriteBasket");
    if (written > std::min(firstEntries.count, positions.count)) {
        throw invalidRecord(tree->key.position);
    }
    for (std::size_t number = 0; number <= written; ++number) {
        const std::size_t firstEntry =
            number < firstEntries.count ? static_cast<std::size_t>(firstEntries.whole(number)) : entries_;
        // Writers differ in what they leave in the place of the basket that they would have filled next.
        const bool held = number < inTree.size() && inTree[number] != nullptr;
        if (firstEntry == entries_ || (number == written && !held)) {
            break;
        }
        Place place{.firstEntry = firstEntry,
                    .position = number < written ? static_cast<std::size_t>(positions.whole(number)) : 0};
        if (place.position == 0 && held) {
            place.inTree = inTree[number]->text("fBuffer");
            tree_ = tree;
        }
        const bool follows = places_.empty() ? firstEntry == 0 : firstEntry >= places_.back().firstEntry;
        if (!follows || firstEntry > entries_ || (place.position == 0 && place.inTree.empty())) {
            throw invalidRecord(tree->key.position);
        }
        places_.push_back(place);
    }
    if (places_.empty() && entries_ > 0) {
        throw invalidRecord(tree->key.position);
    }
}

void Branch::fetch(std::size_t entry, std::shared_ptr<const Basket>& basket) const {
    if (basket && basket->branch == id_ && basket->holds(entry)) {
        return;
    }
    if (entry >= entries_) {
        throw std::out_of_range("entry of a branch");
    }
    const auto number = static_cast<std::size_t>(std::ranges::upper_bound(places_, entry, {}, &Place::firstEntry) -
                                                 places_.begin() - 1);
    basket.reset();
    basket = file_->baskets().get(id_, number, [&] { return load(number); });
}

bool Branch::entriesSeemEquallyLong() const {
    std::shared_ptr<const Basket> first;
    fetch(0, first);
    const std::size_t length = first->bytesOf(0).size();
    for (std::size_t entry = 1; entry < first->entries; ++entry) {
        if (first->bytesOf(entry).size() != length) {
            return false;
        }
    }
    for (std::size_t number = 1; number < places_.size(); ++number) {
        const Place& place = places_[number];
        const std::string onDisk = place.position != 0 ? file_->keyBytes(place.position) : std::string();
        Cursor cursor(place.position != 0 ? onDisk : place.inTree, place.position);
        const BasketHeader header = BasketHeader::read(cursor, Key::read(cursor));
        cursor.require(header.entries == entriesIn(number));
        if (header.dataBytes != header.entries * length) {
            return false;
        }
    }
    return true;
}

std::size_t Branch::entriesIn(std::size_t number) const {
    return (number + 1 < places_.size() ? places_[number + 1].firstEntry : entries_) - places_[number].firstEntry;
}

Basket Branch::load(std::size_t number) const {
    const Place& place = places_[number];
    const bool onDisk = place.position != 0;
    Basket basket{.branch = id_,
                  .firstEntry = place.firstEntry,
                  .entries = entriesIn(number),
                  .place = onDisk ? place.position : tree_->key.position};
    const std::string keyBytes = onDisk ? file_->keyBytes(place.position) : std::string();
    Cursor cursor(onDisk ? keyBytes : place.inTree, basket.place);
    const Key key = Key::read(cursor);
    const BasketHeader header = BasketHeader::read(cursor, key);
    cursor.require(header.entries == basket.entries);
    basket.keyBytes = key.keyBytes;
    if (!onDisk) {
        const Numbers starts = readPartsInTree(cursor, key, header, basket.data);
        cutIntoEntries(basket, starts, false);
        return basket;
    }

    cursor.require(key.position == place.position && key.className == "TBasket");
    basket.data = file_->content(key);
    Cursor table(basket.data, basket.place);
    table.skip(header.dataBytes);
    const std::string starts(table.left() > 0 ? table.numbers(table.count(), SampleType::Int32).bytes() : "");
    basket.data.resize(header.dataBytes);
    cutIntoEntries(basket, {starts.data(), starts.size() / 4, SampleType::Int32}, header.listsLengths);
    return basket;
}

void Branch::cutIntoEntries(Basket& basket, const Numbers& listed, bool listsLengths) const {
    Cursor data(basket.data, basket.place);
    if (listed.count == 0 && !lengthOf_) {
        data.require(!basket.data.empty() && basket.data.size() % basket.entries == 0);
        return;
    }
    data.require(basket.entries <= (listed.count > 0 ? listed.count : maxRecordBytes / sizeof(std::uint32_t)));
    std::size_t start = 0;
    for (std::size_t index = 0; index < basket.entries; ++index) {
        if (listed.count > 0) {
            const auto value = static_cast<std::size_t>(listed.whole(index));
            start = listsLengths ? start + value : value - basket.keyBytes;
        }
        data.require(index == 0 ? start == 0 : start >= basket.starts.back());
        data.moveTo(start);
        basket.starts.push_back(static_cast<std::uint32_t>(start));
        if (listed.count == 0) {
            start += lengthOf_(basket.firstEntry + index, data);
        }
    }
    data.require(listed.count > 0 || start == basket.data.size());
    basket.starts.push_back(static_cast<std::uint32_t>(basket.data.size()));
}

} // namespace mvt::root

// Open-addressing hash tables that number their keys 0, 1, 2... in the order first seen.
// std::unordered_map allocates a node per key, which would dominate every kernel.
#pragma once
#include <cstdint>
#include <cstring>
#include <vector>
#include <sys/mman.h>

#include "array.h"

// For memory that is no Array's. Random access to a large table otherwise spends most of its time on address translation.
inline void prefer_huge_pages(void* bytes, size_t size) {
#ifdef MADV_HUGEPAGE
    uintptr_t start = (uintptr_t(bytes) + 4095) & ~uintptr_t(4095);
    if (size >= (2 << 20)) madvise((void*)start, size - 4096, MADV_HUGEPAGE);
#endif
}

template <class Item>
void reserve_large(std::vector<Item>& items, size_t count) {
    items.reserve(count);
    prefer_huge_pages(items.data(), count * sizeof(Item));
}

// Inline on every processor, where the compiler's own would be a call without -mpopcnt.
inline uint32_t count_bits(uint64_t x) {
    x -= (x >> 1) & 0x5555555555555555ULL;
    x = (x & 0x3333333333333333ULL) + ((x >> 2) & 0x3333333333333333ULL);
    return uint32_t((((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fULL) * 0x0101010101010101ULL) >> 56);
}

inline uint64_t scramble(uint64_t x) {
    x = (x ^ (x >> 32)) * 0xd6e8feb86659fd93ULL;
    x = (x ^ (x >> 32)) * 0xd6e8feb86659fd93ULL;
    return x ^ (x >> 32);
}

// Maps hashes to numbers. The caller keeps the keys, and says which candidate is equal.
class Slots {
    struct Slot { uint32_t hash; int32_t number; };
    Array<Slot> slots;
    size_t mask = 63, cursor = 0, used = 0;
    uint32_t sought = 0;

public:
    Slots() { slots.assign(64, Slot{0, -1}); }

    // The first number stored under this hash, or -1. `next` gives the others.
    int32_t first(uint64_t hash) {
        sought = uint32_t(hash);
        cursor = (sought - 1) & mask;
        return next();
    }

    int32_t next() {
        do cursor = (cursor + 1) & mask;
        while (slots[cursor].number >= 0 && slots[cursor].hash != sought);
        return slots[cursor].number;
    }

    // Stores a number under the hash whose search has just ended in -1.
    void put(int32_t number) {
        slots[cursor] = Slot{sought, number};
        if (++used * 2 <= mask) return;
        Array<Slot> old;
        old.assign(slots.size() * (mask < (1 << 16) ? 4 : 2), Slot{0, -1});
        old.swap(slots);
        mask = slots.size() - 1;
        for (const Slot& slot : old) {
            if (slot.number < 0) continue;
            size_t at = slot.hash & mask;
            while (slots[at].number >= 0) at = (at + 1) & mask;
            slots[at] = slot;
        }
    }
};

class KeyTable {
    Slots slots;

public:
    Array<uint64_t> keys;

    int32_t find(uint64_t key) {
        int32_t found = slots.first(scramble(key));
        while (found >= 0 && keys[found] != key) found = slots.next();
        return found;
    }

    int32_t number(uint64_t key) {
        if (int32_t found = find(key); found >= 0) return found;
        slots.put(int32_t(keys.size()));
        keys.push_back(key);
        return int32_t(keys.size() - 1);
    }
};

class SequenceTable {
    Slots slots;
    Array<int32_t> pool;
    Array<size_t> starts;

public:
    SequenceTable() { starts.push_back(0); }

    size_t size() const { return starts.size() - 1; }
    size_t length(size_t number) const { return starts[number + 1] - starts[number]; }
    // Valid until the next new sequence is numbered.
    const int32_t* items(size_t number) const { return pool.data() + starts[number]; }

    int32_t number(const int32_t* sequence, size_t count) {
        uint64_t hash = count;
        for (size_t i = 0; i < count; i++) hash = (hash + uint32_t(sequence[i])) * 0x9e3779b97f4a7c15ULL;
        for (int32_t found = slots.first(scramble(hash)); found >= 0; found = slots.next())
            if (length(found) == count && (!count || !memcmp(items(found), sequence, count * 4))) return found;
        slots.put(int32_t(size()));
        pool.append(sequence, count);
        starts.push_back(pool.size());
        return int32_t(size() - 1);
    }
};

// Remembers what was found for a spelling, in bounded memory that threads share without a lock.
// Entries are only ever added, and are whole before they can be seen. When it is full, its owner takes a new one.
#pragma once
#include <atomic>
#include <cstdint>
#include <cstring>
#include <new>
#include <sys/mman.h>

enum { MOST_RESUMED = 7 };

// What the network can read after some text.
struct Ahead {
    uint64_t direct;       // the bits of the tokens, and END_BIT if the text may be a whole word
    uint64_t after_space;  // of those that can follow it and a space
    uint32_t state_count;  // that the space leads to; `states` is of no use if they are too many
    int32_t states[MOST_RESUMED];
};

// Its key and its answer follow it in memory.
struct Entry {
    Ahead ahead;
    uint32_t key_size, answer_size;
    bool is_known;

    const char* key() const { return reinterpret_cast<const char*>(this + 1); }
    const char* answer() const { return key() + key_size; }
};

class Memo {
    static constexpr size_t SLOTS = 1 << 18, MOST_ENTRIES = SLOTS / 2, WORDS = (32 << 20) / 8;
    static constexpr size_t BYTES = (SLOTS + WORDS) * 8;
    // The upper half of a slot is that of the key's hash, and the lower half says where in `store` the entry is.
    std::atomic<uint64_t>* slots;
    uint64_t* store;
    alignas(64) std::atomic<size_t> used{1}, count{0};

    static uint64_t hash(const char* key, size_t size) {
        uint64_t sum = size, word = 0;
        if (size < 8) {
            for (size_t at = 0; at < size; at++) word = word << 8 | uint8_t(key[at]);
        } else {
            for (size_t at = 0; at + 8 < size; at += 8) {
                memcpy(&word, key + at, 8);
                sum = (sum ^ word) * 0x9e3779b97f4a7c15ULL;
                sum ^= sum >> 32;
            }
            memcpy(&word, key + size - 8, 8);
        }
        sum = (sum ^ word) * 0xd6e8feb86659fd93ULL;
        return (sum ^ sum >> 32) * 0xd6e8feb86659fd93ULL;
    }

public:
    // Its memory is zero, and is taken from the system only as it is touched.
    Memo() {
        void* memory = mmap(nullptr, BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (memory == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
        madvise(memory, BYTES, MADV_HUGEPAGE);
#endif
        slots = static_cast<std::atomic<uint64_t>*>(memory);
        store = static_cast<uint64_t*>(memory) + SLOTS;
    }
    Memo(const Memo&) = delete;
    ~Memo() { munmap(slots, BYTES); }

    bool is_full() const { return used >= WORDS || count >= MOST_ENTRIES; }

    const Entry* find(const char* key, size_t size) const {
        uint64_t sought = hash(key, size) >> 32;
        for (size_t at = sought;; at++) {
            uint64_t slot = slots[at % SLOTS].load(std::memory_order_acquire);
            if (!slot) return nullptr;
            auto entry = reinterpret_cast<const Entry*>(&store[uint32_t(slot)]);
            if (slot >> 32 == sought && entry->key_size == size && !memcmp(entry->key(), key, size)) return entry;
        }
    }

    // Copies an entry. Null if there is no room.
    // Two threads may add the same key, which only wastes a little.
    const Entry* add(const Entry* entry) {
        size_t bytes = sizeof(Entry) + entry->key_size + entry->answer_size, words = (bytes + 7) / 8;
        if (words > WORDS / 64 || count++ >= MOST_ENTRIES) return nullptr;
        size_t start = used.fetch_add(words);
        if (start + words > WORDS) return nullptr;
        memcpy(&store[start], entry, bytes);
        uint64_t sought = hash(entry->key(), entry->key_size) >> 32;
        for (size_t at = sought;; at++) {
            uint64_t empty = 0;
            if (slots[at % SLOTS].compare_exchange_strong(empty, sought << 32 | start, std::memory_order_release))
                return reinterpret_cast<const Entry*>(&store[start]);
        }
    }
};

// A growing array of plain items, with as much of std::vector's interface as the kernels use.
//
// std::vector grows by copying, and so holds its items twice at the worst moment. A large Array is
// a mapping of its own, which grows by moving page-table entries. Its spare room is never touched,
// and so takes no memory. It asks for huge pages, which make both first touch and random access cheaper.
#pragma once
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>
#include <sys/mman.h>

class Storage {
protected:
    static constexpr size_t HUGE_PAGE = size_t(2) << 20;
    char* bytes = nullptr;
    size_t room = 0;

    static size_t in_huge_pages(size_t size) { return (size + HUGE_PAGE - 1) & ~(HUGE_PAGE - 1); }

#ifdef MREMAP_FIXED
    bool is_mapped() const { return room >= HUGE_PAGE; }

    static char* map_aligned(size_t size) {
        void* mapped = mmap(nullptr, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (mapped == MAP_FAILED) throw std::bad_alloc();
        char* start = static_cast<char*>(mapped);
        char* aligned = reinterpret_cast<char*>(in_huge_pages(uintptr_t(start)));
        if (aligned != start) munmap(start, aligned - start);
        munmap(aligned + size, HUGE_PAGE - (aligned - start));
        madvise(aligned, size, MADV_HUGEPAGE);
        return aligned;
    }

    void grow_mapping(size_t size, size_t used) {
        char* larger = map_aligned(size);
        if (!is_mapped()) {
            if (used) memcpy(larger, bytes, used);
            free(bytes);
        } else if (mremap(bytes, room, size, MREMAP_MAYMOVE | MREMAP_FIXED, larger) == MAP_FAILED) {
            munmap(larger, size);
            throw std::bad_alloc();
        }
        bytes = larger;
        room = size;
    }
#else
    bool is_mapped() const { return false; }
#endif

    // Makes room for `size` bytes, of which the first `used` are kept.
    __attribute__((noinline)) void grow(size_t size, size_t used) {
#ifdef MREMAP_FIXED
        if (size >= HUGE_PAGE) return grow_mapping(in_huge_pages(size), used);
#endif
        void* larger = realloc(bytes, size);
        if (!larger) throw std::bad_alloc();
        bytes = static_cast<char*>(larger);
        room = size;
    }

    // Gives back what lies beyond `used` bytes.
    void shrink(size_t used) {
        if (is_mapped() && used) {
            size_t kept = in_huge_pages(used);
            if (kept < room) munmap(bytes + kept, room - kept);
            room = kept;
        } else if (!used) {
            if (is_mapped()) munmap(bytes, room);
            else free(bytes);
            bytes = nullptr;
            room = 0;
        } else if (void* smaller = realloc(bytes, used)) {
            bytes = static_cast<char*>(smaller);
            room = used;
        }
    }
};

template <class Item>
class Array : Storage {
    size_t count = 0;

    void make_room(size_t items) {
        if (items * sizeof(Item) > room) grow(std::max(items * sizeof(Item), room + room / 2 + 256), count * sizeof(Item));
    }

public:
    Array() = default;
    Array(const Array&) = delete;
    ~Array() { shrink(0); }

    Array& operator=(const Array& other) {
        if (this != &other) {
            count = 0;
            append(other.data(), other.size());
        }
        return *this;
    }

    size_t size() const { return count; }
    bool empty() const { return !count; }
    Item* data() const { return reinterpret_cast<Item*>(bytes); }
    Item* begin() const { return data(); }
    Item* end() const { return data() + count; }
    Item& operator[](size_t at) const { return data()[at]; }
    Item& back() const { return data()[count - 1]; }

    void push_back(Item item) {
        make_room(count + 1);
        data()[count++] = item;
    }

    // The items must not be this array's own.
    void append(const Item* items, size_t number) {
        make_room(count + number);
        if (number) memcpy(static_cast<void*>(end()), items, number * sizeof(Item));
        count += number;
    }

    // New items are left unset, and take no memory until they are written.
    void resize_unset(size_t items) {
        make_room(items);
        count = items;
    }

    void resize(size_t items, Item filler = Item()) {
        make_room(items);
        if (items > count) std::fill(end(), data() + items, filler);
        count = items;
    }

    void assign(size_t items, Item filler) {
        count = 0;
        resize(items, filler);
    }

    void reserve(size_t items) { make_room(items); }
    void pop_back() { count--; }
    void clear() { count = 0; }
    void shrink_to_fit() { shrink(count * sizeof(Item)); }

    void release() {
        count = 0;
        shrink(0);
    }

    void swap(Array& other) {
        std::swap(bytes, other.bytes);
        std::swap(room, other.room);
        std::swap(count, other.count);
    }
};

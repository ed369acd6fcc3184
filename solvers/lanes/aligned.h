#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace steadyplan {

/// Bytes in the widest vector that the kernels use. Rows of lanes start on, and are padded to, this boundary.
constexpr std::size_t kVectorBytes = 64;

template <class T>
constexpr int kLanesOf = kVectorBytes / sizeof(T);

/// Rounds up to whole vectors.
template <class T>
constexpr int paddedCount(int count) {
    return (count + kLanesOf<T> - 1) / kLanesOf<T> * kLanesOf<T>;
}

template <class T>
struct VectorAllocator {
    using value_type = T;

    VectorAllocator() = default;
    template <class Other>
    explicit VectorAllocator(const VectorAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) {
        return static_cast<T*>(::operator new(count * sizeof(T), std::align_val_t{kVectorBytes}));
    }
    void deallocate(T* memory, std::size_t /*count*/) { ::operator delete(memory, std::align_val_t{kVectorBytes}); }
    bool operator==(const VectorAllocator&) const = default;
};

/// A table whose rows can be read as whole, aligned vectors.
template <class T>
class LaneRows {
public:
    LaneRows() = default;
    LaneRows(int rows, int lanes, T fill = T{})
        : lanes_(paddedCount<T>(lanes)), cells_(static_cast<std::size_t>(rows) * lanes_, fill) {}

    /// With the padding.
    int lanes() const { return lanes_; }
    T* operator[](int row) { return cells_.data() + static_cast<std::ptrdiff_t>(row) * lanes_; }
    const T* operator[](int row) const { return cells_.data() + static_cast<std::ptrdiff_t>(row) * lanes_; }

private:
    int lanes_ = 0;
    std::vector<T, VectorAllocator<T>> cells_;
};

}  // namespace steadyplan

#pragma once

#include <cstddef>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace steadyplan {

/// Stops, routes and positions are counted in `int`, so that -1 can mean "none" and differences need no casts.
constexpr int kNone = -1;

int sizeOf(const auto& container) {
    return static_cast<int>(std::size(container));
}

/// 0, 1, ..., count - 1.
inline std::vector<int> indices(int count) {
    std::vector<int> all(static_cast<std::size_t>(count));
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// A dense table, stored row by row.
template <class T>
class Grid {
public:
    Grid() = default;
    Grid(int rows, int columns, const T& fill = T{})
        : rows_(rows), columns_(columns), cells_(static_cast<std::size_t>(rows) * columns, fill) {}

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    T* operator[](int row) { return cells_.data() + static_cast<std::ptrdiff_t>(row) * columns_; }
    const T* operator[](int row) const { return cells_.data() + static_cast<std::ptrdiff_t>(row) * columns_; }
    std::span<const T> row(int row) const { return {(*this)[row], static_cast<std::size_t>(columns_)}; }
    std::span<const T> cells() const { return cells_; }
    bool operator==(const Grid&) const = default;

private:
    int rows_ = 0;
    int columns_ = 0;
    std::vector<T> cells_;
};

}  // namespace steadyplan

#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace orario::engine {

/// A position in one of the problem's tables.
template <class Item>
struct Index {
    std::int32_t value = -1;
    auto operator<=>(const Index&) const = default;

    [[nodiscard]] bool valid() const { return value >= 0; }
};

using EventIx = Index<struct Event>;
using ResourceIx = Index<struct Resource>;
using CourseIx = Index<struct CourseGroup>;
using TermIx = Index<struct Term>;
/// One resource on one day.
using RowIx = Index<struct Row>;
/// One resource in one period of one day.
using CellIx = Index<struct Cell>;
/// Anything that can cost: the terms, and after them the cells, in which events can clash.
using FaultIx = Index<struct Fault>;

template <class Ix>
class IndexRange {
public:
    struct Iterator {
        Ix current;
        bool operator==(const Iterator&) const = default;
        Ix operator*() const { return current; }
        void operator++() { ++current.value; }
    };

    explicit IndexRange(int size) : size_(size) {}
    [[nodiscard]] Iterator begin() const { return {Ix{0}}; }
    [[nodiscard]] Iterator end() const { return {Ix{size_}}; }

private:
    int size_;
};

/// A vector that takes one kind of index only.
template <class Ix, class T>
class Table {
public:
    Table() = default;
    explicit Table(int size) : items_(static_cast<std::size_t>(size)) {}
    Table(int size, const T& value) : items_(static_cast<std::size_t>(size), value) {}
    bool operator==(const Table&) const = default;

    T& operator[](Ix index) { return items_[static_cast<std::size_t>(index.value)]; }
    const T& operator[](Ix index) const { return items_[static_cast<std::size_t>(index.value)]; }

    Ix add(T item) {
        items_.push_back(std::move(item));
        return Ix{size() - 1};
    }

    [[nodiscard]] int size() const { return static_cast<int>(items_.size()); }
    [[nodiscard]] IndexRange<Ix> indices() const { return IndexRange<Ix>(size()); }
    [[nodiscard]] auto begin() const { return items_.begin(); }
    [[nodiscard]] auto end() const { return items_.end(); }
    [[nodiscard]] auto begin() { return items_.begin(); }
    [[nodiscard]] auto end() { return items_.end(); }

private:
    std::vector<T> items_;
};

} // namespace orario::engine

#pragma once

#include "core/engine/index.h"

namespace orario::engine {

/// A set with constant-time insertion, removal and random choice.
template <class Ix>
class IndexSet {
public:
    explicit IndexSet(int universe) : places_(universe, absent) {}

    void set(Ix index, bool present) {
        int& place = places_[index];
        if (present && place == absent) {
            place = static_cast<int>(members_.size());
            members_.push_back(index);
        } else if (!present && place != absent) {
            const Ix last = members_.back();
            members_[static_cast<std::size_t>(place)] = last;
            places_[last] = place;
            members_.pop_back();
            place = absent;
        }
    }

    [[nodiscard]] const std::vector<Ix>& members() const { return members_; }

private:
    static constexpr int absent = -1;
    Table<Ix, int> places_;
    std::vector<Ix> members_;
};

/// A set that is emptied in constant time.
template <class Ix>
class Marks {
public:
    explicit Marks(int universe) : stamps_(universe, 0) {}

    void clear() { ++now_; }
    [[nodiscard]] bool has(Ix index) const { return stamps_[index] == now_; }
    /// True if it was not yet marked.
    bool mark(Ix index) { return std::exchange(stamps_[index], now_) != now_; }
    void unmark(Ix index) { stamps_[index] = 0; }

private:
    Table<Ix, std::uint64_t> stamps_;
    std::uint64_t now_ = 1;
};

} // namespace orario::engine

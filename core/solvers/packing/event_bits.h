#pragma once

#include "core/engine/index.h"

#include <bit>
#include <span>

namespace orario::solvers {

/// A set of events for each index, as bits, so that two sets can be intersected 64 events at a time.
template <class Ix>
class EventBits {
public:
    using Word = std::uint64_t;
    static constexpr std::size_t wordSize = 64;

    EventBits(int sets, int events)
        : width_((static_cast<std::size_t>(events) / wordSize) + 1), words_(width_ * static_cast<std::size_t>(sets)) {}

    [[nodiscard]] std::span<const Word> operator[](Ix set) const { return {&words_[startOf(set)], width_}; }
    [[nodiscard]] bool has(Ix set, engine::EventIx event) const {
        return (words_[wordOf(set, event)] & bitOf(event)) != 0;
    }
    void add(Ix set, engine::EventIx event) { words_[wordOf(set, event)] |= bitOf(event); }
    void remove(Ix set, engine::EventIx event) { words_[wordOf(set, event)] &= ~bitOf(event); }

    void addAll(Ix set, std::span<const Word> others) {
        for (std::size_t word = 0; word < width_; ++word)
            words_[startOf(set) + word] |= others[word];
    }

    [[nodiscard]] int count(Ix set) const {
        int total = 0;
        for (const Word word : (*this)[set])
            total += std::popcount(word);
        return total;
    }

    template <class Visit>
    void forEach(Ix set, Visit visit) const {
        for (std::size_t word = 0; word < width_; ++word)
            for (Word left = words_[startOf(set) + word]; left != 0; left &= left - 1)
                visit(firstIn(word, left));
    }

    /// The lowest event among the bits of a set's `word`th word.
    static engine::EventIx firstIn(std::size_t word, Word bits) {
        return {static_cast<int>(word * wordSize) + std::countr_zero(bits)};
    }

private:
    [[nodiscard]] std::size_t startOf(Ix set) const { return static_cast<std::size_t>(set.value) * width_; }
    [[nodiscard]] std::size_t wordOf(Ix set, engine::EventIx event) const {
        return startOf(set) + (static_cast<std::size_t>(event.value) / wordSize);
    }
    static Word bitOf(engine::EventIx event) { return Word{1} << (static_cast<std::size_t>(event.value) % wordSize); }

    std::size_t width_;
    std::vector<Word> words_;
};

} // namespace orario::solvers

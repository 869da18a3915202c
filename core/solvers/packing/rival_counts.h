#pragma once

#include "core/solvers/packing/layout.h"

#include <array>

namespace orario::solvers {

/// How many lessons in each slot conflict with each lesson, modulo 256. One look-up here rules most slots out.
class RivalCounts {
public:
    explicit RivalCounts(const Layout& layout)
        : width_((static_cast<std::size_t>(layout.problem().events.size()) / blockSize) + 1),
          conflicts_(width_ * static_cast<std::size_t>(layout.problem().events.size())),
          counts_(width_ * static_cast<std::size_t>(layout.slotCount())) {
        for (const engine::EventIx lesson : layout.lessons())
            layout.conflicts().forEach(lesson, [&](engine::EventIx other) {
                conflicts_[blockOf(lesson.value, other)][static_cast<std::size_t>(other.value) % blockSize] = 1;
            });
    }

    [[nodiscard]] int of(engine::EventIx lesson, SlotIx slot) const {
        return counts_[blockOf(slot.value, lesson)][static_cast<std::size_t>(lesson.value) % blockSize];
    }
    void enter(engine::EventIx lesson, SlotIx slot) { update(lesson, slot, std::plus<>()); }
    void leave(engine::EventIx lesson, SlotIx slot) { update(lesson, slot, std::minus<>()); }

private:
    /// A block is added in one vector instruction.
    static constexpr std::size_t blockSize = 16;
    using Block = std::array<std::uint8_t, blockSize>;

    [[nodiscard]] std::size_t blockOf(int row, engine::EventIx lesson) const {
        return (static_cast<std::size_t>(row) * width_) + (static_cast<std::size_t>(lesson.value) / blockSize);
    }

    template <class Combine>
    void update(engine::EventIx lesson, SlotIx slot, Combine combine) {
        const Block* conflicts = &conflicts_[blockOf(lesson.value, {0})];
        for (Block& counts : std::span(&counts_[blockOf(slot.value, {0})], width_)) {
            const Block change = *conflicts++;
            for (std::size_t byte = 0; byte < blockSize; ++byte)
                counts[byte] = static_cast<std::uint8_t>(combine(counts[byte], change[byte]));
        }
    }

    std::size_t width_;
    std::vector<Block> conflicts_;
    std::vector<Block> counts_;
};

} // namespace orario::solvers

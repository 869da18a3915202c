#include "core/editing/undo_history.h"

namespace orario {

void UndoHistory::prepare(Step step) {
    if (saved_ > done_)
        saved_.reset();
    for (; steps_.size() > done_; steps_.pop_back())
        bytes_ -= steps_.back().patch.bytes();
    bytes_ += step.patch.bytes();
    steps_.push_back(std::move(step));

    for (; bytes_ > budget_ && done_ > 0; --done_) {
        bytes_ -= steps_.front().patch.bytes();
        steps_.pop_front();
        saved_ = saved_ > 0U ? std::optional(*saved_ - 1) : std::nullopt;
    }
}

} // namespace orario

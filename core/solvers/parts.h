#pragma once

#include "core/engine/problem.h"

namespace orario::solvers {

using PartIx = engine::Index<struct SchoolPart>;

/// The parts of a school that have nothing to do with each other, such as a morning and an evening school.
class Parts {
public:
    explicit Parts(const engine::Problem& problem);

    [[nodiscard]] int count() const { return members_.size(); }
    [[nodiscard]] const std::vector<engine::EventIx>& operator[](PartIx part) const { return members_[part]; }
    [[nodiscard]] PartIx of(engine::EventIx event) const { return ofEvent_[event]; }
    /// Invalid for a fault that no lesson has a part in.
    [[nodiscard]] PartIx of(engine::FaultIx fault) const {
        return problem_->isClash(fault) ? ofResource_[problem_->resourceOf(problem_->cellOf(fault))]
                                        : ofTerm_[engine::Problem::termOf(fault)];
    }
    /// The parts that have one of these faults, in order.
    [[nodiscard]] std::vector<PartIx> with(const std::vector<engine::FaultIx>& faults) const;

private:
    const engine::Problem* problem_;
    engine::Table<engine::EventIx, PartIx> ofEvent_;
    engine::Table<engine::ResourceIx, PartIx> ofResource_;
    engine::Table<engine::TermIx, PartIx> ofTerm_;
    engine::Table<PartIx, std::vector<engine::EventIx>> members_;
};

} // namespace orario::solvers

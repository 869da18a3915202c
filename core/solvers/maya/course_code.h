#pragma once

#include "core/engine/room_finder.h"
#include "core/solvers/maya/real_vectors.h"

namespace orario::solvers {

/// One course as a vector of real numbers: its teacher, its room, and a time for each session. A session is a lesson,
/// or several that must keep the same hour on different days, as from Monday to Thursday.
class CourseCode {
public:
    /// For each course that has a lesson with somewhere to go.
    static std::vector<CourseCode> allOf(const engine::Problem& problem);

    [[nodiscard]] std::size_t geneCount() const { return firstTimeGene + sessions_.size(); }
    /// Replaces the draft with the move that puts the course where the genes say.
    void decode(const Genes& genes, engine::Draft& draft, engine::RoomFinder& rooms) const;

private:
    static constexpr std::size_t teacherGene = 0;
    static constexpr std::size_t roomGene = 1;
    static constexpr std::size_t firstTimeGene = 2;

    void add(engine::EventIx lesson, const engine::Event& event);

    std::vector<std::vector<engine::EventIx>> sessions_;
};

} // namespace orario::solvers

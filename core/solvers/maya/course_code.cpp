#include "core/solvers/maya/course_code.h"

#include <map>

namespace orario::solvers {

using namespace engine;

namespace {

std::size_t quantised(double gene, std::size_t choices) {
    return choices == 0 ? 0 : std::min(choices - 1, static_cast<std::size_t>(gene * static_cast<double>(choices)));
}

/// The same period on the next day that allows it; `otherwise` if none does.
Start sameHourAfter(Start previous, const Event& event, int days, Start otherwise) {
    for (int later = 1; later <= days; ++later)
        if (const Start start = Start::at((previous.day + later) % days, previous.period); event.allows(start))
            return start;
    return otherwise;
}

} // namespace

std::vector<CourseCode> CourseCode::allOf(const Problem& problem) {
    std::map<CourseIx, CourseCode> byCourse;
    for (const EventIx lesson : problem.events.indices())
        if (const Event& event = problem.events[lesson]; !event.starts.empty())
            byCourse[event.course].add(lesson, event);
    std::vector<CourseCode> codes;
    codes.reserve(byCourse.size());
    for (auto& [course, code] : byCourse)
        codes.push_back(std::move(code));
    return codes;
}

void CourseCode::add(EventIx lesson, const Event& event) {
    const auto session = std::ranges::find_if(sessions_, [&](const std::vector<EventIx>& lessons) {
        return std::ranges::any_of(event.links, [&](const Link& link) {
            return link.firm && link.tie == Tie::SamePeriod && link.partner == lessons.front();
        });
    });
    (session == sessions_.end() ? sessions_.emplace_back() : *session).push_back(lesson);
}

void CourseCode::decode(const Genes& genes, Draft& draft, RoomFinder& rooms) const {
    const Problem& problem = draft.board().problem();
    draft.clear();
    for (std::size_t gene = firstTimeGene; const std::vector<EventIx>& session : sessions_) {
        Start previous;
        for (const EventIx lesson : session) {
            const Event& event = problem.events[lesson];
            const Start own = event.starts[quantised(genes[gene], event.starts.size())];
            const Spot spot{previous.placed() ? sameHourAfter(previous, event, problem.days, own) : own,
                            event.rooms[quantised(genes[roomGene], event.rooms.size())].room,
                            static_cast<int>(quantised(genes[teacherGene], event.teacherOptions.size()))};
            draft.add(lesson, spot);
            rooms.addCompanions(lesson, spot);
            previous = spot.start;
        }
        ++gene;
    }
}

} // namespace orario::solvers

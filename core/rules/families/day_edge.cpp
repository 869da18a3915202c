#include "core/rules/families/day_edge.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString dayEdgeSentence(const Wording& words) {
    const bool ofClass = words.arguments()[arg::whose] == Whose::Classes;
    if (words.arguments()[arg::edge] == Edge::Last)
        return (ofClass ? Text::tr("Lessons of %1 end their class's day")
                        : Text::tr("Lessons of %1 end their teacher's day"))
            .arg(words.subject());
    return (ofClass ? Text::tr("Lessons of %1 begin their class's day")
                    : Text::tr("Lessons of %1 begin their teacher's day"))
        .arg(words.subject());
}

std::vector<ResourceIx> possibleAttendees(const RuleContext& context, EventIx event) {
    const ProblemBuilder& builder = context.builder();
    const Course& course = builder.courseOf(event);
    std::vector<ResourceIx> people;
    if (context.arguments()[arg::whose] == Whose::Classes) {
        for (const auto& cohort : builder.cohortsOf(course.classes))
            people.push_back(cohort.resource);
        return people;
    }
    for (const TeacherId teacher : course.teachers)
        people.push_back(builder.resourceOf(teacher));
    for (const std::vector<ResourceIx>& option : context.problem().events[event].teacherOptions)
        people.push_back(option.front());
    return people;
}

/// The busy periods after, or before, the lesson. A candidate teacher counts only while chosen.
int periodsBeyond(const Board& board, EventIx event, const std::vector<ResourceIx>& people, Edge edge) {
    const Timing at = Timing::of(board, event);
    const bool allAttend = board.problem().events[event].teacherOptions.empty();
    PeriodMask busy = 0;
    for (const ResourceIx person : people)
        if (at.placed() && (allAttend || board.occupies(event, person)))
            busy |= board.busy(person, at.day);
    return periodCount(busy & (edge == Edge::Last ? ~periodRun(0, at.end) : periodRun(0, at.start)));
}

void stateEdge(Logic& logic, EventIx event, ResourceIx person, Edge edge) {
    for (int day = 0; day < logic.problem().days; ++day) {
        for (int period = 0; period < logic.problem().periods; ++period) {
            const PeriodMask beyond = edge == Edge::Last ? periodsFrom(period + 1) : periodsBefore(period);
            logic.requireAny({!logic.occupies(event, person), !logic.held(event, day, onePeriod(period)),
                              logic.held(event, day, beyond), !logic.busy(person, day, beyond)});
        }
    }
}

void compileDayEdge(RuleContext& context) {
    ProblemBuilder& builder = context.builder();
    Charge charge = context.charge();
    charge.flat = !context.rule().isMust();
    for (const EventGroup& group : context.groups(1)) {
        for (const EventIx event : group) {
            const std::vector<ResourceIx> people = possibleAttendees(context, event);
            const engine::TermIx term = context.addGroupTerm(
                charge, {event},
                [people, edge = context.arguments()[arg::edge]](const Board& board, const EventGroup& lesson) {
                    return periodsBeyond(board, lesson.front(), people, edge);
                });
            for (const ResourceIx person : people) {
                context.claimFormula([=, edge = context.arguments()[arg::edge]](Logic& logic) {
                    stateEdge(logic, event, person, edge);
                });
                for (int day = 0; day < context.days(); ++day)
                    builder.watchMask(term, person, day);
            }
        }
    }
}

} // namespace

Family dayEdgeFamily() {
    return {.kind = RuleKind::DayEdge,
            .key = "day-edge",
            .title = Text::later("Ends or begins the day"),
            .help = Text::later(
                "No lesson of the same class, or teacher, comes later, or earlier, that day. A wish costs its "
                "weight for each lesson that is not at the edge."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::edge,
                            Text::later("Place in the day"),
                            {{"last", Text::later("last")}, {"first", Text::later("first")}}},
                           {arg::whose,
                            Text::later("Whose day"),
                            {{"classes", Text::later("the classes'")}, {"teachers", Text::later("the teachers'")}}}},
            .sentence = dayEdgeSentence,
            .compile = compileDayEdge};
}

} // namespace orario

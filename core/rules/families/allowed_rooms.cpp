#include "core/rules/families/allowed_rooms.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString allowedRoomsSentence(const Wording& words) {
    const QStringList names = words.index().names(words.arguments()[arg::rooms]);
    QString rooms = names.size() == 1 ? names.front() : Text::tr("one of %1").arg(listInWords(names));
    if (names.isEmpty())
        rooms = Text::tr("a room from an empty list");
    return (coverageOf(words.rule().scope) == Covers::Lessons ? Text::tr("Lessons of %1 are held in %2")
                                                              : Text::tr("%1 has %2 as home room"))
        .arg(words.subject(), rooms);
}

void keepAtHome(const RuleContext& context, const Charge& charge, EventIx event, const std::vector<ResourceIx>& home) {
    ProblemBuilder& builder = context.builder();
    if (builder.placementOf(event).roomLocked)
        return;
    std::vector<ResourceIx> accepted = home;
    append(accepted, builder.namedRooms(event));
    builder.offerRooms(event, home, true);
    builder.avoidRooms(charge, event, [accepted](ResourceIx room) { return !contains(accepted, room); });
}

template <class Item>
bool isOnlyOne(const std::vector<Id<Item>>& attending, const Selection<Item>* selection) {
    return selection != nullptr && attending.size() == 1 &&
           (selection->all || contains(selection->ids, attending.front()));
}

void compileHomeRooms(const RuleContext& context, const std::vector<ResourceIx>& home) {
    const auto* teachers = std::get_if<Selection<Teacher>>(&context.rule().scope);
    const auto* classes = std::get_if<Selection<SchoolClass>>(&context.rule().scope);
    for (const Course& course : context.builder().school().courses) {
        Charge charge = context.charge();
        if (isOnlyOne(course.teachers, teachers) && !course.anyQualifiedTeacher)
            charge = context.chargeOf(course.teachers.front());
        else if (isOnlyOne(course.classes, classes))
            charge.origin.who = course.classes.front();
        else
            continue;
        for (const EventIx event : context.builder().eventsOf(lessonIdsOf(course)))
            keepAtHome(context, charge, event, home);
    }
}

void compileAllowedRooms(RuleContext& context) {
    const std::vector<ResourceIx> rooms = context.builder().resourcesOf(context.arguments()[arg::rooms]);
    if (coverageOf(context.rule().scope) != Covers::Lessons) {
        compileHomeRooms(context, rooms);
        return;
    }
    for (const EventGroup& group : context.groups(1)) {
        for (const EventIx event : group) {
            context.builder().offerRooms(event, rooms, false);
            context.builder().avoidRooms(context.charge(), event,
                                         [rooms](ResourceIx room) { return !contains(rooms, room); });
        }
    }
}

std::optional<Flaw> namesAllowedRooms(const Rule& rule, const SchoolIndex& /*index*/) {
    if (!rule.arguments[arg::rooms].empty())
        return {};
    return unfinished(Text::tr("no room is chosen"));
}

} // namespace

Family allowedRoomsFamily() {
    return {
        .kind = RuleKind::AllowedRooms,
        .key = "allowed-rooms",
        .title = Text::later("Allowed and home rooms"),
        .help = Text::later(
            "Lessons are held in one of the given rooms. For a teacher or class these are home rooms: they apply to "
            "lessons with just that teacher or class, and give way to a locked room and to any room that the lesson's "
            "own needs or rules name. A wish costs its weight for each lesson that is elsewhere or has no room."),
        .covers = {Covers::Teachers, Covers::Classes, Covers::Lessons},
        .parameters = {{arg::rooms, Text::later("Rooms")}},
        .checks = {namesAllowedRooms},
        .sentence = allowedRoomsSentence,
        .compile = compileAllowedRooms};
}

} // namespace orario

#include "core/io/sheets/role.h"

#include "core/language/text.h"

namespace orario::sheets {

std::vector<RoleName> roleNames() {
    return {{Role::Class, "class", Text::tr("Class")},
            {Role::Section, "section", Text::tr("Section", "the letter of a class")},
            {Role::Group, "group", Text::tr("Group", "part of a class")},
            {Role::Subject, "subject", Text::tr("Subject")},
            {Role::Teacher, "teacher", Text::tr("Teacher")},
            {Role::FirstName, "first-name", Text::tr("First name")},
            {Role::CoTeacher, "co-teacher", Text::tr("Second teacher")},
            {Role::Hours, "hours", Text::tr("Hours")},
            {Role::Pattern, "pattern", Text::tr("Lesson pattern")},
            {Role::Room, "room", Text::tr("Room")},
            {Role::HomeRoom, "home-room", Text::tr("Home room")},
            {Role::Block, "block", Text::tr("Block", "courses that run side by side")},
            {Role::Day, "day", Text::tr("Day")},
            {Role::Period, "period", Text::tr("Period")},
            {Role::End, "end", Text::tr("End of the lesson")},
            {Role::Length, "length", Text::tr("Length of the lesson")},
            {Role::LessonNumber, "lesson", Text::tr("Number of the lesson")},
            {Role::Availability, "availability", Text::tr("Availability")},
            {Role::Tags, "tags", Text::tr("Tags")},
            {Role::Notes, "notes", Text::tr("Notes")}};
}

QString titleOf(Role role) {
    return roleNames().at(static_cast<std::size_t>(role)).title;
}

} // namespace orario::sheets

#pragma once

#include <QString>

#include <vector>

namespace orario::sheets {

/// What a column, a row of headers or a line of a cell holds.
enum class Role : std::uint8_t {
    Class,
    /// The rest of the class's name, as "B" in "6 B".
    Section,
    Group,
    Subject,
    Teacher,
    FirstName,
    CoTeacher,
    Hours,
    Pattern,
    Room,
    HomeRoom,
    Block,
    Day,
    Period,
    /// These three tell how long a placed lesson is: its last period or end time, its periods, or an id that its rows
    /// share.
    End,
    Length,
    LessonNumber,
    /// Whether the teacher can teach then.
    Availability,
    Tags,
    Notes
};

struct RoleName {
    Role role = Role::Class;
    /// On the command line.
    const char* key = "";
    QString title;
};
/// In the order of Role.
std::vector<RoleName> roleNames();
QString titleOf(Role role);

} // namespace orario::sheets

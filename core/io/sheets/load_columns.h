#pragma once

#include "core/io/workbooks/sheet.h"

#include <map>
#include <span>

namespace orario::sheets {

/// What a column of a sheet of teaching loads holds.
enum class Role : std::uint8_t { Class, Subject, Teacher, Hours, Pattern, Room, Tags, Notes };

struct RoleName {
    Role role = Role::Class;
    /// On the command line.
    const char* key = "";
    QString title;
};
std::vector<RoleName> roleNames();

struct Columns {
    /// -1 for a sheet without headers.
    int headerRow = -1;
    std::map<Role, int> positions;
    bool operator==(const Columns&) const = default;

    /// There is a subject, and hours or a pattern.
    [[nodiscard]] bool isUsable() const;
};

/// By the headers, in English, Italian, Spanish or Arabic, or as FET writes them.
Columns guessColumns(const Rows& rows);
/// The first sheet whose columns can be guessed, or else the first.
std::size_t likeliestSheet(const Workbook& book);

/// Corrects the guess by text such as "teacher=B,hours=Ore,room=": a letter, a number or a header, or nothing for no
/// column. Throws SchoolError.
Columns withNamedColumns(Columns columns, const Rows& rows, const QString& assignments);

/// Lower case, without accents or punctuation.
QString plainWords(const QString& text);

} // namespace orario::sheets

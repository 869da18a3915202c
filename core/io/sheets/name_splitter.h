#pragma once

#include "core/io/sheets/questions.h"
#include "core/io/sheets/role.h"
#include "core/model/school.h"

#include <set>

namespace orario::sheets {

/// Tells "Cedar / Damson" (two teachers) from "Rossi, Anna" (one) and "10/1" (one class), and asks where it cannot.
class NameSplitter {
public:
    NameSplitter(const School& school, Asker& asker);

    /// Call for every cell before splitting any: a name that stands alone somewhere is a name.
    void see(Role role, const QString& cell);
    QStringList split(Role role, const QString& cell, int row);

private:
    QStringList splitDoubtful(Role role, const QString& piece, int row);

    Asker* asker_;
    std::map<Role, std::set<QString>> inSchool_;
    std::map<Role, std::set<QString>> inSheet_;
};

} // namespace orario::sheets

#pragma once

#include "core/model/school.h"

namespace orario::publishing {

/// Something that a calendar cannot be made without.
struct Need {
    enum class Kind : std::uint8_t { Whose, Term, Holidays, TimeZone, Weekdays, PeriodTimes };

    Kind kind = Kind::Whose;
    /// "the times of periods 5 and 6".
    QString text;
};

/// What the school lacks, or has in a form that cannot be right.
std::vector<Need> calendarNeeds(const School& school);
/// "a calendar needs:", and a line for each.
QString describe(const std::vector<Need>& needs);

/// Publishing::calendarId, or what stands in for it. Storing it keeps events the same when the school is renamed.
QString calendarIdOf(const School& school);

} // namespace orario::publishing

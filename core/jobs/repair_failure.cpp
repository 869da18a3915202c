#include "core/jobs/repair_failure.h"

#include "core/language/text.h"

namespace orario {

QString describe(RepairFailure failure) {
    switch (failure) {
    case RepairFailure::Impossible:
        return Text::tr("No repair is possible, and nothing was changed: no timetable can keep every must.");
    case RepairFailure::TimetableExists:
        return Text::tr("No repair was found, and nothing was changed. A timetable that keeps every must does exist: "
                        "search longer, or solve the school.");
    case RepairFailure::Undecided:
        return Text::tr("No repair was found, and nothing was changed. A search for the cause found no proof that a "
                        "repair is impossible, so a longer repair may succeed.");
    case RepairFailure::NotExamined:
        break;
    }
    return Text::tr("The repair was stopped before it succeeded, and nothing was changed.");
}

} // namespace orario

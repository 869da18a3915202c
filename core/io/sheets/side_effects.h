#pragma once

#include "core/model/school.h"

#include <QStringList>

/// What an import does besides changing courses, in words.
namespace orario::sheets {

/// The teachers, classes and rooms that are added. One of them may be a known one under its old name, or mistyped.
QStringList describeNewNames(const School& before, const School& after);

/// Teachers whose names differ only in accents, spaces or punctuation, of whom one is new.
QStringList describeLookAlikes(const School& before, const School& after);

/// If placed lessons have moved, adds the earlier timetable to the versions of `after`, and says so. Otherwise empty.
QStringList keepReplacedTimetable(const School& before, School& after);

} // namespace orario::sheets

#pragma once

#include "core/io/format.h"

/// The post-enrolment problems of the International Timetabling Competitions of 2002 and 2007.
namespace orario {

constexpr int timDays = 5;
constexpr int timPeriods = 9;

/// Each student becomes a class, and each event a course of one lesson.
Loaded readTim(const QByteArray& bytes);
/// The slot and room of each lesson. One that would break a must is written as unplaced.
Written writeSln(const School& school);

} // namespace orario

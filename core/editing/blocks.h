#pragma once

#include "core/model/school.h"

/// A block is courses that run side by side, such as options. It is stored as a must that their first lessons start
/// together, their second lessons too, and so on. The rule's comment is the block's name.
namespace orario {

/// Replaces any block of that name. Fewer than two courses make none.
void putInBlock(School& school, const std::vector<CourseId>& courses, const QString& name);

/// For each course that is in one.
std::map<CourseId, QString> blockNamesOf(const School& school);

} // namespace orario

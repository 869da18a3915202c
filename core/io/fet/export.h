#pragma once

#include "core/io/fet/xml_out.h"

#include <QStringList>

/// These take a school that has been through lowered().
namespace orario::fet {

/// FET numbers the parts of a split activity consecutively. Other lessons are written as activities of their own.
bool isSplitActivity(const Course& course);

/// Everything but the constraints.
void writeItems(XmlOut& out);
/// Rules, breaks, fixed hours and the timetable. Rules that FET cannot express are added to `omitted`.
void writeConstraints(XmlOut& out, QStringList& omitted);

} // namespace orario::fet
